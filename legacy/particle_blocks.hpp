#pragma once

#include <string>
#include <utility>
#include <vector>

#include "dodona/model/model.hpp"

/// The particle data of /PYDAT2/, /PYDAT3/, /PYDAT4/ and /PYINT4/.
namespace dodona::legacy {

/// Keys and values, as in a card.
using Assignments = std::vector<std::pair<std::string, std::string>>;

const ParticleTable& default_particles();

/// Replaces all of them. Throws `Error`, and changes nothing, if the table does not fit.
void write_particle_blocks(const ParticleTable& particles);

/// The calculated widths, branching ratios and open shares of the resonances.
void write_widths(const Model& model);
/// The masses, widths and calculated branching ratios of supersymmetry.
void write_sparticles(const Model& model);

/// Of the species KC, with the numbers that they have in the blocks.
std::vector<DecayChannel> read_channels(int index);

/// What turns the default table into that of the blocks.
void add_particle_changes(Assignments& changes);

}  // namespace dodona::legacy
