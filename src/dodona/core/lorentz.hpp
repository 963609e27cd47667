#pragma once

#include <array>
#include <cmath>

#include "dodona/core/vec4.hpp"

namespace dodona {

/// From the rest frame of a system to the frame where that system has momentum `system`.
class Boost {
 public:
  /// The mass is an argument because E^2 - p^2 cancels for a fast system.
  Boost(const Vec4& system, double mass) : system_(system), per_mass_(1 / mass), per_sum_(1 / (system.e + mass)) {}

  Vec4 operator()(const Vec4& p) const {
    const double energy = (system_.e * p.e + dot3(system_, p)) * per_mass_;
    const double along = (p.e + energy) * per_sum_;
    return {p.x + along * system_.x, p.y + along * system_.y, p.z + along * system_.z, energy};
  }

 private:
  Vec4 system_;
  double per_mass_;
  double per_sum_;
};

inline Vec4 boost_from_rest(const Vec4& p, const Vec4& system, double mass) { return Boost(system, mass)(p); }

constexpr Vec4 reversed(const Vec4& p) { return {-p.x, -p.y, -p.z, p.e}; }

inline Vec4 boost_to_rest(const Vec4& p, const Vec4& system, double mass) {
  return boost_from_rest(p, reversed(system), mass);
}

/// The spatial unit vector along `p`; +z for a vector at rest.
inline Vec4 direction(const Vec4& p) {
  const double length = p.p();
  return length > 0 ? (1 / length) * Vec4{p.x, p.y, p.z, 0} : Vec4{0, 0, 1, 0};
}

/// Any product of boosts and rotations, as one matrix.
class Lorentz {
 public:
  Lorentz() = default;

  static Lorentz from_rest(const Vec4& system, double mass) {
    Lorentz result;
    for (Vec4& column : result.columns_) column = boost_from_rest(column, system, mass);
    return result;
  }
  static Lorentz to_rest(const Vec4& system, double mass) { return from_rest(reversed(system), mass); }
  static Lorentz along_z(double rapidity) { return from_rest({0, 0, std::sinh(rapidity), std::cosh(rapidity)}, 1); }

  /// A rotation that takes +z to the direction of `p`: the smallest one where `p` points forward.
  static Lorentz z_to(const Vec4& p) {
    const Vec4 n = direction(p);
    const double sign = n.z < 0 ? -1 : 1;
    const double a = -1 / (sign + n.z);
    Lorentz result;
    result.columns_[0] = {1 + sign * a * n.x * n.x, sign * a * n.x * n.y, -sign * n.x, 0};
    result.columns_[1] = {a * n.x * n.y, sign + a * n.y * n.y, -n.y, 0};
    result.columns_[2] = n;
    return result;
  }

  /// The rotation about z that takes +x to the unit vector `azimuth`.
  static Lorentz x_to(const Vec4& azimuth) {
    Lorentz result;
    result.columns_[0] = {azimuth.x, azimuth.y, 0, 0};
    result.columns_[1] = {-azimuth.y, azimuth.x, 0, 0};
    return result;
  }

  [[nodiscard]] Lorentz inverse() const {
    const auto& [x, y, z, e] = columns_;
    Lorentz result;
    result.columns_ = {{{x.x, y.x, z.x, -e.x}, {x.y, y.y, z.y, -e.y}, {x.z, y.z, z.z, -e.z}, {-x.e, -y.e, -z.e, e.e}}};
    return result;
  }

  Vec4 operator*(const Vec4& p) const {
    return p.x * columns_[0] + p.y * columns_[1] + p.z * columns_[2] + p.e * columns_[3];
  }

  /// `first` acts first.
  Lorentz operator*(Lorentz first) const {
    for (Vec4& column : first.columns_) column = *this * column;
    return first;
  }

  friend bool operator==(const Lorentz&, const Lorentz&) = default;

 private:
  std::array<Vec4, 4> columns_{{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}};
};

}  // namespace dodona
