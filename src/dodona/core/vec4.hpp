#pragma once

#include <algorithm>
#include <cmath>

namespace dodona {

constexpr double square(double x) { return x * x; }

/// Square root of a quantity that rounding may have pushed just below zero.
inline double clamped_sqrt(double x) { return std::sqrt(std::max(0.0, x)); }

/// Square root of the Kallen function of three squared masses; zero where it is negative.
inline double sqrt_kallen(double a, double b, double c) { return clamped_sqrt(square(a - b - c) - 4 * b * c); }

/// Momentum of either product in the rest frame of the decay m -> m1 + m2.
inline double decay_momentum(double m, double m1, double m2) {
  return clamped_sqrt((m - m1 - m2) * (m + m1 + m2) * (m - m1 + m2) * (m + m1 - m2)) / (2 * m);
}

/// A four-momentum in GeV, or a position in mm with c t as its last component.
struct Vec4 {
  double x = 0;
  double y = 0;
  double z = 0;
  double e = 0;

  constexpr Vec4& operator+=(const Vec4& o) { return *this = {x + o.x, y + o.y, z + o.z, e + o.e}; }
  constexpr Vec4& operator-=(const Vec4& o) { return *this = {x - o.x, y - o.y, z - o.z, e - o.e}; }
  constexpr Vec4& operator*=(double f) { return *this = {x * f, y * f, z * f, e * f}; }
  friend constexpr Vec4 operator+(Vec4 a, const Vec4& b) { return a += b; }
  friend constexpr Vec4 operator-(Vec4 a, const Vec4& b) { return a -= b; }
  friend constexpr Vec4 operator*(double f, Vec4 a) { return a *= f; }
  friend constexpr bool operator==(const Vec4&, const Vec4&) = default;

  [[nodiscard]] constexpr double pt2() const { return x * x + y * y; }
  [[nodiscard]] constexpr double p2() const { return pt2() + z * z; }
  [[nodiscard]] constexpr double mass2() const { return (e - z) * (e + z) - pt2(); }
  [[nodiscard]] double pt() const { return std::sqrt(pt2()); }
  [[nodiscard]] double p() const { return std::sqrt(p2()); }
  [[nodiscard]] double mass() const { return clamped_sqrt(mass2()); }
  [[nodiscard]] double rapidity() const { return 0.5 * std::log((e + z) / (e - z)); }
  [[nodiscard]] double eta() const { return std::asinh(z / pt()); }
  [[nodiscard]] double phi() const { return std::atan2(y, x); }
};

constexpr double dot3(const Vec4& a, const Vec4& b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

/// The Minkowski product, with metric (+, -, -, -).
constexpr double dot(const Vec4& a, const Vec4& b) { return a.e * b.e - dot3(a, b); }

constexpr Vec4 cross3(const Vec4& a, const Vec4& b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x, 0};
}

/// The three-momentum of `p` with the energy of a particle of that mass.
inline Vec4 on_shell(const Vec4& p, double mass) { return {p.x, p.y, p.z, std::sqrt(p.p2() + mass * mass)}; }

}  // namespace dodona
