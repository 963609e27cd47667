#include "dodona/process/soft_cross_sections.hpp"

#include <boost/math/quadrature/gauss.hpp>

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
constexpr double lowest_slope = 2;
constexpr double normalization = 1 / (16 * pi * mb_gev2);
constexpr double highest_enhancement = 3;

/// X and Y in mb are those on a proton; Y is the mean of particle and antiparticle.
struct HadronKind {
  double pomeron_term, reggeon_term, slope, mass;
};
constexpr HadronKind baryon{21.70, 0.5 * (56.08 + 98.39), 2.3, nucleon_mass};

HadronKind kind_of(int hadron) {
  if (pdg::is_baryon(hadron)) return baryon;
  if (hadron == pdg::photon) return {0.0677, 0.129, 0, 0};
  if (hadron == pdg::phi) return {10.01, -1.51, 1.4, 1.02};
  return hadron == pdg::j_psi ? HadronKind{0.970, -0.146, 0.23, 3.097} : HadronKind{13.63, 31.79, 1.4, 0.770};
}

double coupling(int hadron) {
  return kind_of(hadron).pomeron_term * std::sqrt(std::pow(400, pomeron_power) / baryon.pomeron_term);
}

/// Y in mb: it is larger where one hadron has antiquarks to annihilate with a baryon.
double reggeon_term(int a, int b) {
  if (!pdg::is_baryon(a)) std::swap(a, b);
  const bool is_flavourless = b == pdg::photon || (b / 100 == b / 10 % 10 && b > 0);
  if (!pdg::is_baryon(a) || is_flavourless)
    return kind_of(a).reggeon_term * kind_of(b).reggeon_term / baryon.reggeon_term;
  if (pdg::is_baryon(b)) return a * b > 0 ? 56.08 : 98.39;
  return a * b > 0 ? 27.56 : 36.02;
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

/// The integral of f(M) dM^2 / M^2.
template <class Function>
double over_masses(double lowest, double highest, const Function& f) {
  if (highest <= lowest) return 0;
  const auto integrand = [&](double log_mass) { return f(std::exp(log_mass)); };
  return 2 * boost::math::quadrature::gauss<double, 20>::integrate(integrand, std::log(lowest), std::log(highest));
}

}  // namespace

double total_cross_section(int a, int b, double energy) {
  const double s = energy * energy;
  return kind_of(a).pomeron_term * kind_of(b).pomeron_term / baryon.pomeron_term * std::pow(s, pomeron_power) +
         reggeon_term(a, b) * std::pow(s, -reggeon_power);
}

Pomeron::Pomeron(const DiffractionConfig& config, std::array<int, 2> hadrons, std::array<double, 2> masses)
    : threshold_(config.threshold), masses_(masses), hadrons_(hadrons) {
  if (config.is_by_hand) by_hand_ = {config.by_hand};
}

double Pomeron::slope(int code, double s, std::array<double, 2> masses) const {
  if (code == elastic_code)
    return 2 * kind_of(hadrons_[0]).slope + 2 * kind_of(hadrons_[1]).slope + 4 * std::pow(s, pomeron_power) - 4.2;
  if (code == 94)
    return 2 * pomeron_slope * std::log(std::exp(4.0) + s / (pomeron_slope * square(masses[0] * masses[1])));
  const int excited = code - 92;
  return std::max(lowest_slope,
                  2 * kind_of(hadrons_[1 - excited]).slope + 2 * pomeron_slope * std::log(s / square(masses[excited])));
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
  const std::array in{kind_of(hadrons_[0]).mass, kind_of(hadrons_[1]).mass};
  const auto over_side = [&](int side, double other_mass, const auto& f) {
    return is_excited(code, side) ? over_masses(in[side] + threshold_, energy - other_mass, f) : f(in[side]);
  };
  double strength = normalization;
  for (const int side : {0, 1})
    strength *= coupling(hadrons_[side]) * (is_excited(code, side) ? triple_pomeron : coupling(hadrons_[side]));
  if (in[0] + in[1] >= energy) return 0;
  return strength * over_side(0, in[1], [&](double first) {
           return over_side(1, first, [&](double second) {
             return shape(code, s, in, {first, second}) *
                    TransferRange(s, in, {first, second}).integral(slope(code, s, {first, second}));
           });
         });
}

SoftCrossSections Pomeron::cross_sections(double energy) const {
  if (by_hand_) return *by_hand_;
  const double s = energy * energy;
  const double total = total_cross_section(hadrons_[0], hadrons_[1], energy);
  SoftCrossSections sigma{{normalization * square(total) / slope(elastic_code, s, masses_), diffractive(92, energy),
                           diffractive(93, energy), diffractive(94, energy)}};
  sigma.parts.back() = total - sigma[91] - sigma[92] - sigma[93] - sigma[94];
  return sigma;
}

bool Pomeron::sample(int code, double energy, Exchange& exchange, Rng& rng) const {
  const double s = energy * energy;
  if (masses_[0] + masses_[1] + (code == 94 ? 2 : code == elastic_code ? 0 : 1) * threshold_ >= energy) return false;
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
