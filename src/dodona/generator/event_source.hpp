#pragma once

#include "dodona/core/event.hpp"
#include "dodona/core/run_info.hpp"
#include "dodona/generator/stages.hpp"
#include "dodona/process/scattering.hpp"

namespace dodona {

/// What a source has chosen for the present hard process, and keeps while the rest is tried again.
struct HardChoice {
  Scattering scattering;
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

  /// Fills `event.hard_process` and `event.hard`.
  virtual Failure make_hard_process(HardChoice& choice, Event& event, Workspace& workspace) const = 0;

  /// Fills the empty `event.particles`, up to the partons and particles that are to hadronize.
  virtual Failure make_parton_level(const HardChoice& choice, Event& event, Workspace& workspace) const = 0;

  [[nodiscard]] virtual bool hadronizes() const { return true; }

  /// Takes both records from the frames in which they were made to the laboratory.
  virtual void boost_to_laboratory(Event& event) const = 0;
};

}  // namespace dodona
