#pragma once

#include <cstdint>

namespace dodona {

/// The state in which a photon interacts (manual 7.7.2).
enum class PhotonClass : std::uint8_t {
  none = 0,       ///< the beam is no photon, and gives none
  direct = 1,     ///< whole, in a 2 -> 2 process
  vmd = 2,        ///< as a vector meson
  anomalous = 3,  ///< as a quark pair of higher mass
  dis = 4,        ///< whole, absorbed by a quark
  resolved = 5,   ///< the sum of `vmd` and `anomalous`
};

constexpr bool has_partons(PhotonClass kind) {
  return kind == PhotonClass::vmd || kind == PhotonClass::anomalous || kind == PhotonClass::resolved;
}

}  // namespace dodona
