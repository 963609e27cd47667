#include "dodona/generator/tally.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace dodona {
namespace {

CrossSection summed(const std::vector<Summary::Process>& processes) {
  CrossSection total;
  for (const Summary::Process& process : processes)
    total = {total.value + process.cross_section.value, std::hypot(total.error, process.cross_section.error)};
  return total;
}

}  // namespace

Tally::Tally(const RunInfo& info, std::int64_t first_event)
    : strategy_(std::abs(info.strategy)), totals_{.first_event = first_event}, weights_(info.processes.size() + 1) {
  for (const ProcessInfo& process : info.processes)
    totals_.processes.push_back({process.code, process.name, 0, process.cross_section});
}

std::size_t Tally::index_of(int code) const {
  return std::ranges::find(totals_.processes, code, &Summary::Process::code) - totals_.processes.begin();
}

void Tally::add(const Event& event) {
  const auto count = [&](Sums Weights::* kind, int code, double weight) {
    if (index_of(code) < totals_.processes.size()) (weights_[index_of(code)].*kind).add(weight);
    (weights_.back().*kind).add(weight);
  };
  ++totals_.inputs;
  totals_.retried += event.retried;
  totals_.discarded += event.discarded;
  for (const LostProcess& lost : event.lost) count(&Weights::lost, lost.code, lost.weight);
  if (strategy_ != 0) count(&Weights::input, event.hard.code, event.input_weight);
  largest_input_ = std::max(largest_input_, std::abs(event.input_weight));
  if (event.empty()) return;
  ++totals_.events;
  totals_.sum_of_weights += event.weight;
  totals_.overweight_events += event.is_overweight ? 1 : 0;
  count(&Weights::kept, event.hard.code, event.weight);
}

/// In the strategies 1 and 4 the cross section is the mean weight. That of the run is more precise, and so stands
/// where the two agree.
void Tally::compare_with_inputs(Summary& summary) const {
  const Sums& all = weights_.back().input;
  if (all.count == 0 || (strategy_ != 1 && strategy_ != 4)) return;
  std::vector<Summary::Process> means = summary.processes;
  for (std::size_t i = 0; i < means.size(); ++i) {
    const Sums& own = weights_[i].input;
    const double count = std::max(1.0, strategy_ == 1 ? own.count : all.count);
    means[i].cross_section = {own.sum / count, clamped_sqrt(own.squares - square(own.sum) / count) / count};
  }
  const CrossSection stated = summed(summary.processes);
  const CrossSection mean = summed(means);
  constexpr double fewest_to_judge = 100;
  const bool differs =
      std::abs(stated.value - mean.value) > 5 * std::hypot(stated.error, mean.error) + 0.01 * std::abs(mean.value);
  if (stated.value != 0 && (all.count < fewest_to_judge || !differs)) return;
  summary.processes = std::move(means);
  summary.warnings.push_back(fmt::format(
      "the input states {:.5g} pb, which the event file repeats; the mean of its weights, {:.5g} pb, is taken instead",
      stated.value, mean.value));
}

/// A file cannot be asked for a process, so its mixture must already suit its strategy.
void Tally::check_mixture(Summary& summary) const {
  const Sums& all = weights_.back().input;
  const auto tried = [](const Weights& weights) { return weights.kept.count + weights.lost.count; };
  double total = 0;
  for (const Summary::Process& process : summary.processes) total += std::abs(process.cross_section.value);
  for (std::size_t i = 0; strategy_ <= 2 && total > 0 && i < summary.processes.size(); ++i) {
    const double expected = tried(weights_.back()) * std::abs(summary.processes[i].cross_section.value) / total;
    if (std::abs(tried(weights_[i]) - expected) <= 5 * std::sqrt(expected + 1) + 0.02 * expected) continue;
    summary.warnings.push_back(
        fmt::format("process {} has {} events where its cross section asks for {:.0f}: normalize each process alone",
                    summary.processes[i].code, tried(weights_[i]), expected));
  }
  if (strategy_ == 3 && square(largest_input_) * all.count > 1.01 * all.squares)
    summary.warnings.emplace_back(
        "the weights of the input differ in size, but its IDWTUP keeps only their sign; for weighted events it is -4");
}

Summary Tally::summary() const {
  Summary summary = totals_;
  if (strategy_ != 0) {
    compare_with_inputs(summary);
    check_mixture(summary);
  }
  for (std::size_t i = 0; i < summary.processes.size(); ++i) {
    Summary::Process& process = summary.processes[i];
    process.events = static_cast<std::int64_t>(weights_[i].kept.count);
    // A process that has not come up loses as much as all do.
    const Weights& weights = weights_[i].kept.count + weights_[i].lost.count > 0 ? weights_[i] : weights_.back();
    const double tried = weights.kept.sum + weights.lost.sum;
    if (weights.lost.count == 0 || tried == 0) continue;
    const double kept = weights.kept.sum / tried;
    const double error =
        std::sqrt(square(1 - kept) * weights.kept.squares + square(kept) * weights.lost.squares) / tried;
    const CrossSection sigma = process.cross_section;
    process.cross_section = {kept * sigma.value, std::hypot(kept * sigma.error, sigma.value * error)};
  }
  summary.cross_section = summed(summary.processes);
  return summary;
}

}  // namespace dodona
