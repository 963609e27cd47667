#include "dodona/process/hard_record.hpp"

#include "dodona/core/lorentz.hpp"
#include "dodona/core/momentum_shifts.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/process/boson_fusion.hpp"

namespace dodona {
namespace {

using Kind = Layout::Kind;

void complete(HardScattering& hard, const Scattering& scattering, const Record& record) {
  for (const int side : {0, 1}) {
    hard.id[side] = scattering.incoming_id(side);
    hard.xf[side] = scattering.kinematics.densities[side][hard.id[side]];
  }
  hard.term = scattering.term_index;
  hard.products = record[0].daughters;
}

}  // namespace

HardRecordBuilder::Particles HardRecordBuilder::coloured_particles(const Scattering& scattering, Record& record) const {
  const FlavourPair& incoming = scattering.incoming;
  Particles particles{{.id = incoming.first}, {.id = incoming.second}};
  if (scattering.subprocess->layout.is_fusion()) {
    for (const int id : incoming.outgoing) particles.push_back({.id = id});
  }
  for (const int id : scattering.term.products) {
    if (id != 0) particles.push_back({.id = id});
  }
  std::array<int, 7> tags{};
  const auto tag = [&](int line) {
    return line == 0 || tags[line] != 0 ? tags[line] : tags[line] = record.new_colour();
  };
  for (std::size_t i = 0; i < particles.size(); ++i) {
    Particle& particle = particles[i];
    const int colour = model_.particles.colour(particle.id);
    if (colour == 0) continue;
    particle.colour = tag(scattering.term.colours[i][0]);
    particle.anticolour = tag(scattering.term.colours[i][1]);
    if (colour == 2 ? incoming.first < 0 : (colour > 0) == (particle.colour == 0))
      std::swap(particle.colour, particle.anticolour);
  }
  return particles;
}

/// Products that the phase space took as massless are put on their mass shell, at the same angle.
Failure HardRecordBuilder::set_two_momenta(const Scattering& scattering, std::span<Particle> products, Rng& rng) const {
  const Kinematics& k = scattering.kinematics;
  const double energy = std::sqrt(k.s);
  std::array masses{k.mass[0], k.mass[1]};
  if (failed(decays_.choose_masses(0, energy, {products[0].id, products[1].id}, masses, rng)))
    return Failure::hard_process_closed;
  const Vec4 p = decay_momentum(energy, masses[0], masses[1]) * random_on_cone(k.cos_theta, rng);
  for (const int i : {0, 1}) {
    products[i].mass = masses[i];
    products[i].p = on_shell(i == 0 ? p : reversed(p), masses[i]);
  }
  return Failure::none;
}

/// With a along +z.
Failure HardRecordBuilder::set_momenta(const Scattering& scattering, Particles& particles, Rng& rng) const {
  const Kinematics& k = scattering.kinematics;
  const Layout& layout = scattering.subprocess->layout;
  const double energy = std::sqrt(k.outer_s);
  particles[0].p = {0, 0, 0.5 * energy, 0.5 * energy};
  particles[1].p = reversed(particles[0].p);
  const std::span products = std::span(particles).subspan(2);
  if (layout.kind == Kind::two_body || layout.kind == Kind::resonance)
    return products.empty() ? Failure::none : set_two_momenta(scattering, products, rng);

  const std::array<Vec4, 3> momenta = layout.is_fusion() ? fusion_momenta(k, layout, rng) : k.p;
  const Lorentz turn = Lorentz::x_to(random_azimuth(rng));
  std::array<Particle, 3> outer{
      products[0], products[1], {.id = products.size() == 3 ? products[2].id : layout.resonance}};
  for (const int i : {0, 1, 2}) {
    outer[i].p = turn * momenta[i];
    outer[i].mass = layout.is_fusion() ? (i == 2 ? std::sqrt(k.s) : 0) : k.mass[i];
    if (outer[i].mass == 0) outer[i].mass = model_.particles.mass(outer[i].id);
  }
  if (!scale_to_energy(outer, energy)) return Failure::hard_process_closed;
  std::copy_n(outer.begin(), layout.kind == Kind::fusion_pair ? 2 : 3, products.begin());
  if (layout.kind != Kind::fusion_pair) return Failure::none;

  if (const Failure failure = set_two_momenta(scattering, products.subspan(2), rng); failed(failure)) return failure;
  const Particle& central = outer[2];
  const Vec4 axis = boost_to_rest(particles[0].p - outer[0].p, central.p, central.mass);
  const Lorentz frame = Lorentz::from_rest(central.p, central.mass) * Lorentz::z_to(axis);
  for (Particle& boson : products.subspan(2)) boson.p = frame * boson.p;
  return Failure::none;
}

Failure HardRecordBuilder::build(const Scattering& scattering, Record& record, Rng& rng) const {
  Particles particles = coloured_particles(scattering, record);
  if (const Failure failure = set_momenta(scattering, particles, rng); failed(failure)) return failure;
  if (scattering.mirrored) {
    for (Particle& particle : particles) particle.p = {particle.p.x, -particle.p.y, -particle.p.z, particle.p.e};
  }
  for (const int side : {0, 1}) record.add(particles[scattering.mirrored ? 1 - side : side]);
  return scattering.subprocess->layout.kind == Kind::resonance ? add_resonance(scattering, particles, record, rng)
                                                               : add_products(scattering, particles, record, rng);
}

Failure HardRecordBuilder::further(const Scattering& scattering, Record& hard, Record& event, Rng& rng) const {
  hard.clear();
  hard.continue_colours_of(event);
  const Failure failure = build(scattering, hard, rng);
  event.continue_colours_of(hard);
  return failure;
}

Failure HardRecordBuilder::operator()(const Scattering& scattering, Event& event, Rng& rng) const {
  Record& record = event.hard_process;
  record.clear();
  if (const Failure failure = build(scattering, record, rng); failed(failure)) return failure;
  event.hard = describe(*scattering.subprocess, scattering.kinematics);
  complete(event.hard, scattering, record);
  event.weight = scattering.weight;
  event.is_overweight = scattering.is_overweight;
  return Failure::none;
}

Failure HardRecordBuilder::add_resonance(const Scattering& scattering, const Particles& particles, Record& record,
                                         Rng& rng) const {
  const int charge3 = model_.particles.charge3(particles[0].id) + model_.particles.charge3(particles[1].id);
  const Term& term = scattering.term;
  const int id = term.resonance != 0 ? term.resonance : pdg::sign(charge3) * scattering.subprocess->layout.resonance;
  const double mass = std::sqrt(scattering.kinematics.s);
  // It has the lines that do not join a to b.
  const auto open = [&](int Particle::* line, int Particle::* other) {
    return (record[0].*line == record[1].*other ? 0 : record[0].*line) +
           (record[1].*line == record[0].*other ? 0 : record[1].*line);
  };
  const int index = record.add({.id = id,
                                .colour = open(&Particle::colour, &Particle::anticolour),
                                .anticolour = open(&Particle::anticolour, &Particle::colour),
                                .p = {0, 0, 0, mass},
                                .mass = mass});
  record.add_vertex({0, 2}, Status::incoming, index);
  if (!model_.resonances.decays(id)) return Failure::none;
  if (particles.size() == 2) {
    const int first = scattering.mirrored ? 1 : 0;
    const PolarizedSquare& polarized = scattering.subprocess->polarized;
    return decays_(record, IndexRange::only(index),
                   {.z_source = {.chirality = term.chirality},
                    .legs = {first, 1 - first},
                    .cos_theta = (scattering.mirrored ? -1 : 1) * scattering.kinematics.cos_theta,
                    .channel = term.channel,
                    .of_products = polarized ? &polarized : nullptr},
                   rng);
  }
  for (const int i : {0, 1}) record.add(particles[2 + (scattering.mirrored ? 1 - i : i)]);
  record.add_vertex(IndexRange::only(index), Status::resonance, index + 1);
  return decays_(record, record[index].daughters, {.is_first_decay = false}, rng);
}

/// The first two products follow their incoming partons to the other side, if those are mirrored.
Failure HardRecordBuilder::add_products(const Scattering& scattering, const Particles& particles, Record& record,
                                        Rng& rng) const {
  const auto place = [&](int leg) { return scattering.mirrored && leg < 4 ? leg ^ 1 : leg; };
  const auto count = static_cast<int>(particles.size());
  for (int leg = 2; leg < count; ++leg) record.add(particles[place(leg)]);
  record.add_vertex({0, 2}, Status::incoming, 2);

  const Subprocess& subprocess = *scattering.subprocess;
  ResonanceDecays::Origin origin{.z_source = {.chirality = scattering.term.chirality}};
  if (subprocess.z_parts != Interference::z)
    origin.z_source = {subprocess.z_parts, scattering.incoming.first, scattering.term.chirality};
  if (subprocess.polarized) {
    origin.polarized = &subprocess.polarized;
    origin.legs = {place(0), place(1), place(count - 2), place(count - 1)};
  }
  return decays_(record, {2, count}, origin, rng);
}

}  // namespace dodona
