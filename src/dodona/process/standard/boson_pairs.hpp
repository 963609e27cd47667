#pragma once

#include "dodona/process/family.hpp"

namespace dodona {

/// f fbar -> V V for one chirality of the fermion, by the couplings of its three graphs in units of e^2.
struct BosonPairGraphs {
  double t_channel = 0;  ///< the fermion emits boson 3 first
  double u_channel = 0;
  Complex s_channel = 0;  ///< with its propagator

  /// |M|^2 / 4, summed over the polarizations (R. W. Brown, D. Sahdev and K. O. Mikaelian, Phys. Rev. D20 (1979) 1164).
  [[nodiscard]] double summed(const Kinematics& k) const;
  [[nodiscard]] Complex amplitude(const Legs& legs, const std::array<ComplexVec4, 2>& e) const;
};

}  // namespace dodona
