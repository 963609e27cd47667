// The histogram package (manual 15.6).
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <vector>

#include "dodona/settings/text.hpp"
#include "messages.hpp"
#include "units.hpp"

namespace dodona::legacy {
namespace {

struct Booked {
  std::string title;
  double low = 0;
  double high = 0;
  std::vector<double> contents;  ///< from the underflow to the overflow
  int entries = 0;

  [[nodiscard]] int bins() const { return static_cast<int>(contents.size()) - 2; }
  [[nodiscard]] std::span<const double> inside() const { return std::span(contents).subspan(1, bins()); }
  [[nodiscard]] double edge(double bin) const { return low + (high - low) * bin / bins(); }
  [[nodiscard]] double sum() const { return std::accumulate(inside().begin(), inside().end(), 0.0); }
  void reset() {
    std::ranges::fill(contents, 0);
    entries = 0;
  }
};

std::map<int, Booked>& all_booked() {
  static std::map<int, Booked> histograms;
  return histograms;
}

Booked& booked(int id) {
  if (!all_booked().contains(id)) throw Error(fmt::format("histogram {} is not booked", id));
  return all_booked()[id];
}

Booked& book(int id, std::string_view title, int bins, double low, double high) {
  if (id < 1 || bins < 1 || bins > 1'000'000 || !(low < high))
    throw Error("a histogram needs a positive number, bins and a range");
  return all_booked()[id] = {std::string(title), low, high, std::vector<double>(bins + 2)};
}

void plot(int id) {
  const Booked& histogram = booked(id);
  constexpr int longest_bar = 50;
  const double highest =
      std::abs(std::ranges::max(histogram.inside(), {}, [](double value) { return std::abs(value); }));
  std::string text = fmt::format("\n Histogram {}: {}\n", id, histogram.title);
  std::array<double, 2> moments{};
  for (int bin = 0; const double value : histogram.inside()) {
    const auto length = static_cast<std::size_t>(std::isnormal(highest) ? longest_bar * std::abs(value) / highest : 0);
    text +=
        fmt::format("{:12.4g}{:12.4g} {}\n", histogram.edge(bin), value, std::string(length, value < 0 ? '-' : 'X'));
    const double x = histogram.edge(0.5 + bin++);
    moments = {moments[0] + value * x / histogram.sum(), moments[1] + value * x * x / histogram.sum()};
  }
  print(text + fmt::format(" Entries {}, sum {:.5g}, underflow {:.5g}, overflow {:.5g}, mean {:.5g}, rms {:.5g}\n",
                           histogram.entries, histogram.sum(), histogram.contents.front(), histogram.contents.back(),
                           moments[0], clamped_sqrt(moments[1] - square(moments[0]))));
}

/// Turns sums of weights, of values and of their squares into means and deviations.
void take_means(Booked& weights, Booked& values, Booked& squares, double factor) {
  for (std::size_t bin = 0; bin < weights.contents.size(); ++bin) {
    const double inverse = weights.contents[bin] == 0 ? 0 : 1 / weights.contents[bin];
    values.contents[bin] *= inverse;
    squares.contents[bin] = clamped_sqrt(squares.contents[bin] * inverse - square(values.contents[bin]));
    weights.contents[bin] *= factor;
  }
}

double combine(char operation, double a, double b, double f1, double f2, double floor) {
  switch (operation) {
    case '+': return f1 * a + f2 * b;
    case '-': return f1 * a - f2 * b;
    case '*': return f1 * a * f2 * b;
    case '/': return f2 * b == 0 ? 0 : f1 * a / (f2 * b);
    case 'a': return f1 * a + f2;
    case 's': return f1 * clamped_sqrt(a) + f2;
    case 'l': return f1 * std::log10(a > 0 ? a : floor) + f2;
    default: throw Error("the operation must be one of + - * / A S L M");
  }
}

void operate(int id1, char operation, int id2, int id3, double f1, double f2) {
  const bool is_unary = std::string_view("asl").find(operation) != std::string_view::npos;
  Booked& first = booked(id1);
  Booked& second = booked(is_unary ? id1 : id2);
  Booked& result = booked(id3);
  if (first.bins() != second.bins() || first.bins() != result.bins())
    throw Error("the histograms must have as many bins");
  if (operation == 'm') {
    take_means(first, second, result, f1);
    return;
  }
  double smallest = 1e20;
  for (const double value : first.inside()) smallest = value > 0 ? std::min(smallest, value) : smallest;
  for (std::size_t bin = 0; bin < result.contents.size(); ++bin)
    result.contents[bin] = combine(operation, first.contents[bin], second.contents[bin], f1, f2, 0.8 * smallest);
  result.entries = first.entries + (is_unary ? 0 : second.entries);
}

std::string dumped(int id) {
  const Booked& histogram = booked(id);
  std::string text = fmt::format("{:5}     {}\n{:5} {} {}\n{} {} {} {}\n", id, histogram.title, histogram.bins(),
                                 histogram.low, histogram.high, histogram.entries, histogram.contents.front(),
                                 histogram.sum(), histogram.contents.back());
  for (int first = 0; first < histogram.bins(); first += 5)
    text +=
        fmt::format(" {}\n", fmt::join(histogram.inside().subspan(first, std::min(5, histogram.bins() - first)), " "));
  return text;
}

void read_dump(int unit) {
  const auto numbers = [&](std::size_t count) {
    std::vector<double> values;
    for (std::string line; values.size() < count;) {
      if (!read_line(unit, line)) throw Error("the dump ends inside a histogram");
      for (const std::string_view word : split(line, " \t")) values.push_back(parse_real(word));
    }
    return values;
  };
  for (std::string line; read_line(unit, line);) {
    const std::string_view head = trimmed(line);
    if (head.empty()) continue;
    const std::size_t blank = std::min(head.find(' '), head.size());
    const std::vector<double> axis = numbers(3);
    const std::vector<double> totals = numbers(4);
    Booked& histogram = book(parse_integer(head.substr(0, blank)), trimmed(head.substr(blank)),
                             static_cast<int>(std::clamp(axis[0], 0.0, 1e7)), axis[1], axis[2]);
    std::copy_n(numbers(histogram.bins()).begin(), histogram.bins(), histogram.contents.begin() + 1);
    std::tie(histogram.entries, histogram.contents.front(), histogram.contents.back()) =
        std::tuple(static_cast<int>(totals[0]), totals[1], totals[3]);
  }
}

std::string in_columns(const std::vector<int>& ids) {
  std::string text;
  for (int bin = 0; !ids.empty() && bin < booked(ids[0]).bins(); ++bin) {
    text += fmt::format("{:14.6e}", booked(ids[0]).edge(bin + 0.5));
    for (const int id : ids) {
      if (booked(id).bins() != booked(ids[0]).bins()) throw Error("the histograms must have as many bins");
      text += fmt::format("{:14.6e}", booked(id).inside()[bin]);
    }
    text += '\n';
  }
  return text;
}

}  // namespace
}  // namespace dodona::legacy

