#pragma once

#include "dodona/process/family.hpp"

/// The subprocesses of the Standard Model. Each function appends one family to the library.
namespace dodona {

void list_qcd(ProcessList& list);
void list_heavy_flavours(ProcessList& list);
void list_drell_yan(ProcessList& list);
void list_fermion_scattering(ProcessList& list);
void list_photons(ProcessList& list);
void list_virtual_photons(ProcessList& list);
void list_photon_boxes(ProcessList& list);
void list_single_bosons(ProcessList& list);
void list_boson_pairs(ProcessList& list);
void list_boson_scattering(ProcessList& list);
void list_higgs(ProcessList& list);
void list_higgs_jets(ProcessList& list);
void list_higgs_triplets(ProcessList& list);
void list_onia(ProcessList& list);

}  // namespace dodona
