#include "dodona/shower/hadron_evolution.hpp"

#include <algorithm>

#include "dodona/core/samplers.hpp"
#include "dodona/core/units.hpp"
#include "dodona/shower/emission_weights.hpp"
#include "dodona/shower/veto.hpp"

namespace dodona {
namespace {

using pdg::g;

bool is_heavy(int id) { return pdg::is_quark(id) && pdg::unsigned_id(id) >= pdg::charm; }

}  // namespace

HadronEvolution::HadronEvolution(const InitialShowerConfig& config, const AlphaS& alpha_s, double alpha_em,
                                 const HadronDistribution& pdf, const ParticleTable& particles, double s,
                                 bool is_photon)
    : config_(config),
      alpha_s_(alpha_s),
      alpha_em_(config.branchings == Branchings::qcd_and_qed ? alpha_em : 0),
      pdf_(pdf),
      is_photon_(is_photon),
      scale_factor_(config.coupling == SpacelikeCoupling::virtuality ? config.virtuality_factor
                                                                     : config.alpha_s_scale_factor),
      cutoff2_(std::max(square(config.qcd_cutoff), 1.21 * alpha_s.lambda2(3) / scale_factor_)) {
  lowest_q2_.fill(cutoff2_);
  for (const int quark : {pdg::charm, pdg::bottom}) {
    if (pdf.threshold(quark) > s) continue;  // the set has no such quark
    mass2_[quark] = square(particles.mass(quark));
    lowest_q2_[quark] = std::max({mass2_[quark], 1.1 * pdf.threshold(quark) / scale_factor_, 2 * cutoff2_});
  }
  const std::vector<double> edges = slice_edges(s, {cutoff2_, lowest_q2_[pdg::charm], lowest_q2_[pdg::bottom]});
  const auto densities = [&](double x, double q2) { return pdf.at(x, scale_factor_ * q2); };
  for (std::size_t i = 1; i < edges.size(); ++i) slices_.push_back({edges[i], {densities, edges[i], edges[i - 1]}});
}

bool HadronEvolution::can_be_made(int id, double x, double highest_q2) const {
  return !is_heavy(id) || is_photon_ ||
         (highest_q2 > lowest_q2(id) && x < 0.9 * highest_q2 / (highest_q2 + mass2_[pdg::unsigned_id(id)]));
}

/// The highest z of a resolved branching.
double HadronEvolution::soft_limit(const SpacelikeParton& parton) const {
  const double soft_x = 2 * config_.soft_gluon_energy * parton.hard_mass / parton.s;
  return std::min(parton.x / (parton.x + soft_x), 1 - config_.soft_gluon_fraction);
}

/// The mean fraction of its energy that the parton keeps against unresolved gluons, from the start down to q2.
double HadronEvolution::soft_recoil(const SpacelikeParton& parton, double q2) const {
  if (!config_.soft_recoil) return 1;
  const double scale2 = scale_factor_ * q2;
  const double charge = 2 * (parton.id == g ? c_a : c_f) * (1 - soft_limit(parton));
  if (!alpha_s_.runs()) return std::pow(q2 / parton.highest_q2, charge * alpha_s_(scale2) / (2 * pi));
  const int flavours = alpha_s_.flavours(scale2);
  const double t = std::log(scale2 / alpha_s_.lambda2(flavours));
  return std::pow(t / (t + std::log(parton.highest_q2 / q2)), charge * 6 / (33 - 2 * flavours));
}

SpacelikeOverestimate HadronEvolution::overestimate(const SpacelikeParton& parton, const Slice& slice,
                                                    double q2) const {
  SpacelikeOverestimate bound;
  // Each limit is taken at the end of the slice where it is loosest.
  const double by_pt = config_.coupling >= SpacelikeCoupling::pt ? 1 - cutoff2_ / q2 : 1;
  const double by_u = config_.start == ShowerStart::hard_scale_any_u
                          ? 1
                          : parton.system_mass2 / (parton.system_mass2 + slice.lowest_q2);
  const double by_angle =
      2 / (1 + std::sqrt(1 + 16 * slice.lowest_q2 / (parton.largest_tan2 * square(parton.x) * parton.s)));
  bound.z_min = parton.x;
  bound.z_max = std::min(soft_limit(parton), std::min({by_pt, by_u, by_angle}) / soft_recoil(parton, slice.lowest_q2));
  bound.ratios = slice.bounds.at(parton.id, DensityBounds::bin_of(parton.x));
  if (parton.id != g) {
    const double photon_range = std::max(0.0, std::log((1 - parton.x) / config_.soft_gluon_fraction));
    bound.photon_emission = alpha_em_ / pi * square(Couplings::charge(parton.id)) * photon_range * bound.ratios.own;
  }
  if (bound.z_max <= bound.z_min) return bound;

  bound.alpha_s = alpha_s_(scale_factor_ * std::max(cutoff2_, resolution(slice.lowest_q2, bound.z_max)));
  bound.set_strong_rates(parton.id, parton.correction);
  return bound;
}

SpacelikeBranching HadronEvolution::operator()(const SpacelikeParton& parton, Rng& rng) const {
  SpacelikeBranching trial;
  double q2 = parton.highest_q2;
  for (const Slice& slice : slices_) {
    if (slice.lowest_q2 < lowest_q2(parton.id)) break;
    const double end = std::max(slice.lowest_q2, parton.lowest_q2);
    if (q2 <= end) continue;
    const SpacelikeOverestimate bound = overestimate(parton, slice, q2);
    const auto acceptance = [&](double scale) {
      trial.q2 = scale;
      return try_branching(parton, bound, trial, rng);
    };
    if (evolve_down(q2, end, rng, [&](double) { return bound.total(); }, acceptance)) return trial;
  }
  return is_heavy(parton.id) && !is_photon_ ? forced_conversion(parton, rng) : SpacelikeBranching{};
}

/// Chooses the kind of branching and z, and returns the ratio of the true rate to the overestimate.
double HadronEvolution::try_branching(const SpacelikeParton& parton, const SpacelikeOverestimate& bound,
                                      SpacelikeBranching& trial, Rng& rng) const {
  const double kind = rng.uniform() * bound.total();
  const bool converts = kind < bound.conversion;
  if (kind >= bound.conversion + bound.gluon_emission) return try_photon(parton, trial, rng) / bound.ratios.own;
  double weight = bound.choose_branching(parton.id, converts, 0, trial, rng);
  const double z = trial.z *= soft_recoil(parton, trial.q2);
  if (!is_allowed(parton, trial)) return 0;

  weight *= alpha_s_(scale_factor_ * resolution(trial.q2, z)) / bound.alpha_s;
  weight *= parton.correction(parton.id == g, converts, trial.q2, z) / parton.correction.highest(converts);
  if (!rng.accept(weight)) return 0;  // before the densities, which cost most
  return density_ratio(parton, trial, rng) / (converts ? bound.ratios.other : bound.ratios.own);
}

/// Photons obey neither the cut on pT, which serves alpha_s, nor angular ordering.
double HadronEvolution::try_photon(const SpacelikeParton& quark, SpacelikeBranching& trial, Rng& rng) const {
  const double z = trial.z = 1 - random_logarithmic(config_.soft_gluon_fraction, 1 - quark.x, rng);
  trial.mother = quark.id;
  trial.sister = pdg::photon;
  if (!has_negative_u(quark.system_mass2, trial.q2, z)) return 0;
  return 0.5 * (1 + z * z) * quark.correction(false, false, trial.q2, z) * density_ratio(quark, trial, rng);
}

bool HadronEvolution::is_allowed(const SpacelikeParton& parton, const SpacelikeBranching& trial) const {
  const double z = trial.z;
  if (z <= parton.x || resolution(trial.q2, z) < cutoff2_) return false;
  if (is_heavy(trial.sister) && z > trial.q2 / (trial.q2 + mass2_[pdg::unsigned_id(trial.sister)])) return false;
  return (config_.start == ShowerStart::hard_scale_any_u || has_negative_u(parton.system_mass2, trial.q2, z)) &&
         emission_tan2(parton.x, parton.s, trial.q2, z) < parton.largest_tan2 &&
         4 * trial.q2 < parton.cone_angle2 * (1 - z) * parton.system_mass2;
}

double HadronEvolution::density_ratio(const SpacelikeParton& parton, SpacelikeBranching& trial, Rng& rng) const {
  const double scale2 = scale_factor_ * trial.q2;
  const double mother_x = parton.x / trial.z;
  Densities mothers = pdf_.at(mother_x, scale2);
  const double own = std::max(pdf_.at(parton.x, scale2)[parton.id], 1e-30);
  if (trial.mother != 0) return can_be_made(trial.mother, mother_x, trial.q2) ? mothers[trial.mother] / own : 0;

  mothers.values[Densities::slot(g)] = 0;
  if (mothers.quarks() <= 0) return 0;
  trial.mother = trial.sister = static_cast<int>(random_index(mothers.values, rng)) - Densities::slot(g);
  return can_be_made(trial.mother, mother_x, trial.q2) ? mothers.quarks() / own : 0;
}

/// A c or b quark that reaches its threshold comes from a gluon there, so that none is left in the remnant.
SpacelikeBranching HadronEvolution::forced_conversion(const SpacelikeParton& quark, Rng& rng) const {
  const double q2 = std::min(lowest_q2(quark.id), quark.highest_q2);
  const double z_max =
      std::min(q2 / (q2 + mass2_[pdg::unsigned_id(quark.id)]), quark.system_mass2 / (quark.system_mass2 + q2));
  SpacelikeBranching branching{q2, 1, g, -quark.id};  // z = 1 has no kinematics, so the shower starts anew
  if (z_max <= quark.x) return branching;
  const double scale2 = scale_factor_ * q2;
  const double highest = 1.2 * pdf_.at(quark.x / z_max, scale2)[g];
  for (int tries = 0; tries < 1000; ++tries) {
    branching.z = rng.uniform(quark.x, z_max);
    const double kernel = square(branching.z) + square(1 - branching.z);
    if (rng.uniform() * highest < kernel * pdf_.at(quark.x / branching.z, scale2)[g]) break;
  }
  return branching;
}

}  // namespace dodona
