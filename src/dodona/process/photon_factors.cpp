#include "dodona/process/photon_factors.hpp"

#include "dodona/core/units.hpp"

namespace dodona {
namespace {

constexpr double rho_mass2 = vector_meson_mass * vector_meson_mass;

/// sigma(direct) / sigma(DIS). The manual names a parameterization without printing it; this one is fitted to PYTHIA
/// 6.4.28, within 0.2 % for W from 3 to 1000 GeV and Q^2 from 0.03 to 1000 GeV^2.
double direct_share(double w2, double q2, bool on_photon, double p2) {
  const double z = q2 / w2;
  const double rise = std::pow(w2, 0.167);
  if (!on_photon) return 0.08923 * rise * std::pow(q2, -0.57) / (1 + z * (48.78 + 594.6 * z));
  return 0.1822 * rise * std::pow(q2, -0.75) * (1 + 0.1078 * q2 * std::pow(p2, 0.5315)) / (1 + z * (13.33 + 44.46 * z));
}

}  // namespace

PhotonFactors::PhotonFactors(const Config& config, const PhotonFlux& flux, const Beams& beams)
    : config_(config.photons),
      interactions_(config.interactions),
      flux_(flux),
      classes_{beams[0].photon_class, beams[1].photon_class},
      are_hadronic_(beams.are_hadronic()) {}

double PhotonFactors::highest_kt(const PhotonPoint& point) const {
  return std::max(config_.lowest_kt, interactions_.screening_pt(std::sqrt(point.s)));
}

double PhotonFactors::lowest_pt(const PhotonPoint& point) const {
  if (config_.direct_cutoff == DirectCutoff::lowest_kt) return config_.lowest_kt;
  double pt = interactions_.screening_pt(std::sqrt(point.s));
  // Two direct photons have no subprocess 99 to leave the range below Q to.
  if (config_.direct_cutoff == DirectCutoff::interactions || classes_[0] == classes_[1]) return pt;
  for (const int side : {0, 1}) {
    if (classes_[side] == PhotonClass::direct) pt = std::max(pt, std::sqrt(point.q2[side]));
  }
  return pt;
}

double PhotonFactors::dipoles(const PhotonPoint& point) const {
  double factor = 1;
  for (const int side : {0, 1}) {
    const double q2 = point.q2[side];
    if (classes_[side] == PhotonClass::anomalous) {
      // The mean of (m^2 / (m^2 + Q^2))^2 over dm^2 / m^4, for m = 2 kT.
      factor /= (1 + q2 / square(2 * config_.lowest_kt)) * (1 + q2 / square(2 * highest_kt(point)));
    } else if (has_partons(classes_[side])) {
      factor /= square(1 + q2 / rho_mass2);
    }
  }
  return factor;
}

double PhotonFactors::longitudinal_ratio(int side, const PhotonPoint& point, double scale2) const {
  const double q2 = point.q2[side];
  // The share Q^2 / (m^2 + Q^2) at the two ends of the masses. Anomalous pairs are uniform in it.
  double low = q2 / (rho_mass2 + q2);
  double high = low;
  if (classes_[side] == PhotonClass::anomalous && config_.longitudinal != Longitudinal::above_rho) {
    low = q2 / (square(2 * highest_kt(point)) + q2);
    high = q2 / (square(2 * config_.lowest_kt) + q2);
  }
  switch (config_.longitudinal) {
    case Longitudinal::peak_at_scale: return 4 * scale2 * q2 / square(scale2 + q2);
    case Longitudinal::above_scale: return scale2 > 0 ? 4 * q2 / (scale2 + q2) : 0;
    case Longitudinal::above_rho:
    case Longitudinal::above_mass: return 2 * (low + high);
    case Longitudinal::peak_at_mass: return 2 * (low + high) - 4.0 / 3 * (low * low + low * high + high * high);
    case Longitudinal::power: return std::pow(q2 / rho_mass2, config_.longitudinal_power);
    case Longitudinal::none: break;
  }
  return 0;
}

double PhotonFactors::resolved(const PhotonPoint& point, double scale2) const {
  double factor = 1;
  for (const int side : {0, 1}) {
    if (has_partons(classes_[side]) && point.q2[side] > 0)
      factor *= 1 + config_.longitudinal_factor * longitudinal_ratio(side, point, scale2) *
                        flux_.longitudinal_in_lepton(side, point);
  }
  for (int i = 0; are_hadronic_ && i < config_.overlap_power; ++i)
    factor *= point.s / (point.s + point.q2[0] + point.q2[1]);
  return factor;
}

double PhotonFactors::absorption(const PhotonPoint& point, int side, double x) const {
  const double q2 = point.q2[side];
  double sigma = 4 * pi * pi / q2;
  if (config_.dis >= DisForm::finite) sigma *= q2 / (q2 + rho_mass2);
  if (config_.dis >= DisForm::vanishing) sigma *= q2 / (q2 + rho_mass2);
  if (config_.dis >= DisForm::less_direct)
    sigma *= std::exp(-direct_share(point.s, q2, classes_[1 - side] != PhotonClass::none, point.q2[1 - side]));
  return config_.dis == DisForm::with_flux ? sigma / (1 - x) : sigma;
}

}  // namespace dodona
