#pragma once

#include <algorithm>

namespace dodona {

/// Limits of one quantity.
struct Window {
  double min{};
  double max{};

  [[nodiscard]] bool contains(double value) const { return value >= min && value <= max; }
  [[nodiscard]] bool is_empty() const { return !(max > min); }
  friend bool operator==(const Window&, const Window&) = default;
};

inline Window intersection(Window a, Window b) { return {std::max(a.min, b.min), std::min(a.max, b.max)}; }

}  // namespace dodona
