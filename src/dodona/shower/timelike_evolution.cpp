#include "dodona/shower/timelike_evolution.hpp"

#include <algorithm>

#include "dodona/core/units.hpp"
#include "dodona/shower/veto.hpp"

namespace dodona {
namespace {

/// alpha_s / (2 pi) = 1 / (b0 ln(pT^2 / Lambda^2)).
constexpr double b0(int flavours) { return (33 - 2.0 * flavours) / 6; }

/// One of the first pair is evolved as if the other stayed on its mass shell.
double energy_at(const ShowerParton& parton, double mass2) {
  if (parton.pair_mass == 0) return parton.energy;
  return (square(parton.pair_mass) + mass2 - square(parton.spectator_mass)) / (2 * parton.pair_mass);
}

double divided_energy_at(const ShowerParton& parton, double mass2) {
  return parton.local_mass > 0 ? 0.5 * (parton.local_mass + mass2 / parton.local_mass) : energy_at(parton, mass2);
}

/// The lower root of z (1 - z) = product, without cancellation.
double lower_z(double product) { return 2 * product / (1 + clamped_sqrt(1 - 4 * product)); }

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
      lambda2_(lambda * lambda),
      lowest_pt_(std::max(0.5 * config_.qcd_cutoff, config_.coupling == ShowerCoupling::fixed ? 0 : 1.1 * lambda)),
      alpha_em_over_2pi_(config.couplings.alpha_em_zero / (2 * pi)),
      highest_alpha_s_over_2pi_(config_.coupling == ShowerCoupling::fixed
                                    ? config.couplings.fixed_alpha_s / (2 * pi)
                                    : 1 / (b0(5) * std::log(square(lowest_pt_) / lambda2_))) {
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
  if (config_.branchings != Branchings::none) {
    if (parton.id == pdg::gluon) next = next_from_gluon(parton, rng);
    if (pdg::is_quark(parton.id)) next = next_gluon_emission(parton, rng);
  }
  const bool emits_photons = config_.branchings == Branchings::qcd_and_qed ||
                             (config_.branchings == Branchings::quarks_only && pdg::is_quark(parton.id));
  if (emits_photons && pdg::parton_charge3(parton.id) != 0) {
    if (const Trial photon = next_photon_emission(parton, next.mass2, rng); photon.emitted != 0) next = photon;
  }
  parton.emitted = next.emitted;
  parton.z = next.z;
  parton.mass = parton.branches() ? std::sqrt(next.mass2) : parton.shell_mass;
}

/// The opening angle is at least 2 m / E.
double TimelikeEvolution::highest_qcd_mass2(const ShowerParton& parton) {
  const double mass2 = square(parton.mass);
  return std::min(mass2, 0.25 * parton.cone.largest_opening2(0.5) * square(energy_at(parton, mass2)));
}

/// A bound on z and 1 - z for all masses up to this one, from the lowest pT and the largest angle.
double TimelikeEvolution::smallest_z(const ShowerParton& parton, double mass2) const {
  const double kinematic = lowest_pt_ / divided_energy_at(parton, mass2);
  if (config_.coupling != ShowerCoupling::pt) return lower_z(std::min(0.25, square(kinematic)));
  const double by_angle = lowest_pt_ / (energy_at(parton, mass2) * std::sqrt(parton.cone.largest_opening2(0.5)));
  return lower_z(std::min(0.25, std::max({square(lowest_pt_) / mass2, 0.5 * kinematic, by_angle})));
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

bool TimelikeEvolution::is_allowed_qcd(const ShowerParton& parton, const Trial& trial) const {
  const double sharing = trial.z * (1 - trial.z);
  if (config_.coupling == ShowerCoupling::pt && sharing * trial.mass2 <= square(lowest_pt_)) return false;
  // The opening angle is about m / (E sqrt(z (1 - z))).
  return trial.mass2 < sharing * square(energy_at(parton, trial.mass2)) * parton.cone.largest_opening2(trial.z) &&
         is_kinematic(parton, trial, divided_energy_at(parton, trial.mass2));
}

double TimelikeEvolution::coupling_ratio(const Trial& trial, double offset2) const {
  if (config_.coupling == ShowerCoupling::fixed) return 1;
  int flavours = 3;
  while (flavours < config_.heaviest_quark && trial.mass2 > pair_threshold2_[flavours + 1]) ++flavours;
  const double scale2 = config_.coupling == ShowerCoupling::pt
                            ? trial.z * (1 - trial.z) * trial.mass2
                            : std::max(0.25 * (trial.mass2 - offset2), square(lowest_pt_));
  return 1 / (b0(flavours) * std::log(scale2 / lambda2_) * highest_alpha_s_over_2pi_);
}

/// The kernel, and the threshold factor beta (3 - beta^2) / 2 relative to that of a massless quark.
double TimelikeEvolution::quark_pair_weight(const Trial& trial) const {
  const auto threshold_factor = [&](int quark) {
    const double ratio = pair_threshold2_[quark] / trial.mass2;
    return (1 + 0.5 * ratio) * clamped_sqrt(1 - ratio);
  };
  return (square(trial.z) + square(1 - trial.z)) * threshold_factor(trial.emitted) / threshold_factor(0);
}

TimelikeEvolution::Trial TimelikeEvolution::next_from_gluon(const ShowerParton& gluon, Rng& rng) const {
  Trial trial;
  double z_min = 0;
  double log_range = 0;
  double to_gluons = 0;
  double to_quarks = 0;
  const auto rate = [&](double mass2) {
    z_min = smallest_z(gluon, mass2);
    log_range = std::log((1 - z_min) / z_min);
    to_gluons = 2 * c_a_ * log_range;
    to_quarks = t_r_ * config_.heaviest_quark * (1 - 2 * z_min);
    return highest_alpha_s_over_2pi_ * (to_gluons + to_quarks);
  };
  const auto acceptance = [&](double mass2) {
    if (rng.uniform() * (to_gluons + to_quarks) < to_gluons) {
      trial = {mass2, 1 / (1 + std::exp(rng.uniform(-log_range, log_range))), pdg::gluon};
      return is_allowed_qcd(gluon, trial) ? square(1 - trial.z * (1 - trial.z)) * coupling_ratio(trial) : 0;
    }
    trial = {mass2, rng.uniform(z_min, 1 - z_min), 1 + rng.below(config_.heaviest_quark)};
    return is_allowed_qcd(gluon, trial) ? quark_pair_weight(trial) * coupling_ratio(trial) : 0;
  };
  double scale = highest_qcd_mass2(gluon);
  return evolve_down(scale, pair_threshold2_[0], rng, rate, acceptance) ? trial : Trial{};
}

TimelikeEvolution::Trial TimelikeEvolution::next_gluon_emission(const ShowerParton& quark, Rng& rng) const {
  const double offset2 = mass_offset2(quark);
  Trial trial;
  double z_min = 0;
  double log_range = 0;
  const auto rate = [&](double q2) {
    z_min = smallest_z(quark, q2 + offset2);
    log_range = std::log((1 - z_min) / z_min);
    return highest_alpha_s_over_2pi_ * 2 * c_f_ * log_range;
  };
  const auto acceptance = [&](double q2) {
    trial = {q2 + offset2, 1 - z_min * std::exp(rng.uniform() * log_range), pdg::gluon};
    if (!is_allowed_qcd(quark, trial)) return 0.0;
    const double kernel = quark.correction.kind <= DecayCorrection::Kind::switched_off
                              ? 0.5 * (1 + square(trial.z))
                              : gluon_emission_weight(quark.correction, three_body_point(quark, trial.mass2, trial.z));
    return kernel * coupling_ratio(trial, offset2);
  };
  double scale = highest_qcd_mass2(quark) - offset2;
  return evolve_down(scale, threshold2(quark.shell_mass, lowest_pt_) - offset2, rng, rate, acceptance) ? trial
                                                                                                       : Trial{};
}

TimelikeEvolution::Trial TimelikeEvolution::next_photon_emission(const ShowerParton& fermion, double above_mass2,
                                                                 Rng& rng) const {
  const double lowest_mass2 = std::max(above_mass2, threshold2(fermion.shell_mass, 0.5 * qed_cutoff(fermion.id)));
  const double highest_mass2 = square(fermion.mass);
  if (highest_mass2 <= lowest_mass2) return {};

  const double offset2 = square(fermion.shell_mass);
  const double charge = pdg::parton_charge3(fermion.id) / 3.0;
  const double z_min = lower_z(std::min(0.25, lowest_mass2 / (4 * square(divided_energy_at(fermion, highest_mass2)))));
  const double log_range = std::log((1 - z_min) / z_min);
  Trial trial;
  const auto rate = [&](double) { return alpha_em_over_2pi_ * 2 * square(charge) * log_range; };
  const auto acceptance = [&](double q2) {
    trial = {q2 + offset2, 1 - z_min * std::exp(rng.uniform() * log_range), pdg::photon};
    if (!is_kinematic(fermion, trial, divided_energy_at(fermion, trial.mass2))) return 0.0;
    const double kernel = 0.5 * (1 + square(trial.z));
    if (!fermion.corrects_photon) return kernel;
    const double y = trial.mass2 / square(fermion.pair_mass);
    return kernel * photon_emission_weight(trial.z * (1 + y), 1 - y, charge, fermion.spectator_charge3 / 3.0);
  };
  double scale = highest_mass2 - offset2;
  return evolve_down(scale, lowest_mass2 - offset2, rng, rate, acceptance) ? trial : Trial{};
}

}  // namespace dodona
