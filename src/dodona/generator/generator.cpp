#include "dodona/generator/generator.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "dodona/core/error.hpp"
#include "dodona/core/units.hpp"
#include "dodona/generator/annihilation_source.hpp"
#include "dodona/generator/collision_source.hpp"
#include "dodona/generator/event_numbers.hpp"
#include "dodona/generator/gun_source.hpp"
#include "dodona/generator/idle_settings.hpp"
#include "dodona/generator/photon_source.hpp"
#include "dodona/generator/pileup.hpp"
#include "dodona/generator/record_checks.hpp"
#include "dodona/settings/tunes.hpp"

namespace dodona {
namespace {

// All retries above the level of a stage are in this file.
constexpr int most_hard_processes = 500;
constexpr int most_hadronizations = 5;

std::unique_ptr<const EventSource> make_source(const Stages& stages) {
  if (stages.config.source == Source::gun) return std::make_unique<GunSource>(stages);
  if (stages.config.source != Source::collisions) return std::make_unique<AnnihilationSource>(stages);
  Beams beams(stages.config, stages.model.particles);
  if (!beams[0].gives_photon() && !beams[1].gives_photon())
    return std::make_unique<CollisionSource>(stages, stages.config, std::move(beams));
  if (stages.config.pileup.on) throw Error(stages.config.origin_of("pileup.on") + ": pile-up needs two hadron beams");
  return std::make_unique<PhotonSource>(stages, std::move(beams));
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
    std::ranges::copy(tune_notes(stages.config), std::back_inserter(info.notes));
    note_idle_settings(stages.config, info.notes);
    if (stages.config.pileup.on && stages.config.source == Source::collisions) {
      pileup_ = std::make_unique<CollisionSource>(stages, pileup_config(stages.config),
                                                  Beams(stages.config, stages.model.particles));
      RunInfo pileup;
      pileup_->describe(pileup);
      for (const ProcessInfo& process : pileup.processes)
        pileup_cross_section_ += process.cross_section.value / pb_per_mb;
    }
    if (!stages.conserves())
      info.notes.emplace_back(
          "these independent jets do not conserve four-momentum, so events are not checked; see "
          "independent.conservation");
    for (const ProcessInfo& process : info.processes) {
      info.cross_section.value += process.cross_section.value;
      info.cross_section.error = std::hypot(info.cross_section.error, process.cross_section.error);
    }
  }

  /// `collider` is null for the beams of the settings.
  void generate(std::int64_t number, const Collider* collider, Event& event, Depth depth, Workspace& workspace) const {
    workspace.rng.reset(info.seed, static_cast<std::uint64_t>(number));
    event.number = workspace.pileup.number = number;
    collide(*source_, collider, event, depth, workspace);
    if (!pileup_ || depth != Depth::full) return;
    for (int count = sample_pileup(stages.config.pileup, pileup_cross_section_, workspace.rng); count > 0; --count) {
      collide(*pileup_, nullptr, workspace.pileup, depth, workspace);
      add_collision(workspace.pileup, event);
    }
  }

  [[nodiscard]] Collider collider_of(const BeamPair& pair) const {
    if (pileup_) throw Error("beams that vary cannot have pile-up");
    return source_->collider_of(pair);
  }
  [[nodiscard]] double cross_section(const BeamPair& pair) const { return source_->cross_section(collider_of(pair)); }

  const Stages stages;
  RunInfo info;

 private:
  void collide(const EventSource& source, const Collider* collider, Event& event, Depth depth,
               Workspace& workspace) const {
    event.retried = event.discarded = {};
    HardChoice choice{collider};
    for (int attempt = 0; attempt < most_hard_processes; ++attempt) {
      event.particles.clear();
      event.hard = {};
      event.weight = 1;
      event.is_overweight = false;
      event.beams = {};
      event.exchange = {};
      event.interactions = 0;
      Failure failure = source.make_hard_process(choice, event, workspace);
      if (!failed(failure)) failure = check_balance(event.hard_process, stages.model.particles);
      if (!failed(failure) && depth == Depth::full) failure = complete(source, choice, event, workspace);
      if (!failed(failure)) {
        source.boost_to_laboratory(choice, event);
        place_collision(stages.config.beams, event, workspace.rng);
        return;
      }
      ++(choice.loses_nothing() ? event.retried : event.discarded)[failure];
    }
    throw Error(fmt::format(
        "event {} failed {} times, mostly for this cause: {}; the settings leave no room for an event", event.number,
        most_hard_processes, describe(commonest(choice.loses_nothing() ? event.retried : event.discarded))));
  }

  Failure complete(const EventSource& source, const HardChoice& choice, Event& event, Workspace& workspace) const {
    Failure failure = Failure::none;
    for (int attempt = 0; attempt < most_parton_levels; ++attempt) {
      if (failed(failure)) ++event.retried[failure];
      event.particles.clear();
      event.particles.continue_colours_of(event.hard_process);
      failure = source.make_parton_level(choice, event, workspace);
      if (!failed(failure) && stages.config.hadronize && source.hadronizes()) failure = hadronize(event, workspace);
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
  std::unique_ptr<const EventSource> pileup_;
  double pileup_cross_section_ = 0;  ///< in mb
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

double Generator::cross_section(const BeamPair& beams) const { return implementation_->cross_section(beams); }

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
  generator_.implementation_->generate(number, nullptr, event, depth, *workspace_);
}

void Worker::generate(std::int64_t number, const BeamPair& beams, Event& event) {
  check_event_range(1, number);
  const Collider collider = generator_.implementation_->collider_of(beams);
  generator_.implementation_->generate(number, &collider, event, Depth::full, *workspace_);
}

}  // namespace dodona
