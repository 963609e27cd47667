#pragma once

#include <array>

#include "dodona/core/rng.hpp"
#include "dodona/settings/underlying_config.hpp"

namespace dodona {

/// The overlap O(b) of two hadrons, normalized to a unit integral over d^2b (manual 11.2.3).
class MatterOverlap {
 public:
  explicit MatterOverlap(const InteractionConfig& config);

  /// The k for which k O(b) interactions at each b give `mean` per collision. That must exceed 1.
  [[nodiscard]] double strength(double mean) const;

  /// O(b), for b distributed as O(b) d^2b: the impact parameters of a rare process.
  double sample(Rng& rng) const;

 private:
  [[nodiscard]] double overlap(double b2) const;
  [[nodiscard]] double mean_interactions(double k) const;

  double power_ = 0;  ///< of b in the exponent; 0 for Gaussians
  double height_ = 0;
  std::array<double, 3> weights_{1, 0, 0};
  std::array<double, 3> radii2_{2, 2, 2};
};

}  // namespace dodona
