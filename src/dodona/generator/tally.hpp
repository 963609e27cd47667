#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "dodona/core/event.hpp"
#include "dodona/core/run_info.hpp"

namespace dodona {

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
};

/// Adds up events to a `Summary`.
class Tally {
 public:
  explicit Tally(const RunInfo& info, std::int64_t first_event = 0);

  /// Takes empty events too, since they count for the cross section.
  void add(const Event& event);
  [[nodiscard]] Summary summary() const;

 private:
  struct Sums {
    void add(double weight) {
      count += 1;
      sum += weight;
      squares += weight * weight;
    }
    double count = 0;
    double sum = 0;
    double squares = 0;
  };
  struct Weights {
    Sums input;
    Sums kept;
    Sums lost;
  };

  [[nodiscard]] std::size_t index_of(int code) const;
  void compare_with_inputs(Summary& summary) const;
  void check_mixture(Summary& summary) const;

  int strategy_;
  double largest_input_ = 0;
  Summary totals_;
  std::vector<Weights> weights_;  ///< by process, and last for all of them
};

}  // namespace dodona
