#include "run_command.hpp"

#include <fmt/format.h>

#include <csignal>
#include <cstdio>

#include "dodona/generator/sharding.hpp"
#include "event_graph.hpp"
#include "file_names.hpp"
#include "html_report.hpp"
#include "progress_bar.hpp"
#include "run_text.hpp"
#include "shard_choice.hpp"
#include "summary_file.hpp"
#include "yoda_file.hpp"

namespace dodona {
namespace {

constexpr std::int64_t whole_file = (std::int64_t{1} << 62) - 1;

// Signal handlers can reach nothing but globals.
std::atomic<bool> stop_requested = false;
std::atomic<int> stop_signal = 0;

void request_stop(int signal) {
  stop_signal = signal;
  stop_requested = true;
}

Settings read_settings(const CardArguments& arguments, const std::vector<NamedFile>& outputs) {
  check_distinct(outputs, {{"card", arguments.card}});
  Settings settings = read_card(arguments.card);
  for (const std::string& setting : arguments.settings) settings.read(setting, "--set");
  if (arguments.seed) settings.set("seed", *arguments.seed);
  check_distinct(outputs, {{"input", settings.get("lhef.file")}});
  return settings;
}

/// A rank is a shard with file names of its own, and by default one thread.
RunArguments for_this_rank(RunArguments arguments) {
  const std::optional<Shard> rank = arguments.shard.empty() ? mpi_rank() : std::nullopt;
  if (!rank) return arguments;
  arguments.shard = fmt::format("{}/{}", rank->index, rank->count);
  arguments.threads = arguments.threads.value_or(1);
  for (std::string* name : {&arguments.output, &arguments.summary, &arguments.histograms, &arguments.report})
    *name = with_shard_number(*name, *rank);
  return arguments;
}

RunOptions options_of(const RunArguments& arguments, const RunInfo& info) {
  if (!arguments.shard.empty() && info.strategy != 0 && !arguments.events)
    throw Error("shards of a Les Houches file need its number of events; give --events");
  return {.events = arguments.events.value_or(info.strategy != 0 ? whole_file : 1000),
          .first_event = arguments.first_event,
          .threads = arguments.threads.value_or(0),
          .output = arguments.output,
          .format = arguments.format.empty()     ? format_of(arguments.output)
                    : arguments.format == "lhef" ? Format::lhef
                                                 : Format::hepmc3,
          .force = arguments.force,
          .stop = &stop_requested,
          .final_only = arguments.final_only,
          .shard = arguments.shard.empty() ? std::optional<Shard>() : parse_shard(arguments.shard)};
}

/// The files beside that of the events.
class Results {
 public:
  Results(const RunArguments& arguments, const Settings& settings, const Generator& generator)
      : settings_(settings),
        generator_(generator),
        summary_(arguments.summary, arguments.force),
        histograms_(arguments.histograms, arguments.force),
        report_(arguments.report, arguments.force) {}

  void add(const Event& event) {
    if (report_ && distributions_.events.entries == 0) first_ = event;
    if (report_ || histograms_) distributions_.fill(event, generator_);
  }

  void write(const Summary& summary, const std::optional<ShardMark>& mark) {
    if (summary_) summary_.finish(summary_json(summary, generator_.info(), mark));
    if (histograms_) histograms_.finish(yoda_text(distributions_, mark));
    if (report_) report_.finish(html_report(settings_, generator_, summary, distributions_, first_));
  }

 private:
  const Settings& settings_;
  const Generator& generator_;
  ResultFile summary_;
  ResultFile histograms_;
  ResultFile report_;
  Distributions distributions_;
  Event first_;
};

/// Keeps the message of an input that has ended the run.
Summary run_until_fault(const Generator& generator, const RunOptions& options, std::string& fault) {
  std::signal(SIGINT, request_stop);
  std::signal(SIGTERM, request_stop);
  std::signal(SIGPIPE, SIG_IGN);
  try {
    return run(generator, options);
  } catch (const IncompleteRun& error) {
    fault = error.what();
    return error.summary();
  }
}

std::string how_to_go_on(const RunOptions& options, const Summary& summary) {
  if (options.shard) return "To merge this shard, run it again with --force";
  return fmt::format("Go on with --first-event {}{}", options.first_event + summary.inputs,
                     options.events == whole_file ? "" : fmt::format(" --events {}", options.events - summary.inputs));
}

}  // namespace

int run_command(const RunArguments& given) {
  const Clock::time_point start = Clock::now();
  const RunArguments arguments = for_this_rank(given);
  const std::vector<NamedFile> outputs{{"output", arguments.output},
                                       {"summary", arguments.summary},
                                       {"histograms", arguments.histograms},
                                       {"report", arguments.report}};
  const Settings settings = read_settings(arguments, outputs);
  const Generator generator(settings);
  RunOptions options = options_of(arguments, generator.info());
  ShardMark mark = shard_mark(generator.info(), options);
  Results results(arguments, settings, generator);

  // Where standard output carries data, all text for people goes to standard error.
  std::FILE* const screen = std::ranges::count(outputs, "-", &NamedFile::name) > 0 ? stderr : stdout;
  fmt::print(screen, "{}", describe_start(generator));
  if (options.shard)
    fmt::print(screen, "Shard {}: {} events from number {} on\n", arguments.shard, mark.events(), mark.first_event());
  std::fflush(screen);

  ProgressBar progress(options.events == whole_file ? 0 : mark.events());
  options.on_event = [&](const Event& event) {
    if (event.number - mark.first_event() < arguments.list) {
      progress.erase();
      fmt::print(screen, "{}", list_event(event, generator));
    }
    results.add(event);
    progress.count_event();
  };
  std::string fault;
  Summary summary = run_until_fault(generator, options, fault);
  mark.is_stopped = !fault.empty() || (stop_requested && summary.inputs < mark.events());
  if (!mark.is_stopped && options.events != whole_file) warn_of_short_input(summary, mark.events());
  progress.erase();
  results.write(summary, options.shard ? std::optional(mark) : std::nullopt);
  fmt::print(screen, "{}", describe_end(summary, generator.info(), seconds_since(start)));
  std::fflush(screen);
  if (!fault.empty()) throw Error(fault);
  if (!mark.is_stopped) return 0;
  fmt::print(stderr, "dodona: stopped early; what was written is valid. {}\n", how_to_go_on(options, summary));
  return 128 + stop_signal;
}

void draw_command(const DrawArguments& arguments) {
  const Generator generator(read_settings(arguments, {{"output", arguments.output}}));
  if (generator.info().stops_at_hard_process) throw Error("hadronize = hard_process_only leaves no event to draw");
  ResultFile(arguments.output.empty() ? "-" : arguments.output, arguments.force)
      .finish(event_graph(generator.event(arguments.event), generator));
}

}  // namespace dodona
