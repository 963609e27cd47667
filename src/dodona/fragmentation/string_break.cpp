#include "dodona/fragmentation/string_break.hpp"

#include <algorithm>

#include "dodona/particles/particle_table.hpp"

namespace dodona {
namespace {

constexpr double highest_z = 1 - 1e-12;

/// The function over its maximum.
class LundShape {
 public:
  LundShape(double a, double b, double c)
      : a_(a), b_(b), c_(c), peak_(std::min(highest_z, 2 * b / (b + c + std::sqrt(square(b - c) + 4 * a * b)))) {}

  [[nodiscard]] double peak() const { return peak_; }
  [[nodiscard]] double log_height(double z) const {
    return b_ * (1 / peak_ - 1 / z) + c_ * std::log(peak_ / z) + a_ * std::log((1 - z) / (1 - peak_));
  }
  [[nodiscard]] double log_slope(double z) const { return b_ / (z * z) - c_ / z - a_ / (1 - z); }

 private:
  double a_, b_, c_, peak_;
};

/// For a peak near 0: flat up to `knee`, then (knee / z)^c. The knee takes in exp(b / z_peak), the most that the
/// exponential can gain.
double sample_soft(const LundShape& shape, double b, double c, Rng& rng) {
  const double knee = std::min(1.0, shape.peak() * std::exp(b / (shape.peak() * c)));
  const bool is_logarithmic = std::abs(c - 1) < 1e-6;
  const double reach = is_logarithmic ? -std::log(knee) : std::pow(knee, c - 1) - 1;
  const double tail = is_logarithmic ? reach : reach / (1 - c);
  for (;;) {
    const double u = rng.uniform() * (1 + tail) - 1;
    const double z = u < 0 ? -u * knee : knee * (is_logarithmic ? std::exp(u) : std::pow(1 + u * (1 - c), 1 / (1 - c)));
    const double log_bound = u < 0 ? 0 : c * std::log(knee / z);
    if (z > 0 && z < 1 && rng.accept(std::exp(shape.log_height(z) - log_bound))) return z;
  }
}

/// For a peak near 1: flat down to `knee`, and below it the tangent to ln f, which is concave there.
double sample_hard(const LundShape& shape, double b, Rng& rng) {
  const double touch = shape.peak() - std::max(1 - shape.peak(), 1.5 / b);
  const double slope = shape.log_slope(touch);
  const double knee = touch - shape.log_height(touch) / slope;
  for (;;) {
    const double u = rng.uniform() * (1 - knee + 1 / slope) - 1 / slope;
    const double log_bound = u < 0 ? std::log(-u * slope) : 0;
    const double z = knee + (u < 0 ? log_bound / slope : u);
    if (z > 0 && z < 1 && rng.accept(std::exp(shape.log_height(z) - log_bound))) return z;
  }
}

}  // namespace

double sample_lund_z(double a, double b, double c, Rng& rng) {
  const LundShape shape(a, b, c);
  if (shape.peak() < 0.1 && c > 0.2) return sample_soft(shape, b, c, rng);
  if (shape.peak() > 0.8 && b > 10 && 2 * b > c) return sample_hard(shape, b, rng);
  for (;;) {
    const double z = rng.uniform();
    if (rng.accept(std::exp(shape.log_height(z)))) return z;
  }
}

double sample_shaped_z(double c, Rng& rng) {
  if (c > 1) return 1 - std::pow(rng.uniform(), 1 / c);
  if (c < -1) return std::pow(rng.uniform(), -1 / c);
  if (c >= 0) return rng.accept(c) ? 1 - std::cbrt(rng.uniform()) : rng.uniform();
  // Peterson: z y^2 / (y^2 + epsilon z)^2 with y = 1 - z, which lies below both 1 / (4 epsilon) and 1 / y^2.
  const double epsilon = -c;
  const double knee = std::min(1.0, 2 * std::sqrt(epsilon));
  const double flat = knee / (4 * epsilon);
  for (;;) {
    const double u = rng.uniform() * (flat + 1 / knee - 1);
    const double y = u < flat ? 4 * epsilon * u : 1 / (1 + u - flat);
    const double height = (1 - y) * square(y / (y * y + epsilon * (1 - y)));
    if (rng.accept(height * (u < flat ? 4 * epsilon : y * y))) return 1 - y;
  }
}

double hadron_fraction(const StringConfig& config, int old_flavour, int new_flavour, double mt2, Rng& rng) {
  const double old_extra = pdg::is_diquark(old_flavour) ? config.diquark_extra_a : 0;
  const double new_extra = pdg::is_diquark(new_flavour) ? config.diquark_extra_a : 0;
  const int heaviest =
      pdg::is_diquark(old_flavour) ? pdg::heavier_of_diquark(old_flavour) : pdg::unsigned_id(old_flavour);
  const ZFunction function = config.z_function;
  if (function == ZFunction::by_flavour || (function == ZFunction::heavy_by_flavour && heaviest >= pdg::charm)) {
    return std::clamp(sample_shaped_z(config.z_shapes[heaviest - 1], rng), 1 - highest_z, highest_z);
  }
  const double r =
      function == ZFunction::bowler_by_flavour && heaviest == pdg::bottom ? config.bottom_bowler_r : config.bowler_r;
  const double bowler = function >= ZFunction::bowler && heaviest >= pdg::charm
                            ? r * config.lund_b * square(constituent_mass(heaviest))
                            : 0;
  return sample_lund_z(config.lund_a + new_extra, config.lund_b * std::max(mt2, 1e-6),
                       1 + new_extra - old_extra + bowler, rng);
}

}  // namespace dodona
