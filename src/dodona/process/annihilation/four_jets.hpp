#pragma once

#include <array>

#include "dodona/core/rng.hpp"
#include "dodona/process/annihilation/partons.hpp"
#include "dodona/process/unit_point.hpp"

namespace dodona {

/// The massless tree-level matrix elements of q g g qbar and q qbar' q' qbar, from helicity amplitudes (manual 6.1.3).
class FourJets {
 public:
  enum class Kind : std::uint8_t { gluons, quarks };
  /// In colour order, for s = 1, and in the rest frame of the middle two with the quark along +z.
  using Momenta = std::array<Vec4, 4>;

  /// Integrates the rates for all cuts from `lowest_y` up.
  FourJets(double lowest_y, GluonModel gluon);

  /// Over the Born term, in units of (alpha_s / pi)^2. The second quark pair has five flavours.
  [[nodiscard]] double rate(Kind kind, double y) const;

  /// The rate must not vanish.
  Momenta sample(Kind kind, double y, Rng& rng) const;

 private:
  static constexpr int bins = 64;

  /// Fills `p` from a point of the unit cube, and returns the Jacobian; 0 outside the lowest cut.
  double map(const UnitPoint& point, Momenta& p) const;
  [[nodiscard]] double squared(Kind kind, const Momenta& p) const;
  [[nodiscard]] double bin_position(double y) const;

  double lowest_y_;
  ColourFactors colours_;
  std::array<std::array<double, bins + 1>, 2> rates_{};  ///< by kind, at cuts that are uniform in ln y
  std::array<std::array<double, bins + 1>, 2> envelopes_{};
};

/// Gives four partons their masses at this energy: the outer two keep their energies, and the middle two their
/// common mass and their angles. False if that is not possible.
bool set_four_jet_momenta(AnnihilationPartons& partons, double energy, const FourJets::Momenta& massless);

}  // namespace dodona
