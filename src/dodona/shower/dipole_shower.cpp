#include "dodona/shower/dipole_shower.hpp"

#include <algorithm>
#include <utility>

#include "dodona/core/error.hpp"
#include "dodona/core/lorentz.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/core/units.hpp"
#include "dodona/shower/dipole_record.hpp"
#include "dodona/shower/shower_parton.hpp"
#include "dodona/shower/veto.hpp"

namespace dodona {
namespace {

using Role = DipoleParton::Role;
using pdg::g;
constexpr int charge_end = 2;
/// The overestimate of alpha_s / (2 pi) is 1 / (b0 ln(pT^2 / Lambda3^2)), with the b0 of five flavours.
constexpr double five_flavour_b0 = 23.0 / 6;

double pair_mass2(const DipoleParton& a, const DipoleParton& b) {
  return square(a.mass) + square(b.mass) + 2 * dot(a.p, b.p);
}

/// The highest m^2 - m0^2 of the radiator, which is four times its highest pT^2.
double highest_virtuality(const DipoleParton& radiator, const DipoleParton& recoiler) {
  const double mass2 = pair_mass2(radiator, recoiler);
  return (recoiler.mass == 0 ? mass2 : square(clamped_sqrt(mass2) - recoiler.mass)) - square(radiator.mass);
}

/// In a decay, a colour line that leaves the system takes the nearest coloured parton as its recoiler.
int nearest_coloured(const Dipoles& dipoles, int parton) {
  const DipoleParton& radiator = dipoles.partons[parton];
  int nearest = radiator.sister;
  double distance = HUGE_VAL;
  for (int other = 0; other < std::ssize(dipoles.partons); ++other) {
    const DipoleParton& candidate = dipoles.partons[other];
    if (other == parton || dipoles.nodes[candidate.node].colours == std::array{0, 0} ||
        dot(candidate.p, radiator.p) >= distance)
      continue;
    distance = dot(candidate.p, radiator.p);
    nearest = other;
  }
  return nearest;
}

/// The nearest charged parton; in a decay into two, the sister.
int photon_recoiler(const Dipoles& dipoles, int parton) {
  const DipoleParton& radiator = dipoles.partons[parton];
  if (pdg::parton_charge3(radiator.id) == 0) return -1;
  int nearest = radiator.sister;
  if (nearest >= 0 && radiator.role == Role::decay_product) return nearest;
  double distance = HUGE_VAL;
  for (int other = 0; other < std::ssize(dipoles.partons); ++other) {
    const DipoleParton& candidate = dipoles.partons[other];
    const bool is_charged = pdg::parton_charge3(candidate.id) != 0 || pdg::is_diquark(candidate.id);
    if (other == parton || !is_charged || dot(candidate.p, radiator.p) >= distance) continue;
    distance = dot(candidate.p, radiator.p);
    nearest = other;
  }
  return nearest;
}

/// The ratio of the matrix element of a decay to the kernel 2 / (1 - z).
double correction_weight(const DipoleParton& radiator, const DipoleParton& sister, const Vec4& kept,
                         const Vec4& emitted, const Vec4& spectator, bool is_photon) {
  const Vec4 total = kept + emitted + spectator;
  const double mass2 = total.mass2();
  if (is_photon) {
    return photon_emission_weight(2 * dot(kept, total) / mass2, 2 * dot(spectator, total) / mass2,
                                  pdg::parton_charge3(radiator.id) / 3.0, pdg::parton_charge3(sister.id) / 3.0);
  }
  const double mass = std::sqrt(mass2);
  return gluon_emission_weight(radiator.correction, {radiator.mass / mass, sister.mass / mass,
                                                     2 * dot(kept, emitted) / mass2, 2 * dot(emitted, total) / mass2});
}

}  // namespace

struct DipoleShower::Branching {
  std::array<double, 2> masses{};
  std::array<Vec4, 3> p{};  ///< kept, emitted and recoiler
};

DipoleShower::DipoleShower(const Config& config, double lambda, const ParticleTable& particles)
    : config_(config.final_shower),
      emitted_dipoles_(config.initial_shower.dipoles),
      particles_(particles),
      alpha_s_(AlphaSOrder::first, lambda, 5, 0, particles, {.most_flavours = std::max(3, config_.heaviest_quark)}),
      alpha_em_(config.couplings.alpha_em_zero),
      lowest_pt2_(std::max(0.25 * square(config_.qcd_cutoff), 1.21 * alpha_s_.lambda2(3))),
      lowest_log_(std::log(lowest_pt2_ / alpha_s_.lambda2(3))) {
  for (int i = 0; i < std::ssize(lambda_logs_); ++i)
    lambda_logs_[i] = std::log(alpha_s_.lambda2(3) / alpha_s_.lambda2(3 + i));
  const bool is_missing =
      config_.branchings == Branchings::quarks_only || config_.branchings == Branchings::more_photons;
  if (config.has_dipole_shower() && is_missing)
    throw Error(config.origin_of("final_shower.branchings") + ": this option needs the mass-ordered shower");
}

void DipoleShower::operator()(Dipoles& dipoles, Record& record, Rng& rng) const {
  const auto sources = static_cast<int>(dipoles.partons.size());
  read_dipoles(record, dipoles);
  dipoles.trials.clear();
  dipoles.hardest_pt2 = 0;
  for (int parton = 0; parton < sources && config_.branchings != Branchings::none; ++parton) {
    if (config_.has_photons()) dipoles.partons[parton].photon_recoiler = photon_recoiler(dipoles, parton);
    for (const int end : {0, 1, charge_end}) start(dipoles, parton, end, HUGE_VAL, rng);
  }
  while (!dipoles.trials.empty()) {
    std::ranges::pop_heap(dipoles.trials, std::less());
    const Trial trial = dipoles.trials.back();
    dipoles.trials.pop_back();
    if (trial.stamp != dipoles.partons[trial.parton].stamps[trial.end]) continue;
    Branching branching;
    if (trial.pt2 <= trial.lowest_pt2) {
      start(dipoles, trial.parton, trial.end, trial.pt2, rng);
    } else if (try_branching(dipoles, trial, branching, rng)) {
      branch(dipoles, trial, branching, record, rng);
      dipoles.hardest_pt2 = std::max(dipoles.hardest_pt2, trial.pt2);
    } else {
      queue_next(dipoles, trial, rng);
    }
  }
  write_dipoles(dipoles, sources, record);
}

/// -1 for an end that does not radiate.
int DipoleShower::recoiler_of(const Dipoles& dipoles, int parton, int end) const {
  const DipoleParton& radiator = dipoles.partons[parton];
  if (radiator.role == Role::remnant || pdg::unsigned_id(radiator.id) == config_.silent) return -1;
  if (end == charge_end) return radiator.photon_recoiler;
  if (dipoles.nodes[radiator.node].colours[end] == 0 ||
      (radiator.id != g && radiator.id != pdg::gluino && !pdg::is_quark(radiator.id) &&
       !pdg::is_heavy_triplet(radiator.id)))
    return -1;
  const int partner = radiator.partners[end];
  if (partner < 0 && radiator.role == Role::decay_product) return nearest_coloured(dipoles, parton);
  return partner >= 0 && dipoles.partons[partner].role == Role::remnant &&
                 emitted_dipoles_ != EmittedDipoles::to_remnants
             ? -1
             : partner;
}

/// Drops the trial of an end, and evolves it anew below `pt2`.
void DipoleShower::start(Dipoles& dipoles, int parton, int end, double pt2, Rng& rng) const {
  DipoleParton& radiator = dipoles.partons[parton];
  Trial trial{std::min(pt2, radiator.highest_pt2), parton,     end, ++radiator.stamps[end],
              recoiler_of(dipoles, parton, end),   lowest_pt2_};
  if (trial.recoiler < 0) return;
  if (end == charge_end)
    trial.lowest_pt2 = 0.25 * square(pdg::is_quark(radiator.id) ? config_.quark_qed_cutoff : config_.lepton_qed_cutoff);
  const DipoleParton& partner = dipoles.partons[trial.recoiler];
  double virtuality = highest_virtuality(radiator, partner);
  if (end != charge_end && radiator.role == Role::hard && radiator.sister >= 0 && trial.recoiler != radiator.sister &&
      0.25 * virtuality < trial.pt2) {
    // Above the scale of a dipole that leaves its scattering, a hard parton recoils against its sister.
    trial.lowest_pt2 = std::max(lowest_pt2_, 0.25 * virtuality);
    trial.recoiler = radiator.sister;
    virtuality = highest_virtuality(radiator, dipoles.partons[radiator.sister]);
  } else if (emitted_dipoles_ == EmittedDipoles::lower_scale && pt2 == HUGE_VAL &&
             radiator.role != Role::decay_product) {
    trial.pt2 = std::min(trial.pt2, partner.highest_pt2);
  }
  if (virtuality <= 4 * trial.lowest_pt2) {
    trial.pt2 = std::min(trial.pt2, trial.lowest_pt2);
  } else {
    trial.pt2 = std::min(trial.pt2, 0.25 * virtuality);
    const double mean = 0.5 * virtuality / trial.lowest_pt2 - 1;
    const double odds = mean + clamped_sqrt(mean * mean - 1);  // the highest z / (1 - z)
    trial.virtuality = virtuality;
    trial.log_range = log_above(odds);
    trial.lowest_fraction = 1 / (1 + odds);
  }
  queue_next(dipoles, trial, rng);
}

/// Applies all vetoes that do not depend on other dipoles. A trial that has reached a lowest pT above the cutoff is
/// queued there, to start again.
void DipoleShower::queue_next(Dipoles& dipoles, Trial trial, Rng& rng) const {
  const DipoleParton& radiator = dipoles.partons[trial.parton];
  const bool is_photon = trial.end == charge_end;
  const double lambda2 = alpha_s_.lambda2(3);
  const double rate = is_photon ? alpha_em_ / pi * square(Couplings::charge(radiator.id)) * trial.log_range
                      : radiator.id == g
                          ? (c_a * trial.log_range + 0.5 * t_r * config_.heaviest_quark) / five_flavour_b0
                          : (radiator.id == pdg::gluino        ? c_a
                             : radiator.correction.has_octet() ? 2 * c_a
                                                               : 2 * c_f) /
                                five_flavour_b0 * trial.log_range;
  // A photon steps in pT^2, and a gluon in its logarithm.
  double scale = trial.pt2 <= trial.lowest_pt2 ? 0 : is_photon ? trial.pt2 : std::log(trial.pt2 / lambda2);
  const double cutoff = is_photon                         ? trial.lowest_pt2
                        : trial.lowest_pt2 == lowest_pt2_ ? lowest_log_
                                                          : std::log(trial.lowest_pt2 / lambda2);
  const auto acceptance = [&](double value) {
    trial.pt2 = is_photon ? value : lambda2 * std::exp(value);
    return choose_kernel(radiator, trial, rng) * (is_photon ? 1 : coupling_ratio(trial.pt2, value));
  };
  if (!evolve_down(scale, cutoff, rng, [=](double) { return rate; }, acceptance)) {
    if (is_photon || trial.lowest_pt2 <= lowest_pt2_) return;
    trial.pt2 = trial.lowest_pt2 * (1 - 1e-9);
  }
  dipoles.trials.push_back(trial);
  std::ranges::push_heap(dipoles.trials, std::less());
}

double DipoleShower::coupling_ratio(double pt2, double log_pt2) const {
  const int flavours = alpha_s_.flavours(pt2);
  return 6 * five_flavour_b0 * log_pt2 / ((33 - 2 * flavours) * (log_pt2 + lambda_logs_[flavours - 3]));
}

/// Chooses the kind of branching and z, and returns the ratio of kernel to overestimate. Each end of a gluon has half
/// of its kernels.
double DipoleShower::choose_kernel(const DipoleParton& radiator, Trial& trial, Rng& rng) const {
  const double pairs = radiator.id == g ? 0.5 * t_r * config_.heaviest_quark : 0;
  const bool is_pair = pairs > 0 && rng.uniform() * (c_a * trial.log_range + pairs) < pairs;
  const double z = trial.z =
      is_pair ? rng.uniform() : 1 - trial.lowest_fraction * std::exp(rng.uniform() * trial.log_range);
  if (trial.pt2 >= z * (1 - z) * trial.virtuality) return 0;
  if (is_pair) {
    trial.emitted = 1 + rng.below(config_.heaviest_quark);
    const double ratio =
        4 * square(particles_.mass(trial.emitted)) / (square(radiator.mass) + trial.pt2 / (z * (1 - z)));
    return (z * z + square(1 - z)) * clamped_sqrt(1 - ratio);
  }
  trial.emitted = trial.end == charge_end ? pdg::photon : g;
  if (radiator.id == g) return 0.5 * (1 + z * z * z);
  return trial.emitted == g && radiator.correction.kind > DecayCorrection::Kind::switched_off ? 1 : 0.5 * (1 + z * z);
}

/// The unit vector across `axis` along which the radiator leaves, in the rest frame of the dipole.
Vec4 DipoleShower::azimuth(const Dipoles& dipoles, const Trial& trial, const Vec4& axis, Rng& rng) {
  const DipoleParton& radiator = dipoles.partons[trial.parton];
  const Lorentz turn = Lorentz::z_to(axis);
  Vec4 unit = turn * random_azimuth(rng);
  if (radiator.polarization == 0 || radiator.aunt == trial.recoiler) return unit;
  const DipoleParton& recoiler = dipoles.partons[trial.recoiler];
  const Vec4 aunt = boost_to_rest(dipoles.partons[radiator.aunt].p, radiator.p + recoiler.p,
                                  std::sqrt(pair_mass2(radiator, recoiler)));
  const Vec4 normal = direction(cross3(axis, aunt));
  const double asymmetry = radiator.polarization * analysing_power(trial.emitted, trial.z);
  while (!rng.accept((1 + asymmetry * (1 - 2 * square(dot3(unit, normal)))) / (1 + std::abs(asymmetry))))
    unit = turn * random_azimuth(rng);
  return unit;
}

/// The kinematics is that of the mass-ordered shower: massless daughters, which then trade momentum for their masses.
bool DipoleShower::try_branching(const Dipoles& dipoles, const Trial& trial, Branching& branching, Rng& rng) const {
  const DipoleParton& radiator = dipoles.partons[trial.parton];
  const DipoleParton& recoiler = dipoles.partons[trial.recoiler];
  const double z = trial.z;
  const double mass2 = square(radiator.mass) + trial.pt2 / (z * (1 - z));
  const double total_mass = clamped_sqrt(pair_mass2(radiator, recoiler));
  const double energy = (square(total_mass) + mass2 - square(recoiler.mass)) / (2 * total_mass);
  const double pt2_p2 = branching_pt2_p2(mass2, energy, z, {0, 0});
  if (mass2 >= square(total_mass - recoiler.mass) || !(pt2_p2 > 0)) return false;
  branching.masses = {radiator.mass, 0};
  if (pdg::is_quark(trial.emitted)) branching.masses.fill(particles_.mass(trial.emitted));

  const Vec4 total = radiator.p + recoiler.p;
  const Vec4 axis = direction(boost_to_rest(radiator.p, total, total_mass));
  const double momentum = decay_momentum(total_mass, std::sqrt(mass2), recoiler.mass);
  Vec4 mother = momentum * axis;
  Vec4 emitted = ((1 - z) * square(energy) - 0.5 * mass2) / momentum * axis -
                 std::sqrt(pt2_p2) / momentum * azimuth(dipoles, trial, axis, rng);
  mother.e = energy;
  emitted.e = (1 - z) * energy;
  const auto [from_kept, from_emitted] = mass_shifts(std::sqrt(mass2), branching.masses[0], branching.masses[1]);
  emitted = (1 - from_emitted) * emitted + from_kept * (mother - emitted);
  auto& p = branching.p;
  p[1] = on_shell(boost_from_rest(emitted, total, total_mass), branching.masses[1]);
  p[2] = on_shell(boost_from_rest(Vec4{0, 0, 0, total_mass} - mother, total, total_mass), recoiler.mass);
  p[0] = on_shell(total - p[1] - p[2], branching.masses[0]);

  const bool is_photon = trial.emitted == pdg::photon;
  if (is_photon ? !radiator.corrects_photon : radiator.correction.kind <= DecayCorrection::Kind::switched_off)
    return true;
  const DipoleParton& sister = dipoles.partons[radiator.sister];
  return rng.accept(
      correction_weight(radiator, sister, p[0], p[1], radiator.sister == trial.recoiler ? p[2] : sister.p, is_photon));
}

/// The emitted parton, which stands last, takes over the line that has radiated. Returns the colours of the two.
std::array<std::array<int, 2>, 2> DipoleShower::split_lines(Dipoles& dipoles, const Trial& trial,
                                                            Record& record) const {
  const auto added = static_cast<int>(dipoles.partons.size()) - 1;
  DipoleParton& emitted = dipoles.partons.back();
  DipoleParton& kept = dipoles.partons[trial.parton];
  const int end = trial.end;
  std::array<int, 2> kept_colours = dipoles.nodes[kept.node].colours;
  std::array<int, 2> emitted_colours{};
  if (end == charge_end) return {kept_colours, emitted_colours};
  const bool is_gluon = emitted.id == g;
  emitted_colours[end] = kept_colours[end];
  emitted_colours[1 - end] = kept_colours[end] = is_gluon ? record.new_colour() : 0;
  emitted.partners[end] = std::exchange(kept.partners[end], is_gluon ? added : -1);
  emitted.partners[1 - end] = is_gluon ? trial.parton : -1;
  if (emitted.partners[end] >= 0) dipoles.partons[emitted.partners[end]].partners[1 - end] = added;
  if (is_gluon) return {kept_colours, emitted_colours};
  emitted.id *= end == 0 ? 1 : -1;
  kept.id = -emitted.id;
  emitted.sister = trial.parton;
  kept.sister = added;
  if (config_.has_photons()) {
    emitted.photon_recoiler = trial.parton;
    kept.photon_recoiler = added;
  }
  return {kept_colours, emitted_colours};
}

void DipoleShower::branch(Dipoles& dipoles, const Trial& trial, const Branching& branching, Record& record,
                          Rng& rng) const {
  const auto added = static_cast<int>(dipoles.partons.size());
  DipoleParton& emitted = dipoles.partons.emplace_back();
  DipoleParton& kept = dipoles.partons[trial.parton];
  const int mother_id = kept.id;
  emitted.id = trial.emitted;
  const auto colours = split_lines(dipoles, trial, record);
  dipoles.nodes[kept.node].first_daughter = static_cast<int>(dipoles.nodes.size());
  emitted.role = kept.role;
  emitted.highest_pt2 = trial.pt2;
  const bool is_polarized = config_.azimuth == Azimuth::polarization || config_.azimuth == Azimuth::both;
  for (int i = 0; DipoleParton * daughter : {&kept, &emitted}) {
    daughter->p = branching.p[i];
    daughter->mass = branching.masses[i];
    daughter->node = static_cast<int>(dipoles.nodes.size());
    dipoles.nodes.push_back({daughter->id, colours[i]});
    daughter->polarization =
        is_polarized && daughter->id == g ? production_polarization(mother_id, i == 0 ? trial.z : 1 - trial.z) : 0;
    daughter->aunt = i++ == 0 ? added : trial.parton;
  }
  dipoles.partons[trial.recoiler].p = branching.p[2];
  kept.has_moved = dipoles.partons[trial.recoiler].has_moved = true;

  // The recoiler only loses momentum, so the overestimates of its other dipoles still hold.
  for (const int parton : {trial.parton, added}) {
    for (const int own_end : {0, 1, charge_end}) start(dipoles, parton, own_end, trial.pt2, rng);
    for (const int line : {0, 1}) {
      const int partner = dipoles.partons[parton].partners[line];
      if (partner >= 0 && partner != added && partner != trial.parton)
        start(dipoles, partner, 1 - line, trial.pt2, rng);
    }
  }
}

}  // namespace dodona
