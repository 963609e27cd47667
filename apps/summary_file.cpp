#include "summary_file.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "dodona/io/input_file.hpp"
#include "run_text.hpp"

namespace dodona {
namespace {

using Json = nlohmann::ordered_json;

Json as_json(CrossSection sigma) { return {{"value", sigma.value}, {"error", sigma.error}}; }

CrossSection cross_section_in(const Json& json) { return {json.at("value"), json.at("error")}; }

Json as_json(const FailureCounts& counts) {
  Json causes = Json::object();
  for_each_cause(counts, [&](std::string_view cause, std::int64_t count) { causes[std::string(cause)] = count; });
  return causes;
}

FailureCounts counts_in(const Json& json) {
  FailureCounts counts;
  for (std::size_t kind = 0; kind < failure_kinds; ++kind) {
    const auto cause = static_cast<Failure>(kind);
    counts[cause] = json.value(std::string(describe(cause)), std::int64_t{0});
  }
  return counts;
}

Json shard_json(const Summary& summary, const RunInfo& info, const ShardMark& mark) {
  Json stated = Json::array();
  for (const ProcessInfo& process : info.processes) stated.push_back(as_json(process.cross_section));
  Json weights = Json::array();
  for (const ProcessWeights& process : summary.weights) {
    for (const WeightSums& sums : {process.input, process.kept, process.lost})
      weights.push_back({sums.count, sums.sum, sums.squares, sums.largest});
  }
  return {{"mark", mark.text()},         {"strategy", info.strategy},
          {"notes", info.notes},         {"stated", as_json(info.cross_section)},
          {"stated_by_process", stated}, {"weights", weights}};
}

ShardSummary shard_in(const Json& json) {
  if (!json.contains("shard")) return {};
  const Json& shard = json.at("shard");
  RunInfo info{.seed = json.at("seed"),
               .settings = json.at("settings"),
               .cross_section = cross_section_in(shard.at("stated")),
               .notes = shard.at("notes"),
               .strategy = shard.at("strategy")};
  for (const Json& process : json.at("processes")) {
    info.processes.push_back({process.at("code"), process.at("name"),
                              cross_section_in(shard.at("stated_by_process").at(info.processes.size()))});
  }
  Summary summary{.first_event = json.at("first_event"),
                  .events = json.at("events"),
                  .sum_of_weights = json.at("sum_of_weights"),
                  .overweight_events = json.at("overweight_events"),
                  .retried = counts_in(json.at("retried")),
                  .discarded = counts_in(json.at("discarded")),
                  .inputs = json.at("inputs")};
  const auto sums = [&](std::size_t row) {
    const Json& numbers = shard.at("weights").at(row);
    return WeightSums{numbers.at(0), numbers.at(1), numbers.at(2), numbers.at(3)};
  };
  for (std::size_t i = 0; i <= info.processes.size(); ++i)
    summary.weights.push_back({sums(3 * i), sums(3 * i + 1), sums(3 * i + 2)});
  return {ShardMark::parse(shard.at("mark").get<std::string>()), summary, info};
}

}  // namespace

std::string summary_json(const Summary& summary, const RunInfo& info, const std::optional<ShardMark>& mark) {
  Json processes = Json::array();
  for (const Summary::Process& process : summary.processes) {
    processes.push_back({{"code", process.code},
                         {"name", process.name},
                         {"events", process.events},
                         {"cross_section_pb", as_json(process.cross_section)}});
  }
  Json json{{"format", 1},
            {"version", version()},
            {"seed", info.seed},
            {"first_event", summary.first_event},
            {"events", summary.events},
            {"inputs", summary.inputs},
            {"sum_of_weights", summary.sum_of_weights},
            {"overweight_events", summary.overweight_events},
            {"cross_section_pb", as_json(summary.cross_section)},
            {"processes", processes},
            {"retried", as_json(summary.retried)},
            {"discarded", as_json(summary.discarded)},
            {"warnings", warnings(summary, info)},
            {"settings", info.settings}};
  if (mark) json["shard"] = shard_json(summary, info, *mark);
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

ShardSummary read_shard_summary(const std::string& name) {
  try {
    InputFile file(name);
    std::string text;
    for (std::string line; text.size() < 4 * InputFile::longest_line && file.next_line(line);) text += line + '\n';
    return shard_in(Json::parse(text));
  } catch (const Json::exception& error) {
    throw Error(fmt::format("{} is no summary, or is damaged: {}", name, error.what()));
  }
}

}  // namespace dodona
