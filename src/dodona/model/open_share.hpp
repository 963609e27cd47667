#pragma once

#include <array>
#include <cstdint>

namespace dodona {

/// The channels that a resonance may take: those that are always on, or those for the first or second of a pair.
enum class ChannelGroup : std::uint8_t { on, first, second, alone };

/// A width or a branching ratio, by the group of its open channels (manual 7.6.2).
struct OpenShare {
  double on = 0;
  double first = 0;
  double second = 0;

  /// A resonance without a partner counts as the first of a pair.
  [[nodiscard]] double alone() const { return on + first; }
  [[nodiscard]] double operator[](ChannelGroup group) const {
    return std::array{on, first, second, alone()}[static_cast<int>(group)];
  }

  OpenShare& operator+=(const OpenShare& o) { return *this = {on + o.on, first + o.first, second + o.second}; }
  friend OpenShare operator*(double f, const OpenShare& s) { return {f * s.on, f * s.first, f * s.second}; }
};

/// Of two equal or conjugate resonances, which may not both be the first or both the second.
inline double open_pair(const OpenShare& a, const OpenShare& b) {
  return a.on * (b.on + b.first + b.second) + a.first * (b.on + b.second) + a.second * (b.on + b.first);
}

}  // namespace dodona
