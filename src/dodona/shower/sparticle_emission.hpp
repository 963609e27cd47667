#pragma once

#include "dodona/shower/emission_weights.hpp"

namespace dodona {

/// The sums of |M|^2 without and with a gluon, over g^2 for the latter, for the legs of a `DecayCorrection`.
std::array<double, 2> decay_with_gluon(const DecayCorrection& correction, const ThreeBodyPoint& point);

}  // namespace dodona
