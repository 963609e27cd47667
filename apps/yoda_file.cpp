#include "yoda_file.hpp"

#include <fmt/format.h>

#include "dodona/io/input_file.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

constexpr std::string_view raw_histogram = "BEGIN YODA_HISTO1D_V2 /RAW/DODONA/";
constexpr std::string_view event_counter = "BEGIN YODA_COUNTER_V2 /RAW/_EVTCOUNT";

std::string yoda_row(std::string_view place, const BinMoments& bin, double scale) {
  return fmt::format("{}\t{}\t{}\t{}\t{}\t{}\n", place, scale * bin.weights, scale * scale * bin.squared_weights,
                     scale * bin.first, scale * bin.second, bin.entries);
}

std::string yoda_histogram(const Distribution& distribution, std::string_view folder, double scale) {
  std::string text = fmt::format(
      "BEGIN YODA_HISTO1D_V2 {0}/{1}\nPath: {0}/{1}\nScaledBy: {2}\nTitle: {3}\nType: Histo1D\nXLabel: {4}\nLogX: "
      "{5:d}\n---\n"
      "# ID\t ID\t sumw\t sumw2\t sumwx\t sumwx2\t numEntries\n",
      folder, distribution.name, scale, distribution.title, distribution.variable, distribution.is_logarithmic);
  text += yoda_row("Total\tTotal", distribution.total(), scale);
  text += yoda_row("Underflow\tUnderflow", distribution.bins.front(), scale);
  text += yoda_row("Overflow\tOverflow", distribution.bins.back(), scale);
  text += "# xlow\t xhigh\t sumw\t sumw2\t sumwx\t sumwx2\t numEntries\n";
  for (int bin = 0; bin < distribution.size(); ++bin)
    text += yoda_row(fmt::format("{:.8g}\t{:.8g}", distribution.edge(bin), distribution.edge(bin + 1)),
                     distribution.bins[bin + 1], scale);
  return text + "END YODA_HISTO1D_V2\n\n";
}

class YodaReader {
 public:
  explicit YodaReader(const std::string& name) : file_(name) {}

  void add_to(Distributions& sum) {
    while (!next_line().starts_with(event_counter)) {
      if (!line_.starts_with(raw_histogram)) continue;
      const auto found =
          std::ranges::find(sum.all, std::string_view(line_).substr(raw_histogram.size()), &Distribution::name);
      if (found == sum.all.end()) throw Error("an unknown histogram");
      skip_annotations();
      next_bin();  // the total
      found->bins.front() += next_bin();
      found->bins.back() += next_bin();
      for (int bin = 1; bin <= found->size(); ++bin) found->bins[bin] += next_bin();
      expect_end();
    }
    skip_annotations();
    const std::vector<std::string_view> row = next_row(3);
    sum.events += {parse_real(row[0]), parse_real(row[1]), 0, 0, parse_real(row[2])};
    expect_end();
  }

  [[nodiscard]] int line_number() const { return number_; }

 private:
  const std::string& next_line() {
    if (!file_.next_line(line_)) throw Error("the file is cut short");
    ++number_;
    return line_;
  }

  void skip_annotations() {
    while (line_ != "---") next_line();
  }

  void expect_end() {
    if (!next_line().starts_with("END")) throw Error("too many rows");
  }

  std::vector<std::string_view> next_row(std::size_t columns) {
    next_line();
    while (line_.starts_with('#')) next_line();
    std::vector<std::string_view> words = split(line_, " \t");
    if (words.size() != columns) throw Error(fmt::format("needs {} columns", columns));
    return words;
  }

  BinMoments next_bin() {
    const std::vector<std::string_view> row = next_row(7);
    return {parse_real(row[2]), parse_real(row[3]), parse_real(row[4]), parse_real(row[5]), parse_real(row[6])};
  }

  InputFile file_;
  std::string line_;
  int number_ = 0;
};

}  // namespace

std::string yoda_text(const Distributions& distributions, const std::optional<ShardMark>& mark) {
  const BinMoments& events = distributions.events;
  std::string text = mark ? fmt::format("# {}\n", mark->text()) : "";
  for (const Distribution& distribution : distributions.all) {
    if (distribution.total().entries == 0) continue;
    text += yoda_histogram(distribution, "/DODONA", events.weights != 0 ? 1 / events.weights : 0);
    text += yoda_histogram(distribution, "/RAW/DODONA", 1);
  }
  return text + fmt::format(
                    "{}\nPath: /RAW/_EVTCOUNT\nType: Counter\n---\n# sumW\t sumW2\t numEntries\n{}\t{}\t{}\nEND "
                    "YODA_COUNTER_V2\n",
                    event_counter, events.weights, events.squared_weights, events.entries);
}

std::optional<ShardMark> read_yoda_mark(const std::string& name) {
  std::string line;
  InputFile(name).next_line(line);
  return ShardMark::parse(line);
}

void add_yoda_file(const std::string& name, Distributions& sum) {
  YodaReader reader(name);
  try {
    reader.add_to(sum);
  } catch (const Error& error) {
    throw Error(fmt::format("{}:{}: {}", name, reader.line_number(), error.what()));
  }
}

}  // namespace dodona
