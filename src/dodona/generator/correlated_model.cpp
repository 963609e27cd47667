#include <fmt/format.h>

#include "dodona/core/error.hpp"
#include "dodona/core/present.hpp"
#include "dodona/generator/parton_level.hpp"
#include "dodona/shower/shower_entrance.hpp"
#include "dodona/underlying/interleaved_evolution.hpp"
#include "dodona/underlying/remnant_colours.hpp"
#include "dodona/underlying/remnant_momenta.hpp"

namespace dodona {
namespace {

using Role = DipoleParton::Role;

ValenceContent valence_of(const Beam& beam, const ParticleTable& particles) {
  ValenceContent valence(beam.id, *beam.hadron);
  if (valence.flavours.empty())
    throw Error(fmt::format("a beam of {} has no definite valence quarks, and needs interactions.model = old",
                            particles.name(beam.id)));
  return valence;
}

/// The beams end in one vertex: the two initiators of each system, and then the remnants.
void add_beam_vertex(const Beams& beams, const PartonSystems& systems, const CorrelatedBeams& partons, Record& record) {
  for (const int side : {0, 1}) record.add(beams.particle(side));
  for (const PartonSystem& system : systems.all()) {
    for (const int side : {0, 1}) {
      const Initiator& initiator = system.cascade.initiators[side];
      record.add({.id = initiator.id,
                  .colour = initiator.colour,
                  .anticolour = initiator.anticolour,
                  .p = system.kicked.initiators[side]});
    }
  }
  for (const BeamPartons& beam : partons.sides) {
    for (const BeamPartons::Parton& parton : std::span(beam.partons).subspan(systems.size())) {
      if (parton.id != 0)
        record.add({.id = parton.id,
                    .colour = parton.colours[0],
                    .anticolour = parton.colours[1],
                    .p = parton.p,
                    .mass = parton.mass});
    }
    if (!beam.legs.empty())
      record.junctions().push_back(
          {{partons.tags(beam.legs[0]), partons.tags(beam.legs[1]), partons.tags(beam.legs[2])}, beam.hadron < 0});
  }
  record.add_vertex({0, 2}, Status::beam, first_initiator);
}

void describe(const PartonSystems& systems, Event& event) {
  event.interactions = systems.size();
  for (const int side : {0, 1}) {
    const Initiator& initiator = systems[0].cascade.initiators[side];
    event.beams.initiator_id[side] = initiator.id;
    event.beams.initiator_x[side] = initiator.x;
    event.beams.primordial_kt[side] = systems[0].kicked.initiators[side].pt();
    event.beams.further_x[side] = 1 - initiator.x - systems.contents[side].x_left();
  }
  for (const PartonSystem& system : systems.all().subspan(1)) event.beams.further_pt += 2 * system.hard[2].p.pt();
}

class CorrelatedModel final : public PartonLevel {
 public:
  CorrelatedModel(const Stages& stages, const Beams& beams)
      : stages_(stages),
        config_(stages.config),
        valence_{valence_of(beams[0], stages.model.particles), valence_of(beams[1], stages.model.particles)},
        build_record_(config_, stages.model),
        colours_(config_.remnants, stages.flavours.without_string(), stages.model.particles),
        momenta_(config_) {
    if (config_.interactions.model == InteractionModel::interleaved) {
      interleaved_.emplace(config_, stages.model, valence_, stages.initial_shower_coupling(), beams.s());
    } else {
      initial_shower_.emplace(config_, stages.model, beams, stages.initial_shower_coupling(),
                              stages.system_shower.side_shower());
    }
  }

  Failure operator()(const HardCollision& collision, Event& event, Workspace& workspace) const override {
    PartonSystems& systems = workspace.systems;
    systems.reset(valence_, config_.remnants.companion_power);
    event.beams = {.enhancement = collision.enhancement};
    const Failure failure = interleaved_ ? (*interleaved_)(collision, systems, event, workspace.rng)
                                         : evolve_in_turn(collision, event, workspace);
    if (failed(failure)) return failure;
    if (!make_remnants(collision.beams.energy(), event.particles, workspace)) return Failure::remnant_kinematics;
    describe(systems, event);
    write(collision, event, workspace);
    return Failure::none;
  }

