#include "dodona/generator/external_beams.hpp"

#include <fmt/format.h>

#include "dodona/core/error.hpp"

namespace dodona {
namespace {

Vec4 total_of(const ExternalRecord& record) { return record.to_laboratory * record.hard.momentum({0, 2}); }

/// A lepton gives the hard process itself and radiates a photon, or the reverse.
void add_radiation(ExternalRecord& record, const Vec4& missing, const ParticleTable& particles) {
  for (const int side : {0, 1}) {
    const Particle& beam = record.beams[side];
    const double energy = 0.5 * (missing.e + Beams::z_sign(side) * missing.z);
    if (energy < 1e-6 * beam.p.e) continue;
    if (!pdg::is_charged_lepton(beam.id)) {
      if (energy < input_tolerance(beam.p.e)) continue;
      throw Error(
          fmt::format("the event lacks {:.4g} GeV of beam {}, and has no remnant for that", energy, "ab"[side]));
    }
    const int id = record.hard[side].id == pdg::photon ? beam.id : pdg::photon;
    const double mass = particles.mass(id);
    record.spectators.push_back({.id = id, .p = on_shell(energy * direction(beam.p), mass), .mass = mass});
  }
}

}  // namespace

std::array<double, 2> momentum_fractions(const ExternalRecord& record, const Beams& beams) {
  const double root_tau = 2 * record.hard[0].p.e / beams.energy();
  const double stretch = std::exp(total_of(record).rapidity() - beams.rapidity());
  return {root_tau * stretch, root_tau / stretch};
}

bool is_collinear(const ExternalRecord& record) {
  const Vec4 total = total_of(record);
  return total.pt() <= input_tolerance(total.e) && record.hard[0].p.pt() <= input_tolerance(total.e);
}

std::array<double, 2> take_from_beams(ExternalRecord& record, const Beams& beams) {
  if (!is_collinear(record)) throw Error("the incoming particles do not run along the beams");
  std::array<double, 2> x = momentum_fractions(record, beams);
  const double tau = x[0] * x[1];
  for (const int side : {0, 1}) {
    const Beam& beam = beams[side];
    if (!beam.holds(record.hard[side].id)) {
      throw Error(fmt::format("{} cannot come from beam {}; an event that lists its own remnants needs PDFGUP = -9",
                              record.name(side), "ab"[side]));
    }
    // The mass of the other beam takes a little of the light-cone momentum.
    const double slack = 1e-4 + square(beams[1 - side].mass) / beams.s();
    if (x[side] > (beam.hadron ? 1 : 1 + slack))
      throw Error(fmt::format("{} has more momentum than its beam", record.name(side)));
    if (!beam.is_resolved() && x[side] < 1 - slack)
      throw Error(fmt::format("{} has less momentum than its beam, which has no partons", record.name(side)));
    constexpr double highest_x = 1 - 1e-12;
    x[side] = beam.is_resolved() ? std::min(x[side], highest_x) : 1;
    x[1 - side] = tau / x[side];
  }
  const double energy = record.hard[0].p.e;
  record.hard[0].p = {0, 0, energy, energy};
  record.hard[1].p = {0, 0, -energy, energy};
  return x;
}

void balance_with_beams(ExternalRecord& record, const std::array<Particle, 2>& nominal,
                        const ParticleTable& particles) {
  if (record.beams.empty()) record.beams.assign(nominal.begin(), nominal.end());
  auto& beams = record.beams;
  const auto sum = [&] {
    Vec4 total = total_of(record);
    for (const Particle& spectator : record.spectators) total += spectator.p;
    return total;
  };
  for (Particle& spectator : record.spectators) {
    if (particles.find(spectator.id) == nullptr || particles.colour(spectator.id) != 0 || spectator.is_coloured())
      throw Error(fmt::format("a beam remnant has the code {}, which is unknown or coloured", spectator.id));
    spectator.mass = particles.mass(spectator.id);
    spectator.p = on_shell(spectator.p, spectator.mass);
  }
  std::erase_if(record.spectators, [](const Particle& spectator) { return spectator.p.e == 0; });
  add_radiation(record, beams[0].p + beams[1].p - sum(), particles);

  int charge3 = 0;
  for (const Particle& spectator : record.spectators) charge3 += particles.charge3(spectator.id);
  for (const int side : {0, 1}) {
    if (particles.find(beams[side].id) == nullptr || record.hard[side].is_coloured())
      throw Error(fmt::format("{} cannot come from beam {} without a remnant", record.name(side), "ab"[side]));
    charge3 += particles.charge3(record.hard[side].id) - particles.charge3(beams[side].id);
    beams[side] = {.id = beams[side].id, .p = beams[side].p, .mass = particles.mass(beams[side].id)};
  }
  if (charge3 != 0) throw Error("the event has another charge than its beams");

  // The beams take the rounding errors of the file, and any spread of their energies.
  const Vec4 total = sum();
  const double mass = total.mass();
  if (mass <= beams[0].mass + beams[1].mass) throw Error("the event is lighter than its beams");
  const Vec4 p = decay_momentum(mass, beams[0].mass, beams[1].mass) * direction(boost_to_rest(beams[0].p, total, mass));
  for (const int side : {0, 1})
    beams[side].p = boost_from_rest(on_shell(side == 0 ? p : reversed(p), beams[side].mass), total, mass);
}

}  // namespace dodona
