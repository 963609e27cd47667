#pragma once

#include "dodona/core/event.hpp"
#include "dodona/core/lorentz.hpp"

/// The frames of lepton scattering, for `transform`. In both, the boson from beam `side` runs along +z, and its
/// scattered lepton, if it has one, lies in the half-plane of +x.
namespace dodona {

/// The rest frame of the boson and what it hits. Throws `Error` if the event has no exchange.
Lorentz hadronic_frame(const Event& event, int side = 0);

/// The frame in which the boson has no energy. Throws `Error` if it is not virtual.
Lorentz breit_frame(const Event& event, int side = 0);

}  // namespace dodona
