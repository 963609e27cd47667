#include "dodona/pdf/hadron_distribution.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace dodona {
namespace {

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

}  // namespace

HadronDistribution::HadronDistribution(std::vector<Segment> segments, double x_min, double x_max)
    : segments_(std::move(segments)),
      u_axis_{u_of(x_min), (x_nodes - 1) / (u_of(x_max) - u_of(x_min))},
      x_min_(x_min),
      x_max_(x_max) {
  for (const Segment& segment : segments_) {
    t_axes_.push_back({t_of(segment.q2_min), (segment.rows - 1) / (t_of(segment.q2_max) - t_of(segment.q2_min))});
  }
}

void HadronDistribution::exchange(int a, int b) {
  for (Segment& segment : segments_) {
    for (Densities& node : segment.nodes) std::swap(node.values[Densities::slot(a)], node.values[Densities::slot(b)]);
  }
}

void HadronDistribution::conjugate() {
  for (int quark = pdg::down; quark <= pdg::bottom; ++quark) exchange(quark, -quark);
}

void HadronDistribution::exchange_up_and_down() {
  exchange(pdg::up, pdg::down);
  exchange(-pdg::up, -pdg::down);
}

Densities HadronDistribution::at(double x, double q2) const {
  Densities result;
  if (x >= 1) return result;
  q2 = std::clamp(q2, segments_.front().q2_min, segments_.back().q2_max);
  std::size_t index = segments_.size() - 1;
  while (index > 0 && q2 <= segments_[index].q2_min) --index;
  const Segment& segment = segments_[index];

  const Stencil in_x((u_of(std::clamp(x, x_min_, x_max_)) - u_axis_.origin) * u_axis_.nodes_per_unit, x_nodes);
  const Stencil in_q((t_of(q2) - t_axes_[index].origin) * t_axes_[index].nodes_per_unit, segment.rows);
  // Beyond the grid all partons fall as (1 - x)^3, the counting rule for valence quarks.
  const auto tail = static_cast<float>(x > x_max_ ? std::pow((1 - x) / (1 - x_max_), 3) : 1);
  for (int row = 0; row < 4; ++row) {
    const Densities* node = &segment.nodes[(in_q.first + row) * x_nodes + in_x.first];
    const float row_weight = tail * in_q.weights[row];
    const auto [w0, w1, w2, w3] = in_x.weights;
    for (int i = 0; i < Densities::slots; ++i) {
      result.values[i] += row_weight * (w0 * node[0].values[i] + w1 * node[1].values[i] + w2 * node[2].values[i] +
                                        w3 * node[3].values[i]);
    }
  }
  for (float& value : result.values) value = std::max(value, 0.0F);
  return result;
}

double HadronDistribution::threshold(int quark) const {
  for (const Segment& segment : segments_) {
    if (segment.nodes[(segment.rows - 1) * x_nodes + x_nodes / 2][quark] > 0) return segment.q2_min;
  }
  return std::numeric_limits<double>::infinity();
}

}  // namespace dodona
