#pragma once

#include "dodona/model/model.hpp"
#include "dodona/shower/dipole_shower.hpp"
#include "dodona/shower/initial_shower.hpp"

namespace dodona {

/// The memory of both final-state showers.
struct ShowerMemory {
  ShowerTree tree;
  Dipoles dipoles;
};

/// Copies a hard process into an event, and showers its products and each resonance decay in turn. A resonance
/// radiates before it decays, and its products follow the recoil.
class SystemShower {
 public:
  /// Each kind of shower has one Lambda for the products of a scattering, and one for those of a decay.
  SystemShower(const Config& config, const Model& model, double scattering_lambda, double decay_lambda);

  /// The context of one event.
  struct Job {
    const Record& hard;
    Record& record;
    ShowerMemory& memory;
    Rng& rng;
    bool showers_decays = true;
    /// Of more than two products, otherwise only the first two radiate: the fermions beside a central system.
    bool showers_all = false;
  };

  /// Where the products of a scattering stand, in the record and among the dipoles.
  struct Products {
    int first = 0;
    int first_dipole = 0;
    Lorentz frame;  ///< takes the hard process from its rest frame to that of the record
  };

  /// Appends a cascade below its initiators, and what its scattering makes. The mass-ordered shower acts at once; for
  /// the dipole shower the partons are added to `job.memory.dipoles`.
  [[nodiscard]] Products add_system(const Job& job, const InitialCascade& cascade, const Lorentz& frame,
                                    int first_initiator, double hardness2, DipoleParton::Role role) const;

  /// Showers those dipoles, and decays the products of the hard system.
  void finish(const Job& job, const Products& products) const;

  /// Appends the decay of `hard[source]`, which stands at `index` in the record. `frame` takes the one to the other.
  void add_decay(const Job& job, int source, int index, const Lorentz& frame) const;

  /// Showers two or more final entries in their rest frame, as the products of a decay.
  void shower_partons(Record& record, IndexRange partons, double largest_mass, ShowerMemory& memory, Rng& rng) const;

  /// The same for the partons among the daughters of an entry; a photon before them keeps its energy.
  void shower_daughters(Record& record, int parent, ShowerMemory& memory, Rng& rng) const;

  /// The mass-ordered shower of a further interaction in the old model, whose partons stand from `first` on.
  void shower_further(Record& record, int first, double largest_mass, ShowerMemory& memory, Rng& rng) const;

  /// The shower of the quark that has absorbed a photon of virtuality q^2, up to the mass 2 q. The remnant stands after
  /// it, and only takes the recoil.
  void shower_struck_quark(Record& record, int quark, double q, ShowerMemory& memory, Rng& rng) const;

  /// The shower of the partons that an initial-state shower emits.
  [[nodiscard]] const FinalShower& side_shower() const { return scattering_; }
  [[nodiscard]] const FinalShower& decay_shower() const { return decay_; }

 private:
  void shower_sisters(const Job& job, IndexRange sources, int first, const Lorentz& frame, double largest_mass,
                      bool is_decay) const;
  void add_dipoles(const Job& job, IndexRange sources, int first, double highest_pt2, DipoleParton::Role role) const;
  void decay_after_dipoles(const Job& job, IndexRange sources, int first_dipole, const Lorentz& frame) const;
  void shower_at_rest(const FinalShower& shower, Record& record, IndexRange partons, double largest_mass,
                      ShowerTree& tree, Rng& rng) const;
  ColourCone first_cone(const Record& hard, int source, bool is_decay, Rng& rng) const;
  [[nodiscard]] DecayCorrection correction(const Record& hard, int first_source, int radiator) const;

  FinalShowerConfig config_;
  bool has_dipoles_;
  bool showers_sisters_;
  bool has_jets_in_z_decays_;
  Interference gamma_z_;
  const Model& model_;
  FinalShower scattering_;
  FinalShower decay_;
  DipoleShower scattering_dipoles_;
  DipoleShower decay_dipoles_;
};

}  // namespace dodona
