#include "dodona/fragmentation/string_sheet.hpp"

#include <cmath>

namespace dodona {

TransverseAxes::TransverseAxes(const Vec4& plus, const Vec4& minus) {
  // Gram-Schmidt, from the two coordinate axes that lie least along the string.
  const Vec4 along = minus.e * plus - plus.e * minus;
  const double ax = std::abs(along.x);
  const double ay = std::abs(along.y);
  const double az = std::abs(along.z);
  const auto along_x = static_cast<std::size_t>(ax > std::max(ay, az));
  const auto along_y = static_cast<std::size_t>(ay > std::max(ax, az));
  static constexpr std::array<Vec4, 3> units{{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}};
  const Vec4& first = units[2 * along_x];
  const Vec4& second = units[1 + along_y];
  const double inverse = 1 / dot(plus, minus);
  const std::array of_plus{dot3(first, plus), dot3(second, plus)};
  const std::array of_minus{inverse * dot3(first, minus), inverse * dot3(second, minus)};
  const Vec4 first_across = first + of_minus[0] * plus + inverse * of_plus[0] * minus;
  const Vec4 second_across = second + of_minus[1] * plus + inverse * of_plus[1] * minus;
  const double first2 = 1 + 2 * of_plus[0] * of_minus[0];
  const double second2 = 1 + 2 * of_plus[1] * of_minus[1];
  const double overlap = of_plus[0] * of_minus[1] + of_plus[1] * of_minus[0];
  x = 1 / std::sqrt(first2) * first_across;
  y = 1 / std::sqrt(first2 * (first2 * second2 - overlap * overlap)) *
      (first2 * second_across - overlap * first_across);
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

StringSheet::Region StringSheet::region(int end, int forward_piece, int backward_piece) {
  Vec4 forward_sum;
  Vec4 backward_sum;
  double closed = 0;
  for (int piece = forward_piece; piece < backward_piece; ++piece) {
    closed += 2 * dot(forward_sum, backward(end, piece).p);
    backward_sum += backward(end, piece).p;
    forward_sum += forward(end, piece + 1).p;
  }
  return {region_mass2(end, forward_piece, backward_piece), 2 * dot(forward(end, forward_piece).p, backward_sum),
          2 * dot(backward(end, backward_piece).p, forward_sum), closed};
}

void StringSheet::build(std::span<const Vec4> partons, bool closed) {
  sides_.clear();
  const std::size_t count = partons.size();
  // A gluon shares its momentum between two pieces.
  const auto share = [&](std::size_t i) {
    return (closed || (i > 0 && i + 1 < count) ? 0.5 : 1) * partons[i < count ? i : i - count];
  };
  pieces_ = static_cast<int>(closed ? count + 1 : count - 1);
  for (int i = 0; i < pieces_; ++i) {
    for (const Vec4& p : lightlike_pair(share(i), share(i + 1))) sides_.push_back({p});
  }
}

}  // namespace dodona
