#include "dodona/process/annihilation/z_decay.hpp"

#include "dodona/core/colour_chain.hpp"

namespace dodona {
namespace {

constexpr int z_entry = 2;

Config with_z_of(const Model& model, Config config) {
  config.annihilation.z_mass = model.particles.mass(pdg::z_boson);
  config.annihilation.z_width = model.resonances.nominal_width(pdg::z_boson);
  config.annihilation.radiative = false;
  return config;
}

}  // namespace

bool is_hadronic_z_decay(const Record& hard) {
  return hard.size() > z_entry + 2 && pdg::unsigned_id(hard[0].id) == pdg::electron && hard[1].id == -hard[0].id &&
         hard[0].daughters.size() == 1 && hard[z_entry].id == pdg::z_boson &&
         pdg::unsigned_id(hard[z_entry + 1].id) <= pdg::bottom;
}

ZDecayJets::ZDecayJets(const Config& config, const Model& model, double energy)
    : particles_(model.particles), continuum_(with_z_of(model, config), model, energy) {}

Failure ZDecayJets::operator()(Record& hard, Rng& rng) const {
  if (!is_hadronic_z_decay(hard)) return Failure::none;
  const std::array before{hard[0], hard[1], hard[z_entry]};
  const Particle& z = before[z_entry];
  AnnihilationPartons partons =
      continuum_.sample_partons(pdg::unsigned_id(hard[z_entry + 1].id), {0, 0, 0, z.mass}, rng);
  if (partons.empty()) return Failure::none;
  hard.clear();
  for (const Particle& particle : before) hard.add(particle);
  // The partons come for an electron along +z.
  const Lorentz frame =
      Lorentz::from_rest(z.p, z.mass) * Lorentz::z_to({0, 0, static_cast<double>(pdg::sign(before[0].id)), 0});
  for (Particle& parton : partons) {
    parton.p = frame * parton.p;
    hard.add(parton);
  }
  hard.add_vertex(IndexRange::only(z_entry), z.status, z_entry + 1);
  const bool is_singlet =
      connect_in_order(hard, hard[z_entry].daughters, [&](int id) { return particles_.colour(id); });
  return is_singlet ? Failure::none : Failure::not_a_colour_singlet;
}

}  // namespace dodona
