#pragma once

#include <array>

namespace dodona {

/// The photons of one collision. Arrays are by beam, and zero for one that gives no virtual photon.
struct PhotonPoint {
  double s = 0;  ///< of what collides: the W^2 of a photon and what it hits
  std::array<double, 2> q2{};
  std::array<double, 2> y{};
  std::array<double, 2> longitudinal{};  ///< weight of longitudinal photons beside transverse ones; 1 for `gamma`
  double azimuth = 0;                    ///< of the photon of beam b, from that of beam a
};

}  // namespace dodona
