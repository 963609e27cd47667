#include "dodona/process/peak_mixture.hpp"

#include <algorithm>
#include <cmath>

namespace dodona {

double Peak::height(double x) const {
  switch (shape) {
    case Shape::flat: break;
    case Shape::pole: return 1 / (x - centre);
    case Shape::double_pole: return 1 / square(x - centre);
    case Shape::breit_wigner: return width / (square(x - centre) + square(width));
  }
  return 1;
}

double Peak::primitive(double x) const {
  switch (shape) {
    case Shape::flat: break;
    case Shape::pole: return std::log(std::abs(x - centre));
    case Shape::double_pole: return 1 / (centre - x);
    case Shape::breit_wigner: return std::atan((x - centre) / width);
  }
  return x;
}

double Peak::inverse(double value, double inside) const {
  switch (shape) {
    case Shape::flat: break;
    case Shape::pole: return centre + std::copysign(std::exp(value), inside - centre);
    case Shape::double_pole: return centre - 1 / value;
    case Shape::breit_wigner: return centre + width * std::tan(value);
  }
  return value;
}

Mapped map_to_peaks(double uniform, Window range, const Peaks& peaks) {
  const auto count = static_cast<double>(peaks.size());
  const auto chosen = std::min(static_cast<std::size_t>(uniform * count), peaks.size() - 1);
  SmallVector<double, 9> integrals;
  double x = 0;
  for (std::size_t i = 0; i < peaks.size(); ++i) {
    const double start = peaks[i].primitive(range.min);
    integrals.push_back(peaks[i].primitive(range.max) - start);
    if (i != chosen) continue;
    // Every other peak runs backwards, so that the map is continuous and a lattice integrates it well.
    const double within = uniform * count - static_cast<double>(chosen);
    x = peaks[i].inverse(start + (i % 2 == 0 ? within : 1 - within) * integrals[i], range.min);
  }
  x = std::clamp(x, range.min, range.max);
  double density = 0;
  for (std::size_t i = 0; i < peaks.size(); ++i) density += peaks[i].height(x) / integrals[i];
  return {x, count / density};
}

}  // namespace dodona
