#pragma once

#include "dodona/core/failure.hpp"
#include "dodona/core/record.hpp"
#include "dodona/particles/particle_table.hpp"

namespace dodona {

/// Whether the final particles of a record have the four-momentum and the charge of those without mothers.
Failure check_balance(const Record& record, const ParticleTable& particles);

/// The same between the final particles of two records.
Failure check_balance(const Record& before, const Record& after, const ParticleTable& particles);

// These throw `Error` with the fault in a record of a host.

/// The entries must exist, be final, and have a known code and a sound momentum.
void check_entries(const Record& record, IndexRange entries, const ParticleTable& particles);

/// All final entries must be sound, and each of their colour lines must have two ends.
void check_colours(const Record& record, const ParticleTable& particles);

/// A final entry must not be a resonance that is to decay, which only a generator can do.
void check_decay(const Record& record, int index, const ParticleTable& particles);

}  // namespace dodona
