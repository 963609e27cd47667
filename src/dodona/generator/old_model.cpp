#include "dodona/core/samplers.hpp"
#include "dodona/generator/exchange.hpp"
#include "dodona/generator/hard_system.hpp"
#include "dodona/generator/parton_level.hpp"
#include "dodona/underlying/kept_lepton.hpp"

namespace dodona {
namespace {

/// All interactions after the hard one. Returns what they take from each beam.
std::array<double, 2> sample_further(const HardCollision& collision, double lowest_mass, Workspace& workspace) {
  const auto& [first, second] = workspace.cascade.initiators;
  std::array<double, 2> taken{};
  Kinematics k;
  double depth = collision.interactions->first_depth(collision.scattering);
  while (collision.interactions->next(depth, collision.enhancement, {{1 - first.x - taken[0], 1 - second.x - taken[1]}},
                                      k, workspace.rng)) {
    // The partons of a photon can take nearly all of it, and must leave its remnant some energy.
    const auto exhausts = [&](int side) {
      const double left = 1 - workspace.cascade.initiators[side].x - taken[side] - k.x[side];
      return collision.beams[side].photon && left * collision.beams.energy() < lowest_mass;
    };
    if (exhausts(0) || exhausts(1)) continue;
    const Vec4 a = collision.beams.parton(0, k.x[0]);
    const Vec4 b = collision.beams.parton(1, k.x[1]);
    const Vec4 pt = std::sqrt(k.pt2) * random_azimuth(workspace.rng);
    const double forward = 0.5 * (1 + k.cos_theta);
    const double backward = 0.5 * (1 - k.cos_theta);
    workspace.interactions.push_back({k.x, {forward * a + backward * b + pt, backward * a + forward * b - pt}});
    taken = {taken[0] + k.x[0], taken[1] + k.x[1]};
  }
  return taken;
}

/// The remnants trade momentum, so both beams end in one vertex: initiators, further incoming pairs, remnants.
void add_beam_vertex(const Beams& beams, const Workspace& workspace, Record& record) {
  for (const int side : {0, 1}) record.add(beams.particle(side));
  for (const Particle& initiator : workspace.remnants.initiators) record.add(initiator);
  for (const Interaction& interaction : workspace.interactions) {
    for (const int side : {0, 1}) record.add({.id = pdg::gluon, .p = beams.parton(side, interaction.x[side])});
  }
  for (const auto& remnant : workspace.remnants.particles) {
    for (const Particle& particle : remnant) record.add(particle);
  }
  record.add_vertex({0, 2}, Status::beam, first_initiator);
}

class OldModel final : public PartonLevel {
 public:
  OldModel(const Stages& stages, const Beams& beams)
      : stages_(stages),
        initial_shower_(stages.config, stages.model, beams, stages.initial_shower_coupling(),
                        stages.system_shower.side_shower()),
        interaction_colours_(stages.config, stages.model.particles),
        hard_system_(stages) {}

  Failure operator()(const HardCollision& collision, Event& event, Workspace& workspace) const override {
    if (const Failure failure = make_kinematics(collision, event, workspace); failed(failure)) return failure;

    // All kinematics is known now, so the record can be written from the beams onwards.
    Record& record = event.particles;
    const InitialCascade& cascade = workspace.cascade;
    add_beam_vertex(collision.beams, workspace, record);
    const int first_product =
        hard_system_.add(collision.scattering, workspace.remnants.cascade_frame, event, workspace);
    if (const int side = scattered_side(*collision.scattering.subprocess, collision.beams); side >= 0)
      return keep_lepton(collision.beams, side, first_product + side, event);
    const int first_further = record.size();
    const Lorentz without_kt =
        Lorentz::along_z(0.5 * std::log(cascade.initiators[0].x / cascade.initiators[1].x)) * cascade.hard_frame;
    interaction_colours_(workspace.interactions, first_initiator + 2, event.hard_process, without_kt, record,
                         workspace.pieces, workspace.rng);
    const Config& config = stages_.config;
    for (int i = 0; i < std::ssize(workspace.interactions) && config.interactions.old_showers && config.final_shower.on;
         ++i) {
      const double largest_mass =
          std::sqrt(config.final_shower.scale_factor) * workspace.interactions[i].partons[0].pt();
      stages_.system_shower.shower_further(record, first_further + 2 * i, largest_mass, workspace.showers,
                                           workspace.rng);
    }
    return Failure::none;
  }

 private:
  /// A shift of the partons would change the mass of a top quark, so an event with one stays as it is.
  Failure keep_lepton(const Beams& beams, int side, int lepton, Event& event) const {
    const KeptLepton option = stages_.config.remnants.kept_lepton;
    const bool is_kept = event.hard_process.size() == 4 && pdg::is_lepton(event.particles[lepton].id) &&
                         (option == KeptLepton::all || (option == KeptLepton::light_quarks && event.hard.code == 10));
    Failure failure = Failure::none;
    if (is_kept) {
      const std::optional<LeptonLine> line = generated_lepton(side, beams, event);
      failure = line ? restore_lepton(event.particles, lepton, side, line->outgoing) : Failure::remnant_kinematics;
    }
    event.exchange.lepton[side] = end_of_line(event.particles, lepton);
    return failure;
  }

  Failure make_kinematics(const HardCollision& collision, Event& event, Workspace& workspace) const {
    const Failure failure = initial_shower_(collision.scattering, collision.beams, event.hard_process,
                                            workspace.cascade, event.particles, workspace.rng);
    if (failed(failure)) return failure;
    const auto& [a, b] = workspace.cascade.initiators;
    BeamInformation& information =
        event.beams = {.initiator_id = {a.id, b.id}, .initiator_x = {a.x, b.x}, .enhancement = collision.enhancement};
    workspace.interactions.clear();
    if (collision.interactions != nullptr && stages_.config.interactions.on)
      information.further_x = sample_further(collision, stages_.config.remnants.lowest_mass, workspace);
    event.interactions = 1 + static_cast<int>(workspace.interactions.size());
    for (const Interaction& interaction : workspace.interactions)
      information.further_pt += 2 * interaction.partons[0].pt();

    const BeamRemnants remnants(stages_.config, collision.beams, stages_.flavours.without_string(),
                                stages_.model.particles);
    const Failure outcome = remnants(workspace.cascade.initiators, information.further_x,
                                     collision.scattering.kinematics, workspace.remnants, workspace.rng);
    for (const int side : {0, 1}) information.primordial_kt[side] = workspace.remnants.initiators[side].p.pt();
    return outcome;
  }

  const Stages& stages_;
  InitialShower initial_shower_;
  InteractionColours interaction_colours_;
  HardSystem hard_system_;
};

}  // namespace

std::unique_ptr<const PartonLevel> make_old_model(const Stages& stages, const Beams& beams) {
  return std::make_unique<OldModel>(stages, beams);
}

}  // namespace dodona
