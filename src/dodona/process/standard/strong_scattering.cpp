#include "dodona/process/standard/strong_scattering.hpp"

namespace dodona {

StrongScattering::StrongScattering(const HiggsConfig& config, double higgs_mass)
    : is_pade_(config.scattering == BosonScattering::higgs_like_pade ||
               config.scattering == BosonScattering::qcd_like_pade),
      vev2_(square(config.vev)),
      scale2_(square(config.is_qcd_like() ? config.rho_mass : higgs_mass)) {
  if (config.is_qcd_like()) {
    // N - 2 M puts the pole of the vector wave at the rho mass, and N + 2 M vanishes there.
    n_ = 2 * square(pi) * vev2_ / scale2_ + 1.0 / 144;
    m_ = -n_ / 2;
  } else {
    // The loops of a very heavy Higgs boson.
    n_ = -1.0 / 18;
    m_ = 9 * pi / (16 * std::numbers::sqrt3) - 37.0 / 36;
  }
}

/// Each wave is tree (1 + loop s / (4 pi v)^2), from the projections of
/// A(s, t, u) = s / v^2 + [8 M s^2 + 4 N (t^2 + u^2)] / v^4
///              - [3 s^2 ln(-s) + t (s + 2 t) ln(-t) + u (s + 2 u) ln(-u)] / (96 pi^2 v^4).
std::array<Complex, 3> StrongScattering::partial_waves(double s) const {
  const double log = std::log(s / scale2_);
  const double x = s / (16 * square(pi) * vev2_);
  const std::array trees{pi * x, pi * x / 6, -pi * x / 2};
  const std::array loops{4 * (11 * m_ + 7 * n_) / 3 + 11.0 / 108 - 25 * log / 18, 4 * (n_ - 2 * m_) - 1.0 / 18,
                         -16 * (m_ + 2 * n_) / 3 - 25.0 / 108 + 10 * log / 9};
  std::array<Complex, 3> waves{};
  for (int i = 0; i < 3; ++i) {
    const double real = trees[i] * (1 + x * loops[i]);
    waves[i] = is_pade_ ? trees[i] / Complex(1 - x * loops[i], -trees[i]) : real / Complex(1, -real);
  }
  return waves;
}

Complex StrongScattering::operator()(int a, int b, int c, double s, double cos_theta) const {
  const std::array<Complex, 3> waves = partial_waves(s);
  const Complex scalar = 32 * pi * waves[0];
  const Complex vector = 96 * pi * cos_theta * waves[1];
  const Complex tensor = 32 * pi * waves[2];
  if (a != c) return (scalar - tensor) / 3.0;
  if (a == b) return a == pdg::z_boson ? (scalar + 2.0 * tensor) / 3.0 : tensor;
  return a == -b ? scalar / 3.0 + vector / 2.0 + tensor / 6.0 : (vector + tensor) / 2.0;
}

}  // namespace dodona
