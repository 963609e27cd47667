#include "dodona/pdf/hadron_distribution.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "dodona/core/vector_code.hpp"

namespace dodona {
namespace {

constexpr double t_spacing = 0.08;

/// Four neighbouring nodes and their Lagrange weights.
struct Stencil {
  int first;
  std::array<float, 4> weights;

  Stencil(double position, int nodes) : first(std::clamp(static_cast<int>(position) - 1, 0, nodes - 4)) {
    const auto a = static_cast<float>(position - first);
    const float b = a - 1;
    const float c = a - 2;
    const float d = a - 3;
    constexpr float sixth = 1.0F / 6;
    weights = {-sixth * b * c * d, 0.5F * a * c * d, -0.5F * a * b * d, sixth * a * b * c};
  }
};

/// All flavours at once, at a position in units of nodes.
Densities bicubic(const HadronDistribution::Segment& segment, double column, double row, float factor) {
  const Stencil in_x(column, HadronDistribution::x_nodes);
  const Stencil in_q(row, segment.rows);
  const Densities* const corner = &segment.nodes[in_q.first * HadronDistribution::x_nodes + in_x.first];
  const auto [v0, v1, v2, v3] = in_q.weights;
  Densities result;
#pragma GCC unroll 1
  for (int slot = 0; slot < Densities::slots; ++slot) {
    const auto along_x = [&, w = in_x.weights](int step) {
      const Densities* const node = corner + step * HadronDistribution::x_nodes;
      return (w[0] * node[0].values[slot] + w[1] * node[1].values[slot]) +
             (w[2] * node[2].values[slot] + w[3] * node[3].values[slot]);
    };
    const float sum = (v0 * along_x(0) + v1 * along_x(1)) + (v2 * along_x(2) + v3 * along_x(3));
    result.values[slot] = std::max(factor * sum, 0.0F);
  }
  return result;
}

}  // namespace

HadronDistribution::Segment::Segment(double lowest_q2, double highest_q2)
    : q2_min(lowest_q2),
      q2_max(highest_q2),
      rows(std::max(7, static_cast<int>((t_of(q2_max) - t_of(q2_min)) / t_spacing) + 2)),
      nodes(static_cast<std::size_t>(rows) * x_nodes) {}

HadronDistribution::HadronDistribution(std::vector<Segment> segments, double x_min, double x_max)
    : segments_(std::move(segments)),
      u_axis_{u_of(x_min), (x_nodes - 1) / (u_of(x_max) - u_of(x_min))},
      x_min_(x_min),
      x_max_(x_max) {
  for (const Segment& segment : segments_) {
    t_axes_.push_back({t_of(segment.q2_min), (segment.rows - 1) / (t_of(segment.q2_max) - t_of(segment.q2_min))});
  }
}

void HadronDistribution::change(const std::function<void(Densities&)>& function) {
  for (Segment& segment : segments_) std::ranges::for_each(segment.nodes, function);
}

void HadronDistribution::freeze() {
  const std::vector<Densities> lowest = segments_.front().nodes;
  for (Segment& segment : segments_) {
    for (std::size_t i = 0; i < segment.nodes.size(); ++i) segment.nodes[i] = lowest[i % x_nodes];
  }
}

void HadronDistribution::continue_to_regge_limit(const Densities& valence_counts) {
  continuation_.emplace(segments_.front().q2_min, valence_counts, 1);
}

Densities HadronDistribution::at(double x, double q2) const {
  if (x >= 1) return {};
  return continuation_ && !continuation_->is_perturbative(x, q2) ? continued(*continuation_, x, q2) : on_grid(x, q2);
}

[[gnu::noinline]] Densities HadronDistribution::continued(const ReggeContinuation& continuation, double x,
                                                          double q2) const {
  return continuation(x, q2, [this](double at_x, double at_q2) {
    ValenceAndSea partons{.sea = on_grid(at_x, at_q2)};
    for (const int quark : {-2, -1, 1, 2}) {
      const float excess = std::max(0.0F, partons.sea.of(quark) - partons.sea.of(-quark));
      partons.sea.of(quark) -= partons.valence.of(quark) = excess;
    }
    return partons;
  });
}

Densities HadronDistribution::on_grid(double x, double q2) const {
  q2 = std::clamp(q2, segments_.front().q2_min, segments_.back().q2_max);
  std::size_t index = segments_.size() - 1;
  while (index > 0 && q2 <= segments_[index].q2_min) --index;
  return interpolate(index, x, t_of(q2));
}

Densities HadronDistribution::interpolate(std::size_t index, double x, double t) const {
  const double column = (u_of(std::clamp(x, x_min_, x_max_)) - u_axis_.origin) * u_axis_.nodes_per_unit;
  // Beyond the grid all partons fall as (1 - x)^3, the counting rule for valence quarks.
  const auto tail = static_cast<float>(x > x_max_ ? std::pow((1 - x) / (1 - x_max_), 3) : 1);
  return vectorized<bicubic>(segments_[index], column, (t - t_axes_[index].origin) * t_axes_[index].nodes_per_unit,
                             tail);
}

double HadronDistribution::threshold(int quark) const {
  for (const Segment& segment : segments_) {
    // A grid need not start a new block at a threshold.
    for (int row = 1; row < segment.rows; ++row) {
      if (segment.nodes[row * x_nodes + x_nodes / 2][quark] > 1e-6)
        return row == 1 ? segment.q2_min : q2_of(segment.t_at(row));
    }
  }
  return std::numeric_limits<double>::infinity();
}

}  // namespace dodona
