#pragma once

#include <string_view>
#include <vector>

#include "dodona/dodona.hpp"

/// The standard distributions of a run. Their bins are the same in every run, so that shards add up.
namespace dodona {

/// The sums that YODA keeps for a bin.
struct BinMoments {
  double weights = 0;
  double squared_weights = 0;
  double first = 0;   ///< of w x
  double second = 0;  ///< of w x^2
  double entries = 0;

  BinMoments& operator+=(const BinMoments& other);
};

struct Distribution {
  std::string_view name;
  std::string_view title;
  std::string_view variable;
  double low;
  double high;
  bool is_logarithmic;
  /// The underflow stands first, and the overflow last.
  std::vector<BinMoments> bins;

  [[nodiscard]] int size() const { return static_cast<int>(bins.size()) - 2; }
  /// The lower edge of `bins[bin + 1]`.
  [[nodiscard]] double edge(int bin) const;
  [[nodiscard]] BinMoments total() const;
  void fill(double x, double weight);
};

struct Distributions {
  Distributions();
  void fill(const Event& event, const Generator& generator);

  BinMoments events;
  std::vector<Distribution> all;
};

}  // namespace dodona
