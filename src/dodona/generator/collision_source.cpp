#include "dodona/generator/collision_source.hpp"

#include <fmt/format.h>

#include "dodona/core/error.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/core/units.hpp"
#include "dodona/generator/exchange.hpp"
#include "dodona/generator/parton_collision.hpp"

namespace dodona {
namespace {

/// Of the share of hard processes that is kept.
constexpr double loss_precision = 0.003;

bool needs_interactions(const Selection& selection, const Config& config) {
  return selection.soft.contains(minimum_bias_code) || (config.interactions.on && !selection.subprocesses.empty());
}

}  // namespace

CollisionSource::CollisionSource(const Stages& stages, Config config, Beams beams)
    : stages_(stages),
      config_(std::move(config)),
      beams_(std::move(beams)),
      selection_(select_processes(config_, stages.model, beams_)),
      colliders_(stages, beams_, !selection_.soft.empty(), needs_interactions(selection_, config_)),
      build_record_(config_, stages.model) {
  if (selection_.subprocesses.empty()) return;
  hard_sampler_ = std::make_unique<HardSampler>(selection_.subprocesses, config_, stages.hooks, stages.model, beams_);
  hard_cross_sections_ = hard_cross_sections();
  if (config_.annihilation.has_jets_in_z_decays() &&
      std::ranges::count(selection_.subprocesses, 1, &Subprocess::code) > 0 &&
      beams_[0].id * beams_[1].id == -pdg::electron * pdg::electron)
    z_decay_jets_.emplace(config_, stages.model, beams_.energy());
  const auto scatters_lepton = [&](const Subprocess& subprocess) { return scattered_side(subprocess, beams_) >= 0; };
  if (!config_.stops_at_hard_process && std::ranges::any_of(selection_.subprocesses, scatters_lepton))
    losses_ = sample_losses();
}

void CollisionSource::describe(RunInfo& info) const {
  describe_beams(beams_, stages_.proton_set.number, info);
  info.has_signed_weights = std::ranges::any_of(selection_.subprocesses, &Subprocess::is_negative);
  info.is_weighted = config_.process.is_biased() || info.has_signed_weights;
  if (info.has_signed_weights)
    info.notes.emplace_back(
        "weights have either sign, and may cancel: each event counts cross section x weight / events");
  info.notes.insert(info.notes.end(), selection_.notes.begin(), selection_.notes.end());
  const Collider& collider = colliders_.nominal();
  if (const auto note = collider.interactions ? collider.interactions->note() : std::nullopt)
    info.notes.push_back(*note);
  note_idle_settings(info.notes);

  for (const int code : selection_.soft)
    info.processes.push_back({code, std::string(soft_name(code)), {collider.soft[code] * pb_per_mb, 0}});
  for (std::size_t i = 0; i < selection_.subprocesses.size(); ++i) {
    const Subprocess& subprocess = selection_.subprocesses[i];
    if (info.processes.empty() || info.processes.back().code != subprocess.code)
      info.processes.push_back({subprocess.code, subprocess.name});
    CrossSection& sum = info.processes.back().cross_section;
    sum = {sum.value + hard_cross_sections_[i].value, std::hypot(sum.error, hard_cross_sections_[i].error)};
    if (sum.value == 0 &&
        (i + 1 == selection_.subprocesses.size() || selection_.subprocesses[i + 1].code != subprocess.code))
      info.notes.push_back(
          fmt::format("subprocess {} has no phase space or no coupling, and gives no events", subprocess.code));
  }
}

void CollisionSource::note_idle_settings(std::vector<std::string>& notes) const {
  const bool is_old = config_.interactions.model == InteractionModel::old || !beams_.are_hadrons();
  if (config_.annihilation.in_z_decays && !z_decay_jets_)
    notes.emplace_back(
        "resonances.jet_matrix_elements has no effect: it needs subprocess 1 of e+ e-, and an order in "
        "ee_continuum.qcd");
  if (config_.reconnection.model != ReconnectionModel::none &&
      (!is_old || std::ranges::none_of(selection_.subprocesses, &Subprocess::is_boson_pair)))
    notes.emplace_back(
        "reconnection.model has no effect: it needs subprocess 22 or 25, and the old model between hadrons");
  if (config_.interactions.model == InteractionModel::interleaved && !beams_.are_hadrons() &&
      config_.initial_shower.branchings != Branchings::none && (beams_[0].is_resolved() || beams_[1].is_resolved())) {
    notes.emplace_back("the initial-state shower is ordered in virtuality: that in pT needs two hadron beams");
  }
}

/// A jet process counts only where it is the hardest of its collision (manual 11.2). That share is sampled here, with
/// random numbers of its own, so that files hold the cross section of their events.
std::vector<CrossSection> CollisionSource::hard_cross_sections() const {
  const std::vector<Subprocess>& subprocesses = selection_.subprocesses;
  const std::optional<MultipleInteractions>& interactions = colliders_.nominal().interactions;
  LossSample sample(subprocesses.size());
  if (interactions &&
      std::ranges::any_of(subprocesses, [&](const Subprocess& one) { return interactions->is_limited_by(one); })) {
    Rng rng(config_.seed, std::numeric_limits<std::uint64_t>::max() - 1);
    Scattering scattering;
    while (sample.needs_more(loss_precision, 1000, 200'000) && hard_sampler_->sample(scattering, rng)) {
      sample.add(scattering.subprocess - subprocesses.data(), scattering.weight,
                 interactions->sample_enhancement(scattering, rng) == 0);
    }
  }
  std::vector<CrossSection> sigmas;
  for (std::size_t i = 0; i < subprocesses.size(); ++i) {
    const auto [value, error] = hard_sampler_->cross_section(i);
    sigmas.push_back(sample.kept(i, {value, error}));
  }
  return sigmas;
}

/// At low Q^2 or W, a scattered lepton can leave no room for the remnant (manual 9.3, MSTP(23)). The processes are
/// counted by their place in `RunInfo`.
LossSample CollisionSource::sample_losses() const {
  RunInfo info;
  describe(info);
  const auto workspace = std::make_unique<Workspace>();
  workspace->rng.reset(config_.seed, std::numeric_limits<std::uint64_t>::max() - 2);
  LossSample sample(info.processes.size());
  for (Event event; sample.needs_more(loss_precision, 0, 100'000);) {
    HardChoice choice;
    const bool is_kept =
        !failed(make_hard_process(choice, event, *workspace)) &&
        has_room_for_event(stages_, event, *workspace, [&] { return make_parton_level(choice, event, *workspace); });
    if (choice.scattering.subprocess == nullptr) break;
    const auto process = std::ranges::find(info.processes, choice.scattering.subprocess->code, &ProcessInfo::code);
    sample.add(process - info.processes.begin(), choice.scattering.weight, !is_kept);
  }
  return sample;
}

void CollisionSource::subtract_losses(RunInfo& info) const {
  for (std::size_t i = 0; losses_ && i < info.processes.size(); ++i)
    info.processes[i].cross_section = losses_->kept(i, info.processes[i].cross_section);
}

Collider CollisionSource::collider_of(const BeamPair& pair) const {
  if (hard_sampler_)
    throw Error(
        "beams that vary need the soft processes 91 to 95 alone; for hard ones, make a generator for each energy");
  return colliders_.at(pair);
}

double CollisionSource::cross_section(const Collider& collider) const {
  double sum = 0;
  for (const int code : selection_.soft) sum += collider.soft[code] * pb_per_mb;
  for (const CrossSection& sigma : hard_cross_sections_) sum += sigma.value;
  return sum;
}

int CollisionSource::choose_class(const Collider& collider, Rng& rng) const {
  if (selection_.soft.empty()) return 0;
  double choice = rng.uniform() * cross_section(collider);
  for (const int code : selection_.soft) {
    choice -= collider.soft[code] * pb_per_mb;
    if (choice < 0) return code;
  }
  return hard_sampler_ ? 0 : *selection_.soft.rbegin();
}

Failure CollisionSource::sample_hard(HardChoice& choice, Rng& rng) const {
  const std::optional<MultipleInteractions>& interactions = choice.collider->interactions;
  constexpr int most_tries = 100'000;
  for (int tries = 0; tries < most_tries && hard_sampler_->sample(choice.scattering, rng); ++tries) {
    if (!interactions) return Failure::none;
    choice.enhancement = interactions->sample_enhancement(choice.scattering, rng);
    if (choice.enhancement > 0) return Failure::none;
  }
  return Failure::hard_process_closed;
}

Failure CollisionSource::make_hard_process(HardChoice& choice, Event& event, Workspace& workspace) const {
  Rng& rng = workspace.rng;
  if (choice.collider == nullptr) choice.collider = &colliders_.nominal();
  const Collider& collider = *choice.collider;
  // The share of a soft process is known, so an attempt that fails is followed by one of the same kind.
  if (choice.soft_code == 0) choice.soft_code = choose_class(collider, rng);
  choice.scattering = {};
  choice.has_sampled_losses = losses_.has_value();
  if (choice.soft_code == 0) {
    Failure failure = sample_hard(choice, rng);
    if (!failed(failure)) failure = build_record_(choice.scattering, event, rng);
    return !failed(failure) && z_decay_jets_ ? (*z_decay_jets_)(event.hard_process, rng) : failure;
  }
  if (choice.soft_code != minimum_bias_code)
    return present(collider.stages->diffraction).scatter(choice.soft_code, collider.beams, event, rng);

  choice.enhancement = present(collider.interactions).sample_hardest(choice.scattering, rng);
  const Failure failure =
      choice.scattering.subprocess != nullptr
          ? build_record_(choice.scattering, event, rng)
          : BeamRemnants(config_, collider.beams, stages_.flavours.without_string(), stages_.model.particles)
                .two_strings(event.hard_process, rng);
  event.hard.code = minimum_bias_code;
  return failure;
}

Failure CollisionSource::make_parton_level(const HardChoice& choice, Event& event, Workspace& workspace) const {
  const Collider& collider = *choice.collider;
  if (choice.scattering.subprocess == nullptr)
    return present(collider.stages->diffraction).dissociate(event, workspace.rng);

  return collide_partons(stages_, choice, event, workspace);
}

void CollisionSource::boost_to_laboratory(const HardChoice& choice, Event& event) const {
  boost_collision(choice, event);
}

}  // namespace dodona
