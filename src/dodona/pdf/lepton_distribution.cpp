#include "dodona/pdf/lepton_distribution.hpp"

#include <algorithm>
#include <cmath>

#include "dodona/core/units.hpp"
#include "dodona/core/vec4.hpp"

namespace dodona {

double LeptonDistribution::collinear_log(double q2) const { return std::log(std::max(3.0, q2 / mass2_)); }

double LeptonDistribution::enhancement(double q2) const {
  return 1 / (1 - std::pow(smallest_gap / enhanced_gap, alpha_em_ / pi * (collinear_log(q2) - 1)));
}

double LeptonDistribution::xf(double gap, double q2) const {
  if (gap < smallest_gap || gap >= 1) return 0;
  const double x = 1 - gap;
  const double a = alpha_em_ / pi;
  const double l = collinear_log(q2);
  const double half_beta = a * (l - 1);
  // The beta scheme is that of W. Beenakker et al., in Physics at LEP2, CERN 96-01, vol. 1, p. 130.
  const double soft_virtual =
      scheme_ == LeptonScheme::beta
          ? std::exp(half_beta * (0.75 - std::numbers::egamma)) / std::tgamma(1 + half_beta)
          : clamped_sqrt(1 + a * (1.5 * l + pi * pi / 3 - 2) + a * a * (-2.164868 * l * l + 9.840808 * l - 10.130464));
  const double log_x = std::log1p(-gap);
  const double log_gap = std::log(gap);
  const double f = half_beta * std::exp((half_beta - 1) * log_gap) * soft_virtual - 0.5 * half_beta * (1 + x) +
                   square(half_beta) / 8 * ((1 + x) * (3 * log_x - 4 * log_gap) - 4 * log_x / gap - 5 - x);
  return x * f * (gap < enhanced_gap ? enhancement(q2) : 1);
}

double LeptonDistribution::photon_log(double x, double q2) const {
  return highest_photon_q2_ > 0 ? std::log(std::max(1.0, highest_photon_q2_ * (1 - x) / (mass2_ * x * x)))
                                : collinear_log(q2);
}

double LeptonDistribution::photon(double x, double q2) const {
  return alpha_em_ / (2 * pi) * (1 + square(1 - x)) * photon_log(x, q2);
}

// The convolution of e -> e gamma and gamma -> e+ e-. The manual prints it without the term x, and so not zero at 1.
double LeptonDistribution::sea(double x, double q2) const {
  const double shape = 4.0 / 3 + x - x * x - 4.0 / 3 * x * x * x + 2 * x * (1 + x) * std::log(x);
  return 0.5 * square(alpha_em_ / (2 * pi) * std::max(0.0, photon_log(x, q2) - 1)) * std::max(0.0, shape);
}

double LeptonDistribution::w_boson(double x, double scaled_q2) const {
  return alpha_em_ / (8 * pi) * (1 + square(1 - x)) * std::log1p(scaled_q2);
}

}  // namespace dodona
