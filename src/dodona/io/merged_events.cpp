#include "dodona/io/merged_events.hpp"

#include <fmt/format.h>

#include "dodona/core/error.hpp"
#include "dodona/io/compressor.hpp"
#include "dodona/io/hepmc3_writer.hpp"
#include "dodona/io/input_file.hpp"
#include "dodona/io/lhef_writer.hpp"

namespace dodona {
namespace {

/// Reads up to the mark, which is empty if the file has none.
std::optional<ShardMark> read_shard_header(InputFile& file, std::string& header) {
  header.clear();
  for (std::string line; file.next_line(line) && !line.starts_with("E ") && line != "<event>";) {
    if (auto mark = ShardMark::parse(line)) return mark;
    header += line + '\n';
    if (header.size() > 4 * InputFile::longest_line) break;
  }
  return {};
}

}  // namespace

std::string shard_line(const ShardMark& mark, bool is_lhef) {
  if (is_lhef) return fmt::format("<!-- {} -->\n", mark.text());
  return fmt::format("A {}{}\n", mark.is_stopped ? "0 " : "", mark.text());
}

ShardedEvents::ShardedEvents(const std::vector<std::string>& names) {
  std::vector<ShardFile> files;
  for (const std::string& name : names) {
    InputFile file(name);
    files.push_back({name, read_shard_header(file, header_)});
  }
  for (const std::size_t place : order_shards(files)) names_.push_back(names[place]);
  mark_ = files.front().mark.value_or(ShardMark());
}

void ShardedEvents::merge(const std::filesystem::path& name, OutputFile& output) const {
  constexpr std::size_t piece = 1 << 20;
  const std::string_view footer = is_lhef() ? lhef_footer : Hepmc3Writer::footer;
  Compressor compress(compression_of(name));
  std::string text = header_;
  for (const std::string& shard : names_) {
    InputFile file(shard);
    std::string line;
    read_shard_header(file, line);
    if (line != header_) throw Error(fmt::format("{} is foreign: its header differs from that of the others", shard));
    while (true) {
      if (!file.next_line(line)) throw Error(fmt::format("{} is cut short", shard));
      if (line == footer.substr(0, footer.size() - 1)) break;
      if (const auto mark = ShardMark::parse(line))
        throw Error(fmt::format("{} was stopped early: run shard {} again", shard, mark->shard.index));
      text.append(line).push_back('\n');
      if (text.size() < piece) continue;
      output.write(compress(text));
      text.clear();
    }
    if (file.next_line(line)) throw Error(fmt::format("{} goes on after its last event", shard));
  }
  output.write(compress(text.append(footer)));
}

}  // namespace dodona
