#include "dodona/shower/initial_shower.hpp"

#include <algorithm>
#include <ranges>
#include <utility>

#include "dodona/core/samplers.hpp"
#include "dodona/shower/colour_cone.hpp"
#include "dodona/shower/shower_entrance.hpp"

namespace dodona {
namespace {

/// The kinematics of 3 -> 1 + 4, where 1 meets 2 from the other side, in the rest frame of 1 and 2 (manual 10.3.3).
class BranchingKinematics {
 public:
  BranchingKinematics(double s_hat, double z, double q2_1, double q2_2, double q2_3)
      : s_hat_(s_hat),
        z_(z),
        q2_1_(q2_1),
        q2_2_(q2_2),
        q2_3_(q2_3),
        s1_(s_hat + q2_2 + q2_1),
        s3_(s_hat / z + q2_2 + q2_3),
        r1_(std::sqrt(s1_ * s1_ - 4 * q2_2 * q2_1)),
        r3_(std::sqrt(s3_ * s3_ - 4 * q2_2 * q2_3)) {}

  /// The manual's (s1 s3 - r1 r3) / (2 Q2^2), expanded so that Q2 = 0 needs no case of its own.
  [[nodiscard]] double largest_sister_mass2() const {
    return 2 * (q2_1_ * s3_ * s3_ + q2_3_ * r1_ * r1_) / (s1_ * s3_ + r1_ * r3_) - q2_1_ - q2_3_;
  }

  /// Of parton 4, with parton 1 along +z.
  [[nodiscard]] Vec4 sister(double mass2, const Vec4& azimuth) const {
    const double root = std::sqrt(s_hat_);
    const double energy = (s_hat_ * (1 - z_) / z_ - mass2) / (2 * root);
    const double energy_1 = (s_hat_ + q2_2_ - q2_1_) / (2 * root);
    const double pt2 = (largest_sister_mass2() - mass2) *
                       (0.5 * (s1_ * s3_ + r1_ * r3_) - q2_2_ * (q2_1_ + q2_3_ + mass2)) / (r1_ * r1_);
    // (p1 + p4)^2 = -Q3^2 fixes the longitudinal momentum.
    const double pz = (2 * energy_1 * energy + mass2 + q2_3_ - q2_1_) * root / r1_;
    return clamped_sqrt(pt2) * azimuth + Vec4{0, 0, pz, energy};
  }

  [[nodiscard]] Vec4 spacelike() const { return (0.5 / std::sqrt(s_hat_)) * Vec4{0, 0, r1_, s_hat_ + q2_2_ - q2_1_}; }

