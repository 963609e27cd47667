#include "dodona/generator/hard_system.hpp"

#include "dodona/shower/shower_entrance.hpp"

namespace dodona {

int HardSystem::add(const Scattering& scattering, const Lorentz& frame, Event& event, Workspace& workspace) const {
  const Subprocess& subprocess = *scattering.subprocess;
  const bool reconnects = (subprocess.is_boson_pair() || subprocess.is_external()) &&
                          reconnection_.applies_to(event.hard_process, workspace.rng);
  const SystemShower::Job job{
      event.hard_process,      event.particles, workspace.showers, workspace.rng, !(reconnects && reconnects_first()),
      subprocess.is_external()};
  workspace.showers.dipoles.partons.clear();
  const SystemShower::Products products = stages_.system_shower.add_system(
      job, workspace.cascade, frame, first_initiator, shower_scale2(scattering), DipoleParton::Role::hard);
  stages_.system_shower.finish(job, products);
  event.beams.is_reconnected = reconnects && reconnect(event.particles, products.first, workspace);
  return products.first;
}

bool HardSystem::add_decays(const Record& hard, int first, Record& record, Workspace& workspace) const {
  const bool reconnects = reconnection_.applies_to(hard, workspace.rng);
  const SystemShower::Job job{hard, record, workspace.showers, workspace.rng, !(reconnects && reconnects_first())};
  const IndexRange products = hard[0].daughters;
  for (int i = 0; i < products.size(); ++i) stages_.system_shower.add_decay(job, products.first + i, first + i, {});
  return reconnects && reconnect(record, first, workspace);
}

bool HardSystem::reconnect(Record& record, int first, Workspace& workspace) const {
  const bool is_reconnected = reconnection_(record, first, workspace.rng);
  if (!reconnects_first() || !stages_.config.final_shower.on) return is_reconnected;
  for (int quark = first, end = record.size(); quark < end; ++quark) {
    if (!record[quark].is_final() || record[quark].colour == 0) continue;
    const auto partner = static_cast<int>(
        std::ranges::find(record.begin() + first, record.end(), record[quark].colour, &Particle::anticolour) -
        record.begin());
    const int copy = record.add_copy(quark);
    record.add_copy(partner);
    stages_.system_shower.shower_partons(record, {copy, copy + 2}, HUGE_VAL, workspace.showers, workspace.rng);
  }
  return is_reconnected;
}

}  // namespace dodona
