#pragma once

#include <cmath>

#include "dodona/shower/emission_weights.hpp"

namespace dodona {

/// A parton b on the way from a beam to the hard process, and what limits the branching a -> b c that made it.
struct SpacelikeParton {
  int id = 0;
  double x = 0;
  double highest_q2 = 0;
  double s = 0;  ///< of the two beams
  /// Of the system that b enters, with the parton of the other side.
  double system_mass2 = 0;
  /// Of the hard process. The softest resolved gluon is scaled down by its ratio to the collision energy.
  double hard_mass = 0;
  /// Angular ordering: tan^2 of the last emission, nearer to the hard process.
  double largest_tan2 = HUGE_VAL;
  /// For the first branching: the squared angle of its colour flow, and the matrix element that corrects it.
  double cone_angle2 = HUGE_VAL;
  ProductionCorrection correction{};
  double lowest_q2 = 0;  ///< where a photon has become a quark pair
};

struct SpacelikeBranching {
  double q2 = 0;  ///< the virtuality of b; 0 if b comes straight from the beam
  double z = 0;
  int mother = 0;
  int sister = 0;
};

/// tan^2 of the angle of the sister to the beam, for pT^2 = (1 - z) Q^2, in the rest frame of the beams.
inline double emission_tan2(double x, double s, double q2, double z) { return 4 * z * z * q2 / ((1 - z) * x * x * s); }

/// Whether u < 0 when the branching is read as a 2 -> 2 process (manual 10.3.5).
inline bool has_negative_u(double system_mass2, double q2, double z) { return q2 * z < system_mass2 * (1 - z); }

}  // namespace dodona
