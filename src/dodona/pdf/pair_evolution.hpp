#pragma once

#include <array>
#include <complex>
#include <vector>

#include "dodona/pdf/densities.hpp"

namespace dodona {

/// The partons of one quark pair from a photon, x q = x qbar = 1.5 x (x^2 + (1 - x)^2), after leading-order DGLAP
/// evolution to one scale: the homogeneous solution, of unit momentum.
class EvolvedPair {
 public:
  struct Evolution {
    double lambda4;
    std::array<double, 2> thresholds2;  ///< of charm and bottom
    double start2;                      ///< a heavy pair starts no lower than its threshold
  };

  /// `flavour` 0 mixes those that are open at `q2` by their squared charges.
  EvolvedPair(const Evolution& evolution, int flavour, double q2);

  [[nodiscard]] Densities at(double x) const;

 private:
  /// The gluon, and the quarks by their codes.
  using Moments = std::array<std::complex<double>, 6>;

  std::vector<Moments> moments_;  ///< along the contour of the inverse Mellin transform
};

}  // namespace dodona
