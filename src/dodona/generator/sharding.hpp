#pragma once

#include "dodona/generator/run.hpp"
#include "dodona/io/shard_mark.hpp"

namespace dodona {

/// The events that a run makes, and the sample that they belong to. Throws `Error` for a shard that does not exist.
ShardMark shard_mark(const RunInfo& info, const RunOptions& options);

}  // namespace dodona
