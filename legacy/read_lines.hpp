#pragma once

#include "dodona/core/record.hpp"

namespace dodona::legacy {

/// Line I of /PYJETS/ becomes entry I - 1. Only those that exist are final, and they have no colours yet.
void read_lines(Record& record);

/// Gives those their tags and junctions, from their order and their colour pointers (manual 5.2). A parton that is
/// a system of its own gets none.
void read_colours(Record& record);

}  // namespace dodona::legacy
