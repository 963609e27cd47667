#pragma once

#include <vector>

#include "dodona/core/external.hpp"
#include "dodona/core/lorentz.hpp"
#include "dodona/core/record.hpp"
#include "dodona/particles/particle_table.hpp"

/// From an external event to the record of a hard process. Each step throws `Error` with the fault of an illegal one.
namespace dodona {

struct ExternalRecord {
  /// The two incoming particles, that along +z first, and then each vertex in turn.
  Record hard;
  std::vector<int> lines;  ///< of each entry in the input, from 1
  /// What the input has beside the hard process: none or two beams, and what they have radiated.
  std::vector<Particle> beams;
  std::vector<Particle> spectators;
  Lorentz to_laboratory;  ///< from the rest frame of the hard process

  /// The start of a message about an entry.
  [[nodiscard]] std::string name(int index) const {
    return "particle " + std::to_string(lines[index]) + " (code " + std::to_string(hard[index].id) + ")";
  }
};

/// By how much two momenta of an event with this energy may differ. Some files have only six digits.
constexpr double input_tolerance(double energy) { return 1e-4 * energy; }
inline double distance(const Vec4& a, const Vec4& b) { return (a - b).p() + std::abs(a.e - b.e); }

/// Fills all but `to_laboratory`, with the momenta and tags of the input.
void order_history(const ExternalEvent& event, const ParticleTable& particles, ExternalRecord& record);

/// Checks each vertex for its charge and colour, finds the junctions, and gives the tags of a `Record`.
void connect_colours(const ParticleTable& particles, ExternalRecord& record);

/// Makes each vertex conserve momentum exactly, gives massless leptons and heavy quarks their masses, and takes the
/// hard process to its rest frame.
void balance_momenta(const ParticleTable& particles, ExternalRecord& record);

}  // namespace dodona
