#pragma once

#include "dodona/model/model.hpp"
#include "dodona/process/subprocess.hpp"

namespace dodona {

/// Subprocess 25: f fbar -> W+ W-, off their mass shells and with the correlations of their decays.
Subprocess w_pair_production(const Model& model);

}  // namespace dodona
