#pragma once

#include <array>

#include <optional>
#include "dodona/core/rng.hpp"
#include "dodona/settings/underlying_config.hpp"

namespace dodona {

/// The subprocesses 91 to 95: elastic, with a, b or both excited, and non-diffractive.
inline constexpr int elastic_code = 91;
inline constexpr int minimum_bias_code = 95;
constexpr bool is_soft_code(int code) { return code >= elastic_code && code <= minimum_bias_code; }
constexpr bool is_excited(int code, int side) { return code == 92 + side || code == 94; }

/// The total cross section of two hadrons by its parts, in mb.
struct SoftCrossSections {
  std::array<double, 5> parts{};

  double operator[](int code) const { return parts[code - elastic_code]; }
};

/// In mb. For two hadrons, or for a real photon as `a` and a proton.
double total_cross_section(int a, int b, double energy);

/// Elastic and diffractive scattering by pomeron exchange (manual 7.7.1). Any baryon has the couplings of a proton, and
/// any meson but phi and J/psi those of a pion.
class Pomeron {
 public:
  /// The masses of what leaves, and the momentum transfer.
  struct Exchange {
    std::array<double, 2> masses{};
    double t = 0;
    double one_minus_cos = 0;
  };

  Pomeron(const DiffractionConfig& config, std::array<int, 2> hadrons, std::array<double, 2> masses);

  [[nodiscard]] SoftCrossSections cross_sections(double energy) const;

  /// For a code from 91 to 94. False if the energy is too low.
  bool sample(int code, double energy, Exchange& exchange, Rng& rng) const;

 private:
  [[nodiscard]] double slope(int code, double s, std::array<double, 2> masses) const;
  /// The factor on exp(B t) dt dM^2 / M^2, for the hadrons `in`.
  static double shape(int code, double s, std::array<double, 2> in, std::array<double, 2> out);
  [[nodiscard]] double diffractive(int code, double energy) const;

  std::optional<SoftCrossSections> by_hand_;
  double threshold_;
  std::array<double, 2> masses_;
  std::array<int, 2> hadrons_;
};

}  // namespace dodona
