#pragma once

#include <array>
#include <span>
#include <vector>

#include "dodona/core/vec4.hpp"

/// Event shapes (manual 15.2). Each function throws `Error` unless at least two of the particles move.
namespace dodona {

struct Sphericity {
  std::array<double, 3> eigenvalues{};  ///< falling, with the sum 1
  std::array<Vec4, 3> axes{};

  [[nodiscard]] double sphericity() const { return 1.5 * (eigenvalues[1] + eigenvalues[2]); }
  [[nodiscard]] double aplanarity() const { return 1.5 * eigenvalues[2]; }
  /// The C and D parameters, if the power was 1.
  [[nodiscard]] double c() const {
    return 3 * (eigenvalues[0] * (eigenvalues[1] + eigenvalues[2]) + eigenvalues[1] * eigenvalues[2]);
  }
  [[nodiscard]] double d() const { return 27 * eigenvalues[0] * eigenvalues[1] * eigenvalues[2]; }
};

/// From the tensor sum of |p|^(power - 2) p p.
Sphericity sphericity(std::span<const Vec4> momenta, double power = 2);

struct Thrust {
  double thrust = 0;
  double major = 0;
  double minor = 0;
  std::array<Vec4, 3> axes{};

  [[nodiscard]] double oblateness() const { return major - minor; }
};

/// The true maximum, in a time that grows as the cube of the multiplicity.
Thrust thrust(std::span<const Vec4> momenta);

/// H_l / H_0 for l = 0 to 4.
std::array<double, 5> fox_wolfram(std::span<const Vec4> momenta);

struct JetMasses {
  double heavy = 0;
  double light = 0;
};

/// Of two groups with the least sum of squared masses that moves of single particles reach from the hemispheres of the
/// sphericity axis.
JetMasses jet_masses(std::span<const Vec4> momenta);

}  // namespace dodona
