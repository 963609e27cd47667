#pragma once

#include <array>

#include "dodona/model/amplitude/complex_vec4.hpp"

/// Dirac spinors in the chiral representation, with their vertices and propagators. Factors of i are left out, so a
/// fermion line reads as on paper: `bar(u) * slash(b, propagate(slash(a, u), p, m))`.
namespace dodona {

using WeylSpinor = std::array<Complex, 2>;

/// A column spinor: u, v, or the start of a fermion line.
struct Ket {
  WeylSpinor left{};
  WeylSpinor right{};
};

/// The end of a fermion line, kept as the column spinor whose Dirac adjoint it is.
struct Bra {
  Ket adjoint;
};

/// A coupling left (1 - gamma5) / 2 + right (1 + gamma5) / 2.
struct Chiral {
  Complex left;
  Complex right;
};

constexpr Ket operator+(const Ket& a, const Ket& b) {
  return {{a.left[0] + b.left[0], a.left[1] + b.left[1]}, {a.right[0] + b.right[0], a.right[1] + b.right[1]}};
}
constexpr Ket operator*(const Chiral& c, const Ket& k) {
  return {{c.left * k.left[0], c.left * k.left[1]}, {c.right * k.right[0], c.right * k.right[1]}};
}
constexpr Ket operator*(double f, const Ket& k) {
  return {{f * k.left[0], f * k.left[1]}, {f * k.right[0], f * k.right[1]}};
}
constexpr Bra operator+(const Bra& a, const Bra& b) { return {a.adjoint + b.adjoint}; }
constexpr Bra bar(const Ket& ket) { return {ket}; }

constexpr Complex operator*(const Bra& bra, const Ket& ket) {
  const auto& [left, right] = bra.adjoint;
  return std::conj(right[0]) * ket.left[0] + std::conj(right[1]) * ket.left[1] + std::conj(left[0]) * ket.right[0] +
         std::conj(left[1]) * ket.right[1];
}

/// gamma . v, acting to the right.
constexpr Ket slash(const ComplexVec4& v, const Ket& k) {
  const Complex plus(v.real.e + v.real.z, v.imaginary.e + v.imaginary.z);
  const Complex minus(v.real.e - v.real.z, v.imaginary.e - v.imaginary.z);
  const Complex up(v.real.x - v.imaginary.y, v.imaginary.x + v.real.y);    // x + i y
  const Complex down(v.real.x + v.imaginary.y, v.imaginary.x - v.real.y);  // x - i y
  return {{minus * k.right[0] - down * k.right[1], plus * k.right[1] - up * k.right[0]},
          {plus * k.left[0] + down * k.left[1], minus * k.left[1] + up * k.left[0]}};
}
constexpr Bra slash(const Bra& bra, const ComplexVec4& v) { return {slash(conj(v), bra.adjoint)}; }

/// (gamma . p + m) / (p^2 - m^2), for the momentum p along the arrow of the line.
constexpr Ket propagate(const Ket& ket, const Vec4& p, double mass = 0) {
  return (1 / (p.mass2() - mass * mass)) * (slash(p, ket) + mass * ket);
}
constexpr Bra propagate(const Bra& bra, const Vec4& p, double mass = 0) { return {propagate(bra.adjoint, p, mass)}; }

/// bra gamma^mu ket.
constexpr ComplexVec4 current(const Bra& bra, const Ket& ket) {
  const auto pauli = [](const WeylSpinor& a, const WeylSpinor& b, double sign) {
    const std::array c{std::conj(a[0]), std::conj(a[1])};
    return ComplexVec4(sign * (c[0] * b[1] + c[1] * b[0]), Complex(0, sign) * (c[1] * b[0] - c[0] * b[1]),
                       sign * (c[0] * b[0] - c[1] * b[1]), c[0] * b[0] + c[1] * b[1]);
  };
  return pauli(bra.adjoint.left, ket.left, -1) + pauli(bra.adjoint.right, ket.right, 1);
}

/// C ubar^T, which turns u into v and back. With it a line may be read against its arrow, as Majorana fermions need
/// (A. Denner, H. Eck, O. Hahn and J. Kueblbeck, Nucl. Phys. B387 (1992) 467).
constexpr Ket charge_conjugate(const Ket& k) {
  return {{std::conj(k.right[1]), -std::conj(k.right[0])}, {-std::conj(k.left[1]), std::conj(k.left[0])}};
}

/// The spinors of negative and of positive helicity.
using Spinors = std::array<Ket, 2>;

inline Spinors u_spinors(const Vec4& p, double mass = 0) {
  const double length = p.p();
  const double large = std::sqrt(p.e + length);
  const double small = mass / large;
  WeylSpinor up{1, 0};  // spin along p
  if (length > 0) {
    const double along = length + std::abs(p.z);
    const double norm = 1 / std::sqrt(2 * length * along);
    up = p.z >= 0 ? WeylSpinor{norm * along, norm * Complex(p.x, p.y)}
                  : WeylSpinor{norm * Complex(p.x, -p.y), norm * along};
  }
  const WeylSpinor down{-std::conj(up[1]), std::conj(up[0])};
  return {Chiral{large, small} * Ket{down, down}, Chiral{small, large} * Ket{up, up}};
}

inline Spinors v_spinors(const Vec4& p, double mass = 0) {
  const Spinors u = u_spinors(p, mass);
  return {charge_conjugate(u[0]), charge_conjugate(u[1])};
}

}  // namespace dodona
