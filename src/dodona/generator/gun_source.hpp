#pragma once

#include "dodona/generator/event_source.hpp"
#include "dodona/process/resonance_decays.hpp"

namespace dodona {

/// The same particles and partons in every event. They do not shower, but resonance decays among them do.
class GunSource final : public EventSource {
 public:
  /// Throws `Error` for an unknown particle, and for partons that form no colour singlets.
  explicit GunSource(const Stages& stages);

  void describe(RunInfo& info) const override;
  Failure make_hard_process(HardChoice& choice, Event& event, Workspace& workspace) const override;
  Failure make_parton_level(const HardChoice& choice, Event& event, Workspace& workspace) const override;

 private:
  const Stages& stages_;
  ResonanceDecays decays_;
  Record shots_;
};

}  // namespace dodona
