#include "dodona/process/hard_record.hpp"

#include "dodona/core/lorentz.hpp"
#include "dodona/core/samplers.hpp"

namespace dodona {
namespace {

/// a, b, 3 and 4 with their flavours and colours, in the order of the record.
std::array<Particle, 4> coloured_partons(const Scattering& scattering, Record& record) {
  const auto [third, fourth] = scattering.term.products;
  std::array<Particle, 4> partons{
      {{.id = scattering.incoming.first}, {.id = scattering.incoming.second}, {.id = third}, {.id = fourth}}};
  std::array<int, 5> tags{};
  const auto tag = [&](int line) {
    return line == 0 || tags[line] != 0 ? tags[line] : tags[line] = record.new_colour();
  };
  for (std::size_t i = 0; i < partons.size(); ++i) {
    partons[i].colour = tag(scattering.term.colours[i][0]);
    partons[i].anticolour = tag(scattering.term.colours[i][1]);
    if (scattering.incoming.first < 0) std::swap(partons[i].colour, partons[i].anticolour);
  }
  if (scattering.mirrored) {
    std::swap(partons[0], partons[1]);
    std::swap(partons[2], partons[3]);
  }
  return partons;
}

}  // namespace

Failure HardRecordBuilder::operator()(const Scattering& scattering, Event& event, Rng& rng) const {
  Record& record = event.hard_process;
  record.clear();
  event.hard = describe(scattering);
  event.weight = scattering.weight;
  const double energy = event.hard.m_hat;

  auto [a, b, third, fourth] = coloured_partons(scattering, record);
  a.p = {0, 0, 0.5 * energy, 0.5 * energy};
  b.p = reversed(a.p);
  record.add(a);
  record.add(b);
  IndexRange mothers{0, 2};
  if (const int resonance = scattering.subprocess->resonance; resonance != 0) {
    const int charge3 = pdg::parton_charge3(a.id) + pdg::parton_charge3(b.id);
    const int index = record.add({.id = pdg::sign(charge3) * resonance, .p = {0, 0, 0, energy}, .mass = energy});
    record.add_vertex(mothers, Status::incoming, index);
    if (!model_.resonances.decays(resonance)) return Failure::none;
    mothers = IndexRange::only(index);
  }

  std::array<double, 2> masses{};
  if (const Failure failure = product_masses(scattering, masses, rng); failed(failure)) return failure;
  const Vec4 p = decay_momentum(energy, masses[0], masses[1]) * random_on_cone(scattering.kinematics.cos_theta, rng);
  third.mass = masses[0];
  third.p = on_shell(p, third.mass);
  fourth.mass = masses[1];
  fourth.p = on_shell(reversed(p), fourth.mass);
  const int first = record.add(third);
  record.add(fourth);
  record.add_vertex(mothers, mothers.size() == 2 ? Status::incoming : Status::resonance, first);
  return decays_(record, scattering.subprocess->decay_weight, rng);
}

/// Products that the phase space took as massless are put on their mass shell, at the same angle.
Failure HardRecordBuilder::product_masses(const Scattering& scattering, std::array<double, 2>& masses, Rng& rng) const {
  masses = scattering.kinematics.mass;
  if (scattering.subprocess->pair != 0) return Failure::none;
  std::array<int, 2> ids = scattering.term.products;
  if (scattering.mirrored) std::swap(ids[0], ids[1]);
  const bool fits = !failed(decays_.choose_masses(std::sqrt(scattering.kinematics.s), ids, masses, rng));
  return fits ? Failure::none : Failure::hard_process_closed;
}

HardScattering HardRecordBuilder::describe(const Scattering& scattering) const {
  const Kinematics& k = scattering.kinematics;
  const std::array ids{scattering.incoming_id(0), scattering.incoming_id(1)};
  return {.code = scattering.subprocess->code,
          .id = ids,
          .x = k.x,
          .xf = {k.densities[0][ids[0]], k.densities[1][ids[1]]},
          .scale = std::sqrt(k.pdf_scale2),
          .alpha_s = k.alpha_s,
          .alpha_em = model_.couplings.alpha_em(k.hardness2),
          .m_hat = std::sqrt(k.s),
          .pt_hat = std::sqrt(k.pt2)};
}

}  // namespace dodona
