#pragma once

#include <span>
#include <string>
#include <string_view>

#include <cstdint>
#include <tuple>
#include "dodona/core/error.hpp"
#include "dodona/core/vec4.hpp"
#include "pythia6.h"

/// The common blocks with the indices of the manual.
namespace dodona::legacy {

inline int& mstu(int i) { return pydat1_.mstu[i - 1]; }
inline int& mstj(int i) { return pydat1_.mstj[i - 1]; }
inline int& mstp(int i) { return pypars_.mstp[i - 1]; }
inline int& msti(int i) { return pypars_.msti[i - 1]; }
inline int& mint(int i) { return pyint1_.mint[i - 1]; }
inline double& paru(int i) { return pydat1_.paru[i - 1]; }
inline double& parj(int i) { return pydat1_.parj[i - 1]; }
inline double& parp(int i) { return pypars_.parp[i - 1]; }
inline double& pari(int i) { return pypars_.pari[i - 1]; }
inline double& vint(int i) { return pyint1_.vint[i - 1]; }

inline constexpr int most_lines = 4000;
inline constexpr int most_species = 500;
inline constexpr int most_channels = 8000;

/// The values of MSTU(24).
enum class Fault : std::uint8_t { overflow = 1, flavour = 2, kinematics = 3, no_outcome = 4, tables = 7, other = 9 };

class LegacyError : public Error {
 public:
  LegacyError(Fault kind, const std::string& message) : Error(message), fault(kind) {}
  Fault fault;
};

/// K(I,1).
namespace ks {
inline constexpr int last = 1;       ///< a particle, or the last parton of a system
inline constexpr int continued = 2;  ///< more partons of its system follow
inline constexpr int pointing = 3;   ///< a parton with colour pointers
inline constexpr int escaped = 4;
inline constexpr int forced = 5;
inline constexpr int gone = 10;  ///< added to any of those once it has decayed or fragmented
inline constexpr int branched = 14;
inline constexpr int documentation = 21;
inline constexpr int axis = 31;
inline constexpr int table = 32;
inline constexpr int junction = 41;
inline constexpr int pointing_junction = 42;
}  // namespace ks

/// One line of /PYJETS/.
struct Line {
  /// K(I,4) and K(I,5) of a parton are this times the line that its colour comes from, plus the line it goes to.
  static constexpr int pointer_base = 10'000;

  int number;

  [[nodiscard]] int& k(int j) const { return pyjets_.k[j - 1][number - 1]; }
  [[nodiscard]] double& p(int j) const { return pyjets_.p[j - 1][number - 1]; }
  [[nodiscard]] double& v(int j) const { return pyjets_.v[j - 1][number - 1]; }
  [[nodiscard]] int& status() const { return k(1); }
  [[nodiscard]] int& id() const { return k(2); }
  [[nodiscard]] int& mother() const { return k(3); }
  [[nodiscard]] double& mass() const { return p(5); }
  [[nodiscard]] Vec4 momentum() const { return {p(1), p(2), p(3), p(4)}; }
  [[nodiscard]] Vec4 vertex() const { return {v(1), v(2), v(3), v(4)}; }
  [[nodiscard]] bool exists() const { return status() >= 1 && status() <= ks::gone; }
  [[nodiscard]] bool has_pointers() const {
    return status() == ks::pointing || status() == ks::gone + ks::pointing || status() == ks::branched;
  }
  /// `slot` is 0 for the colour and 1 for the anticolour.
  [[nodiscard]] int colour_from(int slot) const { return k(4 + slot) / pointer_base % pointer_base; }
  [[nodiscard]] int colour_to(int slot) const { return k(4 + slot) % pointer_base; }

  void set_momentum(const Vec4& value) const {
    std::tie(p(1), p(2), p(3), p(4)) = std::tie(value.x, value.y, value.z, value.e);
  }
  void set_vertex(const Vec4& value) const {
    std::tie(v(1), v(2), v(3), v(4)) = std::tie(value.x, value.y, value.z, value.e);
  }
  void set_daughters(int first, int last) const {
    k(4) = first;
    k(5) = last;
  }
  /// Fills the whole line.
  void set(int new_status, int new_id, int new_mother, const Vec4& value = {}, double new_mass = 0) const {
    std::tie(status(), id(), mother(), mass()) = std::tie(new_status, new_id, new_mother, new_mass);
    set_daughters(0, 0);
    set_momentum(value);
    set_vertex({});
    v(5) = 0;
  }
  void copy(Line other) const {
    for (int j = 1; j <= 5; ++j) std::tie(k(j), p(j), v(j)) = std::tie(other.k(j), other.p(j), other.v(j));
  }
};

/// A cluster, a string, a system of jets or of showers.
inline bool is_system(Line line) { return line.id() >= 91 && line.id() <= 94; }

/// These throw unless the line lies in the record, or in the room that /PYJETS/ has beside a stored event.
Line used_line(int number);
Line free_line(int number);
/// N, which must lie in the block.
int line_count();
/// Raises N by one.
inline Line new_line() {
  const Line line = free_line(pyjets_.n + 1);
  ++pyjets_.n;
  return line;
}

/// KC; 0 for an unknown code.
int species_index(int id);
int charge3_of(int id);
/// 0, +-1 or 2.
int colour_of(int id);
std::string_view name_of(int id);

/// Without the blanks that Fortran pads it with.
std::string_view fortran_text(const char* text, std::size_t length);
void set_fortran_text(std::span<char> place, std::string_view text);

}  // namespace dodona::legacy
