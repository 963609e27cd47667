#include "dodona/generator/generator.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "dodona/core/error.hpp"
#include "dodona/generator/annihilation_source.hpp"
#include "dodona/generator/collision_source.hpp"
#include "dodona/generator/event_numbers.hpp"
#include "dodona/generator/gun_source.hpp"
#include "dodona/generator/record_checks.hpp"

namespace dodona {
namespace {

// All retries above the level of a stage are in this file.
constexpr int most_hard_processes = 500;
constexpr int most_parton_levels = 10;
constexpr int most_hadronizations = 5;

std::unique_ptr<const EventSource> make_source(const Stages& stages) {
  if (stages.config.source == Source::gun) return std::make_unique<GunSource>(stages);
  if (stages.config.source != Source::collisions) return std::make_unique<AnnihilationSource>(stages);
  return std::make_unique<CollisionSource>(stages);
}

/// One note for each group of settings that a card sets without using their model.
void note_idle_settings(const Config& config, std::vector<std::string>& notes) {
  const auto unless = [&](bool is_used, const std::string& group, std::string_view need) {
    const auto first = config.origins.lower_bound(group);
    if (is_used || first == config.origins.end() || !first->first.starts_with(group)) return;
    notes.push_back(fmt::format("{} has no effect: all {}* settings need {}", first->second, group, need));
  };
  for (const char* group : {"process.", "cuts.", "onia.", "initial_shower.", "interactions.", "remnants.", "reconnection."}) {
    unless(config.source == Source::collisions, group, "source = collisions");
  }
  unless(config.source == Source::gun, "gun.", "source = gun");
  unless(config.source == Source::onium, "onium.", "source = onium");
  unless(config.source >= Source::ee_continuum, "ee_continuum.", "source = ee_continuum or onium");
  unless(config.fragmentation == FragmentationModel::independent, "independent.", "fragmentation = independent");
  unless(config.flavour.baryon_model == BaryonModel::advanced_popcorn, "advanced_popcorn.",
         "that flavour.baryon_model");
  unless(config.flavour.uses_weights, "flavour_weights.", "flavour.uses_weights = on");
  unless(config.bose_einstein.shape != CorrelationShape::none, "bose_einstein.", "a bose_einstein.shape");
}

Failure commonest(const FailureCounts& counts) {
  Failure worst = Failure::none;
  for (std::size_t kind = 0; kind < failure_kinds; ++kind) {
    if (counts[static_cast<Failure>(kind)] > counts[worst]) worst = static_cast<Failure>(kind);
  }
  return worst;
}

}  // namespace

class Generator::Implementation {
 public:
  Implementation(const Settings& settings, Hooks hooks)
      : stages(settings.config(), std::move(hooks)), source_(make_source(stages)) {
    info.seed = stages.config.seed;
    info.settings = settings.card();
    info.notes = settings.notes();
    info.notes.insert(info.notes.end(), stages.model.particles.notes().begin(), stages.model.particles.notes().end());
    info.notes.insert(info.notes.end(), stages.proton_set.notes.begin(), stages.proton_set.notes.end());
    source_->describe(info);
    note_idle_settings(stages.config, info.notes);
    if (!stages.conserves())
      info.notes.emplace_back(
          "these independent jets do not conserve four-momentum, so events are not checked; see "
          "independent.conservation");
    for (const ProcessInfo& process : info.processes) {
      info.cross_section.value += process.cross_section.value;
      info.cross_section.error = std::hypot(info.cross_section.error, process.cross_section.error);
    }
  }

  void generate(std::int64_t number, Event& event, Depth depth, Workspace& workspace) const {
    workspace.rng.reset(info.seed, static_cast<std::uint64_t>(number));
    event.number = number;
    event.retried = event.discarded = {};
    for (int attempt = 0; attempt < most_hard_processes; ++attempt) {
      event.particles.clear();
      event.hard = {};
      event.weight = 1;
      event.is_overweight = false;
      event.beams = {};
      event.interactions = 0;
      HardChoice choice;
      Failure failure = source_->make_hard_process(choice, event, workspace);
      if (!failed(failure)) failure = check_balance(event.hard_process, stages.model.particles);
      if (!failed(failure) && depth == Depth::full) failure = complete(choice, event, workspace);
      if (!failed(failure)) {
        source_->boost_to_laboratory(event);
        return;
      }
      ++event.discarded[failure];
    }
    throw Error(
        fmt::format("event {} failed {} times, mostly for this cause: {}; the settings leave no room for an event",
                    number, most_hard_processes, describe(commonest(event.discarded))));
  }

  const Stages stages;
  RunInfo info;

 private:
  Failure complete(const HardChoice& choice, Event& event, Workspace& workspace) const {
    Failure failure = Failure::none;
    for (int attempt = 0; attempt < most_parton_levels; ++attempt) {
      if (failed(failure)) ++event.retried[failure];
      event.particles.clear();
      event.particles.continue_colours_of(event.hard_process);
      failure = source_->make_parton_level(choice, event, workspace);
      if (!failed(failure) && stages.config.hadronize && source_->hadronizes()) failure = hadronize(event, workspace);
      if (!failed(failure) && stages.conserves()) failure = check_balance(event.particles, stages.model.particles);
      if (!failed(failure)) break;
    }
    return failure;
  }

  Failure hadronize(Event& event, Workspace& workspace) const {
    workspace.parton_level = event.particles;
    Failure failure = stages.hadronize(event.particles, workspace);
    for (int attempt = 1; attempt < most_hadronizations && failed(failure); ++attempt) {
      ++event.retried[failure];
      event.particles = workspace.parton_level;
      failure = stages.hadronize(event.particles, workspace);
    }
    return failure;
  }

  std::unique_ptr<const EventSource> source_;
};

Generator::Generator(const Settings& settings, Hooks hooks)
    : implementation_(std::make_shared<Implementation>(settings, std::move(hooks))) {}

const RunInfo& Generator::info() const { return implementation_->info; }

std::string_view Generator::particle_name(int id) const {
  const ParticleTable& particles = implementation_->stages.model.particles;
  return particles.find(id) != nullptr ? particles.name(id) : "";
}

double Generator::particle_charge(int id) const {
  const ParticleTable& particles = implementation_->stages.model.particles;
  if (particles.find(id) == nullptr) throw Error(fmt::format("there is no particle with code {}", id));
  return particles.charge3(id) / 3.0;
}

Event Generator::event(std::int64_t number) const {
  Event result;
  Worker(*this).generate(number, result);
  return result;
}

EventRange Generator::events(std::int64_t count, std::int64_t first) const {
  check_event_range(count, first);
  return {*this, first, first + count};
}

Worker::Worker(Generator generator) : generator_(std::move(generator)), workspace_(std::make_unique<Workspace>()) {}
Worker::Worker(Worker&&) noexcept = default;
Worker& Worker::operator=(Worker&&) noexcept = default;
Worker::~Worker() = default;

void Worker::generate(std::int64_t number, Event& event, Depth depth) {
  check_event_range(1, number);
  generator_.implementation_->generate(number, event, depth, *workspace_);
}

}  // namespace dodona
