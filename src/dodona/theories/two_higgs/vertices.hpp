#pragma once

#include "dodona/model/new_physics.hpp"

/// The couplings of two Higgs doublets of type II, in units of e (J. F. Gunion, H. E. Haber, G. Kane and S. Dawson, The
/// Higgs Hunter's Guide, appendix A).
namespace dodona {

/// Of H+ to an up-type fermion and the antiparticle of a down-type one, with their running masses.
inline Chiral charged_yukawa(const Model& model, int up, int down, double q2) {
  const double unit = model.couplings.w_coupling() / model.particles.mass(pdg::w_boson);
  return {unit * model.couplings.running_mass(up, q2) / model.higgs.tan_beta,
          unit * model.couplings.running_mass(down, q2) * model.higgs.tan_beta};
}

/// Of the Z to A0 and an even boson, or of the W to H+ and a neutral one, before the factor of their mixing.
inline double gauge_to_scalars(const Model& model, int boson) {
  return 0.5 * model.couplings.higgs_coupling(pdg::w_boson) / square(model.particles.mass(pdg::w_boson)) *
         model.particles.mass(boson);
}

/// Of the Z to H+ H-.
inline double z_to_charged(const Couplings& couplings) { return -couplings.z_coupling(pdg::electron, Chirality::left); }

}  // namespace dodona
