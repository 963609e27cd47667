#pragma once

#include <array>
#include <vector>

#include "dodona/core/rng.hpp"
#include "dodona/settings/config.hpp"

/// The matrix elements of q qbar g (manual 6.1.2, 6.1.4, 6.1.9).
namespace dodona {

/// m^2 / s of the quark with the gluon, and of the antiquark with the gluon.
struct ThreeJetPoint {
  double quark;
  double antiquark;

  /// Of quark, gluon and antiquark.
  [[nodiscard]] std::array<double, 3> energy_fractions() const { return {1 - antiquark, quark + antiquark, 1 - quark}; }
};

/// The first-order rate of three jets over that of the Born term, in units of alpha_s / pi.
double three_jet_rate(double y, GluonModel gluon);

/// A point from the massless first-order rate. `axial_share` of the quark's current matters for a scalar gluon.
ThreeJetPoint sample_three_jets(double y, GluonModel gluon, double axial_share, Rng& rng);

/// The rate for quarks of m^2 / s = mu, over the massless one.
double massive_gluon_weight(const ThreeJetPoint& point, double mu);

/// R of the factor 1 + R alpha_s / pi on the first-order rate. It is fitted at some values of y, and interpolated
/// between them at a fixed place in the logarithmic Dalitz plot.
class ThreeJetCorrection {
 public:
  explicit ThreeJetCorrection(ThreeJetScheme scheme);

  [[nodiscard]] double operator()(const ThreeJetPoint& point, double y) const;
  /// Over the first-order rate.
  [[nodiscard]] double mean(double y) const;
  [[nodiscard]] double highest(double y) const;

 private:
  struct Node {
    double y = 0;
    std::vector<double> coefficients;
    double mean = 0;
    double highest = -HUGE_VAL;

    [[nodiscard]] double at(const ThreeJetPoint& point, double cut) const;
  };

  template <class Value>
  double interpolate(double y, const Value& value_of) const;

  std::vector<Node> nodes_;
};

}  // namespace dodona
