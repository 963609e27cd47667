#include "dodona/fragmentation/string_end.hpp"

#include <cmath>

namespace dodona {

std::optional<Vec4> StringEnd::advance(StringSheet& sheet, double mass, double z, Vec4 new_pt) {
  const double mt2 = mass * mass + (pt - new_pt).pt2();
  gamma = (1 - z) * (gamma + mt2 / z);
  Vec4 taken = axes.vector(pt);
  Vec4 left_over = axes.vector(new_pt);

  // Inside one of the first regions z has its plain meaning, as a fraction of what is left there.
  std::optional<Fractions> fractions;
  if (forward_piece == backward_piece) {
    const StringSheet::Side& forward = sheet.forward(side, forward_piece);
    const double area = z * forward.left * region.own;
    fractions = {z * forward.left, area > 0 ? mt2 / area : HUGE_VAL};
  }
  for (;; fractions.reset()) {
    if (!fractions) fractions = solve(sheet, taken - left_over, mass);
    if (!fractions) return std::nullopt;
    const double forward_left = sheet.forward(side, forward_piece).left;
    const double backward_left = sheet.backward(side, backward_piece).left;
    if (fractions->backward > backward_left) {
      take(sheet, {0, backward_left}, taken);
      if (++backward_piece == sheet.pieces()) return std::nullopt;
      backward_x = 0;
    } else if (fractions->forward > forward_left) {
      take(sheet, {forward_left, 0}, taken);
      if (++forward_piece > backward_piece) return std::nullopt;
      forward_x = 1;
    } else {
      break;
    }
    // A region between nearly parallel sides has no room for a break.
    constexpr double smallest_mass2 = 0.01;
    while (forward_piece < backward_piece && sheet.region_mass2(side, forward_piece, backward_piece) < smallest_mass2) {
      take(sheet, {sheet.forward(side, forward_piece).left, 0}, taken);
      ++forward_piece;
      forward_x = 1;
    }
    enter_region(sheet, left_over, new_pt);
    left_over = axes.vector(new_pt);
  }
  take(sheet, *fractions, taken);
  pt = new_pt;
  taken -= left_over;
  return taken.e >= mass ? std::optional(taken) : std::nullopt;
}

/// Finds the fractions a and b for which (taken + a p+ + b p-)^2 = m^2, and for which Gamma is the area that the
/// string has swept out in the past of the break: a sum over the regions between this one and the first ones.
std::optional<StringEnd::Fractions> StringEnd::solve(StringSheet& sheet, const Vec4& taken, double mass) const {
  const Vec4& forward = sheet.forward(side, forward_piece).p;
  const Vec4& backward = sheet.backward(side, backward_piece).p;
  // m0 = m1 a + m2 b + w a b, and g0 = -g1 a + g2 b - w a b.
  const double w = region.own;
  const double m0 = mass * mass - taken.mass2();
  const double m1 = 2 * dot(taken, forward);
  const double m2 = 2 * dot(taken, backward);
  const double g1 = region.of_forward + backward_x * w;
  const double g2 = region.of_backward + forward_x * w;
  const double g0 = gamma - (region.closed + forward_x * region.of_forward + backward_x * g2);

  const double quadratic = w * (m2 + g2);
  const double linear = m2 * g1 + g2 * m1 - w * (m0 + g0);
  const double constant = -(m0 * g1 + g0 * m1);
  const double discriminant = linear * linear - 4 * quadratic * constant;
  if (!(discriminant >= 0) || quadratic == 0) return std::nullopt;
  const double b = std::sqrt(discriminant) * std::abs(0.5 / quadratic) - linear * (0.5 / quadratic);
  if (m1 + w * b <= 0) return std::nullopt;
  return Fractions{(m0 - m2 * b) / (m1 + w * b), b};
}

void StringEnd::take(StringSheet& sheet, Fractions fractions, Vec4& taken) {
  StringSheet::Side& forward = sheet.forward(side, forward_piece);
  StringSheet::Side& backward = sheet.backward(side, backward_piece);
  taken += fractions.forward * forward.p + fractions.backward * backward.p;
  forward.left -= fractions.forward;
  backward.left -= fractions.backward;
  forward_x -= fractions.forward;
  backward_x += fractions.backward;
}

void StringEnd::enter_region(StringSheet& sheet, const Vec4& before, Vec4& new_pt) {
  axes = TransverseAxes(sheet.forward(side, forward_piece).p, sheet.backward(side, backward_piece).p);
  region = sheet.region(side, forward_piece, backward_piece);
  // Where the transverse plane has hardly turned, the pT keeps its direction, whatever the new axes are.
  constexpr double same_pt2 = 0.01;
  const std::array choices{new_pt, axes.components(before)};
  new_pt = choices[static_cast<std::size_t>(std::abs(choices[1].pt2() - new_pt.pt2()) < same_pt2)];
}

}  // namespace dodona
