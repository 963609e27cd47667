#include "dodona/fragmentation/string_break.hpp"

#include <algorithm>

#include "dodona/fragmentation/lund_fraction.hpp"
#include "dodona/particles/particle_table.hpp"

namespace dodona {
double sample_shaped_z(double c, Rng& rng) {
  if (c > 1) return 1 - std::pow(rng.uniform(), 1 / c);
  if (c < -1) return std::pow(rng.uniform(), -1 / c);
  if (c >= 0) return rng.accept(c) ? 1 - std::cbrt(rng.uniform()) : rng.uniform();
  // Peterson: z y^2 / (y^2 + epsilon z)^2 with y = 1 - z, which lies below both 1 / (4 epsilon) and 1 / y^2.
  const double epsilon = -c;
  const double knee = std::min(1.0, 2 * std::sqrt(epsilon));
  const double flat = knee / (4 * epsilon);
  for (;;) {
    const double u = rng.uniform() * (flat + 1 / knee - 1);
    const double y = u < flat ? 4 * epsilon * u : 1 / (1 + u - flat);
    const double height = (1 - y) * square(y / (y * y + epsilon * (1 - y)));
    if (rng.accept(height * (u < flat ? 4 * epsilon : y * y))) return 1 - y;
  }
}

[[gnu::noinline]] double hadron_fraction(const StringConfig& config, int old_flavour, int new_flavour, double mt2,
                                         Rng& rng) {
  const double old_extra = pdg::is_diquark(old_flavour) ? config.diquark_extra_a : 0;
  const double new_extra = pdg::is_diquark(new_flavour) ? config.diquark_extra_a : 0;
  const int heaviest =
      pdg::is_diquark(old_flavour) ? pdg::heavier_of_diquark(old_flavour) : pdg::unsigned_id(old_flavour);
  const ZFunction function = config.z_function;
  if (function == ZFunction::by_flavour || (function == ZFunction::heavy_by_flavour && heaviest >= pdg::charm)) {
    return std::clamp(sample_shaped_z(config.z_shapes[heaviest - 1], rng), 1e-12, 1 - 1e-12);
  }
  const double r =
      function == ZFunction::bowler_by_flavour && heaviest == pdg::bottom ? config.bottom_bowler_r : config.bowler_r;
  const double bowler = function >= ZFunction::bowler && heaviest >= pdg::charm
                            ? r * config.lund_b * square(config.constituent_mass(heaviest))
                            : 0;
  return sample_lund_z(config.lund_a + new_extra, config.lund_b * std::max(mt2, 1e-6),
                       1 + new_extra - old_extra + bowler, rng);
}

}  // namespace dodona
