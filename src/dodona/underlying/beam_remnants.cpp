#include "dodona/underlying/beam_remnants.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "dodona/fragmentation/string_break.hpp"
#include "dodona/underlying/light_cone.hpp"
#include "dodona/underlying/photon_state.hpp"
#include "dodona/underlying/remnant_shapes.hpp"
#include "dodona/underlying/valence.hpp"

namespace dodona {

Failure BeamRemnants::operator()(const std::array<Initiator, 2>& initiators, std::array<double, 2> x_further,
                                 const Kinematics& hard, Remnants& remnants, Rng& rng) const {
  std::array<Shape, 2> shapes;
  for (const int side : {0, 1}) {
    const Initiator& initiator = initiators[side];
    remnants.initiators[side] = {.id = initiator.id,
                                 .colour = initiator.colour,
                                 .anticolour = initiator.anticolour,
                                 .p = beams_.parton(side, initiator.x)};
    remnants.particles[side] = flavours_of(side, initiator, rng);
    if (!beams_[side].lepton || remnants.particles[side].size() < 2) continue;
    // What the photon of a lepton has beyond the initiator goes to the other part of it.
    const double x = initiator.x;
    const double photon_x = pdg::is_lepton(initiator.id)
                                ? random_logarithmic(x, 1, rng)
                                : photon_fraction(beams_[side], initiator.id, x, hard.pdf_scale2, rng);
    shapes[side].first_share = (photon_x - x) / (1 - x);
  }
  remnants.cascade_frame = {};
  if (!beams_[0].is_resolved() && !beams_[1].is_resolved()) return Failure::none;
  // Only the kT that the initiators cannot have is drawn again. Any other failure takes their history with it.
  const double mass2 = initiators[0].x * initiators[1].x * beams_.s();
  for (int tries = 0; tries < 1000; ++tries) {
    std::array<Vec4, 2> kt;
    for (const int side : {0, 1}) kt[side] = kt_of(side, initiators[side].id, std::sqrt(hard.pt2), rng);
    if (mass2 + (kt[0] + kt[1]).pt2() <= square(kt[0].pt() + kt[1].pt())) continue;
    return try_kinematics(initiators, x_further, kt, shapes, remnants, rng) ? Failure::none
                                                                            : Failure::remnant_kinematics;
  }
  return Failure::remnant_kinematics;
}

Vec4 BeamRemnants::kt_of(int side, int parton, double pt, Rng& rng) const {
  const Beam& beam = beams_[side];
  if (beam.hadron) return primordial_kt(config_, config_.gaussian_kt, rng);
  return beam.photon && (parton == pdg::gluon || pdg::is_quark(parton)) ? photon_kt(photons_, beam, pt, rng) : Vec4{};
}

/// Of two, the second is the lepton that has radiated a photon.
SmallVector<int, 2> BeamRemnants::left_by_lepton(int side, int parton) const {
  const int lepton = beams_[side].id;
  if (parton == lepton) return {pdg::photon};
  if (parton == pdg::photon) return {lepton};
  if (pdg::is_weak_boson(parton)) return {lepton + pdg::sign(lepton)};
  return {parton == pdg::gluon ? parton : -parton, lepton};
}

/// Of two, the first is the quark beside a diquark, or the hadron beside either.
SmallVector<int, 2> BeamRemnants::left_by_hadron(int side, const Initiator& initiator, Rng& rng) const {
  const Beam& beam = beams_[side];
  const int id = initiator.id;
  ValenceSplit split{};
  if (beam.hadron) {
    if (is_valence(beam.id, id)) return {valence_partner(beam.id, id, rng)};
    split = random_valence_split(beam.id, rng);
  } else {
    const int flavour = pair_flavour(beam, id, initiator.x, rng);
    if (flavour == pdg::unsigned_id(id)) return {-id};
    split = rng.coin() ? ValenceSplit{flavour, -flavour} : ValenceSplit{-flavour, flavour};
  }
  const auto [quark, partner] = split;
  if (id == pdg::gluon) return {quark, partner};
  if (id * quark > 0) return {flavours_.combine(quark, -id, rng), partner};
  return {flavours_.combine(partner, -id, rng), quark};
}

SmallVector<Particle, 2> BeamRemnants::flavours_of(int side, const Initiator& initiator, Rng& rng) const {
  if (!beams_[side].is_resolved()) return {};
  const SmallVector<int, 2> ids =
      beams_[side].lepton ? left_by_lepton(side, initiator.id) : left_by_hadron(side, initiator, rng);
  SmallVector<Particle, 2> remnant;
  for (const int part : ids) {
    const int colour = particles_.colour(part);
    remnant.push_back({.id = part,
                       .colour = colour >= 1 ? initiator.anticolour : 0,
                       .anticolour = colour == -1 || colour == 2 ? initiator.colour : 0,
                       .mass = particles_.sample_mass(part, rng)});
  }
  return remnant;
}

/// Sets the transverse momenta of the remnant, and how its two parts share the rest.
bool BeamRemnants::share_out(int side, SmallVector<Particle, 2>& remnant, const Vec4& recoil, double largest_mt,
                             Shape& shape, Rng& rng) const {
  const auto mt2_of = [](const Particle& particle) { return square(particle.mass) + particle.p.pt2(); };
  if (remnant.empty()) return true;
  if (remnant.size() == 1) {
    remnant[0].p = recoil;
    shape = {mt2_of(remnant[0]), 1};
    return !beams_[side].hadron || shape.mt2 < square(largest_mt);
  }
  if (beams_[side].lepton) {
    remnant[0].p = recoil;
    shape.mt2 = mt2_of(remnant[0]) / shape.first_share + square(remnant[1].mass) / (1 - shape.first_share);
    return true;
  }
  const int beam = beams_[side].id;
  constexpr int most_tries = 20;
  for (int tries = 0; tries < most_tries; ++tries) {
    const Vec4 relative =
        config_.relative_pt > 0 ? random_gaussian_pt(config_.relative_pt, rng) : break_pt(strings_, rng);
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
                                  const std::array<Vec4, 2>& kt, std::array<Shape, 2> shapes, Remnants& remnants,
                                  Rng& rng) const {
  const double energy = beams_.energy();
  // The system of the initiators keeps its mass and its rapidity.
  const double mass2 = initiators[0].x * initiators[1].x * beams_.s();
  const double system_mt2 = mass2 + (kt[0] + kt[1]).pt2();
  const double stretch = energy * std::sqrt(system_mt2 / mass2);
  LightCone system{stretch * initiators[0].x, stretch * initiators[1].x};

  LightCone available{};
  for (const int side : {0, 1}) {
    available[side] = energy * (1 - x_further[side]);
    const double largest_mt = 0.5 * (available[side] - energy * initiators[side].x);
    if (!share_out(side, remnants.particles[side], -1 * kt[side], largest_mt, shapes[side], rng)) return false;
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

Failure BeamRemnants::one_sided(int side, const Initiator& initiator, Record& record, Rng& rng) const {
  // The parton distributions count light quarks as massless.
  const double mass = pdg::unsigned_id(initiator.id) >= pdg::charm ? particles_.mass(initiator.id) : 0;
  const double energy = beams_.energy();
  constexpr int most_tries = 100;
  for (int tries = 0; tries < most_tries; ++tries) {
    SmallVector<Particle, 2> remnant = flavours_of(side, initiator, rng);
    const Vec4 kt = kt_of(side, initiator.id, HUGE_VAL, rng);
    Shape shape;
    if (!share_out(side, remnant, -1 * kt, HUGE_VAL, shape, rng)) continue;
    std::array mt2{shape.mt2, shape.mt2};
    mt2[1 - side] = mass * mass + kt.pt2();
    const auto shares = share_light_cone({energy, energy}, mt2);
    if (!shares) continue;
    set_momenta(side, shape, (*shares)[side], remnant);
    const Particle struck{.id = initiator.id,
                          .colour = initiator.colour,
                          .anticolour = initiator.anticolour,
                          .p = with_pt(along_beam(1 - side, (*shares)[1 - side], mt2[1 - side]), kt),
                          .mass = mass};
    std::array incoming{beams_.particle(0), beams_.particle(1)};
    for (const Particle& beam : incoming) record.add(beam);
    incoming[side] = struck;
    incoming[side].p -= incoming[1 - side].p;
    const double mass2 = incoming[side].p.mass2();
    incoming[side].mass = std::copysign(std::sqrt(std::abs(mass2)), mass2);
    for (const Particle& particle : incoming) record.add(particle);
    for (const Particle& particle : remnant) record.add(particle);
    record.add_vertex({0, 2}, Status::beam, 2);
    record.add_vertex({2, 4}, Status::incoming, record.add(struck));
    return Failure::none;
  }
  return Failure::remnant_kinematics;
}

Failure BeamRemnants::two_strings(Record& record, Rng& rng) const {
  record.clear();
  const std::array tags{record.new_colour(), record.new_colour()};
  std::array<SmallVector<Particle, 2>, 2> remnants;
  std::array<Shape, 2> shapes;
  for (const int side : {0, 1}) {
    record.add(beams_.particle(side));
    remnants[side] = flavours_of(side, {pdg::gluon, tags[side], tags[1 - side]}, rng);
    if (!share_out(side, remnants[side], {}, 0.5 * beams_.energy(), shapes[side], rng))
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
