#pragma once

#include <functional>
#include <vector>

#include "dodona/core/lorentz.hpp"
#include "dodona/core/pdg.hpp"
#include "dodona/core/record.hpp"

/// From an event to the momenta that an analysis takes.
namespace dodona {

/// False for neutrinos.
inline bool is_visible(const Particle& particle) {
  return !pdg::is_lepton(particle.id) || pdg::is_charged_lepton(particle.id);
}

/// The momenta of the final particles that pass a filter.
inline std::vector<Vec4> final_momenta(const Record& record,
                                       const std::function<bool(const Particle&)>& passes = is_visible) {
  std::vector<Vec4> momenta;
  for (const Particle& particle : record) {
    if (particle.is_final() && passes(particle)) momenta.push_back(particle.p);
  }
  return momenta;
}

/// Boosts or rotates all momenta and vertices.
inline void transform(Record& record, const Lorentz& map) {
  for (Particle& particle : record) {
    particle.p = map * particle.p;
    particle.vertex = map * particle.vertex;
  }
}

/// The angle between two three-momenta.
inline double opening_angle(const Vec4& a, const Vec4& b) { return std::atan2(cross3(a, b).p(), dot3(a, b)); }

}  // namespace dodona
