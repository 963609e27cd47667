#include "dodona/shower/timelike_evolution.hpp"

#include <algorithm>

#include "dodona/core/samplers.hpp"
#include "dodona/core/units.hpp"
#include "dodona/shower/veto.hpp"

namespace dodona {
namespace {

/// alpha_s / (2 pi) = 1 / (b0 ln(pT^2 / Lambda^2)).
constexpr double b0(int flavours) { return 5.5 - flavours * (1.0 / 3); }

/// One of the first pair is evolved as if the other stayed on its mass shell.
double energy_at(const ShowerParton& parton, double mass2) {
  if (parton.pair_mass == 0) return parton.energy;
  return (square(parton.pair_mass) + mass2 - square(parton.spectator_mass)) / (2 * parton.pair_mass);
}

double divided_energy_at(const ShowerParton& parton, double mass2) {
  return parton.local_mass > 0 ? 0.5 * (parton.local_mass + mass2 / parton.local_mass) : energy_at(parton, mass2);
}

/// A bound on z / (1 - z), where z (1 - z) is at least 1 / inverse. It is 1 if no z is left.
double odds_of(double inverse) { return inverse > 4 ? inverse - 2 : 1; }

/// The lowest squared mass at which a fermion can radiate, for the cutoff Q0 = 2 half_cutoff.
double threshold2(double shell_mass, double half_cutoff) {
  return square(std::sqrt(square(shell_mass) + square(half_cutoff)) + half_cutoff);
}

/// The line of one of the first partons evolves in m^2 - m0^2, the inverse of its propagator.
double mass_offset2(const ShowerParton& parton) {
  return parton.correction.kind == DecayCorrection::Kind::none ? 0 : square(parton.shell_mass);
}

/// The branching as a three-body decay. After earlier emissions that decay has a reduced energy (manual 10.2.6).
ThreeBodyPoint three_body_point(const ShowerParton& parton, double mass2, double z) {
  const double energy = energy_at(parton, mass2);
  const double total = energy + clamped_sqrt(energy * energy - mass2 + square(parton.spectator_mass));
  const double virtuality = mass2 - square(parton.shell_mass);
  return {parton.shell_mass / total, parton.spectator_mass / total, virtuality / (total * total),
          2 * energy * (1 - z) * virtuality / (mass2 * total)};
}

}  // namespace

TimelikeEvolution::TimelikeEvolution(const Config& config, double lambda, const ParticleTable& particles)
    : particles_(particles),
      config_(config.final_shower),
      onia_(config.onia),
      log_lambda2_(2 * std::log(lambda)),
      lowest_pt_(std::max(0.5 * config_.qcd_cutoff, config_.coupling == ShowerCoupling::fixed ? 0 : 1.1 * lambda)),
      per_lowest_pt_(1 / lowest_pt_),
      alpha_em_over_2pi_(config.couplings.alpha_em_zero / (2 * pi)),
      highest_alpha_s_over_2pi_(config_.coupling == ShowerCoupling::fixed
                                    ? config.couplings.fixed_alpha_s / (2 * pi)
                                    : 1 / (b0(5) * 2 * std::log(lowest_pt_ / lambda))),
      has_massive_angles_(config_.coherence >= Coherence::massive && config_.coherence != Coherence::intermediate),
      has_unordered_pairs_(config_.coherence == Coherence::free_pairs ||
                           config_.coherence == Coherence::intermediate_free_pairs),
      has_pairs_at_mass_(config_.coupling == ShowerCoupling::pair_mass ||
                         config_.coupling == ShowerCoupling::massive_pt_and_pair_mass) {
  if (config_.branchings == Branchings::more_photons) alpha_em_over_2pi_ *= config_.photon_factor;
  if (config_.gluon_model == GluonModel::abelian) {
    c_f_ = 1;
    c_a_ = 0;
    t_r_ = 3;
  }
  for (int quark = 0; quark <= pdg::bottom; ++quark) {
    pair_threshold2_[quark] = 4 * (square(lowest_pt_) + (quark == 0 ? 0 : square(particles.mass(quark))));
  }
}

void TimelikeEvolution::operator()(ShowerParton& parton, Rng& rng) const {
  Trial next;
  const bool radiates =
      config_.branchings != Branchings::none && pdg::unsigned_id(parton.id) != config_.silent && !parton.is_silent;
  if (radiates && (parton.id == pdg::gluon || pdg::is_quark(parton.id) || pdg::is_heavy_triplet(parton.id) ||
                   parton.id == pdg::gluino)) {
    if (config_.gluon_model == GluonModel::scalar) {
      next = next_scalar_branching(parton, rng);
    } else {
      next = parton.id == pdg::gluon ? next_from_gluon(parton, rng) : next_gluon_emission(parton, rng);
    }
  }
  if (radiates && onia_.octet_radiates && pdg::is_vector_octet(parton.id)) next = next_from_octet(parton, rng);
  const bool emits_photons =
      radiates && config_.has_photons() && (config_.branchings != Branchings::quarks_only || pdg::is_quark(parton.id));
  if (emits_photons && pdg::parton_charge3(parton.id) != 0) {
    if (const Trial photon = next_photon_emission(parton, next.mass2, rng); photon.emitted != 0) next = photon;
  }
  parton.emitted = next.emitted;
  parton.z = next.z;
  parton.mass = parton.branches() ? std::sqrt(next.mass2) : parton.shell_mass;
}

double TimelikeEvolution::narrowing(const ShowerParton& parton, const Trial& trial) const {
  if (!has_massive_angles_) return 1;
  const bool is_pair = pdg::is_quark(trial.emitted);
  return massive_narrowing(is_pair, is_pair ? 0.25 * pair_threshold2_[trial.emitted] : square(parton.shell_mass),
                           trial.mass2, trial.z);
}

bool TimelikeEvolution::has_pt_cut(const Trial& trial) const {
  return config_.coupling >= ShowerCoupling::pt && !(has_pairs_at_mass_ && pdg::is_quark(trial.emitted));
}

/// What the width of a parent leaves of an emission at this energy.
double TimelikeEvolution::width_veto(const ShowerParton& quark, const Trial& trial) const {
  if (config_.width_veto == WidthVeto::none || !quark.is_primary || !pdg::is_quark(quark.id)) return 1;
  const double energy2 = square((1 - trial.z) * energy_at(quark, trial.mass2));
  return (config_.width_veto == WidthVeto::soft ? energy2 : square(config_.veto_width)) /
         (energy2 + square(config_.veto_width));
}

/// The opening angle of massless partons is at least 2 m / E.
double TimelikeEvolution::highest_qcd_mass2(const ShowerParton& parton) const {
  const double mass2 = square(parton.mass);
  if (has_massive_angles_) return mass2;
  return std::min(mass2, 0.25 * parton.cone.largest_opening2(0.5) * square(energy_at(parton, mass2)));
}

/// A bound on z / (1 - z) and its inverse for all masses up to this one, from the lowest pT and the largest angle.
double TimelikeEvolution::highest_odds(const ShowerParton& parton, double mass2) const {
  const double energy = divided_energy_at(parton, mass2) * per_lowest_pt_;
  if (config_.coupling < ShowerCoupling::pt) return odds_of(square(energy));
  const double by_angle =
      has_massive_angles_ ? HUGE_VAL
                          : energy_at(parton, mass2) * per_lowest_pt_ * std::sqrt(parton.cone.largest_opening2(0.5));
  return odds_of(std::min({mass2 * square(per_lowest_pt_), 2 * energy, by_angle}));
}

/// The range of z for massless daughters, or for their effective masses (manual 10.2.2).
bool TimelikeEvolution::is_kinematic(const ShowerParton& parton, const Trial& trial, double energy) const {
  if (!is_constrained()) return trial.mass2 <= 4 * trial.z * (1 - trial.z) * energy * energy;
  const double cutoff2 = square(trial.emitted == pdg::photon ? 0.5 * qed_cutoff(parton.id) : lowest_pt_);
  const double emitted2 = cutoff2 + square(shell_mass(trial.emitted));
  const double kept2 = parton.id == pdg::gluon ? emitted2 : cutoff2 + square(parton.shell_mass);
  return trial.mass2 > square(std::sqrt(kept2) + std::sqrt(emitted2)) &&
         branching_pt2_p2(trial.mass2, energy, trial.z, {kept2, emitted2}) > 0;
}

/// The opening angle is about m / (E sqrt(z (1 - z))).
bool TimelikeEvolution::is_ordered(const ShowerParton& parton, const Trial& trial) const {
  if (has_unordered_pairs_ && pdg::is_quark(trial.emitted) && !parton.is_primary) return true;
  return trial.mass2 * narrowing(parton, trial) <
         trial.z * (1 - trial.z) * square(energy_at(parton, trial.mass2)) * parton.cone.largest_opening2(trial.z);
}

bool TimelikeEvolution::is_resolved(const ShowerParton& parton, const Trial& trial) const {
  if (has_pt_cut(trial) && trial.z * (1 - trial.z) * trial.mass2 <= square(lowest_pt_)) return false;
  return is_kinematic(parton, trial, divided_energy_at(parton, trial.mass2));
}

/// With the ratio of alpha_s to its overestimate as chance.
bool TimelikeEvolution::passes_coupling(const ShowerParton& parton, const Trial& trial, Rng& rng,
                                        double offset2) const {
  if (config_.coupling == ShowerCoupling::fixed) return true;
  const int active = 3 + static_cast<int>(trial.mass2 > pair_threshold2_[pdg::charm]) +
                     static_cast<int>(trial.mass2 > pair_threshold2_[pdg::bottom]);
  const int flavours = std::min(active, std::max(3, config_.heaviest_quark));
  double scale2 = has_pt_cut(trial) ? trial.z * (1 - trial.z) * trial.mass2 : 0.25 * (trial.mass2 - offset2);
  if (config_.coupling >= ShowerCoupling::massive_pt) scale2 *= square(1 - square(parton.shell_mass) / trial.mass2);
  if (scale2 < square(lowest_pt_) && has_pt_cut(trial)) return false;
  scale2 = std::max(scale2, square(lowest_pt_));
  const double highest_log = 1 / (rng.uniform() * b0(flavours) * highest_alpha_s_over_2pi_) + log_lambda2_;
  const double excess = log_above(scale2) - highest_log;
  return std::abs(excess) < log_gap ? std::log(scale2) < highest_log : excess < 0;
}

/// The kernel, and the threshold factor beta (3 - beta^2) / 2 relative to that of a massless quark.
double TimelikeEvolution::quark_pair_weight(const Trial& trial) const {
  const auto threshold_factor = [&](int quark) {
    const double ratio = pair_threshold2_[quark] / trial.mass2;
    return (1 + 0.5 * ratio) * clamped_sqrt(1 - ratio);
  };
  return (square(trial.z) + square(1 - trial.z)) * threshold_factor(trial.emitted) / threshold_factor(0);
}

[[gnu::flatten]] TimelikeEvolution::Trial TimelikeEvolution::next_from_gluon(const ShowerParton& gluon,
                                                                             Rng& rng) const {
  Trial trial;
  double log_range = 0;
  double pair_z_min = 0;
  double to_gluons = 0;
  double to_quarks = 0;
  const auto rate = [&](double mass2) {
    const double odds = highest_odds(gluon, mass2);
    log_range = log_above(odds);
    to_gluons = 2 * c_a_ * log_range;
    pair_z_min = has_pairs_at_mass_ ? 0 : 1 / (1 + odds);
    to_quarks = t_r_ * config_.heaviest_quark * (1 - 2 * pair_z_min);
    return highest_alpha_s_over_2pi_ * (to_gluons + to_quarks);
  };
  const auto acceptance = [&](double mass2) {
    if (rng.uniform() * (to_gluons + to_quarks) < to_gluons) {
      trial = {mass2, 1 / (1 + std::exp(rng.uniform(-log_range, log_range))), pdg::gluon};
      return is_allowed_qcd(gluon, trial) && passes_coupling(gluon, trial, rng) ? square(1 - trial.z * (1 - trial.z))
                                                                                : 0;
    }
    trial = {mass2, rng.uniform(pair_z_min, 1 - pair_z_min), 1 + rng.below(config_.heaviest_quark)};
    if (!is_ordered(gluon, trial)) return 0.0;
    const double kernel = quark_pair_weight(trial);
    // Without a pT cut the kernel is 1 + cos^2 theta in the rest frame of the gluon, however slow that is.
    if (has_pairs_at_mass_)
      trial.z = 0.5 + (trial.z - 0.5) * clamped_sqrt(1 - mass2 / square(divided_energy_at(gluon, mass2)));
    return is_resolved(gluon, trial) && passes_coupling(gluon, trial, rng) ? kernel : 0;
  };
  double scale = highest_qcd_mass2(gluon);
  return evolve_down(scale, pair_threshold2_[0], rng, rate, acceptance) ? trial : Trial{};
}

[[gnu::flatten]] TimelikeEvolution::Trial TimelikeEvolution::next_gluon_emission(const ShowerParton& quark,
                                                                                 Rng& rng) const {
  const double offset2 = mass_offset2(quark);
  Trial trial;
  double z_min = 0;
  double log_range = 0;
  const auto rate = [&](double q2) {
    const double odds = highest_odds(quark, q2 + offset2);
    z_min = 1 / (1 + odds);
    log_range = log_above(odds);
    return highest_alpha_s_over_2pi_ * 2 * (quark.id == pdg::gluino || quark.correction.has_octet() ? c_a : c_f_) *
           log_range;
  };
  const auto acceptance = [&](double q2) {
    trial = {q2 + offset2, 1 - z_min * std::exp(rng.uniform() * log_range), pdg::gluon};
    if (!is_allowed_qcd(quark, trial) || !passes_coupling(quark, trial, rng, offset2)) return 0.0;
    const double kernel = quark.correction.kind <= DecayCorrection::Kind::switched_off
                              ? 0.5 * (1 + square(trial.z))
                              : gluon_emission_weight(quark.correction, three_body_point(quark, trial.mass2, trial.z));
    return kernel * width_veto(quark, trial);
  };
  double scale = highest_qcd_mass2(quark) - offset2;
  return evolve_down(scale, threshold2(quark.shell_mass, lowest_pt_) - offset2, rng, rate, acceptance) ? trial
                                                                                                       : Trial{};
}

/// The kernel is that of a soft gluon, or that of g -> g g where the onium may be the softer of the two.
TimelikeEvolution::Trial TimelikeEvolution::next_from_octet(const ShowerParton& onium, Rng& rng) const {
  const double offset2 = square(onium.shell_mass);
  Trial trial;
  double z_min = 0;
  const auto rate = [&](double q2) {
    z_min = 1 / (1 + highest_odds(onium, q2 + offset2));
    return highest_alpha_s_over_2pi_ * 2 * c_a_ * std::log((1 - z_min) / z_min);
  };
  const auto acceptance = [&](double q2) {
    const double soft = random_logarithmic(z_min, 1 - z_min, rng);
    const bool is_like_gluon = onia_.octet_may_be_softer;
    trial = {q2 + offset2, is_like_gluon && rng.coin() ? soft : 1 - soft, pdg::gluon};
    if (!is_allowed_qcd(onium, trial) || !passes_coupling(onium, trial, rng, offset2)) return 0.0;
    return is_like_gluon ? square(1 - soft * (1 - soft)) : 1;
  };
  double scale = highest_qcd_mass2(onium) - offset2;
  return evolve_down(scale, threshold2(onium.shell_mass, lowest_pt_) - offset2, rng, rate, acceptance) ? trial
                                                                                                       : Trial{};
}

/// The kernels of a scalar gluon: (2 / 3) (1 - z) for a quark, and constants for a gluon (manual 10.2.5).
TimelikeEvolution::Trial TimelikeEvolution::next_scalar_branching(const ShowerParton& parton, Rng& rng) const {
  const bool is_gluon = parton.id == pdg::gluon;
  const double offset2 = mass_offset2(parton);
  const double total =
      is_gluon ? config_.scalar_to_gluons + config_.heaviest_quark * config_.scalar_to_quarks : 2.0 / 3;
  Trial trial;
  const auto acceptance = [&](double q2) {
    const bool is_pair = is_gluon && !rng.accept(config_.scalar_to_gluons / total);
    trial = {q2 + offset2, rng.uniform(), is_pair ? 1 + rng.below(config_.heaviest_quark) : pdg::gluon};
    if (!is_allowed_qcd(parton, trial) || (is_pair && trial.mass2 <= pair_threshold2_[trial.emitted])) return 0.0;
    if (!passes_coupling(parton, trial, rng, offset2)) return 0.0;
    return (is_gluon ? 1 : 1 - trial.z) * width_veto(parton, trial);
  };
  const auto rate = [&](double) { return highest_alpha_s_over_2pi_ * total; };
  double scale = highest_qcd_mass2(parton) - offset2;
  return evolve_down(scale, threshold2(parton.shell_mass, lowest_pt_) - offset2, rng, rate, acceptance) ? trial
                                                                                                        : Trial{};
}

TimelikeEvolution::Trial TimelikeEvolution::next_photon_emission(const ShowerParton& fermion, double above_mass2,
                                                                 Rng& rng) const {
  const double lowest_mass2 = std::max(above_mass2, threshold2(fermion.shell_mass, 0.5 * qed_cutoff(fermion.id)));
  const double highest_mass2 = square(fermion.mass);
  if (highest_mass2 <= lowest_mass2) return {};

  const double offset2 = square(fermion.shell_mass);
  const double charge = pdg::parton_charge3(fermion.id) / 3.0;
  const double odds = odds_of(4 * square(divided_energy_at(fermion, highest_mass2)) / lowest_mass2);
  const double log_range = log_above(odds);
  Trial trial;
  const auto rate = [&](double) { return alpha_em_over_2pi_ * 2 * square(charge) * log_range; };
  const auto acceptance = [&](double q2) {
    trial = {q2 + offset2, 1 - std::exp(rng.uniform() * log_range) / (1 + odds), pdg::photon};
    if (trial.z <= 0 || !is_kinematic(fermion, trial, divided_energy_at(fermion, trial.mass2))) return 0.0;
    if (trial.mass2 > trial.z * (1 - trial.z) * square(energy_at(fermion, trial.mass2)) * fermion.cone.imposed2)
      return 0.0;
    const double kernel = 0.5 * (1 + square(trial.z)) * width_veto(fermion, trial);
    if (!fermion.corrects_photon) return kernel;
    const double y = trial.mass2 / square(fermion.pair_mass);
    return kernel * photon_emission_weight(trial.z * (1 + y), 1 - y, charge, fermion.spectator_charge3 / 3.0);
  };
  double scale = highest_mass2 - offset2;
  return evolve_down(scale, lowest_mass2 - offset2, rng, rate, acceptance) ? trial : Trial{};
}

}  // namespace dodona
