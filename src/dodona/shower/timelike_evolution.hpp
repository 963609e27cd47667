#pragma once

#include <array>

#include "dodona/core/rng.hpp"
#include "dodona/core/units.hpp"
#include "dodona/particles/particle_table.hpp"
#include "dodona/shower/shower_parton.hpp"

namespace dodona {

/// Finds the next branching of one timelike parton, in falling mass (manual 10.2).
class TimelikeEvolution {
 public:
  TimelikeEvolution(const Config& config, double lambda, const ParticleTable& particles);

  /// Evolves down from the parton's present mass, and sets `mass`, `emitted` and `z`.
  void operator()(ShowerParton& parton, Rng& rng) const;

  /// Whether z lies in the range that the mass and the final energy allow.
  [[nodiscard]] bool has_valid_z(const ShowerParton& parton) const {
    return !parton.branches() ||
           is_kinematic(parton, {square(parton.mass), parton.z, parton.emitted}, parton.divided_energy());
  }
  [[nodiscard]] bool is_constrained() const {
    return config_.energy_fraction == EnergyFraction::local_constrained ||
           config_.energy_fraction == EnergyFraction::global_constrained;
  }

  [[nodiscard]] double shell_mass(int id) const { return particles_.mass(id); }
  /// Of a daughter in the branching of `mother`: its own mass with half of the cutoff (manual 10.2.1).
  [[nodiscard]] double effective_mass(const ShowerParton& daughter, const ShowerParton& mother) const {
    const double half_cutoff = mother.emitted == pdg::photon ? 0.5 * qed_cutoff(mother.id) : lowest_pt_;
    return std::sqrt(square(daughter.shell_mass) + square(half_cutoff));
  }

 private:
  /// A branching at the squared mass `mass2`.
  struct Trial {
    double mass2 = 0;
    double z = 0;
    int emitted = 0;
  };

  [[nodiscard]] double qed_cutoff(int id) const {
    return pdg::is_quark(id) ? config_.quark_qed_cutoff : config_.lepton_qed_cutoff;
  }
  Trial next_from_gluon(const ShowerParton& gluon, Rng& rng) const;
  Trial next_gluon_emission(const ShowerParton& quark, Rng& rng) const;
  Trial next_photon_emission(const ShowerParton& fermion, double above_mass2, Rng& rng) const;

  Trial next_from_octet(const ShowerParton& onium, Rng& rng) const;
  Trial next_scalar_branching(const ShowerParton& parton, Rng& rng) const;

  [[nodiscard]] double narrowing(const ShowerParton& parton, const Trial& trial) const;
  [[nodiscard]] bool has_pt_cut(const Trial& trial) const;
  [[nodiscard]] double width_veto(const ShowerParton& quark, const Trial& trial) const;
  [[nodiscard]] double highest_qcd_mass2(const ShowerParton& parton) const;
  [[nodiscard]] double highest_odds(const ShowerParton& parton, double mass2) const;
  [[nodiscard]] bool is_kinematic(const ShowerParton& parton, const Trial& trial, double energy) const;
  [[nodiscard]] bool is_ordered(const ShowerParton& parton, const Trial& trial) const;
  [[nodiscard]] bool is_resolved(const ShowerParton& parton, const Trial& trial) const;
  [[nodiscard]] bool is_allowed_qcd(const ShowerParton& parton, const Trial& trial) const {
    return is_ordered(parton, trial) && is_resolved(parton, trial);
  }
  bool passes_coupling(const ShowerParton& parton, const Trial& trial, Rng& rng, double offset2 = 0) const;
  [[nodiscard]] double quark_pair_weight(const Trial& trial) const;

  const ParticleTable& particles_;
  FinalShowerConfig config_;
  OniumConfig onia_;
  double log_lambda2_;
  double lowest_pt_;
  double per_lowest_pt_;
  double alpha_em_over_2pi_;
  double highest_alpha_s_over_2pi_;
  /// Masses narrow the angles that must fall, and g -> q qbar may be free of that order and of the pT cut.
  bool has_massive_angles_;
  bool has_unordered_pairs_;
  bool has_pairs_at_mass_;
  double c_f_ = c_f;
  double c_a_ = c_a;
  double t_r_ = t_r;
  /// 4 m_eff^2 of the gluon at index 0 and of each quark: the threshold of a pair.
  std::array<double, 6> pair_threshold2_{};
};

}  // namespace dodona
