#pragma once

#include "dodona/core/record.hpp"
#include "dodona/core/rng.hpp"
#include "dodona/core/small_vector.hpp"
#include "dodona/settings/config.hpp"

/// What the continuum and the onium generator share (manual 6).
namespace dodona {

/// The partons of an annihilation in their rest frame, in colour order.
using AnnihilationPartons = SmallVector<Particle, 3>;

/// Puts three partons with the energy fractions x into the xz plane: the first along +z, the last with px > 0.
void set_three_jet_momenta(AnnihilationPartons& partons, double energy, const std::array<double, 3>& x);

/// The same for two, along z.
void set_two_jet_momenta(AnnihilationPartons& partons, double energy);

/// Turns the partons to a uniformly random orientation.
void turn_at_random(AnnihilationPartons& partons, Rng& rng);

/// The lowest m^2 / s of two out of three partons.
inline double jet_resolution(const AnnihilationConfig& config, double s) {
  return std::max(config.y_cut, square(config.mass_cut) / s);
}

}  // namespace dodona
