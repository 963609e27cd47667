#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <numbers>

/// Elementary functions without a branch or a call, for loops that are hot or vectorized.
namespace dodona {

/// ln x to 3e-16 of its value, for a positive normal x = 2^k m, from ln m = 2 artanh((m - 1) / (m + 1)).
constexpr double logarithm(double x) {
  constexpr auto lowest_m = std::bit_cast<std::uint64_t>(0.5 * std::numbers::sqrt2);
  const std::uint64_t bits = std::bit_cast<std::uint64_t>(x) + (std::bit_cast<std::uint64_t>(1.0) - lowest_m);
  const double k = std::bit_cast<double>((bits >> 52) | std::bit_cast<std::uint64_t>(0x1p52)) - (0x1p52 + 1023);
  const auto m = std::bit_cast<double>((bits << 12 >> 12) + lowest_m);
  const double s = (m - 1) / (m + 1);
  double series = 0;
  for (int n = 19; n > 0; n -= 2) series = series * (s * s) + 2.0 / n;
  return k * std::numbers::ln2 + s * series;
}

inline constexpr double log_gap = 0.0597;

/// Lies from 0 to `log_gap` above ln x, for an overestimate: the bits of a number are a chord of its logarithm.
constexpr double log_above(double x) {
  const std::int64_t bits = std::bit_cast<std::int64_t>(x) - std::bit_cast<std::int64_t>(1.0);
  return static_cast<double>(bits) * (0x1p-52 * std::numbers::ln2) + log_gap;
}

/// Cosine and sine times one positive factor, for an angle within pi / 2 of zero. They follow from Lambert's continued
/// fraction for the tangent of half the angle, which is good to 3e-13.
constexpr std::array<double, 2> scaled_cos_sin(double angle) {
  const double x = 0.5 * angle;
  const double x2 = x * x;
  const double sine = x * ((135135 - 17325 * x2) + x2 * x2 * (378 - x2));
  const double cosine = (135135 - 62370 * x2) + x2 * x2 * (3150 - 28 * x2);
  return {(cosine - sine) * (cosine + sine), 2 * sine * cosine};
}

}  // namespace dodona
