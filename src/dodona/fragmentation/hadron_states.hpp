#pragma once

#include "dodona/core/alias_table.hpp"
#include "dodona/core/small_vector.hpp"
#include "dodona/settings/config.hpp"

/// The hadrons that given constituents can form (manual 12.1.2, 12.1.3).
namespace dodona {

inline constexpr std::size_t most_hadron_states = 18;
using HadronStates = SmallVector<Weighted<int>, most_hadron_states>;

/// For unequal or heavy flavours. `digits` are those of the multiplet.
constexpr int meson_code(int quark, int antiquark, int digits) {
  const int heavier = std::max(quark, antiquark);
  // The code is positive if the heavier constituent has a positive charge.
  const int sign = quark == antiquark || (heavier == quark) == (heavier % 2 == 0) ? 1 : -1;
  return sign * (100 * heavier + 10 * std::min(quark, antiquark) + digits);
}

/// The mesons of a quark and an antiquark, both given as positive codes. The weights add up to 1, less what the
/// suppression of eta and eta' takes away.
HadronStates meson_states(int quark, int antiquark, const FlavourConfig& config);

/// The baryons of a quark and a diquark, with their SU(6) weights.
HadronStates baryon_states(int quark, int diquark, const FlavourConfig& config);

/// Either of the two, by the kind of `partner`.
HadronStates hadron_states(int quark, int partner, const FlavourConfig& config);

template <class Choices>
double total_weight(const Choices& states) {
  double total = 0;
  for (const auto& state : states) total += state.weight;
  return total;
}

}  // namespace dodona
