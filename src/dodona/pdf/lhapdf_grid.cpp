#include "dodona/pdf/lhapdf_grid.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "dodona/core/error.hpp"
#include "dodona/core/vec4.hpp"
#include "dodona/settings/text.hpp"
#include "dodona/settings/window.hpp"

namespace dodona {
namespace {

constexpr double highest_x = 0.99;
constexpr std::size_t most_blocks = 32;

/// The part of a grid between two flavour thresholds.
struct Block {
  std::vector<double> log_x;
  std::vector<double> log_q2;
  std::vector<Densities> values;  ///< by x, then Q^2
};

class GridReader {
 public:
  GridReader(std::string_view text, std::string_view name) : rest_(text), name_(name) {}

  std::vector<Block> blocks() {
    std::vector<Block> result;
    try {
      while (line() != "---") {
      }
      while (rest_.find_first_not_of(" \t\n") != std::string_view::npos) result.push_back(block(result));
      if (result.empty()) throw Error("holds no grid");
    } catch (const Error& error) {
      throw Error(fmt::format("{}:{}: {}", name_, number_, error.what()));
    }
    return result;
  }

 private:
  /// The next one that is not blank.
  std::string_view line() {
    while (!rest_.empty()) {
      const std::size_t end = std::min(rest_.find('\n'), rest_.size());
      const std::string_view text = trimmed(rest_.substr(0, end));
      rest_.remove_prefix(std::min(end + 1, rest_.size()));
      ++number_;
      if (!text.empty() && !text.starts_with('#')) return text;
    }
    throw Error("ends early; a grid of LHAPDF6 has a header and blocks, each closed by ---");
  }

  std::vector<double> numbers() {
    std::vector<double> values;
    for (const std::string_view word : split(line(), " \t")) values.push_back(parse_real(word));
    return values;
  }

  std::vector<double> logarithms(double power, Window range, const char* what) {
    std::vector<double> knots = numbers();
    if (knots.size() < 2 || std::ranges::adjacent_find(knots, std::greater_equal()) != knots.end() ||
        !range.contains(knots.front()) || !range.contains(knots.back())) {
      throw Error(fmt::format("expected two or more rising values of {} from {} to {}", what, range.min, range.max));
    }
    for (double& knot : knots) knot = power * std::log(knot);
    return knots;
  }

  Block block(const std::vector<Block>& before) {
    if (before.size() == most_blocks) throw Error("there are more than 32 blocks");
    Block result{logarithms(1, {1e-15, 1}, "x"), logarithms(2, {0.25, 1e12}, "Q"), {}};
    if (result.log_x[0] > std::log(0.1)) throw Error("the values of x must start below 0.1");
    if (!before.empty() && std::abs(result.log_q2.front() - before.back().log_q2.back()) > 1e-3)
      throw Error("a block must start at the Q where the one before it ends");
    std::vector<int> ids;
    for (const std::string_view word : split(line(), " \t")) ids.push_back(parse_integer(word));
    while (result.values.size() < result.log_x.size() * result.log_q2.size()) {
      const std::vector<double> row = numbers();
      if (row.size() != ids.size()) throw Error(fmt::format("expected {} values, one for each flavour", ids.size()));
      Densities& node = result.values.emplace_back();
      for (std::size_t i = 0; i < ids.size(); ++i) {
        if (std::abs(row[i]) > 1e20) throw Error("a value is too large");
        if (ids[i] == pdg::gluon || (ids[i] >= -pdg::bottom && ids[i] <= pdg::bottom))
          node.of(ids[i]) = static_cast<float>(row[i]);
      }
    }
    if (line() != "---") throw Error("expected --- after the last value of a block");
    return result;
  }

  std::string_view rest_;
  std::string_view name_;
  int number_ = 0;
};

/// The knots and weights of the cubic spline of LHAPDF, whose slope at a knot is the mean of those beside it.
std::array<std::pair<std::size_t, double>, 4> spline(const std::vector<double>& knots, double position) {
  position = std::clamp(position, knots.front(), knots.back());
  const auto i =
      static_cast<std::size_t>(std::upper_bound(knots.begin(), knots.end() - 1, position) - knots.begin() - 1);
  const double step = knots[i + 1] - knots[i];
  const double t = (position - knots[i]) / step;
  const bool is_first = i == 0;
  const bool is_last = i + 2 == knots.size();
  // The weights of the differences before, across and after the interval.
  const double start = t * square(1 - t);
  const double end = t * t * (t - 1);
  const double before = is_first ? 0 : 0.5 * start * step / (knots[i] - knots[i - 1]);
  const double after = is_last ? 0 : 0.5 * end * step / (knots[i + 2] - knots[i + 1]);
  const double across = t * t * (3 - 2 * t) + (is_first ? 1 : 0.5) * start + (is_last ? 1 : 0.5) * end;
  return {{{is_first ? i : i - 1, -before},
           {i, 1 + before - across},
           {i + 1, across - after},
           {is_last ? i : i + 2, after}}};
}

Densities interpolate(const Block& block, double x, double q2) {
  Densities result;
  const auto in_q = spline(block.log_q2, std::log(q2));
  for (const auto& [i, x_weight] : spline(block.log_x, std::log(x))) {
    for (const auto& [j, q_weight] : in_q) {
      const Densities& node = block.values[i * block.log_q2.size() + j];
      for (int slot = 0; slot < Densities::hadron_slots; ++slot)
        result.values[slot] += static_cast<float>(x_weight * q_weight) * node.values[slot];
    }
  }
  return result;
}

}  // namespace

HadronDistribution read_lhapdf_grid(std::string_view text, std::string_view name) {
  const std::vector<Block> blocks = GridReader(text, name).blocks();
  const double x_min = std::exp(blocks.front().log_x.front());
  const double u_min = HadronDistribution::u_of(x_min);
  const double u_step = (HadronDistribution::u_of(highest_x) - u_min) / (HadronDistribution::x_nodes - 1);
  std::vector<HadronDistribution::Segment> segments;
  for (const Block& block : blocks) {
    auto& segment = segments.emplace_back(std::exp(block.log_q2.front()), std::exp(block.log_q2.back()));
    for (int row = 0; row < segment.rows; ++row) {
      const double q2 = HadronDistribution::q2_of(segment.t_at(row));
      for (int column = 0; column < HadronDistribution::x_nodes; ++column)
        segment.node(row, column) = interpolate(block, HadronDistribution::x_of(u_min + column * u_step), q2);
    }
  }
  return {std::move(segments), x_min, highest_x};
}

}  // namespace dodona
