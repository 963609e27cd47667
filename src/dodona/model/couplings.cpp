#include "dodona/model/couplings.hpp"

#include <algorithm>
#include <cmath>

#include "dodona/core/error.hpp"
#include "dodona/core/units.hpp"
#include "dodona/core/vec4.hpp"

namespace dodona {
namespace {

constexpr double beta0(int flavours) { return 33 - 2.0 * flavours; }

/// Lambda^2 on the other side of a threshold at mass^2, such that alpha_s is continuous. The second-order
/// relation is that of W. J. Marciano, Phys. Rev. D29 (1984) 580.
double matched_lambda2(double lambda2, int from, int to, double mass2, AlphaSOrder order) {
  const double log_ratio = std::log(mass2 / lambda2);
  double matched = mass2 * std::exp(-log_ratio * beta0(from) / beta0(to));
  if (order == AlphaSOrder::second) {
    const auto two_loop = [](int flavours) { return 6 * (153 - 19.0 * flavours) / beta0(flavours); };
    matched *= std::pow(log_ratio, 2 * (two_loop(to) - two_loop(from)) / (2 * beta0(to)));
  }
  return matched;
}

/// The real part of the photon's vacuum polarization: leptons in their asymptotic form, and hadrons as fitted by
/// H. Burkhardt, F. Jegerlehner, G. Penso and C. Verzegnassi, Z. Phys. C43 (1989) 497.
double vacuum_polarization(double q2, double alpha) {
  if (q2 < 2e-6) return 0;
  const double per_lepton = alpha / (3 * pi);
  const double log_q2 = std::log(q2);
  if (q2 < 0.09) return per_lepton * (13.4916 + log_q2) + 0.00835 * std::log(1 + q2);
  if (q2 < 9) return per_lepton * (16.32 + 2 * log_q2) + 0.00238 * std::log(1 + 3.927 * q2);
  const double hadrons = q2 < 1e4 ? 0.00165 + 0.00299 * std::log(1 + q2) : 0.00221 + 0.00293 * std::log(1 + q2);
  return per_lepton * (13.4955 + 3 * log_q2) + hadrons;
}

}  // namespace

AlphaS::AlphaS(AlphaSOrder order, double lambda, int flavours, double fixed_value, const ParticleTable& particles,
               const AlphaSRunning& running)
    : order_(order), fixed_value_(fixed_value), running_(running) {
  double lowest = square(1.1 * lambda);
  for (int i = 0; i < 3; ++i)
    lowest = thresholds_[i] = std::max(lowest, running.threshold_factor * square(particles.mass(pdg::charm + i)));
  lambda2_[flavours - 3] = square(lambda);
  for (int n = flavours; n < 6; ++n) lambda2_[n - 2] = matched_lambda2(lambda2(n), n, n + 1, thresholds_[n - 3], order);
  for (int n = flavours; n > 3; --n)
    lambda2_[n - 4] = matched_lambda2(lambda2(n), n, n - 1, std::max(thresholds_[n - 4], 1.1 * lambda2(n)), order);
}

double AlphaS::operator()(double q2) const {
  if (order_ == AlphaSOrder::fixed) return fixed_value_;
  if (running_.limit == AlphaSLimit::frozen) q2 = std::max(q2, running_.frozen_below);
  const int active = flavours(q2);
  const double log_q2 =
      std::log(std::max(1.0001, q2 / lambda2(active) + (running_.limit == AlphaSLimit::softened ? 1 : 0)));
  double value = 12 * pi / (beta0(active) * log_q2);
  if (order_ == AlphaSOrder::second) {
    value *= 1 - 6 * (153 - 19.0 * active) / square(beta0(active)) * std::log(log_q2) / log_q2;
  }
  return std::min(value, running_.largest);
}

Couplings::Couplings(const CouplingConfig& config, double pdf_lambda, const ParticleTable& particles)
    : config_(config),
      particles_(particles),
      alpha_s_(config.alpha_s_order, config.lambda_source == LambdaSource::own ? config.lambda : pdf_lambda,
               config.lambda_source == LambdaSource::own ? config.lambda_flavours : 4, config.fixed_alpha_s, particles,
               config.running),
      sin2_theta_w_(config.electroweak_input == ElectroweakInput::on_shell
                        ? 1 - square(particles.mass(pdg::w_boson) / particles.mass(pdg::z_boson))
                        : config.sin2_theta_w),
      z_unit_(0.25 / std::sqrt(sin2_theta_w_ * (1 - sin2_theta_w_))) {
  if (sin2_theta_w_ <= 0) throw Error("couplings.electroweak_input = on_shell needs a W that is lighter than the Z");
}

double Couplings::running_mass(int id, double q2) const {
  const int quark = pdg::unsigned_id(id);
  if (quark > pdg::top) return particles_.mass(id);
  const double mass = config_.quark_masses[quark - 1];
  if (!config_.running_masses || !alpha_s_.runs()) return mass;
  const int active = alpha_s_.flavours(q2);
  const auto logarithm = [&](double scale2) { return std::log(std::max(4.0, scale2 / alpha_s_.lambda2(active))); };
  return mass * std::pow(logarithm(square(config_.mass_scale_factor * mass)) / logarithm(q2), 12 / beta0(active));
}

double Couplings::alpha_em(double q2) const {
  if (config_.electroweak_input != ElectroweakInput::alpha_em)
    return std::numbers::sqrt2 * config_.fermi_constant * square(particles_.mass(pdg::w_boson)) * sin2_theta_w_ / pi;
  const double alpha = config_.alpha_em_zero;
  if (config_.alpha_em_mode == AlphaEmMode::running) return alpha / (1 - vacuum_polarization(q2, alpha));
  const bool high = config_.alpha_em_mode == AlphaEmMode::two_values && q2 >= config_.alpha_em_border;
  return high ? config_.alpha_em_high : alpha;
}

double Couplings::mixing2(int a, int b) const {
  const int up = pdg::unsigned_id(a % 2 == 0 ? a : b);
  const int down = pdg::unsigned_id(a % 2 == 0 ? b : a);
  if (up % 2 != 0 || down % 2 == 0) return 0;
  if (pdg::is_quark(up) && pdg::is_quark(down)) return config_.ckm2[up / 2 - 1][down / 2];
  return pdg::is_lepton(up) && up == down + 1 ? 1 : 0;
}

}  // namespace dodona
