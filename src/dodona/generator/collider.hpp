#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <optional>

#include "dodona/generator/parton_level.hpp"
#include "dodona/underlying/diffraction.hpp"

namespace dodona {

/// The stages that depend on the two beam particles, for any energy up to that of `beams`.
struct BeamStages {
  BeamStages(const Stages& stages, Beams highest);

  Beams beams;
  std::optional<Diffraction> diffraction;  ///< for two hadrons
  std::unique_ptr<const PartonLevel> parton_level;
};

/// Two beams at one energy, with their soft cross sections and their rate of interactions.
struct Collider {
  const BeamStages* stages;
  Beams beams;
  SoftCrossSections soft{};
  std::optional<MultipleInteractions> interactions{};
};

/// Makes colliders for any pair of hadrons and any energy. It interpolates between those at a ladder of energies, which
/// are made when they are first needed; an event does not depend on the order of that.
class Colliders {
 public:
  /// `needs_interactions` is false where no collision has any.
  Colliders(const Stages& stages, Beams beams, bool needs_soft, bool needs_interactions);

  /// For the beams of the settings.
  [[nodiscard]] const Collider& nominal() const { return nominal_; }

  /// Throws `Error` for beams that are no hadrons, or whose energy is above the nominal one or too low.
  [[nodiscard]] Collider at(const BeamPair& pair) const;

 private:
  struct Ladder {
    std::unique_ptr<const BeamStages> stages;
    std::map<int, Collider> rungs;
  };

  [[nodiscard]] Collider make(const BeamStages& stages, const Beams& beams) const;
  Ladder& ladder_of(const BeamPair& pair) const;
  const Collider& rung(Ladder& ladder, int index) const;

  const Stages& stages_;
  bool needs_soft_;
  bool needs_interactions_;
  JetProcesses jets_;
  BeamStages nominal_stages_;
  Collider nominal_;
  mutable std::mutex mutex_;
  mutable std::map<std::array<int, 2>, Ladder> ladders_;
};

}  // namespace dodona
