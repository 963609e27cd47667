#pragma once

#include <span>
#include <string>

#include "dodona/particles/particle_table.hpp"

/// Particle tables in the format of PYUPDA (manual 14.4).
namespace dodona {

struct ListedParticle {
  int line = 0;
  Species species;
  std::vector<DecayChannel> channels;
};

/// The names refer to `text`. Throws `Error` with the number of the line.
std::vector<ListedParticle> parse_particles(std::string_view text);

/// A particle and its channels, in the fixed columns that PYTHIA 6 reads.
std::string format_particle(const Species& species, std::span<const DecayChannel> channels);

}  // namespace dodona
