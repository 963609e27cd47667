#pragma once

#include <vector>

#include "dodona/decay/particle_decays.hpp"
#include "dodona/fragmentation/bose_einstein.hpp"
#include "dodona/fragmentation/hadronization.hpp"
#include "dodona/pdf/hadron_sets.hpp"
#include "dodona/process/resonance_decays.hpp"
#include "dodona/shower/system_shower.hpp"
#include "dodona/underlying/beam_partons.hpp"
#include "dodona/underlying/beam_remnants.hpp"
#include "dodona/underlying/colour_reconnection.hpp"
#include "dodona/underlying/interaction_colours.hpp"

namespace dodona {

/// In the record, after the beams.
inline constexpr int first_initiator = 2;

/// All that changes while an event is made. Each thread has one, and reuses its memory.
struct Workspace {
  Rng rng;
  InitialCascade cascade;
  ShowerMemory showers;
  std::vector<Interaction> interactions;
  std::vector<InteractionColours::StringPiece> pieces;
  Remnants remnants;
  PartonSystems systems;
  CorrelatedBeams beam_partons;
  StringPieces string_pieces;
  ColourAnnealing annealing;
  Hadronization::Workspace hadronization;
  std::vector<int> unstable;
  Record late_decay;
  Record parton_level;  ///< to start again from
  Event pileup;
};

/// The tables and stages that every source of events needs.
class Stages {
 public:
  Stages(Config settings, Hooks user_hooks);

  /// Fragments and decays all that the record holds, and all that comes of it.
  Failure hadronize(Record& record, Workspace& workspace) const;

  Failure fragment(Record& record, Workspace& workspace) const;
  Failure collapse_clusters(Record& record, Workspace& workspace) const;
  /// One step of a decay chain, up to hadrons. Does nothing to a stable entry.
  Failure decay(Record& record, int index, Workspace& workspace) const;
  /// False for the schemes of independent fragmentation that leave four-momentum unbalanced.
  [[nodiscard]] bool conserves() const;

  const Config config;
  const Hooks hooks;
  const ProtonSetInfo proton_set;
  const Model model;
  const Flavours flavours;
  const SystemShower system_shower;

  [[nodiscard]] AlphaS initial_shower_coupling() const;

 private:
  /// The Lambda of a shower, whose own setting is `own`.
  [[nodiscard]] double shower_lambda(double own, bool in_decay) const;
  Failure decay_all(Record& record, bool only_prompt, Workspace& workspace) const;

  Failure bind_sparticles(Record& record, int first, Workspace& workspace) const;
  Failure decay_r_hadron(Record& record, int index, Workspace& workspace) const;

  /// Whether a coloured resonance may reach hadronization.
  bool has_heavy_partons_;
  ResonanceDecays resonance_decays_;
  Hadronization hadronization_;
  BoseEinstein bose_einstein_;
  ParticleDecays decays_;
};

}  // namespace dodona
