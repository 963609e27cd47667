#pragma once

#include <cmath>

#include "dodona/core/vec4.hpp"

namespace dodona {

/// Scales the three-momenta of particles, which have the members `p` and `mass`, so that their energies add up to
/// `total`. False if their masses alone exceed it.
template <class Particles>
bool scale_to_energy(Particles& particles, double total) {
  double masses = 0;
  for (const auto& particle : particles) masses += particle.mass;
  if (masses >= total) return false;
  for (int step = 0; step < 100; ++step) {
    double sum = 0;
    double slope = 0;
    for (auto& particle : particles) {
      particle.p = on_shell(particle.p, particle.mass);
      sum += particle.p.e;
      slope += particle.p.p2() / particle.p.e;
    }
    if (std::abs(sum - total) < 1e-13 * total) return true;
    for (auto& particle : particles) particle.p *= 1 + (total - sum) / slope;
  }
  return false;
}

}  // namespace dodona
