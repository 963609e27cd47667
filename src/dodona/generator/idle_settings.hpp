#pragma once

#include <string>
#include <vector>

#include "dodona/settings/config.hpp"

namespace dodona {

/// Adds a note for each setting, or group of them, that a card sets without using its model.
void note_idle_settings(const Config& config, std::vector<std::string>& notes);

}  // namespace dodona
