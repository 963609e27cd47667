#include "dodona/core/phase_space_decay.hpp"

#include <algorithm>
#include <array>

#include "dodona/core/lorentz.hpp"
#include "dodona/core/samplers.hpp"

// The decay is a chain of two-body decays M_k -> M_(k-1) + m_k, with the product of their momenta as weight
// (F. James, CERN 68-15).
namespace dodona {
namespace {

using Masses = std::array<double, most_decay_products>;

/// The lower of two bounds on the weight, for the kinetic energy `released`.
double weight_bound(double released, const DecayProducts& products) {
  // Each step takes all of the energy.
  double by_steps = 1;
  double lighter = products[0].mass;
  for (std::size_t k = 1; k < products.size(); lighter += products[k++].mass) {
    by_steps *= decay_momentum(lighter + products[k].mass + released, lighter, products[k].mass);
  }
  if (products.size() < 5) return by_steps;

  // The steps share it, each with p^2 <= T (T + 2 m), and a Lagrange multiplier holds the sum of the T.
  const double multiplier = 0.7 * static_cast<double>(products.size() - 1) / released;
  double shared2 = 1;
  double unused = released;
  for (std::size_t k = 1; k < products.size(); ++k) {
    const double m = products[k].mass;
    const double t = 0.5 / multiplier - m + std::sqrt(square(0.5 / multiplier) + m * m);
    shared2 *= t * (t + 2 * m);
    unused -= t;
  }
  return std::min(by_steps, std::sqrt(shared2) * std::exp(multiplier * unused));
}

/// The masses of the systems of the first k + 1 products.
Masses subsystem_masses(double parent_mass, const DecayProducts& products, Rng& rng) {
  const std::size_t last = products.size() - 1;
  const double released = parent_mass - mass_sum(products);
  const double bound = weight_bound(released, products);
  for (;;) {
    Masses masses{};
    for (std::size_t k = 1; k < last; ++k) {
      masses[k] = rng.uniform() * released;
      for (std::size_t i = k; masses[i] < masses[i - 1]; --i) std::swap(masses[i], masses[i - 1]);
    }
    masses[last] = released;
    double weight2 = 1;  // over `divisor` squared
    double divisor = 1;
    double rest_mass = masses[0] = products[0].mass;
    for (std::size_t k = 1; k <= last; ++k) {
      masses[k] += rest_mass += products[k].mass;
      const double mass2 = square(masses[k]);
      weight2 *=
          (mass2 - square(masses[k - 1] + products[k].mass)) * (mass2 - square(masses[k - 1] - products[k].mass));
      divisor *= 2 * masses[k];
    }
    masses[last] = parent_mass;
    if (square(rng.uniform() * bound * divisor) <= weight2) return masses;
  }
}

}  // namespace

void distribute_in_phase_space(double parent_mass, DecayProducts& products, Rng& rng) {
  if (products.size() == 2) {
    products[0].p = isotropic_product(parent_mass, products[0].mass, products[1].mass, rng);
    products[1].p = Vec4{0, 0, 0, parent_mass} - products[0].p;
    return;
  }
  const Masses masses = subsystem_masses(parent_mass, products, rng);
  Vec4 system{0, 0, 0, parent_mass};
  for (std::size_t k = products.size() - 1; k > 0; --k) {
    products[k].p =
        boost_from_rest(isotropic_product(masses[k], products[k].mass, masses[k - 1], rng), system, masses[k]);
    system -= products[k].p;
  }
  products[0].p = system;
}

}  // namespace dodona
