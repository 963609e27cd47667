#pragma once

#include <vector>

#include "dodona/core/phase_space_decay.hpp"
#include "dodona/core/record.hpp"
#include "dodona/core/units.hpp"
#include "dodona/model/model.hpp"

/// What the models of `theories` state their resonances with.
namespace dodona {

/// The rules of all those models. `theories` defines it. The model is not complete yet: it has the resonances of the
/// Standard Model, and gets the others in the order of this list.
std::vector<DecayRules> new_physics_decays(const Config& config, const Model& model);

/// Sets the masses, the Higgs couplings and the decay tables of supersymmetry. `theories` defines these four too.
void solve_supersymmetry(const Config& config, Model& model);
/// Lets a top quark or a Higgs boson decay into sparticles.
void add_sparticle_channels(const Model& model, DecayRules& rules);
/// Momenta in the rest frame of the parent, from the matrix element of the channel, or else from phase space.
void distribute_sparticle_decay(const Model& model, const Particle& parent, const DecayChannel& channel,
                                DecayProducts& products, Rng& rng);
/// Empty without the MSSM.
std::string slha_spectrum_text(const Model& model);

using SpinFunction = std::function<SpinWidths(const ResonanceChannel&, const MassScale&)>;

inline DecayRules rules_of(int id, int twice_spin, const SpinFunction& spins) {
  return {.id = id,
          .width = [spins](const ResonanceChannel& channel,
                           const MassScale& scale) { return spins(channel, scale).total(); },
          .knows = [](const ResonanceChannel&) { return true; },
          .twice_spin = twice_spin,
          .spins = spins};
}

/// The unit charge at a scale.
inline double unit_charge(const MassScale& scale) { return std::sqrt(4 * pi * scale.alpha_em); }

inline Chiral operator*(Complex factor, const Chiral& c) { return {factor * c.left, factor * c.right}; }

/// Of the Z to a fermion, in units of e.
inline Chiral z_couplings(const Couplings& couplings, int fermion) {
  return {couplings.z_coupling(fermion, Chirality::left), couplings.z_coupling(fermion, Chirality::right)};
}

/// Adds the colours of two quarks from a colourless parent, and their first-order correction.
inline SpinWidths with_colours(int fermion, const MassScale& scale, SpinWidths widths) {
  if (!pdg::is_quark(fermion)) return widths;
  widths.correction *= 1 + scale.alpha_s / pi;
  return 3 * widths;
}

/// A colourless vector into the two fermions of a channel, whichever stands first.
inline SpinWidths fermion_widths(const ResonanceChannel& channel, const MassScale& scale, const Chiral& coupling) {
  const DecayPoint at = channel.at(scale);
  return with_colours(channel.products[0], scale,
                      channel.products[0] > 0 ? vertex::vector_to_fermions(at, coupling)
                                              : vertex::vector_to_fermions(at.reversed(), coupling).reversed());
}

}  // namespace dodona
