// Coloured sparticles that hadronize before they decay.
#include <fmt/format.h>

#include "dodona/core/colour_chain.hpp"
#include "dodona/core/error.hpp"
#include "dodona/fragmentation/r_hadron_formation.hpp"
#include "dodona/generator/stages.hpp"
#include "dodona/particles/r_hadrons.hpp"

namespace dodona {

Failure Stages::bind_sparticles(Record& record, int first, Workspace& workspace) const {
  if (!has_heavy_partons_ || config.fragmentation == FragmentationModel::none) return Failure::none;
  for (int index = first; index < record.size(); ++index) {
    const int id = record[index].id;
    if (!record[index].is_final() || !record[index].is_coloured() || !model.particles[id].is_resonance()) continue;
    const bool can_bind = std::ranges::count(hadronizing_sparticles, pdg::unsigned_id(id)) > 0;
    if (!can_bind || !config.susy.r_hadrons) {
      throw Error(fmt::format("{} does not decay, and no string can end on it; {}", model.particles.name(id),
                              can_bind ? "set susy.r_hadrons = on" : "let it decay, or set hadronize = off"));
    }
  }
  return form_r_hadrons(record, first, config.susy.gluinoball_share, flavours.without_string(), model.particles,
                        workspace.rng);
}

/// Its constituents share its velocity, and the sparticle decays as if it were free.
Failure Stages::decay_r_hadron(Record& record, int index, Workspace& workspace) const {
  const Particle hadron = record[index];
  if (!hadron.is_final() || !pdg::is_r_hadron(hadron.id)) return Failure::none;
  const auto [sparticle, partons] = r_hadron_content(hadron.id);
  if (!resonance_decays_.knows(sparticle)) return Failure::none;
  record[index].lifetime = model.particles[hadron.id].ctau * workspace.rng.exponential();
  const Vec4 vertex = hadron.vertex + record[index].lifetime / hadron.mass * hadron.p;
  if (!decays_.is_inside_region(vertex)) return Failure::none;

  const double cloud = model.particles.mass(hadron.id) - model.particles.mass(sparticle);
  const int first = record.size();
  const auto add = [&](int id, double mass) {
    return record.add({.id = id, .p = mass / hadron.mass * hadron.p, .mass = mass, .vertex = vertex});
  };
  // In colour order. A gluon comes as a pair of quarks, which can stay at rest.
  const int light = 1 + workspace.rng.below(2);
  std::array ends = partons[0] == pdg::gluon ? std::array{light, -light} : partons;
  if (ends[1] != 0 ? !pdg::is_triplet(ends[0]) : sparticle > 0) std::swap(ends[0], ends[1]);
  const ConstituentMasses& mass_of = config.strings.constituent_mass;
  const auto share = [&](int id) { return cloud * mass_of(id) / (mass_of(ends[0]) + mass_of(ends[1])); };
  if (ends[0] != 0) add(ends[0], share(ends[0]));
  const int freed = add(sparticle, hadron.mass - cloud);
  if (ends[1] != 0) add(ends[1], share(ends[1]));
  connect_in_order(record, {first, record.size()}, [&](int id) { return model.particles.colour(id); });
  record.add_vertex(IndexRange::only(index), Status::decayed, first);

  Record& hard = workspace.late_decay;
  hard.clear();
  hard.continue_colours_of(record);
  hard.add(record[freed]);
  hard[0].mothers = {};
  if (const Failure failure = resonance_decays_.decay_alone(hard, 0, workspace.rng); failed(failure)) return failure;
  hard[0].lifetime = 0;
  record.continue_colours_of(hard);
  record.junctions() = hard.junctions();
  system_shower.add_decay({hard, record, workspace.showers, workspace.rng}, 0, freed, {});
  if (const Failure failure = bind_sparticles(record, first, workspace); failed(failure)) return failure;
  return hadronization_(record, first, config.fragmentation, workspace.hadronization, workspace.rng);
}

}  // namespace dodona
