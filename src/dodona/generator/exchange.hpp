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

/// A lepton before and after its scattering, in the rest frame of the beams.
struct LeptonLine {
  Vec4 incoming;
  Vec4 outgoing;
};

/// The lepton of that side with the x and Q^2 that were generated (manual 9.3, MSTP(23)). These know no masses of the
/// beams, nor in subprocess 10 of the products, so there may be no such lepton. The hard process is in its rest frame.
std::optional<LeptonLine> generated_lepton(int side, const Beams& beams, const Event& event);

/// Fills `event.exchange` for that lepton, or else for that of the hard process, which is still in its rest frame.
void describe_scattered_lepton(int side, const Beams& beams, const Lorentz& to_laboratory, Event& event);

/// Puts the beams and their scattered leptons before a collision of photons that is in the laboratory already.
void add_leptons(const Beams& beams, const PhotonMomenta& momenta, Event& event, Record& scratch);

}  // namespace dodona
