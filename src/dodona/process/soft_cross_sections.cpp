#include "dodona/process/soft_cross_sections.hpp"

#include <cmath>

#include "dodona/core/units.hpp"
#include "dodona/core/vec4.hpp"

// A. Donnachie and P. V. Landshoff, Phys. Lett. B296 (1992) 227; G. A. Schuler and T. Sjostrand, Phys. Rev. D49
// (1994) 2257.
namespace dodona {
namespace {

constexpr double pomeron_power = 0.0808;
constexpr double reggeon_power = 0.4525;
constexpr double pomeron_term = 21.70;
constexpr double proton_slope = 2.3;    // 1 / GeV^2
constexpr double pomeron_slope = 0.25;  // alpha'
constexpr double triple_pomeron = 0.318;
constexpr double nucleon_mass = 0.938;

/// The integral of exp(B t) over t for N N -> M3 M4.
double t_integral(double slope, double s, double mass2_3, double mass2_4) {
  const double mu = square(nucleon_mass) / s;
  const double mu3 = mass2_3 / s;
  const double mu4 = mass2_4 / s;
  const double c1 = 1 - 2 * mu - mu3 - mu4;
  const double c2 = sqrt_kallen(1, mu, mu) * sqrt_kallen(1, mu3, mu4);
  const double c3 = (mu3 - mu) * (mu4 - mu) + mu * square(mu4 - mu3);
  return std::exp(-2 * slope * s * c3 / (c1 + c2)) / slope;
}

double resonance_enhancement(double mass2) { return 1 + 2 * 4 / (4 + mass2); }

/// The integral of f(M^2) dM^2 / M^2 from the diffractive threshold to `highest_mass`, by the midpoint rule.
template <class Function>
double over_masses(double highest_mass, const Function& f) {
  constexpr double lowest_mass = nucleon_mass + 0.28;
  constexpr int steps = 60;
  if (highest_mass <= lowest_mass) return 0;
  const double step = 2 * std::log(highest_mass / lowest_mass) / steps;
  double sum = 0;
  for (int i = 0; i < steps; ++i) sum += f(square(lowest_mass) * std::exp((i + 0.5) * step));
  return sum * step;
}

}  // namespace

SoftCrossSections nucleon_cross_sections(double energy, bool opposite) {
  const double s = energy * energy;
  const double coupling = std::sqrt(pomeron_term * std::pow(400, pomeron_power));
  constexpr double normalization = 1 / (16 * pi * mb_gev2);

  SoftCrossSections sigma;
  sigma.total = pomeron_term * std::pow(s, pomeron_power) + (opposite ? 98.39 : 56.08) * std::pow(s, -reggeon_power);
  sigma.elastic = normalization * square(sigma.total) / (4 * proton_slope + 4 * std::pow(s, pomeron_power) - 4.2);
  sigma.single_diffractive =
      normalization * triple_pomeron * std::pow(coupling, 3) * over_masses(energy - nucleon_mass, [&](double mass2) {
        const double slope = 2 * proton_slope + 2 * pomeron_slope * std::log(s / mass2);
        return (1 - mass2 / s) * resonance_enhancement(mass2) * t_integral(slope, s, mass2, square(nucleon_mass));
      });
  sigma.double_diffractive =
      normalization * square(triple_pomeron * coupling) * over_masses(energy, [&](double first2) {
        return resonance_enhancement(first2) * over_masses(energy - std::sqrt(first2), [&](double second2) {
                 const double slope =
                     2 * pomeron_slope * std::log(std::exp(4.0) + s / (pomeron_slope * first2 * second2));
                 const double gap = 1 / (1 + first2 * second2 / (s * square(nucleon_mass)));
                 return (1 - square(std::sqrt(first2) + std::sqrt(second2)) / s) * gap *
                        resonance_enhancement(second2) * t_integral(slope, s, first2, second2);
               });
      });
  return sigma;
}

}  // namespace dodona
