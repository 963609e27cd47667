#include "dodona/shower/hadron_evolution.hpp"

#include <algorithm>

#include "dodona/core/samplers.hpp"
#include "dodona/core/units.hpp"
#include "dodona/shower/emission_weights.hpp"
#include "dodona/shower/veto.hpp"

namespace dodona {
namespace {

constexpr int g = pdg::gluon;

// Bins of x are uniform in the variable u of the grid.
constexpr double lowest_u = -14;
constexpr double u_step = 0.34;

double x_at(int edge) { return HadronDistribution::x_of(lowest_u + edge * u_step); }

bool is_heavy(int id) { return pdg::is_quark(id) && pdg::unsigned_id(id) >= pdg::charm; }

}  // namespace

/// Rates per unit of ln Q^2, and the range of z that they cover.
struct HadronEvolution::Overestimate {
  double z_min = 0;
  double z_max = 0;
  double log_range = 0;
  double alpha_s = 0;
  RatioBounds ratios;
  double gluon_emission = 0;
  double conversion = 0;  ///< from a quark to a gluon, or back
  double photon_emission = 0;

  [[nodiscard]] double total() const { return gluon_emission + conversion + photon_emission; }
};

HadronEvolution::HadronEvolution(const InitialShowerConfig& config, const AlphaS& alpha_s, double alpha_em,
                                 const HadronDistribution& pdf, const ParticleTable& particles, double s)
    : config_(config),
      alpha_s_(alpha_s),
      alpha_em_(config.branchings == Branchings::qcd_and_qed ? alpha_em : 0),
      pdf_(pdf),
      cutoff2_(std::max(square(config.qcd_cutoff), 1.21 * alpha_s.lambda2(3) / config.alpha_s_scale_factor)) {
  lowest_q2_.fill(cutoff2_);
  for (const int quark : {pdg::charm, pdg::bottom}) {
    if (pdf.threshold(quark) > s) continue;  // the set has no such quark
    mass2_[quark] = square(particles.mass(quark));
    lowest_q2_[quark] =
        std::max({mass2_[quark], 1.1 * pdf.threshold(quark) / config.alpha_s_scale_factor, 2 * cutoff2_});
  }
  // Slices are narrow where the distributions change fast: at low Q^2, and above each heavy quark.
  std::vector<double> edges{s};
  for (const double start : {cutoff2_, lowest_q2_[pdg::charm], lowest_q2_[pdg::bottom]}) {
    edges.insert(edges.end(), {start, 1.5 * start});
  }
  for (double q2 = 3 * cutoff2_, step = 3; q2 < s; q2 *= step, step *= 1.5) edges.push_back(q2);
  std::ranges::sort(edges, std::greater());
  for (std::size_t i = 1; i < edges.size(); ++i) {
    if (edges[i] == edges[i - 1]) continue;
    slices_.push_back({edges[i], {}});
    tabulate_bounds(slices_.back(), edges[i - 1]);
  }
}

void HadronEvolution::tabulate_bounds(Slice& slice, double highest_q2) const {
  constexpr double margin = 1.1;
  constexpr double largest_ratio = 1e4;  // only reached where a distribution is negligible
  const auto at_edges = [&](int edge) {
    return std::array{pdf_.at(x_at(edge), config_.alpha_s_scale_factor * slice.lowest_q2),
                      pdf_.at(x_at(edge), config_.alpha_s_scale_factor * highest_q2)};
  };
  slice.bounds.resize(x_bins);
  std::array<Densities, 2> upper = at_edges(x_bins);
  std::array<Densities, 2> highest = upper;  // at any larger x
  std::array<double, 2> highest_quarks{};
  for (int bin = x_bins - 1; bin >= 0; --bin) {
    const std::array<Densities, 2> lower = at_edges(bin);
    for (const int end : {0, 1}) {
      highest_quarks[end] = std::max(highest_quarks[end], lower[end].quarks());
      for (int i = 0; i < Densities::hadron_slots; ++i) {
        highest[end].values[i] = std::max(highest[end].values[i], lower[end].values[i]);
      }
      for (int quark = -pdg::bottom; quark <= pdg::bottom; ++quark) {
        const int id = quark == 0 ? g : quark;
        const double lowest = std::max(std::min(lower[end][id], upper[end][id]), 1e-30);
        const auto bound = [&](double xf) { return static_cast<float>(std::min(margin * xf / lowest, largest_ratio)); };
        RatioBounds& bounds = slice.bounds[bin][Densities::slot(id)];
        bounds.own = std::max(bounds.own, bound(highest[end][id]));
        bounds.other = std::max(bounds.other, bound(id == g ? highest_quarks[end] : highest[end][g]));
      }
    }
    upper = lower;
  }
}

bool HadronEvolution::can_be_made(int id, double x, double highest_q2) const {
  return !is_heavy(id) ||
         (highest_q2 > lowest_q2(id) && x < 0.9 * highest_q2 / (highest_q2 + mass2_[pdg::unsigned_id(id)]));
}

/// The highest z of a resolved branching.
double HadronEvolution::soft_limit(const SpacelikeParton& parton) const {
  const double soft_x = 2 * config_.soft_gluon_energy * parton.hard_mass / parton.s;
  return std::min(parton.x / (parton.x + soft_x), 1 - config_.soft_gluon_fraction);
}

/// The mean fraction of its energy that the parton keeps against unresolved gluons, from the start down to q2.
double HadronEvolution::soft_recoil(const SpacelikeParton& parton, double q2) const {
  const double scale2 = config_.alpha_s_scale_factor * q2;
  const int flavours = alpha_s_.flavours(scale2);
  const double t = std::log(scale2 / alpha_s_.lambda2(flavours));
  const double loss = 2 * (parton.id == g ? c_a : c_f) * (1 - soft_limit(parton)) * 6 / (33 - 2 * flavours);
  return std::pow(t / (t + std::log(parton.highest_q2 / q2)), loss);
}

HadronEvolution::Overestimate HadronEvolution::overestimate(const SpacelikeParton& parton, const Slice& slice,
                                                            double q2) const {
  Overestimate bound;
  // Each limit is taken at the end of the slice where it is loosest.
  const double by_pt = 1 - cutoff2_ / q2;
  const double by_u = config_.start == ShowerStart::hard_scale_any_u ? 1 : parton.system_mass2 / (parton.system_mass2 + slice.lowest_q2);
  const double by_angle = 2 / (1 + std::sqrt(1 + 16 * slice.lowest_q2 / (parton.largest_tan2 * square(parton.x) * parton.s)));
  bound.z_min = parton.x;
  bound.z_max = std::min(soft_limit(parton), std::min({by_pt, by_u, by_angle}) / soft_recoil(parton, slice.lowest_q2));
  const int bin = std::clamp(static_cast<int>((HadronDistribution::u_of(parton.x) - lowest_u) / u_step), 0, x_bins - 1);
  bound.ratios = slice.bounds[bin][Densities::slot(parton.id)];
  if (parton.id != g) {
    const double photon_range = std::max(0.0, std::log((1 - parton.x) / config_.soft_gluon_fraction));
    bound.photon_emission = alpha_em_ / pi * square(Couplings::charge(parton.id)) * photon_range * bound.ratios.own;
  }
  if (bound.z_max <= bound.z_min) return bound;

  bound.alpha_s = alpha_s_(config_.alpha_s_scale_factor * std::max(cutoff2_, (1 - bound.z_max) * slice.lowest_q2));
  const double strong = bound.alpha_s / (2 * pi);
  bound.log_range = std::log((1 - bound.z_min) / (1 - bound.z_max));
  if (parton.id == g) {
    const double log_z = std::log(bound.z_max / bound.z_min);
    bound.log_range += log_z;
    bound.gluon_emission = strong * 2 * c_a * bound.log_range * bound.ratios.own;
    bound.conversion = strong * 2 * c_f * log_z * bound.ratios.other;
  } else {
    bound.gluon_emission = strong * 2 * c_f * bound.log_range * bound.ratios.own;
    bound.conversion = strong * t_r * (bound.z_max - bound.z_min) * bound.ratios.other *
                       parton.correction.highest(true);
  }
  return bound;
}

SpacelikeBranching HadronEvolution::operator()(const SpacelikeParton& parton, Rng& rng) const {
  SpacelikeBranching trial;
  double q2 = parton.highest_q2;
  for (const Slice& slice : slices_) {
    if (slice.lowest_q2 < lowest_q2(parton.id)) break;
    if (q2 <= slice.lowest_q2) continue;
    const Overestimate bound = overestimate(parton, slice, q2);
    const auto acceptance = [&](double scale) {
      trial.q2 = scale;
      return try_branching(parton, bound, trial, rng);
    };
    if (evolve_down(q2, slice.lowest_q2, rng, [&](double) { return bound.total(); }, acceptance)) return trial;
  }
  return is_heavy(parton.id) ? forced_conversion(parton, rng) : SpacelikeBranching{};
}

/// Chooses the kind of branching and z, and returns the ratio of the true rate to the overestimate.
double HadronEvolution::try_branching(const SpacelikeParton& parton, const Overestimate& bound,
                                      SpacelikeBranching& trial, Rng& rng) const {
  const double kind = rng.uniform() * bound.total();
  const bool converts = kind < bound.conversion;
  double& z = trial.z;
  double weight = 0;
  trial.mother = parton.id;
  if (kind >= bound.conversion + bound.gluon_emission) return try_photon(parton, trial, rng) / bound.ratios.own;
  trial.sister = g;
  if (parton.id == g && converts) {
    z = random_logarithmic(bound.z_min, bound.z_max, rng);
    weight = 0.5 * (1 + square(1 - z));
    trial.mother = 0;  // any quark; chosen with the densities
  } else if (parton.id == g) {
    z = 1 / (1 + (1 / bound.z_min - 1) * std::exp(-rng.uniform() * bound.log_range));
    weight = square(1 - z * (1 - z));
  } else if (converts) {
    z = rng.uniform(bound.z_min, bound.z_max);
    weight = z * z + square(1 - z);
    trial.mother = g;
    trial.sister = -parton.id;
  } else {
    z = 1 - (1 - bound.z_max) * std::exp(rng.uniform() * bound.log_range);
    weight = 0.5 * (1 + z * z);
  }
  z *= soft_recoil(parton, trial.q2);
  if (!is_allowed(parton, trial)) return 0;

  weight *= alpha_s_(config_.alpha_s_scale_factor * (1 - z) * trial.q2) / bound.alpha_s;
  weight *= parton.correction(parton.id == g, converts, trial.q2, z) / parton.correction.highest(converts);
  if (!rng.accept(weight)) return 0;  // before the densities, which cost most
  return density_ratio(parton, trial, rng) / (converts ? bound.ratios.other : bound.ratios.own);
}

/// Photons obey neither the cut on pT, which serves alpha_s, nor angular ordering.
double HadronEvolution::try_photon(const SpacelikeParton& quark, SpacelikeBranching& trial, Rng& rng) const {
  const double z = trial.z = 1 - random_logarithmic(config_.soft_gluon_fraction, 1 - quark.x, rng);
  trial.sister = pdg::photon;
  if (!has_negative_u(quark.system_mass2, trial.q2, z)) return 0;
  return 0.5 * (1 + z * z) * quark.correction(false, false, trial.q2, z) * density_ratio(quark, trial, rng);
}

bool HadronEvolution::is_allowed(const SpacelikeParton& parton, const SpacelikeBranching& trial) const {
  const double z = trial.z;
  if (z <= parton.x || (1 - z) * trial.q2 < cutoff2_) return false;
  if (is_heavy(trial.sister) && z > trial.q2 / (trial.q2 + mass2_[pdg::unsigned_id(trial.sister)])) return false;
  return (config_.start == ShowerStart::hard_scale_any_u || has_negative_u(parton.system_mass2, trial.q2, z)) &&
         emission_tan2(parton.x, parton.s, trial.q2, z) < parton.largest_tan2 &&
         4 * trial.q2 < parton.cone_angle2 * (1 - z) * parton.system_mass2;
}

double HadronEvolution::density_ratio(const SpacelikeParton& parton, SpacelikeBranching& trial, Rng& rng) const {
  const double scale2 = config_.alpha_s_scale_factor * trial.q2;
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
  const double scale2 = config_.alpha_s_scale_factor * q2;
  const double highest = 1.2 * pdf_.at(quark.x / z_max, scale2)[g];
  for (int tries = 0; tries < 1000; ++tries) {
    branching.z = rng.uniform(quark.x, z_max);
    const double kernel = square(branching.z) + square(1 - branching.z);
    if (rng.uniform() * highest < kernel * pdf_.at(quark.x / branching.z, scale2)[g]) break;
  }
  return branching;
}

}  // namespace dodona
