#pragma once

#include <complex>

#include "dodona/core/vec4.hpp"

namespace dodona {

using Complex = std::complex<double>;

/// A polarization vector or a current.
struct ComplexVec4 {
  Vec4 real;
  Vec4 imaginary;

  constexpr ComplexVec4(const Vec4& real_part = {},
                        const Vec4& imaginary_part = {})  // NOLINT(google-explicit-constructor)
      : real(real_part), imaginary(imaginary_part) {}
  constexpr ComplexVec4(Complex x, Complex y, Complex z, Complex e)
      : real{x.real(), y.real(), z.real(), e.real()}, imaginary{x.imag(), y.imag(), z.imag(), e.imag()} {}
};

constexpr ComplexVec4 operator+(const ComplexVec4& a, const ComplexVec4& b) {
  return {a.real + b.real, a.imaginary + b.imaginary};
}
constexpr ComplexVec4 operator-(const ComplexVec4& a, const ComplexVec4& b) {
  return {a.real - b.real, a.imaginary - b.imaginary};
}
constexpr ComplexVec4 operator*(double f, const ComplexVec4& v) { return {f * v.real, f * v.imaginary}; }
constexpr ComplexVec4 operator*(Complex f, const ComplexVec4& v) {
  return {f.real() * v.real - f.imag() * v.imaginary, f.real() * v.imaginary + f.imag() * v.real};
}
constexpr ComplexVec4 conj(const ComplexVec4& v) { return {v.real, -1 * v.imaginary}; }

/// The Minkowski product, without conjugation.
constexpr Complex dot(const ComplexVec4& a, const ComplexVec4& b) {
  return {dot(a.real, b.real) - dot(a.imaginary, b.imaginary), dot(a.real, b.imaginary) + dot(a.imaginary, b.real)};
}
constexpr Complex dot(const ComplexVec4& a, const Vec4& b) { return {dot(a.real, b), dot(a.imaginary, b)}; }

/// -Re(a . b*): for conserved currents, the sum over the polarizations of the boson that they couple to.
constexpr double polarization_sum(const ComplexVec4& a, const ComplexVec4& b) {
  return -dot(a.real, b.real) - dot(a.imaginary, b.imaginary);
}

}  // namespace dodona
