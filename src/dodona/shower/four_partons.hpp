#pragma once

#include "dodona/shower/final_shower.hpp"

namespace dodona {

/// Casts q qbar g g or q qbar q' qbar', which stand from `first` on, as one of the shower histories that lead to them,
/// and goes on from there (manual 10.2.7). With a `largest_mass` of 0, the lighter of its two branchings sets the
/// scale.
void shower_four_partons(const FinalShower& shower, Record& record, int first, double largest_mass, ShowerTree& tree,
                         Rng& rng);

}  // namespace dodona
