#pragma once

#include "dodona/theories/supersymmetry/spectrum.hpp"

namespace dodona {

/// The Feynman rules of the MSSM, without i and without colour (J. F. Gunion and H. E. Haber, Nucl. Phys. B272 (1986)
/// 1; H. K. Dreiner, H. E. Haber and S. P. Martin, Phys. Rept. 494 (2010) 1). All three particles of a vertex come in,
/// unless it says otherwise, and it is zero if they have none.
class SusyVertices {
 public:
  /// For the decays of a particle: with the couplings and running masses at its mass, and for a neutralino or chargino
  /// with sin^2(theta_W) = 1 - m_W^2 / m_Z^2 and the pole mass of the top.
  SusyVertices(const Model& model, int parent);
  /// For massless fermions, with e and g_s left out.
  SusyVertices(const Model& model, double sin2);

  /// Between the left-handed or the right-handed states of two fermions. With three quark flavours, the colours are in
  /// the order of the arguments.
  [[nodiscard]] Chiral yukawa(int a, int b, int scalar) const;

  /// A fermion line takes in `in` and a vector, and gives `out`.
  [[nodiscard]] Chiral gauge(int out, int in, int vector) const;
  /// The same for sfermions.
  [[nodiscard]] double gauge_scalars(int out, int in, int vector) const;
  /// The same with a Higgs boson, in GeV.
  [[nodiscard]] Complex trilinear(int out, int in, int higgs) const;

  /// The square of the coupling to a gravitino and a particle, over that of a sfermion.
  [[nodiscard]] double goldstino(int sparticle, int particle) const;

 private:
  [[nodiscard]] Complex left(int a, int b, int scalar) const;
  [[nodiscard]] Complex with_gaugino(int fermion, int gaugino, int sfermion) const;
  [[nodiscard]] Complex with_higgs(int a, int b, int higgs) const;
  [[nodiscard]] double superpotential(int a, int b, int c) const;
  [[nodiscard]] Chiral neutral_current(int out, int in) const;
  [[nodiscard]] double charged_trilinear(int up, int down) const;
  /// The shares of a neutral boson in the down- and the up-type doublet.
  [[nodiscard]] std::array<Complex, 2> doublets(int higgs) const;
  [[nodiscard]] Eigen::Vector2d parts(int sfermion) const;
  [[nodiscard]] double trilinear_term(int fermion) const;
  [[nodiscard]] int conjugate(int id) const { return model_.particles.conjugate(id); }

  const Model& model_;
  const Spectrum& spectrum_;
  double sin2_;
  double e_ = 1;
  double g_;
  double strong_ = 1;
  double tangent_;
  std::array<double, 17> yukawas_{};
};

}  // namespace dodona
