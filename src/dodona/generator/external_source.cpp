#include "dodona/generator/external_source.hpp"

#include <fmt/format.h>

#include "dodona/analysis/particles.hpp"
#include "dodona/generator/external_beams.hpp"
#include "dodona/generator/parton_collision.hpp"
#include "dodona/process/selection.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

/// The words after `key`, on the comment line that starts with it.
std::vector<std::string_view> comment_words(std::string_view comments, std::string_view key) {
  const std::size_t start = comments.find(key);
  if (start == std::string_view::npos) return {};
  comments.remove_prefix(start + key.size());
  return split(comments.substr(0, comments.find('\n')), " \t");
}

void check_run(const ExternalRun& run, const ParticleTable& particles) {
  if (run.strategy == 0 || std::abs(run.strategy) > 4)
    throw Error(fmt::format("the weight strategy (IDWTUP) is {}, and must be +-1 to +-4", run.strategy));
  if (run.processes.empty()) throw Error("no process is listed");
  for (const ExternalProcess& process : run.processes) {
    if (std::abs(run.strategy) <= 2 && !(std::abs(process.largest_weight) > 0))
      throw Error(fmt::format("the strategy {} needs the largest weight of process {}", run.strategy, process.code));
  }
  for (const int side : {0, 1}) {
    if (particles.find(run.beam_ids[side]) == nullptr)
      throw Error(fmt::format("the beam {} is no known particle", run.beam_ids[side]));
    if (!Window{0, 1e12}.contains(run.beam_energies[side])) throw Error("the energy of a beam is out of range");
  }
}

/// Merged files list a code once for each of their parts.
std::vector<ProcessInfo> merged(const std::vector<ExternalProcess>& processes) {
  std::vector<ProcessInfo> result;
  for (const ExternalProcess& process : processes) {
    auto same = std::ranges::find(result, process.code, &ProcessInfo::code);
    if (same == result.end()) same = result.insert(same, {process.code, "external", {}});
    // Some programs write -1 for both where they know neither.
    if (process.cross_section.value == -1 && process.cross_section.error == -1) continue;
    same->cross_section = {same->cross_section.value + process.cross_section.value,
                           std::hypot(same->cross_section.error, std::max(0.0, process.cross_section.error))};
  }
  return result;
}

}  // namespace

Config external_config(Config config, const ExternalRun& run, const std::string& name) {
  const ParticleTable particles;
  try {
    check_run(run, particles);
  } catch (const Error& error) {
    throw Error(fmt::format("{}: {}", name, error.what()));
  }
  const auto momentum = [&](int side) {
    return clamped_sqrt(square(run.beam_energies[side]) - square(particles.mass(run.beam_ids[side])));
  };
  config.source = Source::lhef;
  config.beams.a = particles.name(run.beam_ids[0]);
  config.beams.b = particles.name(run.beam_ids[1]);
  config.beams.cm_energy = 0;
  config.beams.a_momentum = momentum(0);
  config.beams.b_momentum = momentum(1);
  // It comes first, so that the card may change what it sets.
  if (config.lhef.uses_slha && !run.slha.empty()) {
    config.particle_edits.insert(config.particle_edits.begin(),
                                 {ParticleEdit::Target::slha, run.slha, "", {}, "the SLHA block of " + name});
  }
  return config;
}

ExternalSource::ExternalSource(const Stages& stages, ExternalRun run)
    : stages_(stages),
      run_(std::move(run)),
      external_{.radiation = Radiation::jets},
      decays_(stages.config, stages.model),
      hard_system_(stages) {
  const Config& config = stages.config;
  for (const int side : {0, 1}) {
    const double mass = stages.model.particles.mass(run_.beam_ids[side]);
    const double pz = side == 0 ? config.beams.a_momentum : -config.beams.b_momentum;
    beams_[side] = {.id = run_.beam_ids[side], .p = on_shell({0, 0, pz, 0}, mass), .mass = mass};
  }
  if (run_.has_remnants) return;
  const Beams& beams =
      colliders_.emplace(stages, Beams(config, stages.model.particles), false, config.interactions.on).nominal().beams;
  for (const ExternalProcess& process : run_.processes) {
    if (run_.is_from_dodona && std::ranges::count(process_library(), process.code, &ListedProcess::code) > 0)
      own_[process.code] = make_subprocess(process.code, config, stages.model, beams);
  }
}

