#pragma once

#include <optional>
#include <string>

#include "distributions.hpp"
#include "dodona/io/shard_mark.hpp"

/// The standard distributions in the text format of YODA, version 2 (docs/reports.md).
namespace dodona {

std::string yoda_text(const Distributions& distributions, const std::optional<ShardMark>& mark = {});

/// Empty if the file is not that of a shard.
std::optional<ShardMark> read_yoda_mark(const std::string& name);

/// Adds the raw sums of a file from `yoda_text`. Throws `Error` with the line if it is damaged.
void add_yoda_file(const std::string& name, Distributions& sum);

}  // namespace dodona
