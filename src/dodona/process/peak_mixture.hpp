#pragma once

#include <cstdint>

#include "dodona/core/small_vector.hpp"
#include "dodona/settings/config.hpp"

namespace dodona {

/// A shape that a cross section may follow in one variable, with an invertible integral (manual 7.4.1).
struct Peak {
  enum class Shape : std::uint8_t { flat, pole, double_pole, breit_wigner };
  Shape shape = Shape::flat;
  double centre = 0;  ///< a pole lies outside the range
  double width = 0;

  [[nodiscard]] double height(double x) const;
  [[nodiscard]] double primitive(double x) const;
  /// The inverse of `primitive`, on the side of the centre where `inside` lies.
  [[nodiscard]] double inverse(double value, double inside) const;
};

using Peaks = SmallVector<Peak, 9>;

struct Mapped {
  double value;
  double jacobian;
};

/// Maps a uniform number to the range, with an equal share for each peak. The Jacobian is that of their sum.
Mapped map_to_peaks(double uniform, Window range, const Peaks& peaks);

}  // namespace dodona
