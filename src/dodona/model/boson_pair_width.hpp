#pragma once

#include <vector>

#include "dodona/core/vec4.hpp"
#include "dodona/settings/config.hpp"

namespace dodona {

/// The rate of a scalar into two vector bosons with the squared masses r1 and r2, in units of its own. At most 1.
inline double boson_pair_rate(double r1, double r2) {
  const double beta = sqrt_kallen(1, r1, r2);
  return beta * (beta * beta + 12 * r1 * r2);
}

/// That rate, folded with the Breit-Wigner shapes of both bosons unless the scalar is ten of their widths above the
/// threshold (manual 7.3).
class BosonPairWidth {
 public:
  BosonPairWidth(double scalar_mass, double boson_mass, double boson_width, const Config& config);

  /// At any mass of the scalar.
  double operator()(double mass) const;

  /// The share that the mass windows of secondary resonances leave, at the nominal mass.
  [[nodiscard]] double window_share() const { return window_share_; }

 private:
  [[nodiscard]] double folded(double mass, Window lighter, Window heavier) const;

  double scalar_mass_;
  double mass_;
  double width_;
  double window_share_ = 1;
  std::vector<double> logarithms_;  ///< of the folded rate, at masses around the nominal one
};

}  // namespace dodona
