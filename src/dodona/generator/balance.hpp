#pragma once

#include "dodona/core/failure.hpp"
#include "dodona/core/record.hpp"
#include "dodona/particles/particle_table.hpp"

namespace dodona {

/// Whether the final particles of a record have the four-momentum and the charge of those without mothers.
inline Failure check_balance(const Record& record, const ParticleTable& particles) {
  constexpr double tolerance = 1e-8;  // of the energy
  Vec4 missing;
  double energy = 0;
  int charge3 = 0;
  for (const Particle& particle : record) {
    if (particle.mothers.empty()) {
      missing += particle.p;
      energy += particle.p.e;
      charge3 += particles.charge3(particle.id);
    }
    if (particle.is_final()) {
      missing -= particle.p;
      charge3 -= particles.charge3(particle.id);
    }
  }
  if (!(missing.p() + std::abs(missing.e) <= tolerance * energy)) return Failure::momentum_unbalanced;
  return charge3 == 0 ? Failure::none : Failure::charge_unbalanced;
}

}  // namespace dodona
