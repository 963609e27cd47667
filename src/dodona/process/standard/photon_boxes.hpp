#pragma once

#include <array>

#include "dodona/model/amplitude/complex_vec4.hpp"

namespace dodona {

/// The helicity amplitudes of light-by-light scattering through one fermion of unit charge, over 8 alpha^2: those
/// that keep the helicities, with s, t and u as their own channel; that which flips one; and that which flips two.
/// The mass may be 0.
std::array<Complex, 5> box_amplitudes(double s, double t, double u, double mass);

}  // namespace dodona
