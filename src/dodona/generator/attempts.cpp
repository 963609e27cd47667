#include "dodona/generator/attempts.hpp"

#include <fmt/format.h>

#include "dodona/generator/ancestry.hpp"
#include "dodona/generator/pileup.hpp"
#include "dodona/generator/record_checks.hpp"

namespace dodona {
namespace {

constexpr int most_hard_processes = 500;
constexpr int most_vetoes = 1'000'000;
constexpr int most_external_attempts = 10;
constexpr int most_hadronizations = 5;

Failure commonest(const FailureCounts& counts) {
  Failure worst = Failure::none;
  for (std::size_t kind = 0; kind < failure_kinds; ++kind) {
    if (counts[static_cast<Failure>(kind)] > counts[worst]) worst = static_cast<Failure>(kind);
  }
  return worst;
}

}  // namespace

void Attempts::collide(const Collider* collider) {
  event_.retried = event_.discarded = {};
  event_.lost.clear();
  event_.named_weights.clear();
  event_.input_weight = 0;
  HardChoice choice{collider};
  FailureCounts causes;
  for (int failures = 0; failures < most_hard_processes && event_.discarded[Failure::vetoed] < most_vetoes;
       ++failures) {
    event_.weight = 1;
    event_.is_overweight = false;
    const Failure failure = attempt(choice);
    if (!failed(failure)) return;
    ++causes[failure];
    if (failure == Failure::vetoed) {
      event_.lost.push_back({event_.hard.code, event_.weight});
      choice = {collider};
      failures = -1;
    } else if (choice.scattering.subprocess != nullptr && !choice.loses_nothing(failure)) {
      event_.lost.push_back({choice.scattering.subprocess->code, choice.scattering.weight});
    }
    ++(choice.loses_nothing(failure) ? event_.retried : event_.discarded)[failure];
  }
  throw Error(
      fmt::format("event {} failed again and again, mostly for this cause: {}; the settings leave no room for an event",
                  event_.number, describe(commonest(causes))));
}

bool Attempts::complete(const ExternalScattering& external) {
  HardChoice choice{.external = &external};
  Failure failure = attempt(choice);
  for (int count = 1; count < most_external_attempts && failed(failure) && failure != Failure::vetoed; ++count) {
    ++event_.retried[failure];
    failure = attempt(choice);
  }
  if (!failed(failure)) return true;
  ++event_.discarded[failure];
  event_.lost.push_back({event_.hard.code, event_.weight});
  return false;
}

Failure Attempts::attempt(HardChoice& choice) {
  event_.particles.clear();
  event_.hard = {};
  event_.beams = {};
  event_.exchange = {};
  event_.interactions = 0;
  Failure failure = source_.make_hard_process(choice, event_, workspace_);
  if (!failed(failure)) failure = check_balance(event_.hard_process, stages_.model.particles);
  if (!failed(failure) && depth_ == Depth::full && !stages_.config.stops_at_hard_process)
    failure = shower_and_hadronize(choice);
  if (failed(failure)) return failure;
  source_.boost_to_laboratory(choice, event_);
  place_collision(stages_.config.beams, event_, workspace_.rng);
  return Failure::none;
}

Failure Attempts::shower_and_hadronize(const HardChoice& choice) {
  Record& record = event_.particles;
  Failure failure = Failure::none;
  for (int count = 0; count < most_parton_levels; ++count) {
    if (failed(failure)) ++event_.retried[failure];
    record.clear();
    record.continue_colours_of(event_.hard_process);
    record.junctions() = event_.hard_process.junctions();
    failure = source_.make_parton_level(choice, event_, workspace_);
    if (!failed(failure) && is_vetoed(choice)) return Failure::vetoed;
    if (!failed(failure) && stages_.config.hadronize && source_.hadronizes()) failure = hadronize();
    if (!failed(failure) && stages_.conserves()) failure = check_balance(record, stages_.model.particles);
    if (!failed(failure)) break;
  }
  return failure;
}

/// Pile-up and events without partons from the beams are not offered.
bool Attempts::is_vetoed(const HardChoice& choice) const {
  if (!stages_.hooks.veto || &event_ == &workspace_.pileup || find_incoming(event_.particles) < 0) return false;
  Event offered = event_;
  source_.boost_to_laboratory(choice, offered);
  list_showered(offered, workspace_.parton_level);
  return stages_.hooks.veto(offered.hard, workspace_.parton_level);
}

Failure Attempts::hadronize() {
  workspace_.parton_level = event_.particles;
  Failure failure = stages_.hadronize(event_.particles, workspace_);
  for (int count = 1; count < most_hadronizations && failed(failure); ++count) {
    ++event_.retried[failure];
    event_.particles = workspace_.parton_level;
    failure = stages_.hadronize(event_.particles, workspace_);
  }
  return failure;
}

}  // namespace dodona
