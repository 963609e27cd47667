#pragma once

#include <numbers>

#include "dodona/model/new_physics.hpp"

/// Left-right symmetry (manual 8.6.3; K. Huitu, J. Maalampi, A. Pietila and M. Raidal, Nucl. Phys. B487 (1997) 27).
namespace dodona {

inline constexpr int right_z = 9900023;
inline constexpr int right_w = 9900024;
inline constexpr std::array doubly_charged{9900041, 9900042};  // left, right

/// Of H++ to two charged leptons.
inline double lepton_yukawa(const LeftRightConfig& config, int a, int b) {
  return 2 * config.yukawa[(pdg::unsigned_id(a) - pdg::electron) / 2][(pdg::unsigned_id(b) - pdg::electron) / 2];
}

/// Of the left (0) or right (1) H++ to two of its W bosons, in GeV.
inline double triplet_coupling(const LeftRightConfig& config, const ParticleTable& particles, int side) {
  const double vev = side == 0 ? config.left_vev : std::numbers::sqrt2 * particles.mass(right_w) / config.gauge[1];
  return std::numbers::sqrt2 * square(config.gauge[side]) * vev;
}

}  // namespace dodona
