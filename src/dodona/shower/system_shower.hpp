#pragma once

#include "dodona/model/model.hpp"
#include "dodona/shower/final_shower.hpp"

namespace dodona {

/// Copies a hard process into an event, and showers its products and each resonance decay in turn. A resonance
/// radiates before it decays, and its products follow the recoil.
class SystemShower {
 public:
  /// The first shower acts on the products of a scattering, the second on those of a decay.
  SystemShower(const Config& config, const Model& model, const FinalShower& scattering, const FinalShower& decay)
      : config_(config.final_shower),
        gamma_z_(config.process.gamma_z),
        model_(model),
        scattering_(scattering),
        decay_(decay) {}

  /// The context of one event.
  struct Job {
    const Record& hard;
    Record& record;
    ShowerTree& tree;
    Rng& rng;
    bool showers_decays = true;
  };

  /// Appends what the incoming partons make, which are the last two entries of the record. `frame` takes the hard
  /// process from its rest frame to that of the record.
  void add_scattering(const Job& job, const Lorentz& frame, double hardness2) const;

  /// Appends the decay of `hard[source]`, which stands at `index` in the record. `frame` takes the one to the other.
  void add_decay(const Job& job, int source, int index, const Lorentz& frame) const;

  /// Showers two or more final entries in their rest frame, as the products of a decay.
  void shower_partons(Record& record, IndexRange partons, double largest_mass, ShowerTree& tree, Rng& rng) const;

  /// The same for the partons among the daughters of an entry; a photon before them keeps its energy.
  void shower_daughters(Record& record, int parent, ShowerTree& tree, Rng& rng) const;

 private:
  void shower_pair(const Job& job, int first_source, int first, const Lorentz& frame, double largest_mass, bool is_decay) const;
  ColourCone first_cone(const Record& hard, int source, bool is_decay, Rng& rng) const;
  [[nodiscard]] DecayCorrection correction(const Record& hard, int first_source) const;

  FinalShowerConfig config_;
  Interference gamma_z_;
  const Model& model_;
  const FinalShower& scattering_;
  const FinalShower& decay_;
};

}  // namespace dodona
