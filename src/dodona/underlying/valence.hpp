#pragma once

#include "dodona/core/pdg.hpp"
#include "dodona/core/rng.hpp"

namespace dodona {

/// A nucleon as a valence quark and a diquark, with SU(6) weights (manual 11.1.1).
struct ValenceSplit {
  int quark;
  int diquark;
};

/// The diquark that stays when the valence quark `quark` is taken.
inline int valence_partner(int nucleon, int quark, Rng& rng) {
  const int doubled = pdg::unsigned_id(nucleon) == pdg::proton ? pdg::up : pdg::down;
  const int diquark = pdg::unsigned_id(quark) == doubled ? pdg::diquark(pdg::up, pdg::down, rng.accept(0.75) ? 0 : 1)
                                                         : pdg::diquark(doubled, doubled, 1);
  return pdg::sign(nucleon) * diquark;
}

inline ValenceSplit random_valence_split(int nucleon, Rng& rng) {
  const bool is_up = rng.accept(pdg::unsigned_id(nucleon) == pdg::proton ? 2.0 / 3 : 1.0 / 3);
  const int quark = pdg::sign(nucleon) * (is_up ? pdg::up : pdg::down);
  return {quark, valence_partner(nucleon, quark, rng)};
}

}  // namespace dodona
