#pragma once

#include <string>

namespace dodona::legacy {

/// Writes the masses, new particles and decay tables of an SLHA text to the common blocks.
void apply_slha(const std::string& text, const std::string& origin);

/// The units IMSS(21) and IMSS(22), as PYINIT reads them.
void read_slha_units();

}  // namespace dodona::legacy