void ExternalSource::describe(RunInfo& info) const {
  info.beam_ids = run_.beam_ids;
  info.beam_energies = {beams_[0].p.e, beams_[1].p.e};
  if (colliders_) describe_beams(colliders_->nominal().beams, stages_.proton_set.number, info);
  info.processes = merged(run_.processes);
  info.is_weighted = std::abs(run_.strategy) == 4;
  info.strategy = run_.strategy;
  info.has_user_codes = own_.size() < info.processes.size();
  info.weight_names = run_.weight_names;
  if (!stages_.config.particle_edits.empty() &&
      stages_.config.particle_edits.back().target != ParticleEdit::Target::slha)
    info.notes.emplace_back("decay channels that the card closes do not lower the cross section of external events");
}

/// Some programs that have one process give it another code in their events.
const ExternalProcess& ExternalSource::process_of(const ExternalEvent& input) const {
  const auto found = std::ranges::find(run_.processes, input.process, &ExternalProcess::code);
  if (found != run_.processes.end()) return *found;
  if (run_.processes.size() > 1)
    throw Error(fmt::format("its process {} is not among those of the run", input.process));
  return run_.processes.front();
}

void ExternalSource::check_outgoing(const ExternalRecord& record) const {
  for (int index = 2; index < record.hard.size(); ++index) {
    if (!record.hard[index].is_final()) continue;
    const int id = record.hard[index].id;
    const Species& species = stages_.model.particles[id];
    const bool is_to_decay = species.is_resonance() && stages_.config.resonances.lets_decay(species.may_decay);
    if (is_to_decay && !decays_.knows(id)) {
      throw Error(
          fmt::format("{} is to decay, but has no open channel; give it a decay table, or set '{}:may_decay = off'",
                      record.name(index), species.id));
    }
    const bool ends_string = id == pdg::gluon || pdg::is_diquark(id) || species.id <= pdg::bottom;
    if (!is_to_decay && species.colour != 0 && !ends_string && stages_.config.hadronize)
      throw Error(record.name(index) + " is stable and coloured, and can be part of no string");
  }
}

/// Lepton beams are left as they are where the event has their photons or their whole energy.
bool ExternalSource::is_whole(const ExternalRecord& record, bool is_own) const {
  if (!colliders_) return true;
  const Beams& beams = colliders_->nominal().beams;
  if (is_own || beams[0].hadron || beams[1].hadron) return false;
  const auto [lowest, highest] = std::ranges::minmax(momentum_fractions(record, beams));
  constexpr double rounding = 1e-6;
  return !record.beams.empty() || !record.spectators.empty() || !is_collinear(record) ||
         !stages_.config.beams.resolved_leptons || lowest > 1 - rounding || highest > 1 + rounding;
}

void ExternalSource::prepare(const ExternalEvent& input, ExternalScattering& result) const {
  const ParticleTable& particles = stages_.model.particles;
  ExternalRecord& record = result.record;
  try {
    if (!std::isfinite(input.weight + input.scale)) throw Error("its weight or its scale is not a number");
    if (input.named_weights.size() != run_.weight_names.size())
      throw Error(fmt::format("it has {} named weights, not {}", input.named_weights.size(), run_.weight_names.size()));
    const auto words =
        run_.is_from_dodona ? comment_words(input.comments, "#dodona ") : std::vector<std::string_view>{};
    if (words.size() == 1) throw Error("soft processes and photon beams leave too little in a file to go on from");
    order_history(input, particles, record);
    connect_colours(particles, record);
    balance_momenta(particles, record);
    check_outgoing(record);
    const int code = process_of(input).code;
    const bool is_own = !words.empty() && own_.contains(code);
    result.scattering = {.subprocess = is_own ? &own_.at(code) : &external_};
    result.is_whole = is_whole(record, is_own);
    if (result.is_whole) balance_with_beams(record, beams_, particles);
    describe(input,
             result.is_whole ? std::array{1.0, 1.0} : take_from_beams(record, present(colliders_).nominal().beams),
             result);
  } catch (const Error& error) {
    const std::string place = input.origin.empty() ? fmt::format("external event {}", input.number) : input.origin;
    throw Error(fmt::format("{}: illegal event: {}", place, error.what()));
  }
}

