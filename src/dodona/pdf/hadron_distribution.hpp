#pragma once

#include <cmath>
#include <vector>

#include "dodona/pdf/densities.hpp"

namespace dodona {

/// The partons of a hadron on a grid that is uniform in u(x), and in t(Q^2) between flavour thresholds, with cubic
/// interpolation in both. Values are frozen below the smallest x and outside the range of Q^2.
class HadronDistribution {
 public:
  static constexpr int x_nodes = 128;

  struct Segment {
    double q2_min = 0;
    double q2_max = 0;
    int rows = 0;
    std::vector<Densities> nodes;  ///< `rows` times `x_nodes`
  };

  static double u_of(double x) { return std::log(x / ((1 - x) * (1 - x))); }
  static double t_of(double q2) { return std::log(std::log(q2 / 0.04)); }

  HadronDistribution(std::vector<Segment> segments, double x_min, double x_max);

  /// The same for the antiparticle, and for the isospin partner (manual 7.1.1).
  void conjugate();
  void exchange_up_and_down();

  [[nodiscard]] Densities at(double x, double q2) const;

  /// The Q^2 above which the set holds a quark.
  [[nodiscard]] double threshold(int quark) const;

 private:
  struct Axis {
    double origin = 0;
    double nodes_per_unit = 0;
  };
  void exchange(int a, int b);

  std::vector<Segment> segments_;
  std::vector<Axis> t_axes_;
  Axis u_axis_;
  double x_min_;
  double x_max_;
};

}  // namespace dodona
