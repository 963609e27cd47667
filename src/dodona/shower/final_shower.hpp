#pragma once

#include <span>

#include "dodona/core/lorentz.hpp"
#include "dodona/core/record.hpp"
#include "dodona/shower/timelike_evolution.hpp"

namespace dodona {

/// How many partons may start one shower together.
inline constexpr std::size_t most_initiators = 80;

/// The mass-ordered final-state shower (manual 10.2).
class FinalShower {
 public:
  FinalShower(const Config& config, double lambda, const ParticleTable& particles)
      : config_(config.final_shower), evolve_(config, lambda, particles) {}

  /// Showers the partons from `first` to the end of the tree, which are given in their rest frame. They keep their
  /// directions. New colour tags come from `record`.
  void evolve_system(ShowerTree& tree, int first, double largest_mass, Record& record, Rng& rng) const;

  /// Showers the last parton of the tree alone, along +z. It keeps its energy.
  void evolve_single(ShowerTree& tree, double largest_mass, Record& record, Rng& rng) const;

  /// Goes on from a history that starts with two partons in their rest frame. Forced branchings keep their masses, and
  /// the angles in their rest frames.
  void evolve_history(ShowerTree& tree, double largest_mass, Record& record, Rng& rng) const;

 private:
  void evolve_sisters(ShowerTree& tree, int first, const Lorentz& frame, double largest_mass, Rng& rng) const;
  template <class Energies>
  void evolve_together(std::span<ShowerParton> partons, double total_mass, const Energies& set_energies,
                       Rng& rng) const;
  void branch_all(ShowerTree& tree, int first, Record& record, Rng& rng) const;
  void branch(ShowerTree& tree, int index, Record& record, Rng& rng) const;

  void prepare_daughters(const ShowerParton& mother, std::span<ShowerParton> daughters) const;
  void set_momenta(ShowerTree& tree, int index, Rng& rng) const;

  FinalShowerConfig config_;
  TimelikeEvolution evolve_;
};

/// A particle of a record as the start of a shower, with the momentum `p` in the shower's frame.
inline ShowerParton shower_initiator(const Particle& particle, const Vec4& p) {
  return {.id = particle.id,
          .colour = particle.colour,
          .anticolour = particle.anticolour,
          .shell_mass = particle.mass,
          .energy = p.e,
          .is_primary = true,
          .p = p};
}

inline Particle as_particle(const ShowerParton& parton, const Lorentz& frame) {
  return {.id = parton.id,
          .colour = parton.colour,
          .anticolour = parton.anticolour,
          .p = frame * parton.p,
          .mass = parton.mass};
}

/// Appends the descendants of `tree[node]`, which stands at `index` in the record. Returns the index of the last
/// parton on its own flavour line.
int write_shower(const ShowerTree& tree, int node, const Lorentz& frame, int index, Record& record);

}  // namespace dodona