void ExternalSource::describe(const ExternalEvent& input, const std::array<double, 2>& x,
                              ExternalScattering& result) const {
  const Record& hard = result.record.hard;
  Scattering& scattering = result.scattering;
  Kinematics& k = scattering.kinematics;
  scattering.incoming = {hard[0].id, hard[1].id};
  k.x = x;
  k.s = k.outer_s = 4 * square(hard[0].p.e);
  k.hardness2 = k.pdf_scale2 = k.alpha_s_scale2 = input.scale > 0 ? square(input.scale) : k.s;
  k.alpha_s = input.alpha_s;
  k.alpha_em = input.alpha_em;
  const IndexRange pair = hard[0].daughters.size() == 1 ? hard[2].daughters : hard[0].daughters;
  if (pair.size() == 2) {
    const Vec4& p = hard[pair.first].p;
    k.pt2 = p.pt2();
    k.cos_theta = direction(p).z;
    k.t = (hard[0].p - p).mass2();
    k.u = (hard[1].p - p).mass2();
  }
  if (const Subprocess& subprocess = *scattering.subprocess; !subprocess.is_external()) {
    const auto words = comment_words(input.comments, "#dodona ");
    k.hardness2 = square(parse_real(words[0]));
    k.pt2 = square(parse_real(words[1]));
    for (int i = 0; i < std::min(2, hard[0].daughters.size()); ++i) {
      scattering.term.products[i] = hard[2 + i].id;
      if (subprocess.layout.massive != std::array{0, 0}) k.mass[i] = hard[2 + i].mass;
    }
  }
  result.hard = dodona::describe(*scattering.subprocess, k);
  result.hard.code = process_of(input).code;
  result.hard.id = {hard[0].id, hard[1].id};
  result.hard.products = hard[0].daughters;
  if (const auto words = comment_words(input.comments, "#pdf "); words.size() == 7)
    result.hard.xf = {parse_real(words[5]), parse_real(words[6])};
}

bool ExternalSource::weigh(const ExternalEvent& input, Event& event, Rng& rng) const {
  const ExternalProcess& process = process_of(input);
  event.input_weight = event.weight = input.weight;
  event.is_overweight = false;
  if (std::abs(run_.strategy) <= 3) {
    const double share = std::abs(run_.strategy) == 3 ? 1 : std::abs(input.weight / process.largest_weight);
    if (input.weight == 0 || !rng.accept(share)) return false;
    event.is_overweight = share > 1 + 1e-5;
    event.weight = std::copysign(event.is_overweight ? share : 1, input.weight);
  }
  event.named_weights = input.named_weights;
  for (double& weight : event.named_weights) weight *= input.weight != 0 ? event.weight / input.weight : 1;
  return true;
}

Failure ExternalSource::make_hard_process(HardChoice& choice, Event& event, Workspace& workspace) const {
  const ExternalScattering& external = *choice.external;
  Record& hard = event.hard_process = external.record.hard;
  event.hard = external.hard;
  choice.scattering = external.scattering;
  for (int index = 1; index < external.record.hard.size(); ++index) {
    if (external.record.hard[index].is_final()) continue;
    if (const Failure failure = decays_(hard, hard[index].daughters, {}, workspace.rng); failed(failure))
      return failure;
  }
  if (external.is_whole) return Failure::none;
  choice.collider = &present(colliders_).nominal();
  // The event has happened, so its collision is among those without a harder interaction.
  const std::optional<MultipleInteractions>& interactions = choice.collider->interactions;
  choice.enhancement = 0;
  for (int tries = 0; interactions && choice.enhancement == 0; ++tries) {
    constexpr int most_tries = 10'000;
    choice.enhancement = tries < most_tries ? interactions->sample_enhancement(choice.scattering, workspace.rng) : 1;
  }
  return Failure::none;
}

Failure ExternalSource::make_parton_level(const HardChoice& choice, Event& event, Workspace& workspace) const {
  if (!choice.external->is_whole) return collide_partons(stages_, choice, event, workspace);
  const ExternalRecord& external = choice.external->record;
  Record& record = event.particles;
  for (const Particle& beam : external.beams) record.add(beam);
  for (const int side : {0, 1})
    record.add({.id = external.hard[side].id, .p = external.to_laboratory * external.hard[side].p});
  for (const Particle& spectator : external.spectators) record.add(spectator);
  record.add_vertex({0, 2}, Status::beam, 2);
  workspace.cascade.emissions.clear();
  workspace.cascade.hard_frame = {};
  event.beams = {.initiator_id = event.hard.id, .initiator_x = event.hard.x};
  event.interactions = 1;
  hard_system_.add(choice.scattering, external.to_laboratory, event, workspace);
  return Failure::none;
}

void ExternalSource::boost_to_laboratory(const HardChoice& choice, Event& event) const {
  if (choice.external->is_whole) {
    transform(event.hard_process, choice.external->record.to_laboratory);
  } else {
    boost_collision(choice, event);
  }
}

}  // namespace dodona
