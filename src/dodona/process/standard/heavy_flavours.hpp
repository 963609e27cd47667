#pragma once

#include "dodona/process/family.hpp"

namespace dodona {

/// The fermion of subprocesses 81 to 85: that of the menu, of the card, or the last that `boson` may split into.
int heavy_flavour(const ProcessContext& context, int boson);

}  // namespace dodona
