#pragma once

#include "dodona/model/amplitude/complex_vec4.hpp"

/// One-loop integrals with one mass in the loop, in the form of R. K. Ellis, I. Hinchliffe, M. Soldate and J. J. van
/// der Bij, Nucl. Phys. B297 (1988) 221. All take invariants in units of that squared mass, and L(x) stands for ln(1 -
/// v x (1 - x) - i epsilon).
namespace dodona {

Complex dilogarithm(Complex z);

/// W1(v) = 2 + the integral of L(x).
Complex bubble(double v);

/// W2(v) = 2 times the integral of L(x) / x.
Complex triangle(double v);

/// I3 = the integral of L(x) / (x (1 - x) + c), for c > 0.
Complex box_part(double c, double v);

}  // namespace dodona
