#pragma once

#include "dodona/core/error.hpp"
#include "dodona/core/event.hpp"
#include "dodona/core/run_info.hpp"
#include "dodona/generator/collider.hpp"
#include "dodona/process/scattering.hpp"

namespace dodona {

/// What a source has chosen for the present hard process, and keeps while the rest is tried again.
struct HardChoice {
  const Collider* collider = nullptr;  ///< null at first for the beams of the settings
  int soft_code = 0;
  Scattering scattering{};
  double enhancement = 0;
};

/// The part of an event before hadronization.
class EventSource {
 public:
  EventSource() = default;
  EventSource(const EventSource&) = delete;
  EventSource& operator=(const EventSource&) = delete;
  virtual ~EventSource() = default;

  /// Adds beams, processes and notes.
  virtual void describe(RunInfo& info) const = 0;

  /// For beams that vary from event to event. Throws `Error` where they cannot.
  [[nodiscard]] virtual Collider collider_of(const BeamPair& /*pair*/) const {
    throw Error("beams that vary need source = collisions");
  }
  /// Of the selected processes there, in pb.
  [[nodiscard]] virtual double cross_section(const Collider& /*collider*/) const { return 0; }

  /// Fills `event.hard_process` and `event.hard`.
  virtual Failure make_hard_process(HardChoice& choice, Event& event, Workspace& workspace) const = 0;

  /// Fills the empty `event.particles`, up to the partons and particles that are to hadronize.
  virtual Failure make_parton_level(const HardChoice& choice, Event& event, Workspace& workspace) const = 0;

  [[nodiscard]] virtual bool hadronizes() const { return true; }

  /// Takes both records from the frames in which they were made to the laboratory.
  virtual void boost_to_laboratory(const HardChoice& /*choice*/, Event& /*event*/) const {}
};

}  // namespace dodona
