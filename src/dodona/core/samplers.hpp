#pragma once

#include <cmath>
#include <cstddef>
#include <iterator>
#include <numbers>

#include "dodona/core/rng.hpp"
#include "dodona/core/vec4.hpp"

namespace dodona {

/// A point uniform in the unit disc.
inline Vec4 point_in_disc(Rng& rng) {
  for (;;) {
    const Vec4 point{2 * rng.uniform() - 1, 2 * rng.uniform() - 1, 0, 0};
    if (point.pt2() < 1) return point;
  }
}

/// (cos phi, sin phi, 0, 0) for a uniform azimuth, by doubling the angle of a point in the disc.
inline Vec4 random_azimuth(Rng& rng) {
  const Vec4 point = point_in_disc(rng);
  return (1 / point.pt2()) * Vec4{square(point.x) - square(point.y), 2 * point.x * point.y, 0, 0};
}

/// A unit vector at the given polar angle and a uniform azimuth.
inline Vec4 random_on_cone(double cos_theta, Rng& rng) {
  Vec4 unit = clamped_sqrt((1 - cos_theta) * (1 + cos_theta)) * random_azimuth(rng);
  unit.z = cos_theta;
  return unit;
}

/// An isotropic unit vector (G. Marsaglia, Ann. Math. Statist. 43 (1972) 645).
inline Vec4 random_direction(Rng& rng) {
  const Vec4 point = point_in_disc(rng);
  Vec4 unit = 2 * std::sqrt(1 - point.pt2()) * point;
  unit.z = 1 - 2 * point.pt2();
  return unit;
}

/// Exponential with unit mean.
inline double random_exponential(Rng& rng) { return -std::log(rng.uniform()); }

/// A transverse vector distributed as exp(-pT^2 / width^2) d^2pT, so that <pT^2> = width^2.
inline Vec4 random_gaussian_pt(double width, Rng& rng) {
  const Vec4 point = point_in_disc(rng);
  return width * std::sqrt(-std::log(point.pt2()) / point.pt2()) * point;
}

/// Gaussian with zero mean and unit variance.
inline double random_gaussian(Rng& rng) { return random_gaussian_pt(std::numbers::sqrt2, rng).x; }

/// Distributed as dx / x between the limits.
inline double random_logarithmic(double low, double high, Rng& rng) {
  return low * std::pow(high / low, rng.uniform());
}

/// An index into `weights`, of which at least one is positive, with probability in proportion to its weight.
template <class Weights>
std::size_t random_index(const Weights& weights, Rng& rng) {
  double total = 0;
  for (const double weight : weights) total += weight;
  double remaining = total * rng.uniform();
  std::size_t last_open = 0;
  for (std::size_t i = 0; i < std::size(weights); ++i) {
    if (weights[i] <= 0) continue;
    last_open = i;
    remaining -= weights[i];
    if (remaining <= 0) break;
  }
  return last_open;
}

}  // namespace dodona
