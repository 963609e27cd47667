#pragma once

#include "dodona/core/event.hpp"
#include "dodona/core/lorentz.hpp"
#include "dodona/core/run_info.hpp"
#include "dodona/particles/particle_table.hpp"

namespace dodona {

/// Takes finished events to the frame of `beams.frame`.
class EventFrame {
 public:
  /// Changes the energies of the beams in `info` to match. Throws `Error` if these beams have no such frame.
  EventFrame(const Config& config, const ParticleTable& particles, RunInfo& info);

  void operator()(Event& event) const;

 private:
  BeamFrame frame_;
  int lepton_side_ = 0;
  Lorentz to_beams_at_rest_;
};

}  // namespace dodona
