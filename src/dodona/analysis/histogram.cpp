#include "dodona/analysis/histogram.hpp"

#include <algorithm>
#include <cmath>

#include "dodona/core/error.hpp"

namespace dodona {

Histogram::Histogram(int bins, double low, double high) : low_(low), high_(high) {
  if (bins < 1 || !(high > low) || std::isinf(high - low))
    throw Error("a histogram needs bins, and a finite range from low to high");
  sums_.resize(static_cast<std::size_t>(bins) + 2);
  squares_ = sums_;
}

void Histogram::fill(double x, double weight) {
  if (std::isnan(x) || !std::isfinite(weight)) throw Error("a histogram entry is not a number");
  const auto slot =
      static_cast<std::size_t>(std::clamp(std::floor(bins() * (x - low_) / (high_ - low_)) + 1, 0.0, bins() + 1.0));
  sums_[slot] += weight;
  squares_[slot] += weight * weight;
}

Histogram& Histogram::operator+=(const Histogram& other) {
  if (bins() != other.bins() || low_ != other.low_ || high_ != other.high_)
    throw Error("histograms with different bins cannot be added");
  std::ranges::transform(sums_, other.sums_, sums_.begin(), std::plus());
  std::ranges::transform(squares_, other.squares_, squares_.begin(), std::plus());
  return *this;
}

Histogram& Histogram::operator*=(double factor) {
  for (double& sum : sums_) sum *= factor;
  for (double& sum : squares_) sum *= factor * factor;
  return *this;
}

double Histogram::error(int bin) const { return std::sqrt(squares_.at(bin + 1)); }

}  // namespace dodona
