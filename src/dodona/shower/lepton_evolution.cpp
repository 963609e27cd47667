#include "dodona/shower/lepton_evolution.hpp"

#include <algorithm>

#include "dodona/core/pdg.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/core/units.hpp"
#include "dodona/shower/emission_weights.hpp"
#include "dodona/shower/veto.hpp"

namespace dodona {

LeptonEvolution::LeptonEvolution(const InitialShowerConfig& config, const LeptonDistribution& pdf, int id, double mass,
                                 double alpha_em)
    : pdf_(pdf),
      id_(id),
      mass2_(mass * mass),
      alpha_em_over_2pi_(alpha_em / (2 * pi)),
      cutoff2_(std::max(square(config.qed_cutoff), 2 * mass * mass)) {}

/// The distribution of a photon is the logarithm of its range of virtuality, and its mother carries the whole beam.
SpacelikeBranching LeptonEvolution::emit_photon(const SpacelikeParton& photon, Rng& rng) const {
  const double z = photon.x / (1 - LeptonDistribution::smallest_gap);
  const double lowest_q2 = std::max(cutoff2_, 1.01 * mass2_ * z / (1 - z));
  const double highest_q2 = std::min(photon.highest_q2, photon.system_mass2 * (1 - z) / z);
  if (z >= 1 || highest_q2 <= lowest_q2) return {};
  return {random_logarithmic(lowest_q2, highest_q2, rng), z, id_, id_};
}

// With the gaps e = 1 - x and e' = 1 - x', the rate is (alpha / 2 pi) de' (1 + z^2) z / (e - e') x'f(x') / xf(x).
// It has a pole for a soft photon, e' -> e, and one for a mother that carries the whole beam, e' -> 0.
SpacelikeBranching LeptonEvolution::operator()(const SpacelikeParton& lepton, Rng& rng) const {
  if (lepton.id != id_) return lepton.id == pdg::photon ? emit_photon(lepton, rng) : SpacelikeBranching{};
  constexpr double smallest = LeptonDistribution::smallest_gap;
  const double gap = 1 - lepton.x;
  if (gap <= 2 * smallest) return {};
  const double log_range = std::log(gap / smallest - 1);

  SpacelikeBranching trial{0, 0, lepton.id, pdg::photon};
  // The enhancement at small gaps grows towards the cutoff, so it is bounded in slices of falling length.
  for (double q2 = lepton.highest_q2; q2 > cutoff2_;) {
    const double lowest_q2 = q2 < 2 * cutoff2_ ? cutoff2_ : std::sqrt(q2 * cutoff2_);
    const double hard_pole = 2.2 * (gap > LeptonDistribution::enhanced_gap ? pdf_.enhancement(lowest_q2) : 1);
    const double soft_pole = gap < 10 * LeptonDistribution::enhanced_gap ? hard_pole : 2.2;
    const auto rate = [&](double) { return alpha_em_over_2pi_ * (soft_pole + hard_pole) * log_range; };
    const auto acceptance = [&](double scale) {
      const double distance = smallest * std::exp(rng.uniform() * log_range);
      const double mother_gap = rng.accept(hard_pole / (soft_pole + hard_pole)) ? distance : gap - distance;
      const double photon_x = gap - mother_gap;
      const double z = lepton.x / (1 - mother_gap);
      trial.q2 = scale;
      trial.z = z;
      if (!has_negative_u(lepton.system_mass2, scale, z)) return 0.0;
      return lepton.correction(false, false, scale, z) * (1 + z * z) * z / photon_x * pdf_.xf(mother_gap, scale) /
             pdf_.xf(gap, scale) / (soft_pole / photon_x + hard_pole / mother_gap);
    };
    if (evolve_down(q2, lowest_q2, rng, rate, acceptance)) return trial;
  }
  return {};
}

}  // namespace dodona
