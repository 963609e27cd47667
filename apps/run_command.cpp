#include "run_command.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdio>

#include "dodona/io/output_file.hpp"
#include "report.hpp"

namespace dodona {
namespace {

namespace fs = std::filesystem;
using Clock = std::chrono::steady_clock;

constexpr std::int64_t whole_file = (std::int64_t{1} << 62) - 1;

// Signal handlers can reach nothing but globals.
std::atomic<bool> stop_requested = false;
std::atomic<int> stop_signal = 0;

void request_stop(int signal) {
  stop_signal = signal;
  stop_requested = true;
}

double seconds_since(Clock::time_point start) { return std::chrono::duration<double>(Clock::now() - start).count(); }

/// A line on a terminal that shows how far the run has come.
class ProgressBar {
 public:
  explicit ProgressBar(std::int64_t total) : total_(total), shown_(isatty(STDERR_FILENO) != 0) {}
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() { erase(); }

  void count_event() {
    ++done_;
    if (!shown_ || seconds_since(last_drawn_) < 0.1) return;
    last_drawn_ = Clock::now();
    if (total_ == whole_file) {
      fmt::print(stderr, "\r{} events\x1b[K", done_);
      return;
    }
    constexpr int width = 30;
    const double share = static_cast<double>(done_) / static_cast<double>(total_);
    fmt::print(stderr, "\r[{:<{}}] {:3.0f} %  {} of {} events, {:.0f} s left\x1b[K",
               std::string(static_cast<std::size_t>(share * width), '#'), width, 100 * share, done_, total_,
               seconds_since(start_) * (1 - share) / share);
  }

  void erase() const {
    if (shown_) std::fputs("\r\x1b[K", stderr);
  }

 private:
  std::int64_t total_;
  std::int64_t done_ = 0;
  bool shown_;
  Clock::time_point start_ = Clock::now();
  Clock::time_point last_drawn_ = start_;
};

Settings read_settings(const RunArguments& arguments) {
  Settings settings = read_card(arguments.card);
  for (const std::string& setting : arguments.settings) settings.read(setting, "--set");
  if (arguments.seed) settings.set("seed", *arguments.seed);
  return settings;
}

Format format_of(const RunArguments& arguments) {
  if (!arguments.format.empty()) return arguments.format == "lhef" ? Format::lhef : Format::hepmc3;
  fs::path name = arguments.output;
  if (name.extension() == ".gz" || name.extension() == ".zst") name = name.stem();
  return name.extension() == ".lhe" || name.extension() == ".lhef" ? Format::lhef : Format::hepmc3;
}

void check_distinct(const std::string& a, const std::string& b, std::string_view roles) {
  std::error_code ignored;
  const auto place = [&](const std::string& name) {
    return fs::weakly_canonical(fs::absolute(name, ignored), ignored);
  };
  if (a.empty() || b.empty() || a == "/dev/null" || (a != b && place(a) != place(b)) || (a != b && place(a).empty()))
    return;
  throw Error(fmt::format("{} cannot be both {}; choose two names", a, roles));
}

}  // namespace

int run_command(const RunArguments& arguments) {
  check_distinct(arguments.output, arguments.summary, "the output and the summary");
  check_distinct(arguments.output, arguments.card, "the output and the card");
  check_distinct(arguments.summary, arguments.card, "the summary and the card");
  const Clock::time_point start = Clock::now();
  const Settings settings = read_settings(arguments);
  if (const std::string input = settings.get("lhef.file"); input != "-") {
    check_distinct(arguments.output, input, "the output and the input");
    check_distinct(arguments.summary, input, "the summary and the input");
  }
  const Generator generator(settings);
  const std::int64_t events = arguments.events.value_or(generator.info().strategy != 0 ? whole_file : 1000);

  std::optional<OutputFile> summary_file;
  if (!arguments.summary.empty()) summary_file.emplace(arguments.summary, arguments.force);
  // Where standard output carries data, all text for people goes to standard error.
  std::FILE* const screen = arguments.output == "-" || arguments.summary == "-" ? stderr : stdout;
  fmt::print(screen, "{}", describe_start(generator));
  std::fflush(screen);
  std::signal(SIGINT, request_stop);
  std::signal(SIGTERM, request_stop);
  std::signal(SIGPIPE, SIG_IGN);

  ProgressBar progress(events);
  const auto on_event = [&](const Event& event) {
    if (event.number - arguments.first_event < arguments.list) {
      progress.erase();
      fmt::print(screen, "{}", list_event(event, generator));
    }
    progress.count_event();
  };
  Summary summary;
  std::string fault;
  try {
    summary = run(generator, {events, arguments.first_event, arguments.threads, arguments.output, format_of(arguments),
                              arguments.force, on_event, &stop_requested, arguments.final_only});
  } catch (const IncompleteRun& error) {
    summary = error.summary();
    fault = error.what();
  }
  if (fault.empty() && !stop_requested && summary.inputs < events && events != whole_file)
    summary.warnings.push_back(
        fmt::format("the input ends after {} of the {} events that were asked for", summary.inputs, events));
  progress.erase();
  if (summary_file) {
    summary_file->write(summary_json(summary, generator.info()));
    summary_file->commit();
  }
  fmt::print(screen, "{}", describe_end(summary, generator.info(), seconds_since(start)));
  if (!fault.empty()) throw Error(fault);
  if (summary.inputs == events || !stop_requested) return 0;
  fmt::print(stderr, "dodona: stopped early; what was written is valid. Go on with --first-event {}{}\n",
             arguments.first_event + summary.inputs,
             events == whole_file ? "" : fmt::format(" --events {}", events - summary.inputs));
  return 128 + stop_signal;
}

}  // namespace dodona
