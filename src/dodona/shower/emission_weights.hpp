#pragma once

#include <array>
#include <cstdint>

#include "dodona/core/units.hpp"

/// Ratios of first-order matrix elements to the shower's own emission rates.
namespace dodona {

/// The decay whose matrix element corrects gluon emission from its products (manual 10.2.6).
struct DecayCorrection {
  enum class Kind : std::uint8_t {
    none,
    switched_off,
    eikonal,
    vector_to_quarks,
    quark_to_quark_and_vector,
    scalar_to_quarks,
    quark_to_quark_and_scalar,
    by_legs  ///< with a sparticle
  };
  struct Leg {
    std::int8_t twice_spin = 0;
    std::int8_t colours = 1;
    [[nodiscard]] double casimir() const { return colours == 8 ? c_a : colours == 3 ? c_f : 0; }
  };
  Kind kind = Kind::none;
  /// Of the coupling without gamma5, in the sum of both squares.
  double vector_share = 0.5;
  /// The parent, the radiator and its sister.
  std::array<Leg, 3> legs{};

  /// The colour factor that the weights are relative to.
  [[nodiscard]] bool has_octet() const { return legs[0].colours == 8 || legs[1].colours == 8 || legs[2].colours == 8; }

  /// By its code in the table of manual 10.2.6, from 6 to 84. `mixing` is the share for the last code of each kind.
  static DecayCorrection from_code(int code, double mixing);
};

/// A decay into radiator, spectator and gluon, in units of the decaying mass.
struct ThreeBodyPoint {
  double radiator_mass;
  double spectator_mass;
  double virtuality;  ///< 2 p(radiator) . p(gluon)
  double gluon_x;     ///< 2 E(gluon)
};

/// The radiator's part of the matrix element, over the rate (dQ^2 / Q^2) 2 dz / (1 - z).
double gluon_emission_weight(const DecayCorrection& correction, const ThreeBodyPoint& point);

/// The massless matrix element for a photon from a fermion pair, over the sum of both showers (manual 10.2.3).
double photon_emission_weight(double radiator_x, double spectator_x, double radiator_charge, double spectator_charge);

/// The boson whose production corrects the first initial-state branching of each side (manual 10.3.5).
struct ProductionCorrection {
  enum class Kind : std::uint8_t { none, vector_boson, higgs_boson };
  Kind kind = Kind::none;
  double mass2 = 0;

  /// For a daughter that is a gluon or a fermion. It `converts` if its mother is the other of the two.
  double operator()(bool is_gluon, bool converts, double q2, double z) const;
  [[nodiscard]] double highest(bool converts) const { return kind == Kind::vector_boson && converts ? 3 : 1; }
};

}  // namespace dodona
