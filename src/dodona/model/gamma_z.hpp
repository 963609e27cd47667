#pragma once

#include "dodona/core/vec4.hpp"
#include "dodona/model/couplings.hpp"
#include "dodona/settings/config.hpp"

namespace dodona {

/// The couplings of f fbar -> gamma*/Z -> F Fbar at one mass, in units of the pure photon exchange between unit
/// charges (manual 7.3).
class GammaZ {
 public:
  /// Of the vector and axial currents of F, and of their interference. For one chirality of f that is the excess of
  /// left-handed F; for both it is the term that is odd in cos(theta).
  struct Strengths {
    double vector;
    double axial;
    double asymmetry;
  };

  /// The fermion line that the boson comes from.
  struct Source {
    Interference parts = Interference::z;
    int fermion = pdg::electron;
    Chirality chirality = Chirality::any;
  };

  /// `width` is that of the Z at the mass sqrt(s). `z_factor` multiplies the rate of its decays.
  GammaZ(const Couplings& couplings, const Source& source, double s, double z_mass, double width, double z_factor = 1)
      : couplings_(couplings) {
    const double e = Couplings::charge(source.fermion);
    const double a = Couplings::axial(source.fermion);
    const double v = couplings.vector(source.fermion) + static_cast<int>(source.chirality) * a;
    const double normalized_s =
        std::sqrt(z_factor) * s / (16 * couplings.sin2_theta_w() * (1 - couplings.sin2_theta_w()));
    const double propagator2 = 1 / (square(s - z_mass * z_mass) + s * width * width);
    const double mixed = source.parts == Interference::full ? normalized_s * (s - z_mass * z_mass) * propagator2 : 0;
    const double pure_z = source.parts == Interference::photon ? 0 : square(normalized_s) * propagator2;
    const bool is_averaged = source.chirality == Chirality::any;
    photon_ = source.parts == Interference::z ? 0 : e * e;
    mixed_even_ = 2 * e * v * mixed;
    mixed_odd_ = is_averaged ? 2 * e * a * mixed : mixed_even_;
    z_even_ = (v * v + (is_averaged ? a * a : 0)) * pure_z;
    z_odd_ = is_averaged ? 4 * v * a * pure_z : 2 * z_even_;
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
