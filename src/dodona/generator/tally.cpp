#include "dodona/generator/tally.hpp"

#include <fmt/format.h>

#include <algorithm>
#include "dodona/core/error.hpp"

namespace dodona {
namespace {

CrossSection summed(const std::vector<Summary::Process>& processes) {
  CrossSection total;
  for (const Summary::Process& process : processes)
    total = {total.value + process.cross_section.value, std::hypot(total.error, process.cross_section.error)};
  return total;
}

}  // namespace

WeightSums& WeightSums::operator+=(const WeightSums& other) {
  return *this = {count + other.count, sum + other.sum, squares + other.squares, std::max(largest, other.largest)};
}

Tally::Tally(const RunInfo& info, std::int64_t first_event)
    : strategy_(std::abs(info.strategy)), totals_{.first_event = first_event} {
  totals_.weights.resize(info.processes.size() + 1);
  for (const ProcessInfo& process : info.processes)
    totals_.processes.push_back({process.code, process.name, 0, process.cross_section});
}

std::size_t Tally::index_of(int code) const {
  return std::ranges::find(totals_.processes, code, &Summary::Process::code) - totals_.processes.begin();
}

void Tally::add(const Event& event) {
  const auto count = [&](WeightSums ProcessWeights::* kind, int code, double weight) {
    const WeightSums entry{1, weight, weight * weight, std::abs(weight)};
    if (index_of(code) < totals_.processes.size()) (totals_.weights[index_of(code)].*kind) += entry;
    (totals_.weights.back().*kind) += entry;
  };
  ++totals_.inputs;
  totals_.retried += event.retried;
  totals_.discarded += event.discarded;
  for (const LostProcess& lost : event.lost) count(&ProcessWeights::lost, lost.code, lost.weight);
  if (strategy_ != 0) count(&ProcessWeights::input, event.hard.code, event.input_weight);
  if (event.empty()) return;
  ++totals_.events;
  totals_.sum_of_weights += event.weight;
  totals_.overweight_events += event.is_overweight ? 1 : 0;
  count(&ProcessWeights::kept, event.hard.code, event.weight);
}

void Tally::add(const Summary& part) {
  if (part.weights.size() != totals_.weights.size()) throw Error("a summary of other processes cannot be added");
  totals_.inputs += part.inputs;
  totals_.events += part.events;
  totals_.sum_of_weights += part.sum_of_weights;
  totals_.overweight_events += part.overweight_events;
  totals_.retried += part.retried;
  totals_.discarded += part.discarded;
  for (std::size_t i = 0; i < part.weights.size(); ++i) {
    for (const auto kind : {&ProcessWeights::input, &ProcessWeights::kept, &ProcessWeights::lost})
      totals_.weights[i].*kind += part.weights[i].*kind;
  }
}

/// In the strategies 1 and 4 the cross section is the mean weight. That of the run is more precise, and so stands
/// where the two agree.
void Tally::compare_with_inputs(Summary& summary) const {
  const WeightSums& all = totals_.weights.back().input;
  if (all.count == 0 || (strategy_ != 1 && strategy_ != 4)) return;
  std::vector<Summary::Process> means = summary.processes;
  for (std::size_t i = 0; i < means.size(); ++i) {
    const WeightSums& own = totals_.weights[i].input;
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
  const WeightSums& all = totals_.weights.back().input;
  const auto tried = [](const ProcessWeights& weights) { return weights.kept.count + weights.lost.count; };
  double total = 0;
  for (const Summary::Process& process : summary.processes) total += std::abs(process.cross_section.value);
  for (std::size_t i = 0; strategy_ <= 2 && total > 0 && i < summary.processes.size(); ++i) {
    const double expected = tried(totals_.weights.back()) * std::abs(summary.processes[i].cross_section.value) / total;
    if (std::abs(tried(totals_.weights[i]) - expected) <= 5 * std::sqrt(expected + 1) + 0.02 * expected) continue;
    summary.warnings.push_back(
        fmt::format("process {} has {} events where its cross section asks for {:.0f}: normalize each process alone",
                    summary.processes[i].code, tried(totals_.weights[i]), expected));
  }
  if (strategy_ == 3 && square(all.largest) * all.count > 1.01 * all.squares)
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
    process.events = static_cast<std::int64_t>(totals_.weights[i].kept.count);
    // A process that has not come up loses as much as all do.
    const ProcessWeights& weights =
        totals_.weights[i].kept.count + totals_.weights[i].lost.count > 0 ? totals_.weights[i] : totals_.weights.back();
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
