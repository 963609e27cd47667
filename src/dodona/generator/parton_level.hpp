#pragma once

#include <memory>

#include "dodona/generator/stages.hpp"

namespace dodona {

/// Takes a hard process to the partons that hadronize: showers, further interactions and remnants.
class PartonLevel {
 public:
  PartonLevel() = default;
  PartonLevel(const PartonLevel&) = delete;
  PartonLevel& operator=(const PartonLevel&) = delete;
  virtual ~PartonLevel() = default;

  /// Fills the empty `event.particles`.
  virtual Failure operator()(const HardCollision& collision, Event& event, Workspace& workspace) const = 0;
};

/// The old model (manual 11.1, 11.2), and all collisions with a lepton or a photon. The beams have the highest energy
/// that a collision will have.
std::unique_ptr<const PartonLevel> make_old_model(const Stages& stages, const Beams& beams);

/// The intermediate and the interleaved model, for two hadrons (manual 11.3, 11.4).
std::unique_ptr<const PartonLevel> make_correlated_model(const Stages& stages, const Beams& beams);

}  // namespace dodona
