#pragma once

namespace dodona {

/// Limits of one quantity.
struct Window {
  double min{};
  double max{};

  [[nodiscard]] bool contains(double value) const { return value >= min && value <= max; }
  friend bool operator==(const Window&, const Window&) = default;
};

}  // namespace dodona
