#include "dodona/underlying/matter_overlap.hpp"

#include <cmath>

#include "dodona/core/samplers.hpp"
#include "dodona/core/units.hpp"

namespace dodona {

MatterOverlap::MatterOverlap(double core_fraction, double core_radius, double mean)
    : weights_{square(1 - core_fraction), 2 * core_fraction * (1 - core_fraction), square(core_fraction)},
      radii2_{2, 1 + square(core_radius), 2 * square(core_radius)} {
  // k O(b) interactions are expected at b. Their mean over collisions rises with k, so bisection finds k.
  double low = 1e-6;
  double high = 1e9;
  for (int step = 0; step < 24; ++step) {
    const double k = std::sqrt(low * high);
    (mean_interactions(k) < mean ? low : high) = k;
  }
  enhancement_per_overlap_ = low / mean;
}

double MatterOverlap::overlap(double b2) const {
  double sum = 0;
  for (std::size_t i = 0; i < weights_.size(); ++i) sum += weights_[i] / (pi * radii2_[i]) * std::exp(-b2 / radii2_[i]);
  return sum;
}

double MatterOverlap::mean_interactions(double k) const {
  constexpr int steps = 150;
  const double step = std::log(80 / (1e-6 * radii2_[2])) / steps;
  double colliding_area = 0;
  for (int i = 0; i <= steps; ++i) {
    const double b2 = 80 * std::exp(-i * step);
    colliding_area -= pi * b2 * step * std::expm1(-k * overlap(b2));
  }
  return k / colliding_area;
}

double MatterOverlap::sample_enhancement(Rng& rng) const {
  const double radius2 = radii2_[random_index(weights_, rng)];
  return enhancement_per_overlap_ * overlap(radius2 * random_exponential(rng));
}

}  // namespace dodona
