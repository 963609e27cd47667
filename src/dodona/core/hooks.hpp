#pragma once

#include <functional>
#include <vector>

#include <string>
#include "dodona/core/error.hpp"
#include "dodona/core/event.hpp"

namespace dodona {

/// An unstable particle that is offered to an external decayer.
struct DecayRequest {
  const Record& record;
  int index;
  /// The last entry before it that is no copy of it, such as the Z of a tau that has radiated; -1 if there is none.
  int mother;
  /// The random numbers of the event, between 0 and 1. Drawing from these keeps events reproducible.
  const std::function<double()>& uniform;
};

/// Functions of a program that take part in each event. All threads call them at once.
struct Hooks {
  /// The `id`, `p` and `mass` of the products, in the frame of the record; none leaves the decay to Dodona. Partons
  /// stand in colour order. The setting `decays.external` chooses the particles.
  std::function<std::vector<Particle>(const DecayRequest&)> decay{};
  /// Whether a hard process is wanted, for `process.cut_hook = on`. The cross section counts those alone. Flavours
  /// are not chosen yet, so `id`, `xf`, `term` and `products` are empty.
  std::function<bool(const HardScattering&)> cut{};
  /// A bias or a factor on the cross section, as `process.weight_hook` says. It sees the same.
  std::function<double(const HardScattering&)> weight{};
  /// Whether to drop an event, for `process.veto_hook = on`. The record holds the hard process in the laboratory, and
  /// then as final entries what its showers have left, without remnants and further interactions. The mother of each is
  /// the entry of the hard process that it stems from: 0 or 1 for the initial-state shower.
  std::function<bool(const HardScattering&, const Record&)> veto{};
};

/// Throws `Error` unless a hook and the setting that asks for it come together.
inline void check_hook(bool is_asked, bool is_given, const std::string& origin, const std::string& hook) {
  if (is_asked && !is_given) throw Error(origin + ": needs a program that gives the " + hook + " hook");
  if (is_given && !is_asked) throw Error(origin + ": is off, so the " + hook + " hook would not be called");
}

}  // namespace dodona
