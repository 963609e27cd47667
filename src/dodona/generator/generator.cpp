#include "dodona/generator/generator.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "dodona/core/error.hpp"
#include "dodona/core/present.hpp"
#include "dodona/core/units.hpp"
#include "dodona/generator/annihilation_source.hpp"
#include "dodona/generator/attempts.hpp"
#include "dodona/generator/collision_source.hpp"
#include "dodona/generator/event_file.hpp"
#include "dodona/generator/event_frame.hpp"
#include "dodona/generator/event_numbers.hpp"
#include "dodona/generator/external_source.hpp"
#include "dodona/generator/gun_source.hpp"
#include "dodona/generator/idle_settings.hpp"
#include "dodona/generator/photon_source.hpp"
#include "dodona/generator/pileup.hpp"
#include "dodona/settings/tunes.hpp"

namespace dodona {
namespace {

std::unique_ptr<const EventSource> make_source(const Stages& stages) {
  if (stages.config.source == Source::gun) return std::make_unique<GunSource>(stages);
  if (stages.config.source != Source::collisions) return std::make_unique<AnnihilationSource>(stages);
  Beams beams(stages.config, stages.model.particles);
  if (!beams[0].gives_photon() && !beams[1].gives_photon())
    return std::make_unique<CollisionSource>(stages, stages.config, std::move(beams));
  if (stages.config.diffraction.is_by_hand)
    throw Error(stages.config.origin_of("diffraction.cross_sections") + ": by_hand needs two hadron beams");
  if (stages.config.pileup.on) throw Error(stages.config.origin_of("pileup.on") + ": pile-up needs two hadron beams");
  return std::make_unique<PhotonSource>(stages, std::move(beams));
}

std::unique_ptr<EventFile> open_file(const Config& config, const ExternalRun* run) {
  return run == nullptr && config.source == Source::lhef ? std::make_unique<EventFile>(config.lhef.file) : nullptr;
}

void sum_cross_sections(RunInfo& info) {
  for (const ProcessInfo& process : info.processes) {
    info.cross_section.value += process.cross_section.value;
    info.cross_section.error = std::hypot(info.cross_section.error, process.cross_section.error);
  }
}

}  // namespace

struct WorkerMemory {
  Workspace workspace;
  ExternalEvent input;
  ExternalScattering external;
};

class Generator::Implementation {
 public:
  /// `run` is null but for the hard processes of a host.
  Implementation(const Settings& settings, const ExternalRun* run, Hooks hooks)
      : file(open_file(settings.config(), run)),
        stages(file             ? external_config(settings.config(), file->run(), file->name())
               : run != nullptr ? external_config(settings.config(), *run, "the external run")
                                : settings.config(),
               std::move(hooks)) {
    if (file || run != nullptr) {
      auto source = std::make_unique<ExternalSource>(stages, file ? file->run() : *run);
      external_ = source.get();
      source_ = std::move(source);
    } else {
      source_ = make_source(stages);
    }
    check_hook(stages.config.process.veto_hook, stages.hooks.veto != nullptr,
               stages.config.origin_of("process.veto_hook"), "veto");
    info.seed = stages.config.seed;
    info.settings = settings.card();
    info.notes = settings.notes();
    info.notes.insert(info.notes.end(), stages.model.particles.notes().begin(), stages.model.particles.notes().end());
    info.notes.insert(info.notes.end(), stages.proton_set.notes.begin(), stages.proton_set.notes.end());
    if (file) std::ranges::copy(file->notes(), std::back_inserter(info.notes));
    source_->describe(info);
    frame_.emplace(stages.config, stages.model.particles, info);
    std::ranges::copy(tune_notes(stages.config), std::back_inserter(info.notes));
    note_idle_settings(stages.config, info.notes);
    if (stages.config.pileup.on && (stages.config.source == Source::collisions || external_ != nullptr)) {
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
    if (stages.config.stops_at_hard_process && !info.has_beams())
      throw Error(stages.config.origin_of("hadronize") + ": source = gun has no hard process to stop at");
    info.stops_at_hard_process = stages.config.stops_at_hard_process;
    hard_process_info = info;
    source_->subtract_losses(info);
    for (RunInfo* one : {&info, &hard_process_info}) sum_cross_sections(*one);
  }

  /// `collider` is null for the beams of the settings.
  void generate(std::int64_t number, const Collider* collider, Event& event, Depth depth, Workspace& workspace) const {
    workspace.rng.reset(info.seed, static_cast<std::uint64_t>(number));
    event.number = workspace.pileup.number = number;
    Attempts(stages, *source_, depth, event, workspace).collide(collider);
    finish(event, depth, workspace);
  }

  bool complete(const ExternalEvent& input, Event& event, Depth depth, WorkerMemory& memory) const {
    if (external_ == nullptr) throw Error("external events need source = lhef, or Generator::external");
    Workspace& workspace = memory.workspace;
    external_->prepare(input, memory.external);
    workspace.rng.reset(info.seed, static_cast<std::uint64_t>(input.number));
    event.number = workspace.pileup.number = input.number;
    event.retried = event.discarded = {};
    event.lost.clear();
    event.hard = memory.external.hard;
    if (external_->weigh(input, event, workspace.rng) &&
        Attempts(stages, *source_, depth, event, workspace).complete(memory.external)) {
      finish(event, depth, workspace);
      return true;
    }
    event.particles.clear();
    event.hard_process.clear();
    event.weight = 0;
    return false;
  }

  [[nodiscard]] Collider collider_of(const BeamPair& pair) const {
    if (pileup_) throw Error("beams that vary cannot have pile-up");
    return source_->collider_of(pair);
  }
  [[nodiscard]] double cross_section(const BeamPair& pair) const { return source_->cross_section(collider_of(pair)); }

  const std::unique_ptr<EventFile> file;
  const Stages stages;
  RunInfo info;
  RunInfo hard_process_info;

 private:
  void finish(Event& event, Depth depth, Workspace& workspace) const {
    if (pileup_ && depth == Depth::full && !info.stops_at_hard_process) add_pileup(event, workspace);
    present(frame_)(event);
  }

  void add_pileup(Event& event, Workspace& workspace) const {
    for (int count = sample_pileup(stages.config.pileup, pileup_cross_section_, workspace.rng); count > 0; --count) {
      Attempts(stages, *pileup_, Depth::full, workspace.pileup, workspace).collide(nullptr);
      add_collision(workspace.pileup, event);
    }
  }

  std::optional<EventFrame> frame_;
  const ExternalSource* external_ = nullptr;
  std::unique_ptr<const EventSource> source_;
  std::unique_ptr<const EventSource> pileup_;
  double pileup_cross_section_ = 0;  ///< in mb
};

Generator::Generator(const Settings& settings, const ExternalRun* run, Hooks hooks)
    : implementation_(std::make_shared<Implementation>(settings, run, std::move(hooks))) {}

Generator::Generator(const Settings& settings, Hooks hooks) : Generator(settings, nullptr, std::move(hooks)) {}

Generator Generator::external(const Settings& settings, const ExternalRun& run, Hooks hooks) {
  return {settings, &run, std::move(hooks)};
}

bool Generator::read(std::int64_t number, ExternalEvent& input) const {
  if (!implementation_->file) throw Error("there is no file to read; the events of a host go to Worker::complete");
  return implementation_->file->read(number, input);
}

const RunInfo& Generator::info() const { return implementation_->info; }

const RunInfo& Generator::hard_process_info() const { return implementation_->hard_process_info; }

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

Worker::Worker(Generator generator) : generator_(std::move(generator)), memory_(std::make_unique<WorkerMemory>()) {}
Worker::Worker(Worker&&) noexcept = default;
Worker& Worker::operator=(Worker&&) noexcept = default;
Worker::~Worker() = default;

void Worker::generate(std::int64_t number, Event& event, Depth depth) {
  check_event_range(1, number);
  if (generator_.info().strategy == 0) {
    generator_.implementation_->generate(number, nullptr, event, depth, memory_->workspace);
  } else if (!generator_.read(number, memory_->input)) {
    throw Error(fmt::format("{} ends before event {}", generator_.implementation_->file->name(), number));
  } else if (!complete(memory_->input, event, depth)) {
    throw Error(
        fmt::format("{}: event {} is rejected by its weight, vetoed or given up", memory_->input.origin, number));
  }
}

bool Worker::complete(const ExternalEvent& input, Event& event, Depth depth) {
  return generator_.implementation_->complete(input, event, depth, *memory_);
}

void Worker::generate(std::int64_t number, const BeamPair& beams, Event& event) {
  check_event_range(1, number);
  const Collider collider = generator_.implementation_->collider_of(beams);
  generator_.implementation_->generate(number, &collider, event, Depth::full, memory_->workspace);
}

void EventRange::fill() {
  if (worker_.generator_.info().strategy == 0) {
    if (number_ < end_) worker_.generate(number_, event_);
    return;
  }
  for (ExternalEvent& input = worker_.memory_->input; number_ < end_; ++number_) {
    if (!worker_.generator_.read(number_, input)) end_ = number_;
    if (number_ == end_ || worker_.complete(input, event_)) return;
  }
}

}  // namespace dodona
