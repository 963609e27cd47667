#pragma once

#include <functional>

#include "dodona/pdf/densities.hpp"

namespace dodona {

/// Partons by origin. The sea holds the gluon.
struct ValenceAndSea {
  Densities valence{};
  Densities sea{};
};

/// Takes parton distributions to small x and Q^2, where they follow the photoproduction cross section: valence quarks
/// as a reggeon, and the sea as a pomeron (G. A. Schuler and T. Sjostrand, Nucl. Phys. B407 (1993) 539). The manual
/// has no formula; the form and its constants are measured from PYTHIA 6.4.28.
class ReggeContinuation {
 public:
  using Source = std::function<ValenceAndSea(double x, double q2)>;

  /// `lowest_q2` is that of the set. `valence_counts` are the numbers of its valence quarks, and `weight` that of its
  /// hadrons; for a photon both hold the couplings of the vector mesons.
  ReggeContinuation(double lowest_q2, const Densities& valence_counts, double weight);

  /// Whether the set itself holds there.
  [[nodiscard]] bool is_perturbative(double x, double q2) const;

  /// For any other point.
  [[nodiscard]] Densities operator()(double x, double q2, const Source& source) const;

 private:
  [[nodiscard]] Densities at_low_x(double x, double q2, const Source& source) const;

  double matching_q2_;
  double matching_x_;
  ValenceAndSea limit_;  ///< at x = Q^2 = 0, without the powers of both
};

}  // namespace dodona
