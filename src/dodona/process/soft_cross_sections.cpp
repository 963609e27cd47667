#include "dodona/process/soft_cross_sections.hpp"

#include "dodona/core/pdg.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/core/units.hpp"

// A. Donnachie and P. V. Landshoff, Phys. Lett. B296 (1992) 227; G. A. Schuler and T. Sjostrand, Phys. Rev. D49
// (1994) 2257.
namespace dodona {
namespace {

constexpr double pomeron_power = 0.0808;
constexpr double reggeon_power = 0.4525;
constexpr double pomeron_slope = 0.25;  // alpha', in 1 / GeV^2
constexpr double triple_pomeron = 0.318;
constexpr double nucleon_mass = 0.938;
constexpr double rho_mass = 0.770;
constexpr double normalization = 1 / (16 * pi * mb_gev2);
/// X in mb, for no, one and two baryons.
constexpr std::array pomeron_terms{8.56, 13.63, 21.70};
constexpr double highest_enhancement = 3;

double coupling(bool is_baryon) {
  return pomeron_terms[is_baryon ? 2 : 1] * std::sqrt(std::pow(400, pomeron_power) / pomeron_terms[2]);
}

double hadron_slope(bool is_baryon) { return is_baryon ? 2.3 : 1.4; }

/// Y in mb: it is larger where one hadron has antiquarks to annihilate with the other.
double reggeon_term(int a, int b) {
  if (!pdg::is_baryon(a)) std::swap(a, b);
  if (!pdg::is_baryon(a)) return 13.08;
  if (pdg::is_baryon(b)) return a * b > 0 ? 56.08 : 98.39;
  return b == pdg::pi_zero ? 31.79 : a * b > 0 ? 27.56 : 36.02;
}

struct TransferRange {
  TransferRange(double s, std::array<double, 2> in, std::array<double, 2> out) {
    const auto [mu1, mu2, mu3, mu4] =
        std::array{square(in[0]) / s, square(in[1]) / s, square(out[0]) / s, square(out[1]) / s};
    const double c1 = 1 - (mu1 + mu2 + mu3 + mu4) + (mu1 - mu2) * (mu3 - mu4);
    const double c2 = sqrt_kallen(1, mu1, mu2) * sqrt_kallen(1, mu3, mu4);
    const double c3 = (mu3 - mu1) * (mu4 - mu2) + (mu1 + mu4 - mu2 - mu3) * (mu1 * mu4 - mu2 * mu3);
    highest = -2 * s * c3 / (c1 + c2);
    width = s * c2;
  }

  /// The integral of exp(B t).
  [[nodiscard]] double integral(double slope) const {
    return -std::exp(slope * highest) * std::expm1(-slope * width) / slope;
  }

  double highest;
  double width;
};

/// The integral of f(M) dM^2 / M^2, by the midpoint rule.
template <class Function>
double over_masses(double lowest, double highest, const Function& f) {
  constexpr int steps = 48;
  if (highest <= lowest) return 0;
  const double step = std::log(highest / lowest) / steps;
  double sum = 0;
  for (int i = 0; i < steps; ++i) sum += f(lowest * std::exp((i + 0.5) * step));
  return 2 * step * sum;
}

}  // namespace

Pomeron::Pomeron(const DiffractionConfig& config, std::array<int, 2> hadrons, std::array<double, 2> masses)
    : threshold_(config.threshold),
      masses_(masses),
      is_baryon_{pdg::is_baryon(hadrons[0]), pdg::is_baryon(hadrons[1])},
      pomeron_term_(pomeron_terms[(is_baryon_[0] ? 1 : 0) + (is_baryon_[1] ? 1 : 0)]),
      reggeon_term_(reggeon_term(hadrons[0], hadrons[1])) {}

double Pomeron::slope(int code, double s, std::array<double, 2> masses) const {
  if (code == elastic_code)
    return 2 * hadron_slope(is_baryon_[0]) + 2 * hadron_slope(is_baryon_[1]) + 4 * std::pow(s, pomeron_power) - 4.2;
  if (code == 94)
    return 2 * pomeron_slope * std::log(std::exp(4.0) + s / (pomeron_slope * square(masses[0] * masses[1])));
  const int excited = code - 92;
  return 2 * hadron_slope(is_baryon_[1 - excited]) + 2 * pomeron_slope * std::log(s / square(masses[excited]));
}

double Pomeron::shape(int code, double s, std::array<double, 2> in, std::array<double, 2> out) {
  double factor = 1;
  double excited_mass = 0;
  for (const int side : {0, 1}) {
    if (!is_excited(code, side)) continue;
    const double resonance2 = square(in[side] - nucleon_mass + 2);
    factor *= 1 + (highest_enhancement - 1) * resonance2 / (resonance2 + square(out[side]));
    excited_mass += out[side];
  }
  if (code == 94) factor /= 1 + square(out[0] * out[1] / nucleon_mass) / s;
  return factor * (1 - square(excited_mass) / s);
}

double Pomeron::diffractive(int code, double energy) const {
  const double s = energy * energy;
  const std::array in{is_baryon_[0] ? nucleon_mass : rho_mass, is_baryon_[1] ? nucleon_mass : rho_mass};
  const auto over_side = [&](int side, double other_mass, const auto& f) {
    return is_excited(code, side) ? over_masses(in[side] + threshold_, energy - other_mass, f) : f(in[side]);
  };
  double strength = normalization;
  for (const int side : {0, 1})
    strength *= coupling(is_baryon_[side]) * (is_excited(code, side) ? triple_pomeron : coupling(is_baryon_[side]));
  return strength * over_side(0, in[1], [&](double first) {
           return over_side(1, first, [&](double second) {
             return shape(code, s, in, {first, second}) *
                    TransferRange(s, in, {first, second}).integral(slope(code, s, {first, second}));
           });
         });
}

SoftCrossSections Pomeron::cross_sections(double energy) const {
  const double s = energy * energy;
  const double total = pomeron_term_ * std::pow(s, pomeron_power) + reggeon_term_ * std::pow(s, -reggeon_power);
  SoftCrossSections sigma{{normalization * square(total) / slope(elastic_code, s, masses_), diffractive(92, energy),
                           diffractive(93, energy), diffractive(94, energy)}};
  sigma.parts.back() = total - sigma[91] - sigma[92] - sigma[93] - sigma[94];
  return sigma;
}

bool Pomeron::sample(int code, double energy, Exchange& exchange, Rng& rng) const {
  const double s = energy * energy;
  constexpr double lowest_slope = 2;
  for (int tries = 0; tries < 100'000; ++tries) {
    std::array<double, 2>& out = exchange.masses = masses_;
    double highest = 1 / lowest_slope;
    for (const int side : {0, 1}) {
      if (!is_excited(code, side)) continue;
      out[side] = random_logarithmic(masses_[side] + threshold_, std::max(energy, masses_[side] + threshold_), rng);
      highest *= highest_enhancement;
    }
    if (out[0] + out[1] >= energy) continue;
    const double b = slope(code, s, out);
    const TransferRange range(s, masses_, out);
    if (code != elastic_code && !rng.accept(shape(code, s, masses_, out) * range.integral(b) / highest)) continue;
    const double excess = -std::log1p(rng.uniform() * std::expm1(-b * range.width)) / b;
    exchange.t = range.highest - excess;
    exchange.one_minus_cos = 2 * excess / range.width;
    return true;
  }
  return false;
}

}  // namespace dodona
