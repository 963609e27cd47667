#pragma once

#include <fmt/format.h>

#include <cstdint>
#include <limits>

#include "dodona/core/error.hpp"

namespace dodona {

inline void check_event_range(std::int64_t count, std::int64_t first) {
  if (count < 0 || first < 0 || count > std::numeric_limits<std::int64_t>::max() - first) {
    throw Error(fmt::format("{} events from number {} on: event numbers run from 0 to 2^63 - 2", count, first));
  }
}

}  // namespace dodona
