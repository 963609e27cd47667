#pragma once

#include <cstdint>

#include "dodona/settings/settings.hpp"
#include "particle_blocks.hpp"

/// The settings that the common blocks hold. A host may write to those between any two calls.
namespace dodona::legacy {

/// The decay channels are most of the data. A single formula need not look at them, and a string only at a few.
enum class Scope : std::uint8_t { parameters, species, all };

/// A number that rises whenever the blocks are found changed.
std::int64_t block_version(Scope scope = Scope::all);

/// Whether the channels of the species KC differ from those of the last version.
bool has_new_channels(int index);

/// Where they differ from the defaults.
const Assignments& block_changes(Scope scope = Scope::all);

/// Throws `Error` for a value that is not available.
Settings settings_of(const Assignments& changes);

/// A setting that PYTHIA 6 does not have, by its name in a card.
void add_own_setting(const std::string& key, std::string_view value);

}  // namespace dodona::legacy
