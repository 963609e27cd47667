#pragma once

#include "dodona/core/rng.hpp"
#include "dodona/pdf/lepton_distribution.hpp"
#include "dodona/settings/config.hpp"
#include "dodona/shower/spacelike_branching.hpp"

namespace dodona {

/// Backward evolution of a lepton or a photon inside a lepton (manual 10.3.2).
class LeptonEvolution {
 public:
  LeptonEvolution(const InitialShowerConfig& config, const LeptonDistribution& pdf, int id, double mass,
                  double alpha_em);

  SpacelikeBranching operator()(const SpacelikeParton& lepton, Rng& rng) const;

 private:
  SpacelikeBranching emit_photon(const SpacelikeParton& photon, Rng& rng) const;

  LeptonDistribution pdf_;
  int id_;
  double mass2_;
  double alpha_em_over_2pi_;
  double cutoff2_;
};

}  // namespace dodona
