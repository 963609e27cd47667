#pragma once

#include <array>

#include "dodona/core/rng.hpp"

namespace dodona {

/// The overlap O(b) of two hadrons with double-Gaussian matter, and the factor e(b) by which it enhances the rate of
/// interactions (manual 11.2.3).
class MatterOverlap {
 public:
  /// `mean` is the number of interactions per collision, sigma_hard / sigma_nd, and must exceed 1.
  MatterOverlap(double core_fraction, double core_radius, double mean);

  /// e(b), for b distributed as O(b) d^2b: the impact parameters of a rare process.
  double sample_enhancement(Rng& rng) const;

 private:
  /// Normalized to a unit integral over d^2b.
  [[nodiscard]] double overlap(double b2) const;
  [[nodiscard]] double mean_interactions(double k) const;

  std::array<double, 3> weights_;
  std::array<double, 3> radii2_;
  double enhancement_per_overlap_ = 0;
};

}  // namespace dodona
