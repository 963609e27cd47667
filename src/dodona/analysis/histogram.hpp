#pragma once

#include <vector>

namespace dodona {

/// Weighted entries in bins of equal width. Threads fill one each, and add them up.
class Histogram {
 public:
  /// Throws `Error` without bins or without a range.
  Histogram(int bins, double low, double high);

  /// Throws `Error` for a value that is not a number.
  void fill(double x, double weight = 1);
  /// Throws `Error` unless the bins are the same.
  Histogram& operator+=(const Histogram& other);
  Histogram& operator*=(double factor);

  [[nodiscard]] int bins() const { return static_cast<int>(sums_.size()) - 2; }
  /// The lower edge of a bin.
  [[nodiscard]] double edge(int bin) const { return low_ + (high_ - low_) * bin / bins(); }
  /// The sum of weights, and the root of the sum of their squares. Bin -1 is the underflow, and `bins()` the overflow.
  [[nodiscard]] double value(int bin) const { return sums_.at(bin + 1); }
  [[nodiscard]] double error(int bin) const;

 private:
  double low_;
  double high_;
  std::vector<double> sums_;
  std::vector<double> squares_;
};

}  // namespace dodona
