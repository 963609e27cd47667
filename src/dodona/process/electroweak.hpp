#pragma once

#include "dodona/model/model.hpp"
#include "dodona/process/subprocess.hpp"

namespace dodona {

/// Subprocess 1, f fbar -> gamma*/Z, with the decay into the open channels (manual 7.3, 8.4.2).
Subprocess gamma_z_production(const Model& model, Interference parts);

/// Subprocess 2, f fbar' -> W, with the decay into the open channels.
Subprocess w_production(const Model& model);

}  // namespace dodona
