#pragma once

#include "dodona/core/event.hpp"

/// Whole events as the lines of /PYJETS/ (manual 5.3). An event that is too long is reported, and keeps its final
/// particles alone if those fit.
namespace dodona::legacy {

/// Also sets MINT(4), MINT(7) and MINT(8), the places of the documentation.
void write_collision(const Event& event);

/// An event of PYEEVT or PYONIA.
void write_annihilation(const Event& event);

}  // namespace dodona::legacy
