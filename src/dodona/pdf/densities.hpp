#pragma once

#include <array>
#include <cstdint>

#include "dodona/core/pdg.hpp"

namespace dodona {

/// x f(x, Q^2) of all that a beam holds, at one point.
class Densities {
 public:
  static constexpr int slots = 16;
  /// The first slots hold all that a hadron has.
  static constexpr int hadron_slots = 12;

  /// Antiquarks, gluon and quarks stand in the order of their codes. A beam holds one kind of lepton and of W.
  static constexpr int slot(int id) { return slot_by_code[id + pdg::w_boson]; }

  double operator[](int id) const { return values[slot(id)]; }
  float& of(int id) { return values[slot(id)]; }

  /// The sum over quarks and antiquarks.
  [[nodiscard]] double quarks() const {
    float sum = 0;
    for (int i = 0; i < 5; ++i) sum += values[i] + values[6 + i];
    return sum;
  }

  /// Single precision is far finer than the accuracy of any set, and keeps the grids in the cache.
  std::array<float, slots> values{};

 private:
  static constexpr auto slot_by_code = [] {
    std::array<std::uint8_t, 2 * pdg::w_boson + 1> table{};
    for (int id = -pdg::w_boson; id <= pdg::w_boson; ++id) {
      const int code = pdg::unsigned_id(id);
      int slot = code == pdg::w_boson ? 14 : 15;
      if (code <= pdg::bottom) slot = 5 + id;
      if (id == pdg::gluon) slot = 5;
      if (id == pdg::photon) slot = 11;
      if (pdg::is_lepton(id)) slot = id < 0 ? 13 : 12;
      table[id + pdg::w_boson] = slot;
    }
    return table;
  }();
};

}  // namespace dodona
