#pragma once

#include <vector>

#include "dodona/model/model.hpp"

namespace dodona {

/// W, Z, top and the colour-octet onia (manual 7.3).
std::vector<DecayRules> standard_decays(const Config& config, const Model& model);

/// Top or a fermion of the fourth generation, into a W or a charged Higgs boson.
DecayRules heavy_fermion_decays(int id, const Model& model);

/// Colours of a fermion pair from a colourless resonance, with the first-order QCD correction.
double colour_factor(int fermion, double alpha_s);

constexpr bool is_standard_fermion(int id) { return pdg::is_quark(id) || pdg::is_lepton(id); }

}  // namespace dodona
