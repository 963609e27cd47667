#include "dodona/generator/gun_source.hpp"

#include <fmt/format.h>

#include "dodona/core/colour_chain.hpp"
#include "dodona/core/error.hpp"

namespace dodona {
namespace {

void check(const GunShot& shot, const Stages& stages, const ResonanceDecays& decays) {
  const int id = shot.id;
  if (stages.model.particles.find(id) == nullptr) {
    throw Error(
        fmt::format("{}: there is no particle with code {}; `dodona particle NAME` gives codes", shot.origin, id));
  }
  const bool is_ordinary = pdg::unsigned_id(id) <= pdg::top || (pdg::is_lepton(id) && pdg::unsigned_id(id) <= 16) ||
                           id == pdg::gluon || id == pdg::photon || pdg::is_diquark(id) ||
                           (pdg::is_hadron(id) && stages.model.particles.mass(id) > 0) || decays.knows(id) ||
                           stages.model.resonances.is_known(id) || stages.model.particles[id].is_added;
  if (!is_ordinary) {
    throw Error(fmt::format("{}: {} is not available in this version", shot.origin, stages.model.particles.name(id)));
  }
  if (stages.model.particles.mass(id) == 0 && shot.p.p2() == 0)
    throw Error(shot.origin + ": a massless particle needs a momentum");
}

}  // namespace

GunSource::GunSource(const Stages& stages) : stages_(stages), decays_(stages.config, stages.model) {
  const ParticleTable& particles = stages.model.particles;
  const std::vector<GunShot>& shots = stages.config.gun;
  if (shots.empty()) throw Error("source = gun needs particles; add lines such as 'gun.add = 511 0 0 10'");
  for (const GunShot& shot : shots) {
    check(shot, stages, decays_);
    shots_.add({.id = shot.id, .p = shot.p});
  }
  if (!connect_in_order(shots_, {0, shots_.size()}, [&](int id) { return particles.colour(id); })) {
    throw Error(shots.back().origin + ": the partons form no colour singlets; " + colour_order_rule);
  }
}

void GunSource::describe(RunInfo& info) const {
  const BeamConfig& beams = stages_.config.beams;
  if (!beams.a.empty() || !beams.b.empty() || beams.cm_energy > 0 || beams.a_momentum > 0 || beams.b_momentum > 0) {
    info.notes.emplace_back("the beams have no effect, since source = gun");
  }
}

Failure GunSource::make_hard_process(HardChoice& /*choice*/, Event& event, Workspace& workspace) const {
  event.hard_process = shots_;
  for (Particle& shot : event.hard_process) {
    shot.mass = stages_.model.particles.sample_mass(shot.id, workspace.rng);
    shot.p = on_shell(shot.p, shot.mass);
  }
  for (int index = 0; index < shots_.size(); ++index) {
    if (const Failure failure = decays_(event.hard_process, IndexRange::only(index), {}, workspace.rng);
        failed(failure))
      return failure;
  }
  return Failure::none;
}

Failure GunSource::make_parton_level(const HardChoice& /*choice*/, Event& event, Workspace& workspace) const {
  for (int index = 0; index < shots_.size(); ++index) {
    Particle shot = event.hard_process[index];
    shot.status = Status::final;
    shot.daughters = {};
    event.particles.add(shot);
  }
  const SystemShower::Job job{event.hard_process, event.particles, workspace.showers, workspace.rng};
  for (int index = 0; index < shots_.size(); ++index) stages_.system_shower.add_decay(job, index, index, {});
  return Failure::none;
}

}  // namespace dodona
