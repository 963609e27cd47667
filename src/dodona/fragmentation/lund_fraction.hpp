#pragma once

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <vector>

#include "dodona/core/rng.hpp"

/// The Lund symmetric function f(z) = (1 - z)^a exp(-b / z) / z^c, for a >= 0 and b > 0 (manual 12.2.1).
namespace dodona {

/// For any parameters.
double sample_lund_z(double a, double b, double c, Rng& rng);

/// The same distribution, faster, for one a and c. For a ladder of values b0, strips of equal area cover the function.
/// The step from b0 up to b is a further veto, with exp(-(b - b0) (1 / z - 1)).
class LundFraction {
 public:
  LundFraction(double a, double c);

  double operator()(double b, Rng& rng) const {
    const std::uint64_t index = rung_of(b) - rung_of(lowest_b);
    if (index >= rungs_.size()) return sample_lund_z(a_, b, c_, rng);
    const Rung& rung = rungs_[index];
    for (;;) {
      const double position = rng.uniform() * strips_per_rung;
      const int whole = static_cast<int>(position);
      const Strip* const strip = &rung.strips[whole];
      const double width = double{strip[1].edge} - strip[0].edge;
      const double z = strip[0].edge + (position - whole) * width;
      // z times the logarithm of the ratio by which the function may lie below its strip.
      const double allowance = z * rng.exponential() - (b - rung.b) * (1 - z);
      if (allowance > z * strip->deepest && z > 0) return z;
      if (z > 0 && z < 1 && allowance > z * (rung.log_area - std::log(width) - log_f(rung.b, z))) return z;
    }
  }

 private:
  static constexpr double lowest_b = 0x1p-6;
  static constexpr int rung_bits = 2;  ///< of the mantissa, so that there are four rungs to an octave
  static constexpr int octaves = 9;
  static constexpr int strips_per_rung = 80;

  struct Strip {
    float edge;         ///< the lower one
    float deepest = 0;  ///< the most that ln f lies below its height
  };
  struct Rung {
    double b;
    double log_area;
    std::array<Strip, strips_per_rung + 1> strips;  ///< any spare ones lie beyond z = 1
  };

  static constexpr std::uint64_t rung_of(double b) { return std::bit_cast<std::uint64_t>(b) >> (52 - rung_bits); }
  [[nodiscard]] double log_f(double b, double z) const;
  /// Strips whose area is `width` times the peak of the function, and the upper edge of the last.
  void cover(Rung& rung, double width, std::vector<Strip>& strips) const;

  double a_;
  double c_;
  std::array<Rung, (octaves << rung_bits)> rungs_{};
};

}  // namespace dodona
