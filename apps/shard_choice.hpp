#pragma once

#include <optional>
#include <string_view>

#include "dodona/core/shard.hpp"

namespace dodona {

/// From "I/N". Throws `Error` for anything else.
Shard parse_shard(std::string_view text);

/// The rank of a process that mpirun has started beside others. Ranks never talk, so no MPI library is needed.
std::optional<Shard> mpi_rank();

}  // namespace dodona
