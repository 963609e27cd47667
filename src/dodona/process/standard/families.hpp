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
void list_onia(ProcessList& list);

/// What h0, H0 and A0 all have.
void list_higgs_boson(ProcessList& list, int id);
void list_higgs_jets_of(ProcessList& list, int id);
void list_higgs_triplets_of(ProcessList& list, int id);

/// A subprocess of one of those three, by its codes for each. Its name has {} for the boson.
inline ListedProcess listed_higgs(int id, std::array<int, 3> codes, const char* name,
                                  const std::function<Subprocess(const ProcessContext&, int)>& make) {
  const int index = id == pdg::higgs ? 0 : id == pdg::heavy_higgs ? 1 : 2;
  std::string text = name;
  text.replace(text.find("{}"), 2, std::array{"h0", "H0", "A0"}[index]);
  return {codes[index], text, [=](const ProcessContext& context) { return make(context, id); }};
}

}  // namespace dodona
