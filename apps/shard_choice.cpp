#include "shard_choice.hpp"

#include <fmt/format.h>

#include <cstdlib>

#include "dodona/core/error.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {

Shard parse_shard(std::string_view text) {
  try {
    const std::size_t slash = text.find('/');
    if (slash == std::string_view::npos) throw Error("needs the form I/N");
    const Shard shard{parse_integer(text.substr(0, slash)), parse_integer(text.substr(slash + 1))};
    if (shard.index < 0 || shard.index >= shard.count) throw Error("the N shards are numbered from 0 to N - 1");
    return shard;
  } catch (const Error& error) {
    throw Error(fmt::format("--shard {}: {}", text, error.what()));
  }
}

std::optional<Shard> mpi_rank() {
  // Those of Open MPI, and of MPICH.
  for (const auto& [rank, size] :
       {std::pair{"OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"}, {"PMI_RANK", "PMI_SIZE"}}) {
    const char* index = std::getenv(rank);
    const char* count = std::getenv(size);
    if (index != nullptr && count != nullptr && parse_integer(count) > 1)
      return parse_shard(fmt::format("{}/{}", index, count));
  }
  return {};
}

}  // namespace dodona
