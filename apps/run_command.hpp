#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "dodona/dodona.hpp"

namespace dodona {

struct RunArguments {
  std::string card;
  std::optional<std::int64_t> events;
  std::int64_t first_event = 0;
  std::optional<std::string> seed;
  std::vector<std::string> settings;
  int threads = 0;
  std::string output;
  std::string format;
  std::string summary;
  std::int64_t list = 0;
  bool force = false;
  bool final_only = false;
};

/// `dodona run`. Returns the exit status.
int run_command(const RunArguments& arguments);

}  // namespace dodona
