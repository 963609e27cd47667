#include "dodona/theories/theories.hpp"

#include "dodona/process/library.hpp"

namespace dodona {

std::vector<DecayRules> new_physics_decays(const Config& config, const Model& model) {
  DecayList list;
  for (const auto add :
       {two_higgs_decays, fourth_generation_decays, gauge_boson_decays, left_right_decays, leptoquark_decays,
        excited_decays, technicolor_decays, topcolor_decays, graviton_decays, added_decays}) {
    add(config, model, list);
  }
  return list;
}

void list_new_physics(ProcessList& list) {
  for (const auto add : {list_two_higgs, list_gauge_bosons, list_left_right, list_leptoquark, list_excited,
                         list_contact, list_technicolor, list_topcolor, list_graviton, list_supersymmetry}) {
    add(list);
  }
}

}  // namespace dodona
