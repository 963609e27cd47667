#include "dodona/generator/annihilation_source.hpp"

#include "dodona/core/colour_chain.hpp"
#include "dodona/core/error.hpp"

namespace dodona {

AnnihilationSource::AnnihilationSource(const Stages& stages) : stages_(stages), energy_(stages.config.beams.cm_energy) {
  if (energy_ == 0) throw Error(stages.config.origin_of("source") + ": needs beams.cm_energy");
  if (stages.config.source == Source::onium) {
    onium_.emplace(stages.config, stages.model, energy_);
  } else {
    continuum_.emplace(stages.config, stages.model, energy_);
  }
}

void AnnihilationSource::describe(RunInfo& info) const {
  info.beam_ids = {pdg::electron, -pdg::electron};
  info.beam_energies = {0.5 * energy_, 0.5 * energy_};
  info.processes.push_back(continuum_ ? ProcessInfo{0, "e+ e- -> hadrons", {continuum_->cross_section(), 0}}
                                      : ProcessInfo{0, "onium -> gluons", {}});
  if (onium_) info.notes.emplace_back("an onium has no cross section here, so it is given as 0");
  const BeamConfig& beams = stages_.config.beams;
  if (!beams.a.empty() || !beams.b.empty() || beams.a_momentum > 0 || beams.b_momentum > 0) {
    info.notes.emplace_back("of the beams only cm_energy has an effect: this source collides e- along +z with e+");
  }
}

Failure AnnihilationSource::make_hard_process(HardChoice& /*choice*/, Event& event, Workspace& workspace) const {
  Record& record = event.hard_process;
  record.clear();
  const double electron_mass = stages_.model.particles.mass(pdg::electron);
  const Vec4 electron = on_shell({0, 0, decay_momentum(energy_, electron_mass, electron_mass), 0}, electron_mass);
  record.add({.id = pdg::electron, .p = electron, .mass = electron_mass});
  record.add({.id = -pdg::electron, .p = reversed(electron), .mass = electron_mass});

  Vec4 system{0, 0, 0, energy_};
  if (const std::optional<Vec4> photon = continuum_ ? continuum_->sample_photon(workspace.rng) : std::nullopt) {
    record.add({.id = pdg::photon, .p = *photon});
    system -= *photon;
  }
  const int flavour = stages_.config.annihilation.onium_flavour;
  const int id = continuum_ ? pdg::z_boson : 110 * (flavour == 0 ? pdg::bottom : flavour) + 3;
  const int parent = record.add({.id = id, .p = system, .mass = system.mass()});
  record.add_vertex({0, 2}, Status::incoming, 2);

  AnnihilationPartons partons;
  if (continuum_) partons = continuum_->sample_partons(system, workspace.rng);
  if (onium_) partons = (*onium_)(workspace.rng);
  for (Particle& parton : partons) {
    parton.p = boost_from_rest(parton.p, system, system.mass());
    record.add(parton);
  }
  record.add_vertex(IndexRange::only(parent), Status::resonance, parent + 1);
  event.hard = {
      .id = {pdg::electron, -pdg::electron}, .x = {1, 1}, .xf = {1, 1}, .scale = system.mass(), .m_hat = system.mass()};
  const auto colour_of = [&](int code) { return stages_.model.particles.colour(code); };
  return connect_in_order(record, record[parent].daughters, colour_of) ? Failure::none : Failure::not_a_colour_singlet;
}

Failure AnnihilationSource::make_parton_level(const HardChoice& /*choice*/, Event& event, Workspace& workspace) const {
  Record& record = event.particles;
  record = event.hard_process;
  record[0].status = record[1].status = Status::beam;
  if (stages_.config.annihilation.qcd == ContinuumQcd::shower && stages_.config.final_shower.on) {
    stages_.system_shower.shower_daughters(record, record[0].daughters.last - 1, workspace.showers, workspace.rng);
  }
  return stages_.config.annihilation.hadronize == ContinuumEnd::off ? stages_.collapse_clusters(record, workspace)
                                                                    : Failure::none;
}

}  // namespace dodona
