#pragma once

#include <memory>

#include "dodona/generator/event_source.hpp"
#include "dodona/generator/loss_sample.hpp"
#include "dodona/process/annihilation/z_decay.hpp"
#include "dodona/process/hard_record.hpp"
#include "dodona/process/hard_sampler.hpp"
#include "dodona/process/selection.hpp"

namespace dodona {

/// A collision of two beams: a soft process, or a hard one with its showers, further interactions and remnants.
class CollisionSource final : public EventSource {
 public:
  /// `config` chooses the processes; it differs from that of the stages for pile-up.
  CollisionSource(const Stages& stages, Config config, Beams beams);

  void describe(RunInfo& info) const override;
  void subtract_losses(RunInfo& info) const override;
  [[nodiscard]] Collider collider_of(const BeamPair& pair) const override;
  [[nodiscard]] double cross_section(const Collider& collider) const override;
  Failure make_hard_process(HardChoice& choice, Event& event, Workspace& workspace) const override;
  Failure make_parton_level(const HardChoice& choice, Event& event, Workspace& workspace) const override;
  void boost_to_laboratory(const HardChoice& choice, Event& event) const override;

 private:
  [[nodiscard]] std::vector<CrossSection> hard_cross_sections() const;
  [[nodiscard]] LossSample sample_losses() const;
  void note_idle_settings(std::vector<std::string>& notes) const;
  /// A soft code, or 0 for the hard processes.
  int choose_class(const Collider& collider, Rng& rng) const;
  Failure sample_hard(HardChoice& choice, Rng& rng) const;

  const Stages& stages_;
  Config config_;
  Beams beams_;
  Selection selection_;
  Colliders colliders_;
  std::unique_ptr<const HardSampler> hard_sampler_;  ///< absent without hard processes
  std::vector<CrossSection> hard_cross_sections_;
  HardRecordBuilder build_record_;
  std::optional<ZDecayJets> z_decay_jets_;
  std::optional<LossSample> losses_;
};

}  // namespace dodona
