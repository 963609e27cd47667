#pragma once

#include <deque>

#include "dodona/generator/event_class.hpp"

namespace dodona {

/// A collision with a photon beam, or with the photons that a lepton radiates: a mixture of classes (manual 8.3).
class PhotonSource final : public EventSource {
 public:
  PhotonSource(const Stages& stages, Beams beams);

  void describe(RunInfo& info) const override;
  [[nodiscard]] Collider collider_of(const BeamPair& /*pair*/) const override {
    throw Error("beams that vary need two hadrons in the settings");
  }
  Failure make_hard_process(HardChoice& choice, Event& event, Workspace& workspace) const override;
  Failure make_parton_level(const HardChoice& choice, Event& event, Workspace& workspace) const override;
  void boost_to_laboratory(const HardChoice& choice, Event& event) const override;

 private:
  [[noreturn]] void refuse_closed() const;
  void note_idle_settings(std::vector<std::string>& notes) const;

  const Stages& stages_;
  Config config_;
  Beams beams_;
  PhotonFlux flux_;
  JetProcesses jets_;
  HardRecordBuilder build_record_;
  MesonCrossSections::Tables tables_;
  std::deque<EventClass> classes_;
  /// Twice the index of a class, and 1 more for its hard processes.
  AliasTable<std::size_t> channels_;
};

}  // namespace dodona