using namespace dodona;
using namespace dodona::legacy;

void pybook_(const int* id, const char* title, const int* nx, const double* xl, const double* xu, size_t length) {
  guarded("PYBOOK", [&] { book(*id, fortran_text(title, length), *nx, *xl, *xu); });
}

void pyfill_(const int* id, const double* x, const double* w) {
  guarded("PYFILL", [&] {
    Booked& histogram = booked(*id);
    if (std::isnan(*x + *w)) throw Error("the value or the weight is not a number");
    const double place = (*x - histogram.low) / (histogram.high - histogram.low) * histogram.bins();
    histogram.contents[static_cast<std::size_t>(std::clamp(place + 1, 0.0, histogram.bins() + 1.0))] += *w;
    ++histogram.entries;
  });
}

void pyfact_(const int* id, const double* f) {
  guarded("PYFACT", [&] {
    for (double& value : booked(*id).contents) value *= *f;
  });
}

void pyoper_(const int* id1, const char* oper, const int* id2, const int* id3, const double* f1, const double* f2,
             size_t length) {
  guarded("PYOPER", [&] { operate(*id1, lower_case(fortran_text(oper, length))[0], *id2, *id3, *f1, *f2); });
}

void pyplot_(const int* id) {
  guarded("PYPLOT", [&] { plot(*id); });
}

void pynull_(const int* id) {
  guarded("PYNULL", [&] { booked(*id).reset(); });
}

void pyhist_() {
  guarded("PYHIST", [] {
    for (auto& [id, histogram] : all_booked()) {
      if (histogram.entries > 0) plot(id);
      histogram.reset();
    }
  });
}

void pydump_(const int* mdump, const int* unit, const int* nhi, const int* ihi) {
  guarded("PYDUMP", [&] {
    if (*mdump < 1 || *mdump > 3) refuse_option(*mdump);
    if (*mdump == 2) {
      read_dump(*unit);
      return;
    }
    std::vector<int> ids(ihi, ihi + std::max(0, *nhi));
    for (const auto& [id, histogram] : all_booked()) {
      if (*nhi <= 0) ids.push_back(id);
    }
    if (*mdump == 3) write_text(*unit, in_columns(ids));
    for (const int id : ids) {
      if (*mdump == 1) write_text(*unit, dumped(id));
    }
  });
}
