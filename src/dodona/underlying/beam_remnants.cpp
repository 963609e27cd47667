#include "dodona/underlying/beam_remnants.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "dodona/fragmentation/string_break.hpp"
#include "dodona/underlying/valence.hpp"

namespace dodona {
namespace {

/// E + pz and E - pz: the components along beams a and b.
using LightCone = std::array<double, 2>;

LightCone along_beam(int side, double along, double mt2) {
  return side == 0 ? LightCone{along, mt2 / along} : LightCone{mt2 / along, along};
}

Vec4 with_pt(LightCone cone, const Vec4& pt) {
  return {pt.x, pt.y, 0.5 * (cone[0] - cone[1]), 0.5 * (cone[0] + cone[1])};
}

/// Shares `total` between a system that moves along beam a and one along beam b. Returns the larger light-cone
/// component of each, or nothing if their transverse masses do not fit.
std::optional<LightCone> share_light_cone(LightCone total, std::array<double, 2> mt2) {
  const double mass2 = total[0] * total[1];
  if (total[0] <= 0 || mass2 <= square(std::sqrt(mt2[0]) + std::sqrt(mt2[1]))) return std::nullopt;
  const double root = sqrt_kallen(mass2, mt2[0], mt2[1]);
  return LightCone{total[0] * (mass2 + mt2[0] - mt2[1] + root) / (2 * mass2),
                   total[1] * (mass2 + mt2[1] - mt2[0] + root) / (2 * mass2)};
}

}  // namespace

Failure BeamRemnants::operator()(const std::array<Initiator, 2>& initiators, std::array<double, 2> x_further,
                                 Remnants& remnants, Rng& rng) const {
  for (const int side : {0, 1}) {
    const Initiator& initiator = initiators[side];
    remnants.initiators[side] = {.id = initiator.id,
                                 .colour = initiator.colour,
                                 .anticolour = initiator.anticolour,
                                 .p = beams_.parton(side, initiator.x)};
    remnants.particles[side] = flavours_of(side, initiator, rng);
  }
  remnants.cascade_frame = {};
  if (!beams_[0].is_resolved()) return Failure::none;
  constexpr int most_tries = 100;
  for (int tries = 0; tries < most_tries; ++tries) {
    if (try_kinematics(initiators, x_further, remnants, rng)) return Failure::none;
  }
  return Failure::remnant_kinematics;
}

/// Of two particles, the first is the quark beside a diquark, or the hadron beside either.
SmallVector<Particle, 2> BeamRemnants::flavours_of(int side, const Initiator& initiator, Rng& rng) const {
  const Beam& beam = beams_[side];
  if (beam.lepton) return {{.id = pdg::photon}};
  if (!beam.hadron) return {};

  SmallVector<int, 2> ids;
  const int id = initiator.id;
  if (pdg::unsigned_id(id) <= pdg::up && id * beam.id > 0) {
    ids = {valence_partner(beam.id, id, rng)};
  } else if (const auto [quark, diquark] = random_valence_split(beam.id, rng); id == pdg::gluon) {
    ids = {quark, diquark};
  } else if (id * beam.id > 0) {
    ids = {flavours_.combine(quark, -id, rng), diquark};
  } else {
    ids = {flavours_.combine(diquark, -id, rng), quark};
  }
  SmallVector<Particle, 2> remnant;
  for (const int part : ids) {
    const int colour = particles_.colour(part);
    remnant.push_back({.id = part,
                       .colour = colour == 1 ? initiator.anticolour : 0,
                       .anticolour = colour == -1 ? initiator.colour : 0,
                       .mass = particles_.sample_mass(part, rng)});
  }
  return remnant;
}

Vec4 BeamRemnants::primordial_kt(int side, Rng& rng) const {
  if (!beams_[side].hadron || config_.kt_shape == PrimordialKt::none) return {};
  for (int tries = 0; tries < 1000; ++tries) {
    const Vec4 kt = config_.kt_shape == PrimordialKt::gaussian
                        ? random_gaussian_pt(config_.gaussian_kt, rng)
                        : -config_.exponential_kt * std::log(rng.uniform() * rng.uniform()) * random_azimuth(rng);
    if (kt.pt() <= config_.largest_kt) return kt;
  }
  // So far inside the width, either shape is flat.
  return config_.largest_kt * point_in_disc(rng);
}

/// From (1 - chi)^k / (chi^2 + c^2)^(1/4), sampled as chi^(-1/2).
double BeamRemnants::quark_share(Rng& rng) const {
  const double cutoff2 = square(0.6 / beams_.energy());
  for (;;) {
    const double chi = square(rng.uniform());
    const double damping = std::sqrt(std::sqrt(chi * chi / (chi * chi + cutoff2)));
    if (rng.accept(damping * std::pow(1 - chi, config_.quark_share_power))) return chi;
  }
}

/// Sets the transverse momenta of the remnant, and how its two parts share the rest.
bool BeamRemnants::share_out(SmallVector<Particle, 2>& remnant, const Vec4& recoil, double largest_mt, Shape& shape,
                             Rng& rng) const {
  const auto mt2_of = [](const Particle& particle) { return square(particle.mass) + particle.p.pt2(); };
  if (remnant.size() == 1) {
    remnant[0].p = recoil;
    shape = {mt2_of(remnant[0]), 1};
    return true;
  }
  constexpr int most_tries = 20;
  for (int tries = 0; tries < most_tries; ++tries) {
    const Vec4 relative = break_pt(strings_, rng);
    remnant[0].p = 0.5 * recoil + relative;
    remnant[1].p = 0.5 * recoil - relative;
    const double first_mt2 = mt2_of(remnant[0]);
    const double chi =
        remnant[0].is_coloured() ? quark_share(rng) : hadron_fraction(strings_, pdg::down, pdg::down, first_mt2, rng);
    shape = {first_mt2 / chi + mt2_of(remnant[1]) / (1 - chi), chi};
    if (shape.mt2 < square(largest_mt)) return true;
  }
  return false;
}

bool BeamRemnants::try_kinematics(const std::array<Initiator, 2>& initiators, std::array<double, 2> x_further,
                                  Remnants& remnants, Rng& rng) const {
  const double energy = beams_.energy();
  const std::array kt{primordial_kt(0, rng), primordial_kt(1, rng)};
  // The system of the initiators keeps its mass and its rapidity.
  const double mass2 = initiators[0].x * initiators[1].x * beams_.s();
  const double system_mt2 = mass2 + (kt[0] + kt[1]).pt2();
  if (system_mt2 <= square(kt[0].pt() + kt[1].pt())) return false;
  const double stretch = energy * std::sqrt(system_mt2 / mass2);
  LightCone system{stretch * initiators[0].x, stretch * initiators[1].x};

  std::array<Shape, 2> shapes;
  LightCone available{};
  for (const int side : {0, 1}) {
    available[side] = energy * (1 - x_further[side]);
    const double largest_mt = 0.5 * (available[side] - energy * initiators[side].x);
    if (!share_out(remnants.particles[side], -1 * kt[side], largest_mt, shapes[side], rng)) return false;
  }

  // The two remnants balance each other. One that has little energy keeps it, and the system balances the other.
  constexpr double highest_balancing_x = 0.8;
  const int weak = initiators[0].x > initiators[1].x ? 0 : 1;
  std::array mt2{shapes[0].mt2, shapes[1].mt2};
  const bool system_balances = beams_[weak].hadron && initiators[weak].x > highest_balancing_x;
  const double kept = available[weak] - energy * initiators[weak].x;
  const LightCone fixed = system_balances ? along_beam(weak, kept, std::exchange(mt2[weak], system_mt2)) : system;
  auto shares = share_light_cone({available[0] - fixed[0], available[1] - fixed[1]}, mt2);
  if (!shares) return false;
  if (system_balances) system = along_beam(weak, std::exchange((*shares)[weak], kept), system_mt2);

  const auto initiator_shares = share_light_cone(system, {kt[0].pt2(), kt[1].pt2()});
  if (!initiator_shares) return false;
  for (const int side : {0, 1}) {
    remnants.initiators[side].p = with_pt(along_beam(side, (*initiator_shares)[side], kt[side].pt2()), kt[side]);
    double share = shapes[side].first_share;
    for (Particle& particle : remnants.particles[side]) {
      particle.p =
          with_pt(along_beam(side, share * (*shares)[side], square(particle.mass) + particle.p.pt2()), particle.p);
      share = 1 - share;
    }
  }

  // Built along z, where light-cone components keep their precision at any rapidity.
  const double mt = std::sqrt(system_mt2);
  const Lorentz transverse = Lorentz::from_rest(with_pt({mt, mt}, kt[0] + kt[1]), std::sqrt(mass2));
  const Vec4 first = with_pt(along_beam(0, (*initiator_shares)[0] * mt / system[0], kt[0].pt2()), kt[0]);
  remnants.cascade_frame =
      Lorentz::along_z(std::log(system[0] / mt)) * transverse * Lorentz::z_to(transverse.inverse() * first);
  return true;
}

}  // namespace dodona
