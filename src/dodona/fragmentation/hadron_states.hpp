#pragma once

#include "dodona/core/alias_table.hpp"
#include "dodona/core/small_vector.hpp"
#include "dodona/settings/config.hpp"

/// The hadrons that given constituents can form (manual 12.1.2, 12.1.3).
namespace dodona {

using HadronStates = SmallVector<Weighted<int>, 13>;

/// The mesons of a quark and an antiquark, both given as positive codes. The weights add up to 1, less what the
/// suppression of eta and eta' takes away.
HadronStates meson_states(int quark, int antiquark, const FlavourConfig& config);

/// The baryons of a quark and a diquark, with their SU(6) weights.
HadronStates baryon_states(int quark, int diquark, const FlavourConfig& config);

inline double total_weight(const HadronStates& states) {
  double total = 0;
  for (const auto& state : states) total += state.weight;
  return total;
}

}  // namespace dodona
