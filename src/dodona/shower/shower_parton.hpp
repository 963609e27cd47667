#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "dodona/core/pdg.hpp"
#include "dodona/core/vec4.hpp"
#include "dodona/shower/emission_weights.hpp"

namespace dodona {

/// Coherence: the squared angle that a QCD branching must stay below, and the direction of the colour partner that
/// sets it. The default is no limit and no partner.
struct ColourCone {
  double angle2 = HUGE_VAL;
  Vec4 partner{};
  /// The cone of a scattering limits the angle of the softer daughter; any other limits the opening angle.
  bool is_from_scattering = false;
  /// Without angular ordering a cone only shapes the azimuth.
  bool is_limit = true;
  bool shapes_azimuth = true;
  /// A limit on the squared opening angle that the card sets.
  double imposed2 = HUGE_VAL;

  [[nodiscard]] double largest_opening2(double z) const {
    if (!is_limit) return imposed2;
    return std::min(imposed2, is_from_scattering ? angle2 / square(std::max(z, 1 - z)) : angle2);
  }
};

/// A node of a timelike shower. Energies and momenta refer to the frame in which the shower evolves.
struct ShowerParton {
  int id = 0;
  int colour = 0;
  int anticolour = 0;
  double shell_mass = 0;

  /// The outcome of its evolution: its mass, and what it emits (a gluon, a photon, or a quark of a pair; 0 for
  /// nothing) with the energy fraction 1 - z.
  double mass = 0;
  int emitted = 0;
  double z = 0;

  double energy = 0;
  double largest_mass = 0;
  ColourCone cone{};
  /// On the line of one of the first partons.
  bool is_primary = false;
  /// The degree to which a gluon is linearly polarized in its production plane.
  double polarization = 0;

  /// The line of one of the first two partons keeps the matrix-element correction.
  DecayCorrection correction{};
  double spectator_mass = 0;
  bool is_silent = false;  ///< it only takes recoil
  bool is_forced = false;  ///< its branching is given
  /// Set until the first branching of a fermion pair, whose photons are corrected.
  bool corrects_photon = false;
  int spectator_charge3 = 0;
  /// Of the first pair, while this is one of its partons; its energy then follows its mass.
  double pair_mass = 0;

  /// For a local z, which refers to the rest frame of the mother: her mass, and the energy there once it is known.
  double local_mass = 0;
  double local_energy = 0;

  Vec4 p{};
  int mother = 0;
  int first_daughter = 0;

  /// The energy that z divides.
  [[nodiscard]] double divided_energy() const { return local_mass > 0 ? local_energy : energy; }
  [[nodiscard]] bool branches() const { return emitted != 0; }
};

/// The factor by which masses narrow the squared opening angle of a QCD branching (manual 10.4, MSTJ(42)).
inline double massive_narrowing(bool is_pair, double quark_mass2, double mass2, double z) {
  return is_pair ? std::max(0.0, 1 - 4 * quark_mass2 / mass2) : 1 / square(1 + quark_mass2 / mass2 * (1 - z) / z);
}

/// pT^2 |p|^2 of a branching, for the squared masses of the daughters with the energy fractions z and 1 - z.
inline double branching_pt2_p2(double mass2, double energy, double z, std::array<double, 2> daughters2) {
  const auto [b, c] = daughters2;
  return square(energy) * (z * (1 - z) * mass2 - (1 - z) * b - z * c) - 0.25 * square(mass2 - b - c) + b * c;
}

/// The fractions that two massless daughters hand each other to gain their masses (manual 10.2.2).
inline std::array<double, 2> mass_shifts(double mother_mass, double b_mass, double c_mass) {
  const double rb = square(b_mass / mother_mass);
  const double rc = square(c_mass / mother_mass);
  const double root = sqrt_kallen(1, rb, rc);
  return {2 * rc / (1 + rc - rb + root), 2 * rb / (1 + rb - rc + root)};
}

/// The linear polarization of a gluon that takes the energy fraction x (B. R. Webber, Ann. Rev. Nucl. Part. Sci. 36
/// (1986) 253), and the analysing power of its own branching.
inline double production_polarization(int mother_id, double x) {
  return mother_id == pdg::gluon ? square((1 - x) / (1 - x * (1 - x))) : 2 * (1 - x) / (1 + square(1 - x));
}
inline double analysing_power(int emitted, double z) {
  const double sharing = z * (1 - z);
  return emitted == pdg::gluon ? square(sharing / (1 - sharing)) : -2 * sharing / (1 - 2 * sharing);
}

/// Showers under construction: the daughters of a parton stand side by side, somewhere after it.
using ShowerTree = std::vector<ShowerParton>;

}  // namespace dodona
