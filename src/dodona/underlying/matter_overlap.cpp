#include "dodona/underlying/matter_overlap.hpp"

#include <cmath>

#include "dodona/core/error.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/core/units.hpp"

namespace dodona {
namespace {

/// From x^(a - 1) exp(-x) (G. Marsaglia and W. Tsang, ACM Trans. Math. Softw. 26 (2000) 363).
double random_gamma(double a, Rng& rng) {
  if (a < 1) return random_gamma(a + 1, rng) * std::pow(rng.uniform(), 1 / a);
  const double d = a - 1.0 / 3;
  for (;;) {
    const double x = random_gaussian(rng);
    const double v = std::pow(1 + x / std::sqrt(9 * d), 3);
    if (v > 0 && -rng.exponential() < 0.5 * x * x + d * (1 - v + std::log(v))) return d * v;
  }
}

}  // namespace

MatterOverlap::MatterOverlap(const InteractionConfig& config) {
  const double core = config.core_fraction;
  if (config.profile == Profile::exponential_power) {
    if (core < 0.4)
      throw Error("interactions.core_fraction (PARP(83)) is the power of this profile, and must be 0.4 or more");
    power_ = core;
    height_ = 1 / (pi * std::tgamma(1 + 2 / power_));
  } else if (config.profile == Profile::double_gaussian) {
    if (core > 1) throw Error("interactions.core_fraction (PARP(83)) must not exceed 1 for a double Gaussian");
    weights_ = {square(1 - core), 2 * core * (1 - core), square(core)};
    radii2_ = {2, 1 + square(config.core_radius), 2 * square(config.core_radius)};
  }
}

/// The mean over collisions rises with k, so bisection finds k.
double MatterOverlap::strength(double mean) const {
  double low = 1e-6;
  double high = 1e12;
  for (int step = 0; step < 24; ++step) {
    const double k = std::sqrt(low * high);
    (mean_interactions(k) < mean ? low : high) = k;
  }
  return low;
}

double MatterOverlap::overlap(double b2) const {
  if (power_ > 0) return height_ * std::exp(-std::pow(b2, 0.5 * power_));
  double sum = 0;
  for (std::size_t i = 0; i < weights_.size(); ++i) sum += weights_[i] / (pi * radii2_[i]) * std::exp(-b2 / radii2_[i]);
  return sum;
}

double MatterOverlap::mean_interactions(double k) const {
  constexpr int steps = 150;
  const double highest_b2 = power_ > 0 ? std::pow(40, 2 / power_) : 80;
  const double step = std::log(highest_b2 / (1e-6 * radii2_[2])) / steps;
  double colliding_area = 0;
  for (int i = 0; i <= steps; ++i) {
    const double b2 = highest_b2 * std::exp(-i * step);
    colliding_area -= pi * b2 * step * std::expm1(-k * overlap(b2));
  }
  return k / colliding_area;
}

double MatterOverlap::sample(Rng& rng) const {
  if (power_ > 0) return height_ * std::exp(-random_gamma(2 / power_, rng));
  const double radius2 = radii2_[random_index(weights_, rng)];
  return overlap(radius2 * rng.exponential());
}

}  // namespace dodona