 private:
  /// The intermediate model: each interaction has its whole virtuality-ordered shower before the next is chosen.
  Failure evolve_in_turn(const HardCollision& collision, Event& event, Workspace& workspace) const {
    PartonSystems& systems = workspace.systems;
    Rng& rng = workspace.rng;
    systems.next().hard = event.hard_process;
    if (!add_showered(collision.scattering, collision.beams, event.particles, workspace))
      return Failure::initial_shower_kinematics;
    if (collision.interactions == nullptr || !config_.interactions.on) return Failure::none;
    Scattering further;
    double depth = collision.interactions->first_depth(collision.scattering);
    while (collision.interactions->next(depth, collision.enhancement, systems.left(), further.kinematics, rng)) {
      collision.interactions->jets().complete(further, rng);
      if (!failed(build_record_.further(further, systems.next().hard, event.particles, rng)))
        add_showered(further, collision.beams, event.particles, workspace);
    }
    return Failure::none;
  }

  /// The shower sees what is left of the beams as whole hadrons.
  bool add_showered(Scattering scattering, const Beams& beams, Record& record, Workspace& workspace) const {
    PartonSystems& systems = workspace.systems;
    PartonSystem& system = systems.next();
    const std::array<double, 2> left = systems.left().x;
    for (const int side : {0, 1}) scattering.kinematics.x[side] /= left[side];
    const bool radiates = systems.size() == 0 || config_.interactions.initial_showers;
    if (failed(
            present(initial_shower_)(scattering, beams, system.hard, system.cascade, record, workspace.rng, radiates)))
      return false;
    system.hardness2 = shower_scale2(scattering);
    for (const int side : {0, 1}) {
      Initiator& initiator = system.cascade.initiators[side];
      initiator.x *= left[side];
      systems.contents[side].take(systems.size(), initiator.id, initiator.x, square(config_.initial_shower.qcd_cutoff),
                                  workspace.rng);
    }
    systems.keep();
    return true;
  }

  bool make_remnants(double energy, Record& record, Workspace& workspace) const {
    constexpr int most_colour_tries = 100;
    constexpr int most_kt_tries = 10;
    for (int tries = 0; tries < most_colour_tries; ++tries) {
      if (!colours_(workspace.systems, workspace.beam_partons, record, workspace.rng)) continue;
      for (int kt_tries = 0; kt_tries < most_kt_tries; ++kt_tries) {
        if (momenta_(workspace.systems, energy, workspace.beam_partons, workspace.rng)) return true;
      }
    }
    return false;
  }

  void write(const HardCollision& collision, Event& event, Workspace& workspace) const {
    Record& record = event.particles;
    PartonSystems& systems = workspace.systems;
    const JoinedTags& tags = workspace.beam_partons.tags;
    const SystemShower& showers = stages_.system_shower;
    for (Junction& junction : record.junctions()) {
      for (int& tag : junction.colours) tag = tags(tag);
    }
    add_beam_vertex(collision.beams, systems, workspace.beam_partons, record);
    std::vector<DipoleParton>& radiators = workspace.showers.dipoles.partons;
    radiators.clear();
    for (int index = first_initiator + 2 * systems.size(); index < record.size(); ++index)
      radiators.push_back({index, Role::remnant, HUGE_VAL});

    SystemShower::Products hard_products;
    for (int index = 0; const PartonSystem& system : systems.all()) {
      const SystemShower::Job job{system.hard,   record, workspace.showers,
                                  workspace.rng, true,   collision.scattering.subprocess->is_external()};
      const bool radiates = index == 0 || (interleaved_ && config_.interactions.final_showers);
      const auto products =
          showers.add_system(job, system.cascade, system.kicked.frame, first_initiator + 2 * index,
                             radiates ? system.hardness2 : 0, index == 0 ? Role::hard : Role::further);
      if (index++ == 0) hard_products = products;
    }
    for (Record* joined : {&record, &systems[0].hard}) {
      for (Particle& particle : *joined) {
        particle.colour = tags(particle.colour);
        particle.anticolour = tags(particle.anticolour);
      }
    }
    if (config_.colours.model == ColourModel::swaps && systems.size() > 1) {
      // The shower still recoils within the dipoles of the interactions.
      for (DipoleParton& parton : radiators) parton.dipole_tag = record[parton.source].anticolour;
      swap_colours(config_.colours, record, workspace.string_pieces, workspace.rng);
    }
    showers.finish({systems[0].hard, record, workspace.showers, workspace.rng}, hard_products);
  }

  const Stages& stages_;
  const Config& config_;
  std::array<ValenceContent, 2> valence_;
  HardRecordBuilder build_record_;
  RemnantColours colours_;
  RemnantMomenta momenta_;
  std::optional<InterleavedEvolution> interleaved_;
  std::optional<InitialShower> initial_shower_;
};

}  // namespace

std::unique_ptr<const PartonLevel> make_correlated_model(const Stages& stages, const Beams& beams) {
  return std::make_unique<CorrelatedModel>(stages, beams);
}

}  // namespace dodona
