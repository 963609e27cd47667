#include "dodona/decay/decay_weights.hpp"

#include "dodona/core/lorentz.hpp"
#include "dodona/core/samplers.hpp"

namespace dodona {

// The three momenta form a triangle, whose area is largest if it is equilateral and the particles are massless.
double three_pion_weight(double parent_mass, const DecayProducts& products) {
  const double side2 = (square(parent_mass) - square(mass_sum(products))) / 9;
  return cross3(products[0].p, products[1].p).p2() / (0.75 * side2 * side2);
}

double onium_weight(double parent_mass, const DecayProducts& products) {
  const auto x = [&](std::size_t i) { return 2 * products[i % 3].p.e / parent_mass; };
  double sum = 0;
  for (std::size_t i = 0; i < 3; ++i) sum += square((1 - x(i)) / (x(i + 1) * x(i + 2)));
  return sum / 2;
}

double tau_neutrino_weight(double parent_mass, const DecayProducts& products) {
  const double x = 2 * products[0].p.e / parent_mass;
  const double highest =
      1 - square((mass_sum(products) - products[0].mass) / parent_mass) + square(products[0].mass / parent_mass);
  return x * (3 - x) / (highest * (3 - highest));
}

double weak_weight(double parent_mass, const DecayProducts& products) {
  const Vec4 rest = Vec4{0, 0, 0, parent_mass} - products[0].p - products[1].p;
  // The two factors add up to (M^2 + m1^2 - m2^2 - m3^2) / 2.
  const double lightest_rest = mass_sum(products) - products[0].mass - products[1].mass;
  const double sum =
      0.5 * (square(parent_mass) + square(products[0].mass) - square(products[1].mass) - square(lightest_rest));
  return 4 * parent_mass * products[0].p.e * dot(products[1].p, rest) / square(sum);
}

void distribute_dalitz(double parent_mass, double rho_mass, double rho_width, DecayProducts& products, Rng& rng) {
  const double threshold2 = 4 * square(products[1].mass);
  const auto form_factor2 = [&](double mass2) {
    return 1 / (square(square(rho_mass) - mass2) + square(rho_mass * rho_width));
  };
  // Below the rho, the phase space falls faster than the form factor rises.
  const double highest = form_factor2(parent_mass < 0.8 * rho_mass ? 0 : square(rho_mass));
  double mass2 = 0;
  double ratio = 0;
  do {
    mass2 = random_logarithmic(threshold2, square(parent_mass), rng);
    ratio = threshold2 / mass2;
  } while (!rng.accept((1 + 0.5 * ratio) * clamped_sqrt(1 - ratio) * std::pow(1 - mass2 / square(parent_mass), 3) *
                       form_factor2(mass2) / highest));

  const double mass = std::sqrt(mass2);
  const Vec4 axis = random_direction(rng);
  products[0].p = on_shell(decay_momentum(parent_mass, 0, mass) * axis, 0);
  const Vec4 pair = Vec4{0, 0, 0, parent_mass} - products[0].p;
  Vec4 lepton;
  do lepton = random_direction(rng);
  while (!rng.accept(0.5 * (1 + ratio + (1 - ratio) * square(dot3(lepton, axis)))));
  products[1].p =
      boost_from_rest(on_shell(0.5 * mass * clamped_sqrt(1 - ratio) * lepton, products[1].mass), pair, mass);
  products[2].p = pair - products[1].p;
}

}  // namespace dodona
