#pragma once

#include <deque>
#include <memory>

#include "block_settings.hpp"
#include "dodona/generator/generator.hpp"
#include "dodona/generator/stages.hpp"

/// What the main library builds from the settings, kept for as long as the common blocks stay the same.
namespace dodona::legacy {

/// The last few objects, since hosts go back and forth between sets of values.
template <class T>
class Recent {
 public:
  /// For the blocks and the further values. `make` gets the settings.
  template <class Make>
  std::shared_ptr<T> get(const Assignments& further, Scope scope, const Make& make) {
    const std::int64_t version = block_version(scope);
    for (const Entry& entry : entries_) {
      if (entry.version == version && entry.further == further) return entry.object;
    }
    Assignments changes = block_changes(scope);
    for (Entry& entry : entries_) {
      if (entry.changes != changes || entry.further != further) continue;
      entry.version = version;
      return entry.object;
    }
    Assignments all = changes;
    all.insert(all.end(), further.begin(), further.end());
    entries_.push_front({version, std::move(changes), further, make(settings_of(all))});
    if (entries_.size() > capacity) entries_.pop_back();
    return entries_.front().object;
  }

 private:
  static constexpr std::size_t capacity = 8;

  struct Entry {
    std::int64_t version;
    Assignments changes;
    Assignments further;
    std::shared_ptr<T> object;
  };
  std::deque<Entry> entries_;
};

struct Engine {
  explicit Engine(Generator made) : generator(made), worker(std::move(made)) {}

  Generator generator;
  Worker worker;
};

/// For work on the record of a host.
std::shared_ptr<const Stages> current_stages(const Assignments& further = {}, Scope scope = Scope::all);

/// The one workspace for that: as the last call has left it, and with fresh random numbers from PYR.
Workspace& last_workspace();
Workspace& seeded_workspace();

}  // namespace dodona::legacy
