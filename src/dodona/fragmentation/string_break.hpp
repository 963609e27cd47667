#pragma once

#include "dodona/core/samplers.hpp"
#include "dodona/settings/config.hpp"

/// The momenta of a string break (manual 12.1.1, 12.2.1).
namespace dodona {

/// The transverse momentum of the new quark: a Gaussian with a wider tail.
inline Vec4 break_pt(const StringConfig& config, Rng& rng) {
  return random_gaussian_pt(config.pt_width * (rng.accept(config.pt_tail_share) ? config.pt_tail_factor : 1), rng);
}

/// z from the family of `strings.z_shape_*`: Field-Feynman, Peterson or a power.
double sample_shaped_z(double c, Rng& rng);

/// The light-cone fraction z of a hadron, from the chosen fragmentation function.
double hadron_fraction(const StringConfig& config, int old_flavour, int new_flavour, double mt2, Rng& rng);

/// The chance that two last hadrons stand in the reverse of their flavour order; `spread` is the Kallen root of their
/// squared transverse masses and that of the pair.
inline double reverse_order_chance(const StringConfig& config, double spread) {
  const double b = config.z_function == ZFunction::by_flavour ? config.by_flavour_reverse_b : config.lund_b;
  return 1 / (1 + std::exp(std::min(50.0, config.reverse_order_factor * b * spread)));
}

}  // namespace dodona
