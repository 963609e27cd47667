#include "dodona/model/loop_functions.hpp"

#include <array>

#include "dodona/core/units.hpp"

namespace dodona {
namespace {

/// ln((beta + 1) / (beta - 1)) for beta^2 = 1 - 4 / v, continued to all real v.
Complex threshold_log(double v) {
  if (v < 0) return 2 * std::asinh(0.5 * std::sqrt(-v));
  if (v < 4) return {0, -2 * std::asin(0.5 * std::sqrt(v))};
  return {2 * std::acosh(0.5 * std::sqrt(v)), -pi};
}

}  // namespace

/// Reflected into |z| <= 1 and Re z <= 1 / 2, where a series in ln(1 - z) converges fast (G. 't Hooft and M. Veltman,
/// Nucl. Phys. B153 (1979) 365).
Complex dilogarithm(Complex z) {
  constexpr double zeta2 = pi * pi / 6;
  if (z == 1.0) return zeta2;
  Complex rest = 0;
  double sign = 1;
  if (std::norm(z) > 1) {
    rest = -zeta2 - 0.5 * std::log(-z) * std::log(-z);
    sign = -1;
    z = 1.0 / z;
  }
  if (z.real() > 0.5) {
    rest += sign * (zeta2 - std::log(z) * std::log(1.0 - z));
    sign = -sign;
    z = 1.0 - z;
  }
  // B(2 n) / (2 n + 1)!, from n = 8 down.
  constexpr std::array bernoulli{-1.9939295860721076e-14,
                                 8.9216910204564526e-13,
                                 -4.0647616451442255e-11,
                                 1.8978869988970999e-9,
                                 -9.1857730746619636e-8,
                                 4.7241118669690098e-6,
                                 -1.0 / 3600,
                                 1.0 / 36};
  const Complex u = -std::log(1.0 - z);
  Complex series = 0;
  for (const double coefficient : bernoulli) series = (series + coefficient) * u * u;
  return rest + sign * u * (1.0 - 0.25 * u + series);
}

Complex bubble(double v) { return v == 0 ? 2 : std::sqrt(Complex(1 - 4 / v)) * threshold_log(v); }

Complex triangle(double v) { return threshold_log(v) * threshold_log(v); }

/// The denominator has its roots at b and 1 - b, and the logarithm at g and 1 - g.
Complex box_part(double c, double v) {
  const double root = std::sqrt(1 + 4 * c);
  const double b_less_1 = 2 * c / (1 + root);
  const double b = 1 + b_less_1;
  const Complex inverse = Complex(1, -1e-30) / v;
  const Complex low = 2.0 * inverse / (1.0 + std::sqrt(1.0 - 4.0 * inverse));  // 1 - g
  Complex sum = (std::log(c + inverse) - std::log(inverse)) * std::log(b_less_1 / b);
  for (const Complex distance : {b - low, b_less_1 + low})
    sum += dilogarithm(b / distance) - dilogarithm(b_less_1 / distance);
  return -2 / root * sum;
}

}  // namespace dodona
