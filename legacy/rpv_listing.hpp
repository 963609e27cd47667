#pragma once

#include <string>

#include "dodona/model/model.hpp"

namespace dodona::legacy {

/// The branching ratios that violate R-parity, summed over flavours, and their couplings: the tables of PYSTAT(7).
std::string list_rpv(const Model& model);

}  // namespace dodona::legacy
