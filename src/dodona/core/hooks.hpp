#pragma once

#include <functional>
#include <vector>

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
};

}  // namespace dodona
