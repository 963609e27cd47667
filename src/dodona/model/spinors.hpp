#pragma once

#include <array>
#include <complex>

#include "dodona/core/vec4.hpp"

/// Two-component spinors of massless left-handed fermions, for helicity amplitudes.
namespace dodona {

using Complex = std::complex<double>;
using Spinor = std::array<Complex, 2>;

struct ComplexVec4 {
  Vec4 real;
  Vec4 imaginary{};
};

inline Complex dot(const ComplexVec4& a, const ComplexVec4& b) {
  return {dot(a.real, b.real) - dot(a.imaginary, b.imaginary), dot(a.real, b.imaginary) + dot(a.imaginary, b.real)};
}

/// Solves (E + p . sigma) u = 0, with the norm 2 E.
inline Spinor left_handed(const Vec4& p) {
  const double root = std::sqrt(p.e + std::abs(p.z));
  return p.z >= 0 ? Spinor{Complex(-p.x, p.y) / root, root} : Spinor{-root, Complex(p.x, p.y) / root};
}

/// (v0 + sign v . sigma) u. In a chain the sign alternates, and is +1 next to a left-handed spinor.
inline Spinor slashed(const ComplexVec4& v, int sign, const Spinor& u) {
  const Complex e(v.real.e, v.imaginary.e);
  const Complex z = static_cast<double>(sign) * Complex(v.real.z, v.imaginary.z);
  const Complex lower = static_cast<double>(sign) * Complex(v.real.x - v.imaginary.y, v.imaginary.x + v.real.y);
  const Complex upper = static_cast<double>(sign) * Complex(v.real.x + v.imaginary.y, v.imaginary.x - v.real.y);
  return {(e + z) * u[0] + upper * u[1], lower * u[0] + (e - z) * u[1]};
}

inline Complex overlap(const Spinor& out, const Spinor& in) {
  return std::conj(out[0]) * in[0] + std::conj(out[1]) * in[1];
}

/// The current of a left-handed line from the momentum `in` to `out`. That of a right-handed one is its conjugate.
inline ComplexVec4 left_handed_current(const Vec4& out, const Vec4& in) {
  const Spinor a = left_handed(out);
  const Spinor b = left_handed(in);
  const auto along = [&](const Vec4& axis) { return overlap(a, slashed({axis}, 1, b)); };
  const std::array j{along({-1, 0, 0, 0}), along({0, -1, 0, 0}), along({0, 0, -1, 0}), along({0, 0, 0, 1})};
  return {{j[0].real(), j[1].real(), j[2].real(), j[3].real()}, {j[0].imag(), j[1].imag(), j[2].imag(), j[3].imag()}};
}

}  // namespace dodona
