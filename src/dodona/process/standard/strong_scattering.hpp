#pragma once

#include "dodona/model/model.hpp"

namespace dodona {

/// Longitudinal W and Z bosons without a light Higgs boson, in the models of Dobado, Herrero and Terron (manual 8.5.2).
/// They scatter as an isotriplet of massless pions, in the three lowest partial waves of the one-loop chiral amplitude.
class StrongScattering {
 public:
  StrongScattering(const HiggsConfig& config, double higgs_mass);

  /// t_IJ for (I, J) = (0, 0), (1, 1) and (2, 0), made unitary: Im t = |t|^2.
  [[nodiscard]] std::array<Complex, 3> partial_waves(double s) const;

  /// The amplitude of a + b -> c + d, with the angle between a and c.
  Complex operator()(int a, int b, int c, double s, double cos_theta) const;

 private:
  bool is_pade_;
  double vev2_;
  double scale2_;  ///< the squared mass of the Higgs boson or the techni-rho
  /// 16 pi^2 times the couplings M and N of the terms 8 M s^2 + 4 N (t^2 + u^2), at that scale.
  double m_;
  double n_;
};

}  // namespace dodona
