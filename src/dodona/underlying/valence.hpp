#pragma once

#include "dodona/core/pdg.hpp"
#include "dodona/core/rng.hpp"
#include "dodona/core/small_vector.hpp"

/// The valence quarks of a beam hadron (manual 11.1.1).
namespace dodona {

/// A hadron as a valence quark or antiquark and the rest of it: a diquark, or the other parton of a meson.
struct ValenceSplit {
  int quark;
  int partner;
};

/// A pi0, rho0, omega, K_S or K_L is either of two pairs at random, or the one that holds `struck`.
SmallVector<int, 3> valence_quarks(int hadron, Rng& rng, int struck = 0);

/// Whether the hadron can hold the parton as a valence quark.
bool is_valence(int hadron, int parton);

/// What stays when the valence quark `quark` is taken. A diquark has its spin from SU(6).
int valence_partner(int hadron, int quark, Rng& rng);

ValenceSplit random_valence_split(int hadron, Rng& rng);

}  // namespace dodona
