#pragma once

#include <array>
#include <functional>
#include <vector>

#include "dodona/pdf/densities.hpp"

namespace dodona {

/// Bounds on x' f_a(x') / x f_b(x) for x' > x, in one range of scales: what the veto algorithm of a backward evolution
/// needs to know of the parton distributions.
class DensityBounds {
 public:
  /// For a of b's own flavour, and for a gluon above a quark or any quark above a gluon.
  struct Ratios {
    float own = 0;
    float other = 0;
  };

  DensityBounds(const std::function<Densities(double x, double q2)>& pdf, double lowest_q2, double highest_q2);

  /// The index of x in all tables.
  static int bin_of(double x);
  [[nodiscard]] Ratios at(int id, int bin) const { return ratios_[bin][Densities::slot(id)]; }

 private:
  std::vector<std::array<Ratios, Densities::hadron_slots>> ratios_;
};

/// The falling edges of such ranges from `highest` down to the first of `thresholds`. They are narrow where the
/// distributions change fast: at low scales, and above each threshold.
std::vector<double> slice_edges(double highest, std::array<double, 3> thresholds);

}  // namespace dodona
