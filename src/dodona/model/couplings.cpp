#include "dodona/model/couplings.hpp"

#include <algorithm>
#include <cmath>

#include "dodona/core/units.hpp"
#include "dodona/core/vec4.hpp"

namespace dodona {
namespace {

constexpr double largest_alpha_s = 10;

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

AlphaS::AlphaS(AlphaSOrder order, double lambda, int flavours, double fixed_value, const ParticleTable& particles)
    : order_(order),
      fixed_value_(fixed_value),
      charm_mass2_(square(std::max(particles.mass(pdg::charm), 1.1 * lambda))),
      bottom_mass2_(std::max(square(particles.mass(pdg::bottom)), charm_mass2_)) {
  auto& [three, four, five] = lambda2_;
  four = flavours == 4 ? square(lambda) : matched_lambda2(square(lambda), 5, 4, bottom_mass2_, order);
  five = flavours == 5 ? square(lambda) : matched_lambda2(four, 4, 5, bottom_mass2_, order);
  three = matched_lambda2(four, 4, 3, std::max(charm_mass2_, 1.1 * four), order);
}

double AlphaS::operator()(double q2) const {
  if (order_ == AlphaSOrder::fixed) return fixed_value_;
  const int active = flavours(q2);
  const double log_q2 = std::log(std::max(1.0001, q2 / lambda2(active)));
  double value = 12 * pi / (beta0(active) * log_q2);
  if (order_ == AlphaSOrder::second) {
    value *= 1 - 6 * (153 - 19.0 * active) / square(beta0(active)) * std::log(log_q2) / log_q2;
  }
  return std::min(value, largest_alpha_s);
}

Couplings::Couplings(const CouplingConfig& config, double pdf_lambda, const ParticleTable& particles)
    : config_(config),
      alpha_s_(config.alpha_s_order, config.lambda_source == LambdaSource::own ? config.lambda : pdf_lambda,
               config.lambda_source == LambdaSource::own ? 5 : 4, config.fixed_alpha_s, particles) {}

double Couplings::alpha_em(double q2) const {
  const double alpha = config_.alpha_em_zero;
  if (config_.alpha_em_mode == AlphaEmMode::running) return alpha / (1 - vacuum_polarization(q2, alpha));
  const bool high = config_.alpha_em_mode == AlphaEmMode::two_values && q2 >= config_.alpha_em_border;
  return high ? config_.alpha_em_high : alpha;
}

double Couplings::mixing2(int a, int b) const {
  const int up = pdg::unsigned_id(a % 2 == 0 ? a : b);
  const int down = pdg::unsigned_id(a % 2 == 0 ? b : a);
  if (up % 2 != 0 || down % 2 == 0) return 0;
  if (up <= pdg::top && down <= pdg::top) return config_.ckm2[up / 2 - 1][down / 2];
  return pdg::is_lepton(up) && up == down + 1 ? 1 : 0;
}

}  // namespace dodona
