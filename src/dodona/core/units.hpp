#pragma once

#include <numbers>

namespace dodona {

inline constexpr double pi = std::numbers::pi;

/// (hbar c)^2: turns a cross section in 1 / GeV^2 into mb.
inline constexpr double mb_gev2 = 0.389380;
inline constexpr double pb_per_mb = 1e9;

/// hbar c.
inline constexpr double fm_gev = 0.197327;

/// Colour factors of SU(3).
inline constexpr double c_f = 4.0 / 3;
inline constexpr double c_a = 3;
inline constexpr double t_r = 0.5;

}  // namespace dodona
