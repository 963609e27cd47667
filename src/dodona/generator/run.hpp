#pragma once

#include <atomic>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "dodona/generator/generator.hpp"

namespace dodona {

enum class Format : std::uint8_t { hepmc3, lhef };

struct RunOptions {
  std::int64_t events = 0;
  std::int64_t first_event = 0;
  int threads = 0;  ///< 0 for all cores
  /// Where events are written: nowhere if empty, standard output for "-". A name that ends in .gz or .zst compresses.
  std::filesystem::path output{};
  /// With `lhef`, only the hard process is made.
  Format format = Format::hepmc3;
  /// Whether a file that exists may be replaced.
  bool force = false;
  /// Called for each event, in order and never at the same time.
  std::function<void(const Event&)> on_event{};
  /// If this turns true, the run ends early and in good order.
  const std::atomic<bool>* stop = nullptr;
};

/// The totals of a run, which do not depend on the number of threads.
struct Summary {
  struct Process {
    int code = 0;
    std::string name;
    std::int64_t events = 0;
    CrossSection cross_section;
  };

  std::int64_t first_event = 0;
  std::int64_t events = 0;
  double sum_of_weights = 0;
  std::int64_t overweight_events = 0;
  /// That of `RunInfo`, less the share of hard processes that were discarded.
  CrossSection cross_section;
  std::vector<Process> processes;
  FailureCounts retried;
  FailureCounts discarded;
};

/// Makes events on several threads. The output gets its name only once it is complete.
Summary run(const Generator& generator, const RunOptions& options);

}  // namespace dodona