 private:
  double s_hat_, z_, q2_1_, q2_2_, q2_3_;
  double s1_, s3_, r1_, r3_;
};

/// Takes a shower that was evolved along +z to the momentum `p`.
Lorentz aligned(const ShowerParton& root, const Vec4& p) {
  const Lorentz turn = Lorentz::z_to(p);
  return root.branches() ? turn * Lorentz::along_z(std::log((p.e + p.p()) / (root.p.e + root.p.z))) : turn;
}

}  // namespace

void assign_colours(const Initiator& daughter, Initiator& mother, Particle& sister, Record& record, Rng& rng) {
  mother.colour = daughter.colour;
  mother.anticolour = daughter.anticolour;
  if (sister.id == pdg::photon || pdg::is_lepton(sister.id)) return;
  // One line of the mother goes to the sister: a new one, unless the mother is the quark that a gluon came from.
  const bool sister_takes_colour = sister.id != pdg::gluon     ? sister.id > 0
                                   : daughter.id != pdg::gluon ? daughter.id > 0
                                                               : rng.coin();
  int& mother_line = sister_takes_colour ? mother.colour : mother.anticolour;
  int& mother_other = sister_takes_colour ? mother.anticolour : mother.colour;
  int& sister_line = sister_takes_colour ? sister.colour : sister.anticolour;
  int& sister_other = sister_takes_colour ? sister.anticolour : sister.colour;
  if (daughter.id == pdg::gluon && mother.id != pdg::gluon) {
    sister_line = std::exchange(mother_other, 0);
  } else {
    sister_other = mother_line;
    sister_line = mother_line = record.new_colour();
  }
}

void InitialCascade::set_frames() {
  hard_frame = {};
  for (Emission& emission : emissions | std::views::reverse) {
    hard_frame = hard_frame * emission.to_outer_frame;
    emission.sister_frame = hard_frame * emission.sister_frame;
  }
}

/// The outermost parton of one side, and the branching that made it.
struct InitialShower::Leg {
  Initiator parton;
  SpacelikeParton limits;
  SpacelikeBranching branching;
};

InitialShower::InitialShower(const Config& config, const Model& model, const Beams& beams, const AlphaS& alpha_s,
                             const FinalShower& side_shower)
    : config_(config.initial_shower),
      timelike_scale_factor_(config.final_shower.scale_factor),
      leaves_sisters_(config.has_dipole_shower()),
      particles_(model.particles),
      side_shower_(side_shower) {
  if (config_.branchings == Branchings::none) return;
  const double alpha_em = config.couplings.alpha_em_zero;
  for (const int side : {0, 1}) {
    const Beam& beam = beams[side];
    if (beam.hadron) hadrons_[side].emplace(config_, alpha_s, alpha_em, *beam.hadron, particles_, beams.s(), false);
    if (beam.photon)
      hadrons_[side].emplace(config_, alpha_s, alpha_em, *beam.photon_partons, particles_, beams.s(), true);
    if (beam.lepton) leptons_[side].emplace(config_, *beam.lepton, beam.id, beam.mass, alpha_em);
  }
}

SpacelikeBranching InitialShower::evolve(int side, const SpacelikeParton& parton, Rng& rng) const {
  const bool is_strong = parton.id == pdg::gluon || pdg::is_quark(parton.id);
  if (const auto& hadron = hadrons_[side]; hadron && is_strong) return (*hadron)(parton, rng);
  if (const auto& lepton = leptons_[side]) return (*lepton)(parton, rng);
  return {};
}

std::array<InitialShower::Leg, 2> InitialShower::first_legs(const Scattering& scattering, const Beams& beams,
                                                            const Record& hard, Rng& rng) const {
  const Kinematics& k = scattering.kinematics;
  const double s = k.outer_s / (k.x[0] * k.x[1]);
  const ShowerEntrance start(config_.start, scattering);
  const double factor = scattering.subprocess->layout.kind == Layout::Kind::resonance ? 1 : config_.scale_factor;
  std::array<Leg, 2> legs;
  for (const int side : {0, 1}) {
    Leg& leg = legs[side];
    leg.parton = {hard[side].id, hard[side].colour, hard[side].anticolour, k.x[side]};
    leg.limits = {.id = leg.parton.id,
                  .x = leg.parton.x,
                  .highest_q2 = start.is_from_s ? s : std::min(s, factor * shower_scale2(scattering)),
                  .s = s,
                  .system_mass2 = k.outer_s,
                  .hard_mass = std::sqrt(k.outer_s),
                  .correction = start.correction,
                  .lowest_q2 = beams[side].state.lowest_shower_q2};
    if (config_.first_coherence != FirstCoherence::off) leg.limits.cone_angle2 = colour_cone(hard, side, rng).angle2;
    leg.branching = evolve(side, leg.limits, rng);
  }
  return legs;
}

Failure InitialShower::operator()(const Scattering& scattering, const Beams& beams, const Record& hard,
                                  InitialCascade& cascade, Record& record, Rng& rng, bool radiates) const {
  // A branching without phase space shows only when the next one is known; then the cascade is made anew.
  constexpr int most_tries = 200;
  for (int tries = 0; tries < most_tries; ++tries) {
    cascade.emissions.clear();
    cascade.tree.clear();
    std::array<Leg, 2> legs = first_legs(scattering, beams, hard, rng);
    for (const int side : {0, 1}) {
      const SpacelikeParton& first = legs[side].limits;
      const auto& hadron = hadrons_[side];
      if (hadron && !hadron->can_be_made(first.id, first.x, first.highest_q2))
        return Failure::initial_shower_kinematics;
    }
    if (!radiates) legs[0].branching = legs[1].branching = {};
    bool fits = true;
    while (fits && (legs[0].branching.q2 > 0 || legs[1].branching.q2 > 0))
      fits = add_emission(legs, cascade, record, rng);
    if (!fits) continue;

    cascade.initiators = {legs[0].parton, legs[1].parton};
    cascade.set_frames();
    return Failure::none;
  }
  return Failure::initial_shower_kinematics;
}

/// Steps outwards over the branching with the higher virtuality.
bool InitialShower::add_emission(std::array<Leg, 2>& legs, InitialCascade& cascade, Record& record, Rng& rng) const {
  const int side = legs[0].branching.q2 >= legs[1].branching.q2 ? 0 : 1;
  const Leg inner = legs[side];
  const auto [q2, z, mother_id, sister_id] = inner.branching;
  const double s_hat = legs[0].parton.x * legs[1].parton.x * inner.limits.s;
  if (z >= 1) return false;

  Leg& outer = legs[side];
  outer.parton = {mother_id, 0, 0, inner.parton.x / z};
  outer.limits = {.id = mother_id,
                  .x = outer.parton.x,
                  .highest_q2 = config_.order == SpacelikeOrder::none ? std::min(q2 / z, inner.limits.s) : q2,
                  .s = inner.limits.s,
                  .system_mass2 = s_hat / z,
                  .hard_mass = inner.limits.hard_mass,
                  .largest_tan2 = config_.order == SpacelikeOrder::scales_and_angles
                                      ? emission_tan2(inner.parton.x, inner.limits.s, q2, z)
                                      : HUGE_VAL,
                  .lowest_q2 = inner.limits.lowest_q2};
  outer.branching = evolve(side, outer.limits, rng);

  const BranchingKinematics kinematics(s_hat, z, q2, legs[1 - side].branching.q2, outer.branching.q2);
  Particle sister{.id = sister_id, .mass = particles_.mass(sister_id)};
  if (kinematics.largest_sister_mass2() <= square(sister.mass)) return false;
  assign_colours(inner.parton, outer.parton, sister, record, rng);

  const int root = static_cast<int>(cascade.tree.size());
  const double nominal_energy =
      std::max(sister.mass, 0.5 * (s_hat * (1 - z) / z - square(sister.mass)) / std::sqrt(s_hat));
  cascade.tree.push_back(shower_initiator(sister, {0, 0, 0, nominal_energy}));
  double largest_mass2 =
      leaves_sisters_ || config_.side_showers == SideShowers::off ? 0 : kinematics.largest_sister_mass2();
  if (config_.side_showers == SideShowers::on) largest_mass2 = std::min(largest_mass2, timelike_scale_factor_ * q2);
  if (config_.side_showers == SideShowers::cone)
    cascade.tree[root].cone.imposed2 = (1 - z) * q2 / square(nominal_energy);
  side_shower_.evolve_single(cascade.tree, std::sqrt(largest_mass2), record, rng);

  Vec4 sister_p = kinematics.sister(square(cascade.tree[root].mass), random_azimuth(rng));
  if (sister_p.e <= cascade.tree[root].mass) return false;
  Vec4 mother_p = kinematics.spacelike() + sister_p;
  sister_p.z *= Beams::z_sign(side);
  mother_p.z *= Beams::z_sign(side);
  if (!cascade.tree[root].branches()) cascade.tree[root].p = {0, 0, sister_p.p(), sister_p.e};

  const Lorentz to_rest = Lorentz::to_rest(sister_p + Vec4{0, 0, 0, std::sqrt(s_hat)}, std::sqrt(s_hat / z));
  const Vec4 axis = Beams::z_sign(side) * (to_rest * mother_p);
  const Particle spacelike{.id = inner.parton.id, .colour = inner.parton.colour, .anticolour = inner.parton.anticolour};
  cascade.emissions.push_back({side, spacelike, root, aligned(cascade.tree[root], sister_p),
                               Lorentz::z_to(axis).inverse() * to_rest, (1 - z) * q2});
  return true;
}

void write_cascade(const InitialCascade& cascade, const Lorentz& frame, int first_initiator, Record& record) {
  std::array mothers{first_initiator, first_initiator + 1};
  for (const InitialCascade::Emission& emission : cascade.emissions | std::views::reverse) {
    const int mother = mothers[emission.side];
    const Lorentz sister_frame = frame * emission.sister_frame;
    const int spacelike = record.add(emission.spacelike);
    const int sister = record.add(as_particle(cascade.tree[emission.sister], sister_frame));
    record[spacelike].p = record[mother].p - record[sister].p;
    const double mass2 = record[spacelike].p.mass2();
    record[spacelike].mass = std::copysign(std::sqrt(std::abs(mass2)), mass2);
    record.add_vertex(IndexRange::only(mother), Status::spacelike, spacelike);
    write_shower(cascade.tree, emission.sister, sister_frame, sister, record);
    mothers[emission.side] = spacelike;
  }
  for (const int mother : mothers) record.add_copy(mother, Status::spacelike);
}

}  // namespace dodona
