#pragma once

#include "dodona/generator/fermion_pairing.hpp"
#include "dodona/generator/stages.hpp"

/// What `Hadronizer` does with the fermions of an e+e- generator (manual 9.10).
namespace dodona {

void shower_two_fermions(const Stages& stages, Record& record, Workspace& workspace);
bool shower_four_fermions(const Stages& stages, const FourFermionAmplitudes& amplitudes, Record& record,
                          Workspace& workspace);
void shower_six_fermions(const Stages& stages, const SixFermionOdds& odds, Record& record, Workspace& workspace);
void shower_four_partons(const Stages& stages, double largest_mass, Record& record, Workspace& workspace);

}  // namespace dodona
