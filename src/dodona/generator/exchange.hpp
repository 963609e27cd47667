#pragma once

#include "dodona/core/event.hpp"
#include "dodona/process/photon_flux.hpp"
#include "dodona/process/subprocess.hpp"

/// What the leptons of an event exchange with the rest of it.
namespace dodona {

/// The side of the lepton, if the subprocess is its scattering on a quark of the other beam; else -1.
int scattered_side(const Subprocess& subprocess, const Beams& beams);

/// Fills `event.exchange` for photon beams. `beams` are the two that collide.
void describe_photons(const PhotonPoint& point, const PhotonMomenta& momenta, const Beams& beams, Event& event);

/// The same for the lepton of that side, from `event.hard_process` in the laboratory.
void describe_scattered_lepton(int side, const Vec4& target, Event& event);

/// Puts the beams and their scattered leptons before a collision of photons that is in the laboratory already.
void add_leptons(const Beams& beams, const PhotonMomenta& momenta, Event& event, Record& scratch);

}  // namespace dodona
