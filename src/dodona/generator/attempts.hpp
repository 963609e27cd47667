#pragma once

#include "dodona/generator/event_source.hpp"
#include "dodona/generator/generator.hpp"

namespace dodona {

/// Makes one collision of a source, and holds all retries above the level of a stage.
class Attempts {
 public:
  Attempts(const Stages& stages, const EventSource& source, Depth depth, Event& event, Workspace& workspace)
      : stages_(stages), source_(source), depth_(depth), event_(event), workspace_(workspace) {}

  /// Takes new hard processes until one gives an event. `collider` is null for the beams of the settings.
  void collide(const Collider* collider);

  /// For a hard process that cannot be replaced, and whose weights are set. False if it gives no event.
  bool complete(const ExternalScattering& external);

 private:
  Failure attempt(HardChoice& choice);
  Failure shower_and_hadronize(const HardChoice& choice);
  [[nodiscard]] bool is_vetoed(const HardChoice& choice) const;
  Failure hadronize();

  const Stages& stages_;
  const EventSource& source_;
  Depth depth_;
  Event& event_;
  Workspace& workspace_;
};

}  // namespace dodona
