#pragma once

#include <array>
#include <optional>

#include "dodona/core/lorentz.hpp"

/// The kinematics of initiators and remnants, in the rest frame of the beams (manual 11.1.5).
namespace dodona {

/// E + pz and E - pz: the components along beams a and b.
using LightCone = std::array<double, 2>;

inline LightCone along_beam(int side, double along, double mt2) {
  const double across = mt2 == 0 ? 0 : mt2 / along;
  return side == 0 ? LightCone{along, across} : LightCone{across, along};
}

inline Vec4 with_pt(LightCone cone, const Vec4& pt) {
  return {pt.x, pt.y, 0.5 * (cone[0] - cone[1]), 0.5 * (cone[0] + cone[1])};
}

/// Shares `total` between a system that moves along beam a and one along beam b. Returns the larger light-cone
/// component of each, or nothing if their transverse masses do not fit.
inline std::optional<LightCone> share_light_cone(LightCone total, std::array<double, 2> mt2) {
  const double mass2 = total[0] * total[1];
  if (total[0] <= 0 || mass2 <= square(std::sqrt(mt2[0]) + std::sqrt(mt2[1]))) return std::nullopt;
  const double root = sqrt_kallen(mass2, mt2[0], mt2[1]);
  return LightCone{total[0] * (mass2 + mt2[0] - mt2[1] + root) / (2 * mass2),
                   total[1] * (mass2 + mt2[1] - mt2[0] + root) / (2 * mass2)};
}

/// Two massless initiators with their primordial kT.
struct KickedPair {
  std::array<Vec4, 2> initiators;
  Lorentz frame;  ///< takes what they make from their rest frame
};

/// `system` is their sum, which has the squared mass `mass2`. Nothing is returned if the kT does not fit into it.
inline std::optional<KickedPair> kicked_pair(LightCone system, double mass2, const std::array<Vec4, 2>& kt) {
  const auto shares = share_light_cone(system, {kt[0].pt2(), kt[1].pt2()});
  if (!shares) return std::nullopt;
  KickedPair pair;
  for (const int side : {0, 1})
    pair.initiators[side] = with_pt(along_beam(side, (*shares)[side], kt[side].pt2()), kt[side]);
  // Built along z, where light-cone components keep their precision at any rapidity.
  const double mt = std::sqrt(mass2 + (kt[0] + kt[1]).pt2());
  const Lorentz transverse = Lorentz::from_rest(with_pt({mt, mt}, kt[0] + kt[1]), std::sqrt(mass2));
  const Vec4 first = with_pt(along_beam(0, (*shares)[0] * mt / system[0], kt[0].pt2()), kt[0]);
  pair.frame = Lorentz::along_z(std::log(system[0] / mt)) * transverse * Lorentz::z_to(transverse.inverse() * first);
  return pair;
}

}  // namespace dodona
