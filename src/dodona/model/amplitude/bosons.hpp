#pragma once

#include "dodona/core/lorentz.hpp"
#include "dodona/core/small_vector.hpp"
#include "dodona/model/amplitude/complex_vec4.hpp"

/// Wave functions, vertices and propagators of scalar and vector bosons, without factors of i.
namespace dodona {

/// A real basis: two across the momentum and, for a massive boson, the longitudinal one.
inline SmallVector<Vec4, 3> polarizations(const Vec4& p, double mass = 0) {
  const Lorentz turn = Lorentz::z_to(p);
  SmallVector<Vec4, 3> basis{turn * Vec4{1, 0, 0, 0}, turn * Vec4{0, 1, 0, 0}};
  if (mass > 0) basis.push_back(turn * Vec4{0, 0, p.e / mass, p.p() / mass});
  return basis;
}

/// 1 / (p^2 - m^2 + i m Gamma).
inline Complex propagator(double p2, double mass, double width = 0) {
  return 1.0 / Complex(p2 - mass * mass, mass * width);
}

/// A current after the propagator of a massive vector boson, in the unitary gauge.
inline ComplexVec4 propagate(const ComplexVec4& current, const Vec4& p, double mass, double width = 0) {
  return propagator(p.mass2(), mass, width) * (current - dot(current, p) / (mass * mass) * ComplexVec4(p));
}

/// epsilon(a, b, p, q), with epsilon(0, 1, 2, 3) = 1 for the upper indices of the vectors.
constexpr Complex epsilon(const ComplexVec4& a, const ComplexVec4& b, const Vec4& p, const Vec4& q) {
  const auto volume = [&](const Vec4& u, const Vec4& v) {
    return dot3(u.e * v - v.e * u, cross3(p, q)) + dot3(cross3(u, v), p.e * q - q.e * p);
  };
  return {volume(a.real, b.real) - volume(a.imaginary, b.imaginary),
          volume(a.real, b.imaginary) + volume(a.imaginary, b.real)};
}

/// The vertex of three gauge bosons, with one leg open. The other two have the outgoing momenta p and q.
constexpr ComplexVec4 three_vectors(const ComplexVec4& a, const Vec4& p, const ComplexVec4& b, const Vec4& q) {
  return dot(a, b) * ComplexVec4(p - q) + dot(a, p + 2 * q) * b - dot(b, 2 * p + q) * a;
}

/// The vertex of four gauge bosons, with one leg open: that of W+ W+ W- W- for a and c of one charge, and the
/// colour-ordered one of gluons.
constexpr ComplexVec4 four_vectors(const ComplexVec4& a, const ComplexVec4& b, const ComplexVec4& c) {
  return 2.0 * dot(a, c) * b - dot(a, b) * c - dot(b, c) * a;
}

}  // namespace dodona
