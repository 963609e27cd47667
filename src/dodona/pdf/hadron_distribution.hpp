#pragma once

#include <cmath>
#include <functional>
#include <optional>
#include <vector>

#include "dodona/pdf/regge_continuation.hpp"

namespace dodona {

/// The partons of a hadron on a grid that is uniform in u(x), and in t(Q^2) between flavour thresholds, with cubic
/// interpolation in both. Values are frozen below the smallest x and outside the range of Q^2.
class HadronDistribution {
 public:
  static constexpr int x_nodes = 128;

  struct Segment {
    Segment(double lowest_q2, double highest_q2);
    [[nodiscard]] double t_at(int row) const { return std::lerp(t_of(q2_min), t_of(q2_max), row / (rows - 1.0)); }
    Densities& node(int row, int column) { return nodes[row * x_nodes + column]; }

    double q2_min;
    double q2_max;
    int rows;
    std::vector<Densities> nodes;
  };

  static double u_of(double x) { return std::log(x / ((1 - x) * (1 - x))); }
  static double t_of(double q2) { return std::log(std::log(25 * q2)); }
  static double x_of(double u) {
    const double w = std::exp(u);
    return 2 * w / (1 + 2 * w + std::sqrt(1 + 4 * w));
  }
  static double q2_of(double t) { return 0.04 * std::exp(std::exp(t)); }

  HadronDistribution(std::vector<Segment> segments, double x_min, double x_max);

  /// Applies a linear change of flavours at each node.
  void change(const std::function<void(Densities&)>& function);
  /// Keeps the partons of the lowest Q^2 at all scales.
  void freeze();
  /// Replaces the partons at small x and Q^2, for a hadron with these numbers of valence quarks.
  void continue_to_regge_limit(const Densities& valence_counts);

  [[nodiscard]] Densities at(double x, double q2) const;

  /// The same in a grid of one segment, at a value of t.
  [[nodiscard]] Densities at_t(double x, double t) const {
    return interpolate(0, x, std::min(t, t_axes_[0].origin + (segments_[0].rows - 1) / t_axes_[0].nodes_per_unit));
  }

  /// The Q^2 above which the set holds a quark.
  [[nodiscard]] double threshold(int quark) const;

 private:
  struct Axis {
    double origin = 0;
    double nodes_per_unit = 0;
  };

  [[nodiscard]] Densities on_grid(double x, double q2) const;
  [[nodiscard]] Densities continued(const ReggeContinuation& continuation, double x, double q2) const;
  [[nodiscard]] Densities interpolate(std::size_t index, double x, double t) const;

  std::vector<Segment> segments_;
  std::vector<Axis> t_axes_;
  Axis u_axis_;
  double x_min_;
  double x_max_;
  std::optional<ReggeContinuation> continuation_;
};

}  // namespace dodona
