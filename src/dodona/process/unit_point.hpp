#pragma once

#include <array>

namespace dodona {

/// A point of the unit cube; a phase space uses as many of its first coordinates as it has dimensions.
using UnitPoint = std::array<double, 14>;

/// Hands out the coordinates of a point in turn.
class Coordinates {
 public:
  explicit Coordinates(const UnitPoint& point) : point_(point) {}
  double operator()() { return point_[used_++]; }

 private:
  const UnitPoint& point_;
  int used_ = 0;
};

}  // namespace dodona
