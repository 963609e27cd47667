#pragma once

#include <atomic>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include <optional>
#include "dodona/core/shard.hpp"
#include "dodona/generator/generator.hpp"
#include "dodona/generator/tally.hpp"

namespace dodona {

enum class Format : std::uint8_t { hepmc3, lhef };

/// `lhef` for a name such as top.lhe or top.lhe.gz.
Format format_of(const std::filesystem::path& name);

struct RunOptions {
  std::int64_t events = 0;  ///< of `lhef.file`, at most so many are read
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
  /// Whether a HepMC3 file gets only the beams and the final particles. `on_event` sees the whole event.
  bool final_only = false;
  /// Makes only this part of the events, and marks the file for `dodona merge`.
  std::optional<Shard> shard{};
};

/// A run that a bad input file has ended. The events before the fault have been written, and stand in the summary.
class IncompleteRun : public Error {
 public:
  IncompleteRun(const std::string& message, Summary totals)
      : Error(message), summary_(std::make_shared<Summary>(std::move(totals))) {}
  [[nodiscard]] const Summary& summary() const { return *summary_; }

 private:
  std::shared_ptr<const Summary> summary_;
};

/// Makes events on several threads. The output gets its name only once it is complete.
Summary run(const Generator& generator, const RunOptions& options);

}  // namespace dodona
