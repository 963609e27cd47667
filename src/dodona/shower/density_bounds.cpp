#include "dodona/shower/density_bounds.hpp"

#include <algorithm>

#include "dodona/pdf/hadron_distribution.hpp"

namespace dodona {
namespace {

using pdg::g;

// Bins of x are uniform in the variable u of the grid.
constexpr int x_bins = 64;
constexpr double lowest_u = -14;
constexpr double u_step = 0.34;

}  // namespace

DensityBounds::DensityBounds(const std::function<Densities(double, double)>& pdf, double lowest_q2, double highest_q2)
    : ratios_(x_bins) {
  constexpr double margin = 1.1;
  constexpr double largest_ratio = 1e4;  // only reached where a distribution is negligible
  const auto at_edges = [&](int edge) {
    const double x = HadronDistribution::x_of(lowest_u + edge * u_step);
    return std::array{pdf(x, lowest_q2), pdf(x, highest_q2)};
  };
  std::array<Densities, 2> upper = at_edges(x_bins);
  std::array<Densities, 2> highest = upper;  // at any larger x
  std::array<double, 2> highest_quarks{};
  for (int bin = x_bins - 1; bin >= 0; --bin) {
    const std::array<Densities, 2> lower = at_edges(bin);
    for (const int end : {0, 1}) {
      highest_quarks[end] = std::max(highest_quarks[end], lower[end].quarks());
      for (int i = 0; i < Densities::hadron_slots; ++i) {
        highest[end].values[i] = std::max(highest[end].values[i], lower[end].values[i]);
      }
      for (int quark = -pdg::bottom; quark <= pdg::bottom; ++quark) {
        const int id = quark == 0 ? g : quark;
        const double lowest = std::max(std::min(lower[end][id], upper[end][id]), 1e-30);
        const auto bound = [&](double xf) { return static_cast<float>(std::min(margin * xf / lowest, largest_ratio)); };
        Ratios& ratios = ratios_[bin][Densities::slot(id)];
        ratios.own = std::max(ratios.own, bound(highest[end][id]));
        ratios.other = std::max(ratios.other, bound(id == g ? highest_quarks[end] : highest[end][g]));
      }
    }
    upper = lower;
  }
}

int DensityBounds::bin_of(double x) {
  return std::clamp(static_cast<int>((HadronDistribution::u_of(x) - lowest_u) / u_step), 0, x_bins - 1);
}

std::vector<double> slice_edges(double highest, std::array<double, 3> thresholds) {
  std::vector<double> edges{highest};
  for (const double start : thresholds) edges.insert(edges.end(), {start, 1.5 * start});
  for (double q2 = 3 * thresholds[0], step = 3; q2 < highest; q2 *= step, step *= 1.5) edges.push_back(q2);
  std::ranges::sort(edges, std::greater());
  edges.erase(std::ranges::unique(edges).begin(), edges.end());
  return edges;
}

}  // namespace dodona
