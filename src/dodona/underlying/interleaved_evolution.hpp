#pragma once

#include "dodona/process/hard_record.hpp"
#include "dodona/underlying/parton_systems.hpp"

namespace dodona {

/// Further interactions and the initial-state showers of all of them, in one sequence of falling pT (manual 11.4).
class InterleavedEvolution {
 public:
  InterleavedEvolution(const Config& config, const Model& model, const std::array<ValenceContent, 2>& valence,
                       const AlphaS& alpha_s, double s);

  /// Fills the empty `systems`. New colour tags come from `event.particles`.
  Failure operator()(const HardCollision& collision, PartonSystems& systems, Event& event, Rng& rng) const;

 private:
  class Run;

  const Config& config_;
  const ParticleTable& particles_;
  HardRecordBuilder build_record_;
  std::array<PtEvolution, 2> evolutions_;
};

}  // namespace dodona
