#pragma once

#include <array>

#include "dodona/core/pdg.hpp"

namespace dodona {

/// x f(x, Q^2) of all that a beam holds, at one point.
class Densities {
 public:
  static constexpr int slots = 12;

  /// Antiquarks, gluon and quarks stand in the order of their codes. A lepton beam holds no quarks, so the lepton
  /// takes the slot of d, and the antilepton that of dbar.
  static constexpr int slot(int id) { return 5 + (id == pdg::gluon ? 0 : pdg::is_quark(id) ? id : pdg::sign(id)); }

  double operator[](int id) const { return values[slot(id)]; }

  /// The sum over quarks and antiquarks.
  [[nodiscard]] double quarks() const {
    float sum = 0;
    for (int i = 0; i < 5; ++i) sum += values[i] + values[6 + i];
    return sum;
  }

  /// Single precision is far finer than the accuracy of any set, and keeps the grids in the cache.
  std::array<float, slots> values{};
};

}  // namespace dodona
