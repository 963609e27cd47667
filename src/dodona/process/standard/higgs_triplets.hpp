#pragma once

#include <array>

#include "dodona/model/amplitude/fermions.hpp"
#include "dodona/process/subprocess.hpp"

namespace dodona {

/// A heavy quark pair that emits a scalar, and absorbs gluons.
class YukawaLine {
 public:
  /// The quark, the antiquark and the scalar. `width` is that of the quark, if it can decay into the other two. It
  /// damps all graphs alike, which keeps them gauge invariant.
  YukawaLine(const std::array<Vec4, 3>& p, std::array<double, 2> masses, const Chiral& coupling = {1, 1},
             double width = 0);

  /// For each of the four spin states, what one gluon couples to.
  [[nodiscard]] std::array<ComplexVec4, 4> currents() const;

  /// What the gluon next to the quark couples to, if the other has this polarization and incoming momentum.
  [[nodiscard]] std::array<ComplexVec4, 4> currents(const Vec4& polarization, const Vec4& k) const;

 private:
  std::array<Vec4, 3> p_;
  std::array<double, 2> masses_;
  Chiral coupling_;
  /// Each end, bare and after the scalar has left it.
  std::array<std::array<Bra, 2>, 2> quarks_;
  std::array<std::array<Ket, 2>, 2> antiquarks_;
};

/// The two colour-ordered amplitudes of g g -> Q Qbar h summed over spins, from the currents of the line.
struct GluonPairStates {
  GluonPairStates(const YukawaLine& line, const std::array<Vec4, 2>& k,
                  const std::array<std::array<Vec4, 2>, 2>& polarizations);

  double squares = 0;
  double interference = 0;
};

/// The mean |M|^2 of each colour flow, for a unit strong coupling and without products. A quark pair has one colour.
Terms quark_pair_terms(const Kinematics& k, const YukawaLine& line, bool from_gluons);

}  // namespace dodona
