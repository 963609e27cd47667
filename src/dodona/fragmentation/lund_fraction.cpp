#include "dodona/fragmentation/lund_fraction.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "dodona/core/vec4.hpp"

namespace dodona {
namespace {

double peak_of(double a, double b, double c) {
  return std::min(1 - 1e-12, 2 * b / (b + c + std::sqrt(square(b - c) + 4 * a * b)));
}

/// The function over its maximum.
class LundShape {
 public:
  LundShape(double a, double b, double c) : a_(a), b_(b), c_(c), peak_(peak_of(a, b, c)) {}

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
    if (z > 0 && z < 1 && rng.exponential() > log_bound - shape.log_height(z)) return z;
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
    if (z > 0 && z < 1 && rng.exponential() > log_bound - shape.log_height(z)) return z;
  }
}

}  // namespace

[[gnu::noinline]] double sample_lund_z(double a, double b, double c, Rng& rng) {
  const LundShape shape(a, b, c);
  if (shape.peak() < 0.1 && c > 0.2) return sample_soft(shape, b, c, rng);
  if (shape.peak() > 0.8 && b > 10 && 2 * b > c) return sample_hard(shape, b, rng);
  for (;;) {
    const double z = rng.uniform();
    if (rng.exponential() > -shape.log_height(z)) return z;
  }
}

LundFraction::LundFraction(double a, double c) : a_(a), c_(c) {
  std::vector<Strip> strips;
  double width = lowest_b / 4;
  double growth = 1;  // from one rung to the next
  for (std::uint64_t index = rung_of(lowest_b); Rung & rung : rungs_) {
    rung.b = std::bit_cast<double>(index++ << (52 - rung_bits));
    const double before = std::exchange(width, width * growth);
    for (int tries = 0;
         tries == 0 || strips.size() > rung.strips.size() || (tries < 4 && strips.size() + 8 < rung.strips.size());
         ++tries) {
      cover(rung, width, strips);
      width *= static_cast<double>(strips.size()) / (strips_per_rung - 2);
    }
    growth = std::clamp(width / before, 0.8, 1.2);
    while (strips.size() < rung.strips.size()) strips.push_back({strips.back().edge});
    for (Strip& strip : strips) strip.deepest = strip.edge < 1 ? strip.deepest : HUGE_VALF;
    std::ranges::copy(strips, rung.strips.begin());
  }
}

double LundFraction::log_f(double b, double z) const { return a_ * std::log(1 - z) - c_ * std::log(z) - b / z; }

/// The function has one peak, so a strip must be as high as its inner edge; rounding makes it narrower and higher. The
/// two outermost reach beyond 0 and 1, and a floor on their height keeps them finite.
void LundFraction::cover(Rung& rung, double width, std::vector<Strip>& strips) const {
  strips.clear();
  const double peak = peak_of(a_, rung.b, c_);
  const double log_peak = log_f(rung.b, peak);
  rung.log_area = log_peak + std::log(width);
  float z = 0;
  for (const double direction : {-1.0, 1.0}) {
    std::ranges::reverse(strips);
    z = static_cast<float>(peak);
    for (double log_inner = log_peak; (direction < 0 ? z > 0 : z < 1);) {
      log_inner = std::max(log_inner, log_peak - 14);
      const double step = width * std::exp(log_peak - log_inner);
      const float outer = std::nextafter(static_cast<float>(z + direction * step), z);
      const double log_outer = outer > 0 && outer < 1 ? log_f(rung.b, outer) : -HUGE_VAL;
      const double depth = log_inner - log_outer + (step / std::abs(double{outer} - z) - 1);
      strips.push_back({std::min(z, outer), static_cast<float>(depth * (1 + 1e-6))});
      z = outer;
      log_inner = log_outer;
    }
  }
  strips.push_back({z});
}

}  // namespace dodona
