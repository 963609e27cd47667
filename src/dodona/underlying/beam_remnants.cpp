#include "dodona/underlying/beam_remnants.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "dodona/fragmentation/string_break.hpp"
#include "dodona/underlying/light_cone.hpp"
#include "dodona/underlying/remnant_shapes.hpp"
#include "dodona/underlying/valence.hpp"

namespace dodona {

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
  if (!beams_[0].is_resolved() && !beams_[1].is_resolved()) return Failure::none;
  // Only the kT that the initiators cannot have is drawn again. Any other failure takes their history with it.
  const double mass2 = initiators[0].x * initiators[1].x * beams_.s();
  for (int tries = 0; tries < 1000; ++tries) {
    std::array<Vec4, 2> kt;
    for (const int side : {0, 1}) {
      if (beams_[side].hadron) kt[side] = primordial_kt(config_, config_.gaussian_kt, rng);
    }
    if (mass2 + (kt[0] + kt[1]).pt2() <= square(kt[0].pt() + kt[1].pt())) continue;
    return try_kinematics(initiators, x_further, kt, remnants, rng) ? Failure::none : Failure::remnant_kinematics;
  }
  return Failure::remnant_kinematics;
}

/// Of two particles, the first is the quark beside a diquark, or the hadron beside either.
SmallVector<Particle, 2> BeamRemnants::flavours_of(int side, const Initiator& initiator, Rng& rng) const {
  const Beam& beam = beams_[side];
  if (beam.lepton) {
    const int rest = initiator.id == beam.id       ? pdg::photon
                     : initiator.id == pdg::photon ? beam.id
                                                   : beam.id + pdg::sign(beam.id);
    return {{.id = rest, .mass = particles_.mass(rest)}};
  }
  if (!beam.hadron) return {};

  SmallVector<int, 2> ids;
  const int id = initiator.id;
  if (is_valence(beam.id, id)) {
    ids = {valence_partner(beam.id, id, rng)};
  } else if (const auto [quark, partner] = random_valence_split(beam.id, rng); id == pdg::gluon) {
    ids = {quark, partner};
  } else if (id * quark > 0) {
    ids = {flavours_.combine(quark, -id, rng), partner};
  } else {
    ids = {flavours_.combine(partner, -id, rng), quark};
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

/// Sets the transverse momenta of the remnant, and how its two parts share the rest.
bool BeamRemnants::share_out(int beam, SmallVector<Particle, 2>& remnant, const Vec4& recoil, double largest_mt,
                             Shape& shape, Rng& rng) const {
  const auto mt2_of = [](const Particle& particle) { return square(particle.mass) + particle.p.pt2(); };
  if (remnant.empty()) return true;
  if (remnant.size() == 1) {
    remnant[0].p = recoil;
    shape = {mt2_of(remnant[0]), 1};
    return !remnant[0].is_coloured() || shape.mt2 < square(largest_mt);
  }
  constexpr int most_tries = 20;
  for (int tries = 0; tries < most_tries; ++tries) {
    const Vec4 relative = break_pt(strings_, rng);
    remnant[0].p = 0.5 * recoil + relative;
    remnant[1].p = 0.5 * recoil - relative;
    const double first_mt2 = mt2_of(remnant[0]);
    const double chi = remnant[0].is_coloured() ? quark_share(config_, pdg::is_baryon(beam), beams_.energy(), rng)
                                                : hadron_share(config_, strings_, beam, remnant[0].id, first_mt2, rng);
    shape = {first_mt2 / chi + mt2_of(remnant[1]) / (1 - chi), chi};
    if (shape.mt2 < square(largest_mt)) return true;
  }
  return false;
}

bool BeamRemnants::try_kinematics(const std::array<Initiator, 2>& initiators, std::array<double, 2> x_further,
                                  const std::array<Vec4, 2>& kt, Remnants& remnants, Rng& rng) const {
  const double energy = beams_.energy();
  // The system of the initiators keeps its mass and its rapidity.
  const double mass2 = initiators[0].x * initiators[1].x * beams_.s();
  const double system_mt2 = mass2 + (kt[0] + kt[1]).pt2();
  const double stretch = energy * std::sqrt(system_mt2 / mass2);
  LightCone system{stretch * initiators[0].x, stretch * initiators[1].x};

  std::array<Shape, 2> shapes;
  LightCone available{};
  for (const int side : {0, 1}) {
    available[side] = energy * (1 - x_further[side]);
    const double largest_mt = 0.5 * (available[side] - energy * initiators[side].x);
    if (!share_out(beams_[side].id, remnants.particles[side], -1 * kt[side], largest_mt, shapes[side], rng))
      return false;
  }

  // The two remnants balance each other. One that has little energy keeps it, and the system balances the other.
  constexpr double highest_balancing_x = 0.8;
  const int weak = initiators[0].x > initiators[1].x ? 0 : 1;
  std::array mt2{shapes[0].mt2, shapes[1].mt2};
  const bool system_balances = initiators[weak].x > highest_balancing_x;
  const double kept = available[weak] - energy * initiators[weak].x;
  const LightCone fixed = system_balances ? along_beam(weak, kept, std::exchange(mt2[weak], system_mt2)) : system;
  auto shares = share_light_cone({available[0] - fixed[0], available[1] - fixed[1]}, mt2);
  if (!shares) return false;
  if (system_balances) system = along_beam(weak, std::exchange((*shares)[weak], kept), system_mt2);

  const auto kicked = kicked_pair(system, mass2, kt);
  if (!kicked) return false;
  for (const int side : {0, 1}) {
    remnants.initiators[side].p = kicked->initiators[side];
    set_momenta(side, shapes[side], (*shares)[side], remnants.particles[side]);
  }
  remnants.cascade_frame = kicked->frame;
  return true;
}

void BeamRemnants::set_momenta(int side, const Shape& shape, double along, SmallVector<Particle, 2>& remnant) {
  double share = shape.first_share;
  for (Particle& particle : remnant) {
    particle.p = with_pt(along_beam(side, share * along, square(particle.mass) + particle.p.pt2()), particle.p);
    share = 1 - share;
  }
}

Failure BeamRemnants::two_strings(Record& record, Rng& rng) const {
  record.clear();
  const std::array tags{record.new_colour(), record.new_colour()};
  std::array<SmallVector<Particle, 2>, 2> remnants;
  std::array<Shape, 2> shapes;
  for (const int side : {0, 1}) {
    record.add(beams_.particle(side));
    remnants[side] = flavours_of(side, {pdg::gluon, tags[side], tags[1 - side]}, rng);
    if (!share_out(beams_[side].id, remnants[side], {}, 0.5 * beams_.energy(), shapes[side], rng))
      return Failure::remnant_kinematics;
  }
  const auto shares = share_light_cone({beams_.energy(), beams_.energy()}, {shapes[0].mt2, shapes[1].mt2});
  if (!shares) return Failure::remnant_kinematics;
  for (const int side : {0, 1}) {
    set_momenta(side, shapes[side], (*shares)[side], remnants[side]);
    for (const Particle& parton : remnants[side]) record.add(parton);
  }
  record.add_vertex({0, 2}, Status::incoming, 2);
  return Failure::none;
}

}  // namespace dodona
