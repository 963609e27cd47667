#pragma once

#include <array>
#include <vector>

#include "dodona/model/model.hpp"
#include "dodona/pdf/hadron_distribution.hpp"
#include "dodona/shower/density_bounds.hpp"
#include "dodona/shower/spacelike_overestimate.hpp"

namespace dodona {

/// Backward evolution of a parton in a hadron or a photon, in falling virtuality (manual 10.3.2, 10.3.4).
class HadronEvolution {
 public:
  /// `s` is the highest that the beams will have. A photon may keep a c or b quark in its remnant.
  HadronEvolution(const InitialShowerConfig& config, const AlphaS& alpha_s, double alpha_em,
                  const HadronDistribution& pdf, const ParticleTable& particles, double s, bool is_photon);

  SpacelikeBranching operator()(const SpacelikeParton& parton, Rng& rng) const;

  /// Whether a c or b quark at this x and scale could come from a gluon; true for any other parton.
  [[nodiscard]] bool can_be_made(int id, double x, double highest_q2) const;

 private:
  /// A range of Q^2 with one overestimate.
  struct Slice {
    double lowest_q2;
    DensityBounds bounds;
  };

  /// What the cutoff applies to, and alpha_s runs with.
  [[nodiscard]] double resolution(double q2, double z) const {
    return config_.coupling >= SpacelikeCoupling::pt ? (1 - z) * q2 : q2;
  }
  [[nodiscard]] double lowest_q2(int id) const { return lowest_q2_[id == pdg::gluon ? 0 : pdg::unsigned_id(id)]; }
  [[nodiscard]] double soft_limit(const SpacelikeParton& parton) const;
  [[nodiscard]] double soft_recoil(const SpacelikeParton& parton, double q2) const;
  [[nodiscard]] SpacelikeOverestimate overestimate(const SpacelikeParton& parton, const Slice& slice, double q2) const;
  double try_branching(const SpacelikeParton& parton, const SpacelikeOverestimate& bound, SpacelikeBranching& trial,
                       Rng& rng) const;
  double try_photon(const SpacelikeParton& quark, SpacelikeBranching& trial, Rng& rng) const;
  [[nodiscard]] bool is_allowed(const SpacelikeParton& parton, const SpacelikeBranching& trial) const;
  double density_ratio(const SpacelikeParton& parton, SpacelikeBranching& trial, Rng& rng) const;
  SpacelikeBranching forced_conversion(const SpacelikeParton& quark, Rng& rng) const;

  InitialShowerConfig config_;
  AlphaS alpha_s_;
  double alpha_em_;
  const HadronDistribution& pdf_;
  bool is_photon_;
  double scale_factor_;
  double cutoff2_;
  std::array<double, 6> mass2_{};      ///< of c and b
  std::array<double, 6> lowest_q2_{};  ///< where the evolution of the gluon and of each quark ends
  std::vector<Slice> slices_;          ///< in falling Q^2
};

}  // namespace dodona
