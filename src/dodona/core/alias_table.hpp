#pragma once

#include <array>
#include <vector>

#include "dodona/core/rng.hpp"

namespace dodona {

template <class T>
struct Weighted {
  T value;
  double weight;
};

/// Draws one of a fixed set of values with a single random number (A. J. Walker's alias method).
template <class T>
class AliasTable {
 public:
  AliasTable() = default;

  /// Choices without weight are dropped; the weights need no normalization.
  explicit AliasTable(const std::vector<Weighted<T>>& choices) {
    double total = 0;
    columns_.reserve(choices.size());
    for (const auto& [value, weight] : choices) {
      if (weight <= 0) continue;
      columns_.push_back({weight, {value, value}});
      total += weight;
    }
    count_ = static_cast<double>(columns_.size());
    std::vector<Column*> low;
    std::vector<Column*> high;
    for (Column& column : columns_) {
      column.own_end *= count_ / total;
      (column.own_end < 1 ? low : high).push_back(&column);
    }
    while (!low.empty() && !high.empty()) {
      Column* donor = high.back();
      low.back()->values[1] = donor->values[0];
      donor->own_end -= 1 - low.back()->own_end;
      low.pop_back();
      if (donor->own_end < 1) {
        high.pop_back();
        low.push_back(donor);
      }
    }
    for (int index = 0; Column & column : columns_) column.own_end += index++;
  }

  [[nodiscard]] bool empty() const { return columns_.empty(); }

  const T& operator()(Rng& rng) const {
    const double position = rng.uniform() * count_;
    const int index = static_cast<int>(position);
    const Column& column = columns_[index];
    return column.values[static_cast<std::size_t>(position >= column.own_end)];
  }

 private:
  struct Column {
    double own_end;           // the index of the column, plus the share of its own value
    std::array<T, 2> values;  // its own, and the alias that fills the rest
  };
  std::vector<Column> columns_;
  double count_ = 0;
};

}  // namespace dodona
