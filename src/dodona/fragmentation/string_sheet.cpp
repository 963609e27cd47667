#include "dodona/fragmentation/string_sheet.hpp"

#include <cmath>

namespace dodona {

TransverseAxes::TransverseAxes(const Vec4& plus, const Vec4& minus) {
  // Gram-Schmidt, from the two coordinate axes that lie least along the string.
  const Vec4 along = minus.e * plus - plus.e * minus;
  const double ax = std::abs(along.x);
  const double ay = std::abs(along.y);
  const double az = std::abs(along.z);
  x = ax > ay && ax > az ? Vec4{0, 0, 1, 0} : Vec4{1, 0, 0, 0};
  y = ay >= ax && ay > az ? Vec4{0, 0, 1, 0} : Vec4{0, 1, 0, 0};
  const double inverse = 1 / dot(plus, minus);
  const auto across = [&](const Vec4& v) {
    return v - inverse * dot(v, minus) * plus - inverse * dot(v, plus) * minus;
  };
  x = across(x);
  x *= 1 / std::sqrt(-x.mass2());
  y = across(y);
  y += dot(y, x) * x;
  y *= 1 / std::sqrt(-y.mass2());
}

std::array<Vec4, 2> lightlike_pair(const Vec4& a, const Vec4& b) {
  const double a2 = a.mass2();
  const double b2 = b.mass2();
  const double ab = dot(a, b);
  const double root = std::sqrt(std::max(ab * ab - a2 * b2, 1e-24 * square(a.e * b.e)));
  const double of_a = 0.5 * ((b2 + ab) / root - 1);
  const double of_b = 0.5 * ((a2 + ab) / root - 1);
  const Vec4 shift = of_a * a - of_b * b;
  return {a + shift, b - shift};
}

void StringSheet::build(std::span<const Vec4> partons, bool closed) {
  sides_.clear();
  const std::size_t count = partons.size();
  // A gluon shares its momentum between two pieces.
  const auto share = [&](std::size_t i) { return (closed || (i > 0 && i + 1 < count) ? 0.5 : 1) * partons[i % count]; };
  for (std::size_t i = 0; i < (closed ? count + 1 : count - 1); ++i) {
    const auto [plus, minus] = lightlike_pair(share(i), share(i + 1));
    sides_.push_back({{{plus}, {minus}}});
  }
}

}  // namespace dodona
