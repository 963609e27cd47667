#pragma once

#include <string_view>

#include "dodona/pdf/hadron_distribution.hpp"

namespace dodona {

/// The quarks up to b and the gluon of a file in the format lhagrid1. Throws `Error` with `name` and the line.
HadronDistribution read_lhapdf_grid(std::string_view text, std::string_view name);

}  // namespace dodona
