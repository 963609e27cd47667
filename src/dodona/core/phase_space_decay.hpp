#pragma once

#include "dodona/core/samplers.hpp"
#include "dodona/core/small_vector.hpp"
#include "dodona/core/vec4.hpp"

namespace dodona {

struct DecayProduct {
  int id = 0;
  double mass = 0;
  Vec4 p{};
};

inline constexpr std::size_t most_decay_products = 10;
using DecayProducts = SmallVector<DecayProduct, most_decay_products>;

inline double mass_sum(const DecayProducts& products) {
  double sum = 0;
  for (const DecayProduct& product : products) sum += product.mass;
  return sum;
}

/// The first product of the decay m -> m1 + m2 at rest, in a random direction.
inline Vec4 isotropic_product(double m, double m1, double m2, Rng& rng) {
  const double half_inverse = 0.5 / m;
  Vec4 p = clamped_sqrt((m - m1 - m2) * (m + m1 + m2) * (m - m1 + m2) * (m + m1 - m2)) * half_inverse *
           random_direction(rng);
  p.e = ((m - m2) * (m + m2) + m1 * m1) * half_inverse;
  return p;
}

/// Momenta from flat phase space, in the rest frame of a parent that is heavier than its two or more products.
void distribute_in_phase_space(double parent_mass, DecayProducts& products, Rng& rng);

}  // namespace dodona
