#pragma once

#include "dodona/core/rng.hpp"
#include "dodona/settings/config.hpp"

/// The distributions that beam remnants are drawn from (manual 11.6).
namespace dodona {

/// A primordial kT with the chosen shape and the root mean square `width`, which the exponential shape does not take.
Vec4 primordial_kt(const RemnantConfig& config, double width, Rng& rng);

/// The light-cone share chi of the quark in a remnant of two partons. `energy` is that of the collision.
double quark_share(const RemnantConfig& config, bool of_baryon, double energy, Rng& rng);

/// The share of the hadron in a remnant of a hadron and a parton.
double hadron_share(const RemnantConfig& config, const StringConfig& strings, int beam, int hadron, double mt2,
                    Rng& rng);

}  // namespace dodona
