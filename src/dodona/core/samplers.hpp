#pragma once

#include <cmath>
#include <cstddef>
#include <iterator>
#include <numbers>

#include "dodona/core/rng.hpp"
#include "dodona/core/vec4.hpp"

namespace dodona {

/// (cos phi, sin phi, 0, 0) for a uniform azimuth.
inline Vec4 random_azimuth(Rng& rng) {
  const auto [cosine, sine] = rng.phase();
  return {cosine, sine, 0, 0};
}

/// A point uniform in the unit disc.
inline Vec4 point_in_disc(Rng& rng) {
  const double radius = std::sqrt(rng.uniform());
  return radius * random_azimuth(rng);
}

/// A unit vector at the given polar angle and a uniform azimuth.
inline Vec4 random_on_cone(double cos_theta, Rng& rng) {
  Vec4 unit = clamped_sqrt((1 - cos_theta) * (1 + cos_theta)) * random_azimuth(rng);
  unit.z = cos_theta;
  return unit;
}

/// An isotropic unit vector.
inline Vec4 random_direction(Rng& rng) { return random_on_cone(2 * rng.uniform() - 1, rng); }

/// A transverse vector distributed as exp(-pT^2 / width^2) d^2pT, so that <pT^2> = width^2.
inline Vec4 random_gaussian_pt(double width, Rng& rng) {
  const double pt = width * std::sqrt(rng.exponential());
  const auto [cosine, sine] = rng.phase();
  return {pt * cosine, pt * sine, 0, 0};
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
