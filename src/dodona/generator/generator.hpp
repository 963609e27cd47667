#pragma once

#include <cstdint>
#include <iterator>
#include <memory>
#include <string_view>

#include "dodona/core/external.hpp"
#include "dodona/core/hooks.hpp"
#include "dodona/core/run_info.hpp"
#include "dodona/settings/settings.hpp"

namespace dodona {

class EventRange;
struct WorkerMemory;

/// How much of an event is made. Its hard process is the same for both, unless a later stage discards it.
enum class Depth : std::uint8_t { hard_process, full };

/// Makes events, each a pure function of the settings, their seed and its number. A generator never changes, so any
/// number of threads may use it at once; copies share its tables.
class Generator {
 public:
  /// Checks the settings and integrates the cross sections. Throws `Error` if they allow no events.
  explicit Generator(const Settings& settings, Hooks hooks = {});

  /// For the hard processes of a host, which `Worker::complete` takes.
  static Generator external(const Settings& settings, const ExternalRun& run, Hooks hooks = {});

  [[nodiscard]] const RunInfo& info() const;
  /// The same for `Depth::hard_process`. Its cross section is higher in deeply inelastic scattering, where some hard
  /// processes leave no room for a whole event.
  [[nodiscard]] const RunInfo& hard_process_info() const;
  /// Such as "pi+"; empty for an unknown code.
  [[nodiscard]] std::string_view particle_name(int id) const;
  /// In units of e.
  [[nodiscard]] double particle_charge(int id) const;

  /// Of the selected soft processes for other hadron beams, in pb; see `Worker::generate`.
  [[nodiscard]] double cross_section(const BeamPair& beams) const;

  /// One event. Throws `Error` in the unlikely case that attempt after attempt fails, and if `lhef.file` gives none of
  /// that number.
  [[nodiscard]] Event event(std::int64_t number) const;

  /// The events `first` to `first + count - 1`, for a range-based for loop. Each replaces the one before.
  /// Those that `lhef.file` does not give are left out.
  [[nodiscard]] EventRange events(std::int64_t count, std::int64_t first = 0) const;

  /// An event of `lhef.file` by its place there, from 0; false beyond the last. Going back reads the file again.
  /// Throws `Error` for a file that is damaged or cut short.
  bool read(std::int64_t number, ExternalEvent& input) const;

 private:
  friend class Worker;
  class Implementation;
  Generator(const Settings& settings, const ExternalRun* run, Hooks hooks);

  std::shared_ptr<const Implementation> implementation_;
};

/// The memory that one thread needs to make events, kept from one event to the next.
class Worker {
 public:
  explicit Worker(Generator generator);
  Worker(Worker&&) noexcept;
  Worker& operator=(Worker&&) noexcept;
  ~Worker();

  /// Overwrites `event`, and reuses its memory.
  void generate(std::int64_t number, Event& event, Depth depth = Depth::full);

  /// The same with beams of its own: any two hadrons, up to the collision energy of the settings. These must select
  /// soft processes alone. Throws `Error` otherwise.
  void generate(std::int64_t number, const BeamPair& beams, Event& event);

  /// Makes an event of an external one. False if that is rejected by its weight, vetoed or given up: `event` is then
  /// empty, but still counts in a `Tally`. Throws `Error` if it is illegal.
  bool complete(const ExternalEvent& input, Event& event, Depth depth = Depth::full);

 private:
  friend class EventRange;

  Generator generator_;
  std::unique_ptr<WorkerMemory> memory_;
};

/// A single-pass range of events.
class EventRange {
 public:
  class Iterator {
   public:
    using value_type = Event;
    using difference_type = std::ptrdiff_t;

    explicit Iterator(EventRange* range = nullptr) : range_(range) {}
    const Event& operator*() const { return range_->event_; }
    Iterator& operator++() {
      ++range_->number_;
      range_->fill();
      return *this;
    }
    void operator++(int) { ++*this; }
    bool operator==(std::default_sentinel_t /*end*/) const { return range_->number_ >= range_->end_; }

   private:
    EventRange* range_;
  };

  Iterator begin() {
    fill();
    return Iterator(this);
  }
  static std::default_sentinel_t end() { return {}; }

 private:
  friend class Generator;
  EventRange(const Generator& generator, std::int64_t first, std::int64_t end)
      : worker_(generator), number_(first), end_(end) {}
  void fill();

  Worker worker_;
  Event event_;
  std::int64_t number_;
  std::int64_t end_;
};

}  // namespace dodona
