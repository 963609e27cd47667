#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "dodona/settings/config.hpp"

namespace dodona {

struct Tune {
  int number = 0;
  std::string name;
  std::map<std::string, std::string> values;  ///< by the legacy name of the setting
};

/// The first is number 0, which changes nothing.
const std::vector<Tune>& tunes();

/// By number or name. Throws `Error` if there is none.
const Tune& find_tune(std::string_view text);

/// Undoes the present tune, and sets the values of another. What a card has set itself stays.
void apply_tune(Config& config, std::string_view text, std::string_view origin);

/// A note for each value of the tune that the card replaces.
std::vector<std::string> tune_notes(const Config& config);

}  // namespace dodona
