#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "dodona/core/run_info.hpp"
#include "dodona/core/shard.hpp"

namespace dodona {

/// What each file of a shard says of itself, so that the files can be merged (docs/clusters.md).
struct ShardMark {
  Shard shard;
  std::int64_t sample_first = 0;
  std::int64_t sample_events = 0;
  std::uint64_t sample = 0;  ///< from `sample_digest`
  bool is_stopped = false;   ///< before its last event

  [[nodiscard]] std::int64_t first_event() const { return start_of(shard.index); }
  [[nodiscard]] std::int64_t events() const { return start_of(shard.index + 1) - first_event(); }

  [[nodiscard]] std::string text() const;
  /// From a line that holds that text after at most a few other letters.
  static std::optional<ShardMark> parse(std::string_view line);

 private:
  [[nodiscard]] std::int64_t start_of(int index) const;
};

/// Of the release, the settings and the `form` of the events.
std::uint64_t sample_digest(const RunInfo& info, std::string_view form);

struct ShardFile {
  std::string name;
  std::optional<ShardMark> mark;
};

/// The places of the files in the order of their events. Throws `Error` with each shard that is foreign, repeated,
/// stopped or missing.
std::vector<std::size_t> order_shards(const std::vector<ShardFile>& files);

}  // namespace dodona
