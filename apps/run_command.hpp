#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "dodona/dodona.hpp"

namespace dodona {

struct CardArguments {
  std::string card;
  std::optional<std::string> seed;
  std::vector<std::string> settings;
  std::string output;
  bool force = false;
};

struct RunArguments : CardArguments {
  std::optional<std::int64_t> events;
  std::int64_t first_event = 0;
  std::optional<int> threads;
  std::string shard;
  std::string format;
  std::string summary;
  std::string histograms;
  std::string report;
  std::int64_t list = 0;
  bool final_only = false;
};

struct DrawArguments : CardArguments {
  std::int64_t event = 0;
};

/// `dodona run`. Returns the exit status.
int run_command(const RunArguments& given);

/// `dodona draw`.
void draw_command(const DrawArguments& arguments);

}  // namespace dodona
