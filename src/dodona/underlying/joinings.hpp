#pragma once

#include "dodona/underlying/parton_systems.hpp"

namespace dodona {

/// How many pairs of initiators of one side would find a common mother in a step of the evolution around `pt2`; its
/// `weight` is alpha_s times its length in ln(pT^2) (manual 11.4.1). They are marked, and go on apart.
int sample_joinings(PartonSystems& systems, int side, double pt2, double weight, Rng& rng);

}  // namespace dodona
