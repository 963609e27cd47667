// b', t' and tau' (manual 8.6.1). The processes of the Standard Model make them.
#include "dodona/model/standard_decays.hpp"
#include "dodona/theories/theories.hpp"

namespace dodona {

void fourth_generation_decays(const Config& config, const Model& model, DecayList& list) {
  if (config.couplings.generations < 4) return;
  for (const int id : {7, 8, 17, 18}) {
    if (model.particles[id].is_resonance()) list.push_back(heavy_fermion_decays(id, model));
  }
}

}  // namespace dodona
