#pragma once

#include "dodona/generator/event_source.hpp"
#include "dodona/process/absorption.hpp"
#include "dodona/process/flux_sampler.hpp"
#include "dodona/process/hard_record.hpp"
#include "dodona/process/hard_sampler.hpp"
#include "dodona/process/photon_classes.hpp"
#include "dodona/underlying/photon_interactions.hpp"

namespace dodona {

/// The collisions of photons in one class, such as vector mesons on a proton, in the rest frame of what collides.
class EventClass {
 public:
  /// What all classes of a run have in common.
  struct Shared {
    const Stages& stages;
    const Config& config;
    const PhotonFlux& flux;
    const JetProcesses& jets;
    const HardRecordBuilder& build_record;
  };

  EventClass(const Shared& shared, ClassSelection selection, MesonCrossSections::Tables& tables);
  EventClass(const EventClass&) = delete;
  EventClass& operator=(const EventClass&) = delete;
  ~EventClass() = default;

  [[nodiscard]] const ClassSelection& selection() const { return selection_; }
  /// Those of the flux alone, and then the hard ones.
  [[nodiscard]] const std::vector<ProcessInfo>& processes() const { return processes_; }
  /// Of the hard processes, or of the others.
  [[nodiscard]] double cross_section(bool of_hard) const;

  /// Takes from the cross sections what has no room for a complete event, or has a harder interaction. `precision` is
  /// the error that this may add, in pb.
  void subtract_losses(double precision);

  /// `choice.photons` must be set, and say which of the two kinds of process to make.
  Failure make_hard_process(HardChoice& choice, Event& event, Rng& rng) const;
  Failure make_parton_level(const HardChoice& choice, Event& event, Workspace& workspace) const;

 private:
  [[nodiscard]] FluxSampler::Parts parts_at(const PhotonPoint& point) const;
  [[nodiscard]] std::size_t first_hard() const { return processes_.size() - selection_.processes.subprocesses.size(); }
  void subtract_losses(bool of_hard, double precision);
  bool completes(bool is_hard, HardChoice& choice, Event& event, Workspace& workspace) const;
  static void set_point(PhotonChoice& photons, const PhotonPoint& point);
  void choose_states(PhotonChoice& photons, double hardness2, Rng& rng) const;
  bool try_hard(HardChoice& choice, Rng& rng) const;
  Failure make_soft(HardChoice& choice, Event& event, Rng& rng) const;
  Failure make_diffractive(HardChoice& choice, Event& event, Rng& rng) const;
  Failure make_minimum_bias(HardChoice& choice, Event& event, Rng& rng) const;
  Failure free_quark(const PhotonChoice& photons, Event& event, Workspace& workspace) const;

  Shared shared_;
  ClassSelection selection_;
  PhotonFactors factors_;
  Absorption absorption_;
  std::unique_ptr<const MesonCrossSections> mesons_;  ///< for any resolved photon on another or on a hadron
  std::unique_ptr<const PhotonInteractions> interactions_;
  std::unique_ptr<const FluxSampler> flux_sampler_;
  std::unique_ptr<const HardSampler> hard_sampler_;
  std::unique_ptr<const PartonLevel> parton_level_;
  std::vector<ProcessInfo> processes_;
};

}  // namespace dodona
