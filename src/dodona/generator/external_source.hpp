#pragma once

#include <map>

#include "dodona/generator/event_source.hpp"
#include "dodona/generator/hard_system.hpp"
#include "dodona/process/external_record.hpp"
#include "dodona/process/resonance_decays.hpp"

namespace dodona {

/// An external event that is ready for its showers.
struct ExternalScattering {
  ExternalRecord record;
  Scattering scattering;
  HardScattering hard;
  /// It needs no remnants. `record.beams` and `record.spectators` then balance it, in the laboratory.
  bool is_whole = false;
};

/// The settings with the beams and the SLHA block of a run. Throws `Error` if the run is illegal.
Config external_config(Config config, const ExternalRun& run, const std::string& name);

/// Completes the hard processes of another program (manual 9.9).
class ExternalSource final : public EventSource {
 public:
  /// The stages must have the `external_config` of the run.
  ExternalSource(const Stages& stages, ExternalRun run);

  /// Throws `Error` with the place and the fault of an illegal event.
  void prepare(const ExternalEvent& input, ExternalScattering& result) const;

  /// Sets the weights, by the strategy of the run. False if unweighting rejects the event.
  bool weigh(const ExternalEvent& input, Event& event, Rng& rng) const;

  void describe(RunInfo& info) const override;
  Failure make_hard_process(HardChoice& choice, Event& event, Workspace& workspace) const override;
  Failure make_parton_level(const HardChoice& choice, Event& event, Workspace& workspace) const override;
  void boost_to_laboratory(const HardChoice& choice, Event& event) const override;

 private:
  [[nodiscard]] const ExternalProcess& process_of(const ExternalEvent& input) const;
  void check_outgoing(const ExternalRecord& record) const;
  [[nodiscard]] bool is_whole(const ExternalRecord& record, bool is_own) const;
  void describe(const ExternalEvent& input, const std::array<double, 2>& x, ExternalScattering& result) const;

  const Stages& stages_;
  ExternalRun run_;
  std::array<Particle, 2> beams_;
  std::optional<Colliders> colliders_;  ///< absent if the events hold their remnants
  Subprocess external_;
  std::map<int, Subprocess> own_;  ///< of a file that Dodona has written
  ResonanceDecays decays_;
  HardSystem hard_system_;
};

}  // namespace dodona
