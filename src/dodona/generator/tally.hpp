#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "dodona/core/event.hpp"
#include "dodona/core/run_info.hpp"

namespace dodona {

/// Internal, as is the next.
struct WeightSums {
  double count = 0;
  double sum = 0;
  double squares = 0;
  double largest = 0;  ///< in size

  WeightSums& operator+=(const WeightSums& other);
};

struct ProcessWeights {
  WeightSums input;
  WeightSums kept;
  WeightSums lost;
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
  /// That of `RunInfo`, less the share of hard processes that were discarded or vetoed.
  CrossSection cross_section;
  std::vector<Process> processes;
  FailureCounts retried;
  FailureCounts discarded;
  /// The event numbers that were used. It exceeds `events` where external events gave none.
  std::int64_t inputs = 0;
  /// Where external events do not bear out what their run says.
  std::vector<std::string> warnings;
  /// Internal: what a `Tally` needs to add this summary. By process, and last for all of them.
  std::vector<ProcessWeights> weights;
};

/// Adds up events to a `Summary`.
class Tally {
 public:
  explicit Tally(const RunInfo& info, std::int64_t first_event = 0);

  /// Takes empty events too, since they count for the cross section.
  void add(const Event& event);
  /// Adds another part of the same sample. Throws `Error` if that has other processes.
  void add(const Summary& part);
  [[nodiscard]] Summary summary() const;

 private:
  [[nodiscard]] std::size_t index_of(int code) const;
  void compare_with_inputs(Summary& summary) const;
  void check_mixture(Summary& summary) const;

  int strategy_;
  Summary totals_;
};

}  // namespace dodona
