#include "dodona/process/boson_fusion.hpp"

#include "dodona/core/samplers.hpp"

namespace dodona {

/// Each boson has the spectrum (1 - z) dz / z dQ^2 / (Q^2 + m^2)^2. One fermion then gives way, so that the central
/// mass is exact.
std::array<Vec4, 3> fusion_momenta(const Kinematics& k, const Layout& layout, Rng& rng) {
  const double ratio = k.s / k.outer_s;
  double z = 0;
  do {
    z = random_logarithmic(ratio, 1, rng);
  } while (!rng.accept((1 - z) * (1 - ratio / z) / square(1 - std::sqrt(ratio))));

  std::array fractions{1 - z, 1 - ratio / z};
  std::array<Vec4, 2> directions;
  for (const int side : {0, 1}) {
    const double reach = fractions[side] * k.outer_s / square(layout.exchanged_mass[side]);  // the largest Q^2 / m^2
    const double uniform = rng.uniform();
    const double cos_theta = 1 - 2 * uniform / (1 + reach * (1 - uniform));
    directions[side] = random_on_cone(side == 0 ? cos_theta : -cos_theta, rng) + Vec4{0, 0, 0, 1};
  }
  const int kept = rng.below(2);
  fractions[1 - kept] = (1 - fractions[kept] - ratio) / (1 - 0.5 * fractions[kept] * dot(directions[0], directions[1]));
  const double energy = std::sqrt(k.outer_s);
  const std::array fermions{0.5 * energy * fractions[0] * directions[0], 0.5 * energy * fractions[1] * directions[1]};
  return {fermions[0], fermions[1], Vec4{0, 0, 0, energy} - fermions[0] - fermions[1]};
}

}  // namespace dodona
