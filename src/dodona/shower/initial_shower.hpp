#pragma once

#include <array>
#include <optional>
#include <vector>

#include "dodona/core/event.hpp"
#include "dodona/process/beams.hpp"
#include "dodona/process/scattering.hpp"
#include "dodona/shower/final_shower.hpp"
#include "dodona/shower/hadron_evolution.hpp"
#include "dodona/shower/lepton_evolution.hpp"

namespace dodona {

/// The parton that a beam gives to the shower.
struct Initiator {
  int id = 0;
  int colour = 0;
  int anticolour = 0;
  double x = 0;
};

/// The history before a hard process, in the rest frame of the two initiators.
struct InitialCascade {
  struct Emission {
    int side = 0;
    Particle spacelike;  ///< the daughter on the way to the hard process; its momentum follows from the others
    int sister = 0;      ///< in `tree`
    Lorentz sister_frame;
    Lorentz to_outer_frame;  ///< from the rest frame of the system that the spacelike daughter enters
    double pt2 = 0;
  };

  std::array<Initiator, 2> initiators;
  std::vector<Emission> emissions;  ///< from the hard process outwards
  ShowerTree tree;
  Lorentz hard_frame;  ///< takes the hard process from its rest frame

  /// Takes all frames to that of the initiators, once the last emission is known.
  void set_frames();
};

/// The colours of mother and sister, given those of the spacelike daughter.
void assign_colours(const Initiator& daughter, Initiator& mother, Particle& sister, Record& record, Rng& rng);

/// The virtuality-ordered initial-state shower (manual 10.3).
class InitialShower {
 public:
  /// `side_shower` evolves the emitted partons.
  InitialShower(const Config& config, const Model& model, const Beams& beams, const AlphaS& alpha_s,
                const FinalShower& side_shower);

  /// `hard` is the record of the hard process in its rest frame. New colour tags come from `record`.
  Failure operator()(const Scattering& scattering, const Beams& beams, const Record& hard, InitialCascade& cascade,
                     Record& record, Rng& rng, bool radiates = true) const;

 private:
  struct Leg;

  std::array<Leg, 2> first_legs(const Scattering& scattering, const Beams& beams, const Record& hard, Rng& rng) const;
  SpacelikeBranching evolve(int side, const SpacelikeParton& parton, Rng& rng) const;
  bool add_emission(std::array<Leg, 2>& legs, InitialCascade& cascade, Record& record, Rng& rng) const;

  InitialShowerConfig config_;
  double timelike_scale_factor_;
  bool leaves_sisters_;  ///< to the dipole shower
  const ParticleTable& particles_;
  const FinalShower& side_shower_;
  std::array<std::optional<HadronEvolution>, 2> hadrons_;
  std::array<std::optional<LeptonEvolution>, 2> leptons_;
};

/// Appends the cascade below its initiators, which stand at `first_initiator` and after it, and then the two partons
/// that enter the hard process. `frame` takes the cascade to the frame of the record.
void write_cascade(const InitialCascade& cascade, const Lorentz& frame, int first_initiator, Record& record);

}  // namespace dodona
