#include "block_settings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>
#include <map>
#include <set>

#include "dodona/settings/declaration.hpp"
#include "dodona/settings/text.hpp"
#include "messages.hpp"
#include "variables.hpp"

namespace dodona::legacy {
namespace {

struct Range {
  std::string_view variable;
  int first;
  int last;
};

/// Elements that hold results, or that steer this interface and no stage.
constexpr std::array<Range, 22> interface_elements{
    {{"mstu", 1, 100},   {"mstu", 111, 111}, {"mstu", 116, 200}, {"paru", 1, 11},    {"paru", 15, 100},
     {"paru", 108, 108}, {"paru", 112, 112}, {"paru", 117, 118}, {"mstj", 38, 38},   {"mstj", 91, 93},
     {"mstj", 115, 116}, {"mstj", 119, 121}, {"parj", 139, 169}, {"parj", 171, 171}, {"mstp", 5, 5},
     {"mstp", 122, 122}, {"mstp", 124, 128}, {"mstp", 161, 165}, {"mstp", 171, 185}, {"parp", 171, 174},
     {"parf", 131, 190}, {"imss", 21, 24}}};

/// Elements of a variable that are all settings.
struct Run {
  const Variable* variable;
  int first;
  int end;
};

std::vector<Run> find_runs() {
  std::vector<Run> runs;
  for (const Variable& variable : variables()) {
    if (!variable.holds_settings) continue;
    int first = 0;
    for (const Range& range : interface_elements) {
      if (range.variable != variable.name) continue;
      runs.push_back({&variable, first, range.first - variable.bounds[0].low});
      first = range.last - variable.bounds[0].low + 1;
    }
    runs.push_back({&variable, first, variable.size()});
  }
  return runs;
}

/// Memory, and a copy of what it held when it was last looked at.
class Watched {
 public:
  void add(std::span<const std::byte> bytes) { parts_.emplace_back(bytes, std::vector<std::byte>()); }
  void clear() { parts_.clear(); }

  bool has_changed() {
    bool result = false;
    for (auto& [bytes, copy] : parts_) {
      if (copy.size() == bytes.size() && (bytes.empty() || std::memcmp(bytes.data(), copy.data(), bytes.size()) == 0))
        continue;
      copy.assign(bytes.begin(), bytes.end());
      result = true;
    }
    return result;
  }

  /// The same for a few places in each part, an array of so many `elements`. The copy stays as it is.
  [[nodiscard]] bool differs(std::size_t first, std::size_t count, std::size_t elements) const {
    return first + count > elements || std::ranges::any_of(parts_, [&](const auto& part) {
             const std::size_t width = part.first.size() == elements * sizeof(int) ? sizeof(int) : sizeof(double);
             return std::memcmp(&part.first[first * width], &part.second[first * width], count * width) != 0;
           });
  }

 private:
  std::vector<std::pair<std::span<const std::byte>, std::vector<std::byte>>> parts_;
};

class BlockWatcher {
 public:
  BlockWatcher() {
    for (const auto [variable, first, end] : runs_) {
      const std::size_t width = variable->bytes_of(0).size();
      const bool is_large = variable->name == "parf" && first > 0;  // the flavour weights
      (is_large ? tables_ : parameters_).add(variable->bytes.subspan(first * width, (end - first) * width));
    }
    for (const char* name : {"pmas", "kchg"}) parameters_.add(find_variable(name)->bytes);
    for (const char* name : {"mdcy", "mwid"}) layout_.add(find_variable(name)->bytes);
    tables_.add(find_variable("chaf")->bytes);
  }

  std::int64_t version(Scope scope) {
    bool has_changed = parameters_.has_changed();
    if ((scope != Scope::parameters || has_changed) && layout_.has_changed()) {
      watch_channels();
      has_changed = true;
    }
    if (scope == Scope::all || has_changed) {
      has_changed = tables_.has_changed() || has_changed;
      has_changed = channels_.has_changed() || has_changed;
    }
    return version_ += has_changed ? 1 : 0;
  }

  const Assignments& changes(Scope scope) {
    if (version(scope) == listed_version_) return changes_;
    version(Scope::all);
    changes_.clear();
    for (const Run& run : runs_) add_changes(run);
    add_particle_changes(changes_);
    changes_.insert(changes_.end(), own_.begin(), own_.end());
    listed_version_ = version_;
    return changes_;
  }

  [[nodiscard]] bool has_new_channels(int index) const {
    const int first = pydat3_.mdcy[1][index - 1];
    const int count = pydat3_.mdcy[2][index - 1];
    return first < 1 || count < 1 || channels_.differs(first - 1, count, channel_count_);
  }

  void add_own(const std::string& key, std::string_view value) {
    own_[key] = value;
    ++version_;
  }

 private:
  /// Only those that some particle has.
  void watch_channels() {
    std::int64_t end = 0;
    for (int i = 0; i < most_species; ++i) end = std::max(end, std::int64_t{pydat3_.mdcy[1][i]} + pydat3_.mdcy[2][i]);
    const std::size_t count = channel_count_ = static_cast<std::size_t>(std::min<std::int64_t>(end, most_channels));
    channels_.clear();
    for (const auto& column : pydat3_.mdme) channels_.add(std::as_bytes(std::span(column).first(count)));
    for (const auto& column : pydat3_.kfdp) channels_.add(std::as_bytes(std::span(column).first(count)));
    channels_.add(std::as_bytes(std::span(pydat3_.brat).first(count)));
  }

  void add_changes(const Run& run) {
    const Variable& variable = *run.variable;
    const std::size_t width = variable.bytes_of(0).size();
    const std::byte* const initial = default_bytes(variable).data();
    for (int element = run.first; element < run.end; ++element) {
      if (std::memcmp(&variable.bytes[element * width], initial + element * width, width) == 0) continue;
      const std::string key = variable.key(element);
      const auto parsed = LegacyElement::parse(lower_case(key));
      // Hosts keep values of their own in the spare elements.
      if (!parsed || parsed->array == "msub" || find_declaration(parsed->key()) != nullptr || legacy_default(*parsed)) {
        changes_.emplace_back(key, variable.get(element));
      } else if (spare_.insert(key).second) {
        report_warning(key + " is no setting, and has no effect");
      }
    }
  }

  std::vector<Run> runs_ = find_runs();
  Watched parameters_;
  Watched tables_;
  Watched layout_;
  Watched channels_;
  std::size_t channel_count_ = 0;
  std::int64_t version_ = 0;
  std::int64_t listed_version_ = -1;
  Assignments changes_;
  std::map<std::string, std::string> own_;
  std::set<std::string> spare_;
};

BlockWatcher& watcher() {
  static BlockWatcher instance;
  return instance;
}

}  // namespace

std::int64_t block_version(Scope scope) { return watcher().version(scope); }

bool has_new_channels(int index) { return watcher().has_new_channels(index); }

const Assignments& block_changes(Scope scope) { return watcher().changes(scope); }

Settings settings_of(const Assignments& changes) {
  Settings settings;
  for (const auto& [key, value] : changes) settings.set(key, value);
  return settings;
}

void add_own_setting(const std::string& key, std::string_view value) {
  Settings().set(key, value);
  watcher().add_own(key, value);
}

}  // namespace dodona::legacy
