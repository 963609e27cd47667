#include "dodona/underlying/multiple_interactions.hpp"

#include <fmt/format.h>

#include "dodona/core/error.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/process/soft_cross_sections.hpp"
#include "dodona/underlying/valence.hpp"

namespace dodona {

double screening_pt(const InteractionConfig& config, double energy) {
  return config.pt0 * std::pow(energy / config.reference_energy, config.energy_power);
}

MultipleInteractions::MultipleInteractions(const Config& config, const Model& model, const Beams& beams)
    : config_(config.interactions),
      beams_(beams),
      couplings_(model.couplings),
      non_diffractive_(nucleon_cross_sections(beams.energy(), beams[0].id * beams[1].id < 0).non_diffractive()),
      pt0_(screening_pt(config_, beams.energy())),
      jets_(config, model),
      spectrum_(spectrum_above_non_diffractive(model)),
      overlap_(config_.core_fraction, config_.core_radius, spectrum_.cross_section() / non_diffractive_) {}

/// Each collision has at least one interaction, so pT0 is lowered until the jet cross section is large enough.
JetSpectrum MultipleInteractions::spectrum_above_non_diffractive(const Model& model) {
  const double wanted = pt0_;
  for (; pt0_ > 0.05 && non_diffractive_ > 0; pt0_ *= 0.9) {
    const JetSpectrum spectrum(jets_, model.couplings, beams_, pt0_);
    if (spectrum.cross_section() < 1.05 * non_diffractive_) continue;
    if (pt0_ < wanted) {
      notes_.push_back(
          fmt::format("pT0 of multiple interactions is lowered from {:.3g} to {:.3g} GeV, so that the jet "
                      "cross section exceeds the non-diffractive one",
                      wanted, pt0_));
    }
    return spectrum;
  }
  throw Error("the model of multiple interactions has no solution at this energy; raise it, or switch them off");
}

/// The veto algorithm, from `depth` down to `end`.
bool MultipleInteractions::next(double& depth, double end, double enhancement, std::array<double, 2> x_left,
                                Kinematics& k, Rng& rng) const {
  for (;;) {
    depth += random_exponential(rng) * non_diffractive_ / enhancement;
    if (depth >= end) return false;
    if (spectrum_.try_at(depth, x_left, k, rng)) return true;
  }
}

double MultipleInteractions::sample_hardest(const std::vector<Subprocess>& subprocesses, Scattering& scattering,
                                            Rng& rng) const {
  // b is first weighted by the chance of any trial at all, and the first trial is forced. A collision whose trials
  // are all vetoed did not happen, which leaves b distributed as (1 - exp(-k O(b))) d^2b.
  const double end = spectrum_.full_depth();
  Kinematics& k = scattering.kinematics;
  for (;;) {
    const double enhancement = overlap_.sample_enhancement(rng);
    const double trials = enhancement * end / non_diffractive_;
    const double any_trial = -std::expm1(-trials);
    if (!rng.accept(any_trial / trials)) continue;
    double depth = -std::log1p(-rng.uniform() * any_trial) * non_diffractive_ / enhancement;
    if (!spectrum_.try_at(depth, {1, 1}, k, rng) && !next(depth, end, enhancement, {1, 1}, k, rng)) continue;
    k.outer_s = k.s;
    k.t = -0.5 * k.s * (1 - k.cos_theta);
    k.u = -k.s - k.t;
    k.alpha_s_scale2 = k.hardness2;
    k.alpha_em = couplings_.alpha_em(k.hardness2);
    choose_subprocess(subprocesses, scattering, rng);
    return enhancement;
  }
}

void MultipleInteractions::choose_subprocess(const std::vector<Subprocess>& subprocesses, Scattering& scattering,
                                             Rng& rng) const {
  const Kinematics& k = scattering.kinematics;
  // At low pT valence quarks are taken to dominate (manual 11.6, PARP(87)).
  if (rng.accept(config_.valence_share * (1 - square(k.pt2 / (k.pt2 + square(config_.valence_scale * pt0_)))))) {
    const int a = random_valence_split(beams_[0].id, rng).quark;
    const int b = random_valence_split(beams_[1].id, rng).quark;
    scattering.subprocess = &subprocesses.front();
    scattering.mirrored = a < b;
    scattering.incoming = {std::max(a, b), std::min(a, b)};
    // The angle is that of the scattering that is replaced, so it says nothing about the colour flow.
    scattering.term = subprocesses.front().terms(k, scattering.incoming)[0];
    return;
  }
  SmallVector<double, 6> weights;
  for (const Subprocess& subprocess : subprocesses) weights.push_back(summed_cross_section(subprocess, k));
  scattering.subprocess = &subprocesses[random_index(weights, rng)];
  choose_flavours(scattering, rng);
}

double MultipleInteractions::sample_enhancement(const Scattering& scattering, Rng& rng) const {
  const double enhancement = overlap_.sample_enhancement(rng);
  if (!scattering.subprocess->is_qcd_jets()) return enhancement;
  double depth = 0;
  Kinematics k;
  return next(depth, spectrum_.depth_at(scattering.kinematics.pt2), enhancement, {1, 1}, k, rng) ? 0 : enhancement;
}

void MultipleInteractions::sample_further(const Scattering& scattering, double enhancement,
                                          std::array<double, 2> x_left, std::vector<Interaction>& interactions,
                                          Rng& rng) const {
  double depth = scattering.subprocess->is_qcd_jets() ? spectrum_.depth_at(scattering.kinematics.pt2) : 0;
  Kinematics k;
  while (next(depth, spectrum_.floor_depth(), enhancement, x_left, k, rng)) {
    const Vec4 a = beams_.parton(0, k.x[0]);
    const Vec4 b = beams_.parton(1, k.x[1]);
    const Vec4 pt = std::sqrt(k.pt2) * random_azimuth(rng);
    const double forward = 0.5 * (1 + k.cos_theta);
    const double backward = 0.5 * (1 - k.cos_theta);
    interactions.push_back({k.x, {forward * a + backward * b + pt, backward * a + forward * b - pt}});
    x_left = {x_left[0] - k.x[0], x_left[1] - k.x[1]};
  }
}

}  // namespace dodona
