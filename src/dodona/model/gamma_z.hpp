#pragma once

#include "dodona/core/vec4.hpp"
#include "dodona/model/couplings.hpp"
#include "dodona/settings/config.hpp"

namespace dodona {

/// The couplings of f fbar -> gamma*/Z -> F Fbar at one mass, in units of the pure photon exchange between unit
/// charges (manual 7.3).
class GammaZ {
 public:
  /// Of the vector and axial currents of F, and of the term that is odd in cos(theta).
  struct Strengths {
    double vector;
    double axial;
    double asymmetry;
  };

  /// `width` is that of the Z at the mass sqrt(s).
  GammaZ(const Couplings& couplings, Interference parts, int incoming, double s, double z_mass, double width)
      : couplings_(couplings) {
    const double e = Couplings::charge(incoming);
    const double v = couplings.vector(incoming);
    const double a = Couplings::axial(incoming);
    const double normalized_s = s / (16 * couplings.sin2_theta_w() * (1 - couplings.sin2_theta_w()));
    const double propagator2 = 1 / (square(s - z_mass * z_mass) + s * width * width);
    const double mixed = parts == Interference::full ? normalized_s * (s - z_mass * z_mass) * propagator2 : 0;
    const double pure_z = parts == Interference::photon ? 0 : square(normalized_s) * propagator2;
    photon_ = parts == Interference::z ? 0 : e * e;
    mixed_even_ = 2 * e * v * mixed;
    mixed_odd_ = 2 * e * a * mixed;
    z_even_ = (v * v + a * a) * pure_z;
    z_odd_ = 4 * v * a * pure_z;
  }

  [[nodiscard]] Strengths to(int outgoing) const {
    const double e = Couplings::charge(outgoing);
    const double v = couplings_.vector(outgoing);
    const double a = Couplings::axial(outgoing);
    return {photon_ * e * e + mixed_even_ * e * v + z_even_ * v * v, z_even_ * a * a,
            (mixed_odd_ * e + z_odd_ * v) * a};
  }

 private:
  const Couplings& couplings_;
  double photon_;
  double mixed_even_;
  double mixed_odd_;
  double z_even_;
  double z_odd_;
};

}  // namespace dodona
