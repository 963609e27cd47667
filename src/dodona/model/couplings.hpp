#pragma once

#include <array>

#include "dodona/particles/particle_table.hpp"
#include "dodona/settings/config.hpp"

namespace dodona {

/// The strong coupling for three to five flavours, with thresholds at the quark masses (manual 9.4).
class AlphaS {
 public:
  /// `lambda` refers to `flavours` quarks.
  AlphaS(AlphaSOrder order, double lambda, int flavours, double fixed_value, const ParticleTable& particles);

  double operator()(double q2) const;
  [[nodiscard]] int flavours(double q2) const { return q2 < charm_mass2_ ? 3 : q2 < bottom_mass2_ ? 4 : 5; }
  [[nodiscard]] double lambda2(int flavours) const { return lambda2_[flavours - 3]; }

 private:
  AlphaSOrder order_;
  double fixed_value_;
  double charm_mass2_;
  double bottom_mass2_;
  std::array<double, 3> lambda2_{};
};

/// The couplings of the Standard Model.
class Couplings {
 public:
  /// `pdf_lambda` is the four-flavour Lambda of the proton set.
  Couplings(const CouplingConfig& config, double pdf_lambda, const ParticleTable& particles);

  [[nodiscard]] double alpha_s(double q2) const { return alpha_s_(q2); }
  [[nodiscard]] double alpha_em(double q2) const;
  [[nodiscard]] double sin2_theta_w() const { return config_.sin2_theta_w; }

  /// Charge, and Z couplings normalized to a = +-1, of a fermion; the sign of `id` is ignored.
  static double charge(int id) { return pdg::parton_charge3(pdg::unsigned_id(id)) / 3.0; }
  static double axial(int id) { return id % 2 == 0 ? 1 : -1; }
  [[nodiscard]] double vector(int id) const { return axial(id) - 4 * sin2_theta_w() * charge(id); }

  /// |V|^2 between two fermions of the three generations, in any order; 0 if no W joins them.
  [[nodiscard]] double mixing2(int a, int b) const;

 private:
  CouplingConfig config_;
  AlphaS alpha_s_;
};

}  // namespace dodona
