#pragma once

#include "blocks.hpp"
#include "dodona/core/lorentz.hpp"

namespace dodona::legacy {

/// The momenta and vertices of these lines, but for empty ones.
void transform_lines(int first, int last, const Lorentz& map);

/// By the options 1 to 3 of PYEDIT and MSTU(41): all that exist, without the invisible, or the charged and partons.
bool is_selected(Line line, int option);

/// The first and the last line that MSTU(1) and MSTU(2) leave of a range.
std::array<int, 2> limited(int first, int last);

}  // namespace dodona::legacy
