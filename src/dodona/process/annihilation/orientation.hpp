#pragma once

#include "dodona/core/rng.hpp"
#include "dodona/model/amplitude/complex_vec4.hpp"
#include "dodona/process/annihilation/partons.hpp"

/// The angles of the partons to the beams (manual 6.1.7, 6.2).
namespace dodona {

/// The strengths of (1 + cos theta)^2, of (1 - cos theta)^2, and of sin^2 theta exp(2 i phi) for full transverse
/// polarization.
struct AngularStrengths {
  double forward = 0;
  double backward = 0;
  Complex transverse;
};

/// The real and imaginary parts of the currents that make the partons, for all their spins.
using Currents = SmallVector<Vec4, 16>;

/// Those of a quark pair, alone or with one vector or scalar gluon.
Currents quark_currents(const AnnihilationPartons& partons, GluonModel gluon);
/// Those of three bosons from an onium.
Currents onium_currents(const AnnihilationPartons& bosons);

/// Throws `Error` if the beams are more than fully polarized.
void check_polarization(const Config& config);

class Orientation {
 public:
  /// The partons are at rest in `system`; what is missing from it was radiated by the beams.
  Orientation(const AnnihilationConfig& config, std::array<double, 2> polarizations, const Vec4& system);

  /// For massless quarks from gamma*/Z. It is exact with one gluon; more count as one.
  void turn(AnnihilationPartons& partons, const AngularStrengths& strengths, Rng& rng) const;

  /// For any partons from a photon.
  void turn(AnnihilationPartons& partons, const Currents& currents, Rng& rng) const;

 private:
  /// (v . x + i v . y)^2, for axes across the beams that follow their polarization.
  [[nodiscard]] Complex across(const Vec4& v) const { return std::pow(Complex(dot3(v, x_axis_), dot3(v, y_axis_)), 2); }

  Vec4 electron_;
  Vec4 positron_;
  Vec4 x_axis_;
  Vec4 y_axis_;
  double transverse2_;
  double unpolarized_;
};

}  // namespace dodona
