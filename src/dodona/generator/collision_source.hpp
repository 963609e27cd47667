#pragma once

#include <memory>

#include "dodona/fragmentation/boson_reconnection.hpp"
#include "dodona/generator/event_source.hpp"
#include "dodona/process/hard_record.hpp"
#include "dodona/process/hard_sampler.hpp"
#include "dodona/process/library.hpp"

namespace dodona {

/// A collision of two beams: hard process, showers, multiple interactions and remnants.
class CollisionSource final : public EventSource {
 public:
  explicit CollisionSource(const Stages& stages);

  void describe(RunInfo& info) const override;
  Failure make_hard_process(HardChoice& choice, Event& event, Workspace& workspace) const override;
  Failure make_parton_level(const HardChoice& choice, Event& event, Workspace& workspace) const override;
  void boost_to_laboratory(Event& event) const override;

 private:
  [[nodiscard]] std::vector<CrossSection> cross_sections() const;
  void add_products(const Scattering& scattering, const Lorentz& frame, Event& event, Workspace& workspace) const;
  void add_beam_vertex(const Workspace& workspace, Record& record) const;

  const Stages& stages_;
  Beams beams_;
  Selection selection_;
  std::unique_ptr<const HardSampler> hard_sampler_;           ///< absent for minimum bias
  std::unique_ptr<const MultipleInteractions> interactions_;  ///< absent where none can occur
  HardRecordBuilder build_record_;
  InitialShower initial_shower_;
  InteractionColours interaction_colours_;
  BosonReconnection reconnection_;
  BeamRemnants remnants_;
};

}  // namespace dodona
