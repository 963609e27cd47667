#include "dodona/generator/collision_source.hpp"

#include <fmt/format.h>

#include "dodona/core/error.hpp"
#include "dodona/core/units.hpp"

namespace dodona {
namespace {

/// First order, with a Lambda that counts four flavours where it comes from the proton set.
AlphaS initial_shower_coupling(const Stages& stages) {
  const Config& config = stages.config;
  return {AlphaSOrder::first, stages.shower_lambda(config.initial_shower.lambda, false),
          config.couplings.lambda_source == LambdaSource::own ? 5 : 4, 0, stages.model.particles};
}

/// Its showers would have to keep the x and Q^2 of the lepton (manual 10.3.4).
bool is_deeply_inelastic(const Subprocess& subprocess, const Beams& beams) {
  return (subprocess.code == 10 || subprocess.code == 83) && pdg::is_lepton(beams[0].id) != pdg::is_lepton(beams[1].id);
}

bool may_reconnect(const Subprocess& subprocess) { return subprocess.code == 22 || subprocess.code == 25; }

void describe_beams(const HardChoice& choice, const Workspace& workspace, std::array<double, 2> x_further, BeamInformation& beams) {
  const auto& [a, b] = workspace.cascade.initiators;
  beams = {.initiator_id = {a.id, b.id}, .initiator_x = {a.x, b.x}, .further_x = x_further, .enhancement = choice.enhancement};
  for (const Interaction& interaction : workspace.interactions) beams.further_pt += 2 * interaction.partons[0].pt();
}

/// A boost along z, in light-cone components.
void boost(Record& record, double rapidity) {
  if (rapidity == 0) return;
  const double factor = std::exp(rapidity);
  for (Particle& particle : record) {
    for (Vec4* v : {&particle.p, &particle.vertex}) {
      const double plus = (v->e + v->z) * factor;
      const double minus = (v->e - v->z) / factor;
      v->z = 0.5 * (plus - minus);
      v->e = 0.5 * (plus + minus);
    }
  }
}

}  // namespace

CollisionSource::CollisionSource(const Stages& stages)
    : stages_(stages),
      beams_(stages.config, stages.model.particles),
      selection_(select_processes(stages.config, stages.model, beams_,
                                  screening_pt(stages.config.interactions, beams_.energy()))),
      build_record_(stages.config, stages.model),
      initial_shower_(stages.config, stages.model, beams_, initial_shower_coupling(stages), stages.scattering_shower),
      interaction_colours_(stages.config, stages.model.particles),
      reconnection_(stages.config.reconnection, stages.model),
      remnants_(stages.config, beams_, stages.flavours.without_string(), stages.model.particles) {
  if (!selection_.minimum_bias) {
    hard_sampler_ = std::make_unique<HardSampler>(selection_.subprocesses, stages.config, stages.hooks, stages.model, beams_);
  }
  if (selection_.minimum_bias || (beams_.are_hadrons() && stages.config.interactions.on)) {
    interactions_ = std::make_unique<MultipleInteractions>(stages.config, stages.model, beams_);
  }
}

void CollisionSource::describe(RunInfo& info) const {
  for (const int side : {0, 1}) {
    info.beam_ids[side] = beams_[side].id;
    info.beam_energies[side] = beams_[side].lab_momentum.e;
  }
  const auto is_meson = [&](int side) { return beams_[side].hadron && !pdg::is_baryon(beams_[side].id); };
  if (beams_[0].hadron || beams_[1].hadron) info.pdf_id = is_meson(0) || is_meson(1) ? -1 : stages_.proton_set.number;
  info.is_weighted = hard_sampler_ && hard_sampler_->is_biased();
  info.notes.insert(info.notes.end(), selection_.notes.begin(), selection_.notes.end());
  if (interactions_) info.notes.insert(info.notes.end(), interactions_->notes().begin(), interactions_->notes().end());
  if (stages_.config.reconnection.model != ReconnectionModel::none && std::ranges::none_of(selection_.subprocesses, may_reconnect))
    info.notes.emplace_back("reconnection.model has no effect: it needs subprocess 22 or 25");

  if (selection_.minimum_bias) {
    info.processes.push_back(
        {minimum_bias_code, "minimum bias", {interactions_->non_diffractive_cross_section() * pb_per_mb, 0}});
    return;
  }
  const std::vector<CrossSection> sigmas = cross_sections();
  for (std::size_t i = 0; i < selection_.subprocesses.size(); ++i) {
    const Subprocess& subprocess = selection_.subprocesses[i];
    info.processes.push_back({subprocess.code, subprocess.name, sigmas[i]});
    if (sigmas[i].value == 0)
      info.notes.push_back(fmt::format("subprocess {} has no phase space, and gives no events", subprocess.code));
  }
}

/// A jet process counts only where it is the hardest of its collision (manual 11.2). That share is sampled here, with
/// random numbers of its own, so that files hold the cross section of their events.
std::vector<CrossSection> CollisionSource::cross_sections() const {
  const std::vector<Subprocess>& subprocesses = selection_.subprocesses;
  std::vector<double> tried(subprocesses.size());
  std::vector<double> lost(subprocesses.size());
  if (interactions_ && std::ranges::any_of(subprocesses, &Subprocess::is_qcd_jets)) {
    constexpr double precision = 0.003;
    Rng rng;
    rng.reset(stages_.config.seed, std::numeric_limits<std::uint64_t>::max() - 1);
    Scattering scattering;
    double all_lost = 0;
    for (int trials = 1; trials <= 200'000 && hard_sampler_->sample(scattering, rng); ++trials) {
      const auto index = scattering.subprocess - subprocesses.data();
      const double is_lost = interactions_->sample_enhancement(scattering, rng) == 0 ? scattering.weight : 0;
      tried[index] += scattering.weight;
      lost[index] += is_lost;
      all_lost += is_lost;
      if (trials >= 1000 && all_lost < square(precision) * trials * (trials - all_lost)) break;
    }
  }
  std::vector<CrossSection> sigmas;
  for (std::size_t i = 0; i < subprocesses.size(); ++i) {
    const auto [value, error] = hard_sampler_->cross_section(i);
    const double trials = std::max(tried[i], 1.0);
    const double kept = 1 - lost[i] / trials;
    sigmas.push_back({kept * value, std::hypot(kept * error, value * std::sqrt(kept * lost[i]) / trials)});
  }
  return sigmas;
}

Failure CollisionSource::make_hard_process(HardChoice& choice, Event& event, Workspace& workspace) const {
  Rng& rng = workspace.rng;
  choice = {};
  if (selection_.minimum_bias) {
    choice.enhancement = interactions_->sample_hardest(selection_.subprocesses, choice.scattering, rng);
  } else {
    constexpr int most_tries = 100'000;
    int tries = 0;
    do {
      if (++tries > most_tries || !hard_sampler_->sample(choice.scattering, rng)) return Failure::hard_process_closed;
      if (interactions_) choice.enhancement = interactions_->sample_enhancement(choice.scattering, rng);
    } while (interactions_ && choice.enhancement == 0);
  }
  const Failure failure = build_record_(choice.scattering, event, rng);
  if (selection_.minimum_bias) event.hard.code = minimum_bias_code;
  return failure;
}

Failure CollisionSource::make_parton_level(const HardChoice& choice, Event& event, Workspace& workspace) const {
  Record& record = event.particles;
  Rng& rng = workspace.rng;
  if (is_deeply_inelastic(*choice.scattering.subprocess, beams_)) throw Error("complete events of deeply inelastic scattering are not available in this version; write the hard process with --format lhef");
  const InitialCascade& cascade = workspace.cascade;
  if (const Failure failure = initial_shower_(choice.scattering, event.hard_process, workspace.cascade, record, rng);
      failed(failure)) {
    return failure;
  }

  workspace.interactions.clear();
  if (interactions_ && stages_.config.interactions.on) {
    const std::array x_left{1 - cascade.initiators[0].x, 1 - cascade.initiators[1].x};
    interactions_->sample_further(choice.scattering, choice.enhancement, x_left, workspace.interactions, rng);
  }
  event.interactions = 1 + static_cast<int>(workspace.interactions.size());
  std::array<double, 2> x_further{};
  for (const Interaction& interaction : workspace.interactions) {
    x_further = {x_further[0] + interaction.x[0], x_further[1] + interaction.x[1]};
  }
  describe_beams(choice, workspace, x_further, event.beams);
  if (const Failure failure = remnants_(cascade.initiators, x_further, workspace.remnants, rng); failed(failure))
    return failure;

  for (const int side : {0, 1}) event.beams.primordial_kt[side] = workspace.remnants.initiators[side].p.pt();

  // All kinematics is known now, so the record can be written from the beams onwards.
  constexpr int first_initiator = 2;
  add_beam_vertex(workspace, record);
  write_cascade(cascade, workspace.remnants.cascade_frame, first_initiator, record);
  const Lorentz hard_frame = workspace.remnants.cascade_frame * cascade.hard_frame;
  add_products(choice.scattering, hard_frame, event, workspace);
  const Lorentz without_kt =
      Lorentz::along_z(0.5 * std::log(cascade.initiators[0].x / cascade.initiators[1].x)) * cascade.hard_frame;
  interaction_colours_(workspace.interactions, first_initiator + 2, event.hard_process, without_kt, record,
                       workspace.pieces, rng);
  // The boosts leave rounding errors in the masses of fast partons.
  for (Particle& particle : record) {
    if (particle.is_final()) particle.p = on_shell(particle.p, particle.mass);
  }
  return Failure::none;
}

/// The products of the hard process with their showers and decays.
void CollisionSource::add_products(const Scattering& scattering, const Lorentz& frame, Event& event,
                                   Workspace& workspace) const {
  Record& record = event.particles;
  const bool reconnects = may_reconnect(*scattering.subprocess) && reconnection_.applies_to(event.hard_process, workspace.rng);
  const bool before_showers = reconnects && stages_.config.reconnection.model == ReconnectionModel::instantaneous;
  const int first = record.size();
  stages_.system_shower.add_scattering({event.hard_process, record, workspace.tree, workspace.rng, !before_showers},
                                       frame, scattering.kinematics.hardness2);
  event.beams.is_reconnected = reconnects && reconnection_(record, first, workspace.rng);
  if (!before_showers || !stages_.config.final_shower.on) return;
  for (int quark = first, end = record.size(); quark < end; ++quark) {
    if (!record[quark].is_final() || record[quark].colour == 0) continue;
    const auto partner = static_cast<int>(
        std::ranges::find(record.begin() + first, record.end(), record[quark].colour, &Particle::anticolour) -
        record.begin());
    const int copy = record.add_copy(quark);
    record.add_copy(partner);
    stages_.system_shower.shower_partons(record, {copy, copy + 2}, HUGE_VAL, workspace.tree, workspace.rng);
  }
}

/// The remnants trade momentum, so both beams end in one vertex: initiators, further incoming pairs, remnants.
void CollisionSource::add_beam_vertex(const Workspace& workspace, Record& record) const {
  const double momentum = decay_momentum(beams_.energy(), beams_[0].mass, beams_[1].mass);
  for (const int side : {0, 1}) {
    const Beam& beam = beams_[side];
    record.add({.id = beam.id, .p = on_shell({0, 0, Beams::z_sign(side) * momentum, 0}, beam.mass), .mass = beam.mass});
  }
  for (const Particle& initiator : workspace.remnants.initiators) record.add(initiator);
  for (const Interaction& interaction : workspace.interactions) {
    for (const int side : {0, 1}) record.add({.id = pdg::gluon, .p = beams_.parton(side, interaction.x[side])});
  }
  for (const auto& remnant : workspace.remnants.particles) {
    for (const Particle& particle : remnant) record.add(particle);
  }
  record.add_vertex({0, 2}, Status::beam, 2);
}

void CollisionSource::boost_to_laboratory(Event& event) const {
  boost(event.hard_process, event.hard.rapidity + beams_.rapidity());
  if (event.particles.empty()) return;
  boost(event.particles, beams_.rapidity());
  for (const int side : {0, 1}) event.particles[side].p = beams_[side].lab_momentum;
}

}  // namespace dodona
