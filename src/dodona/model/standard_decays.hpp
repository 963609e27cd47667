#pragma once

#include <vector>

#include "dodona/model/decay_rules.hpp"

namespace dodona {

/// W, Z, top and the colour-octet onia (manual 7.3).
std::vector<DecayRules> standard_decays(const Config& config, const ParticleTable& particles,
                                        const Couplings& couplings);

/// Colours of a fermion pair from a colourless resonance, with the first-order QCD correction.
double colour_factor(int fermion, double alpha_s);

/// A quark or lepton of the three generations.
constexpr bool is_standard_fermion(int id) {
  const int code = pdg::unsigned_id(id);
  return (code >= pdg::down && code <= pdg::top) || (code >= pdg::electron && code <= pdg::tau + 1);
}

}  // namespace dodona
