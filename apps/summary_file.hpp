#pragma once

#include <optional>
#include <string>

#include "dodona/dodona.hpp"
#include "dodona/io/shard_mark.hpp"

/// The JSON summary of a run (docs/output.md).
namespace dodona {

/// With a mark, it also holds all that merging needs.
std::string summary_json(const Summary& summary, const RunInfo& info, const std::optional<ShardMark>& mark = {});

struct ShardSummary {
  std::optional<ShardMark> mark;  ///< without one, the rest is empty
  Summary summary;
  RunInfo info;
};

ShardSummary read_shard_summary(const std::string& name);

}  // namespace dodona
