#pragma once

#include "dodona/core/failure.hpp"
#include "dodona/core/record.hpp"
#include "dodona/fragmentation/flavour_selector.hpp"

namespace dodona {

/// Binds each final gluino, stop and sbottom from `first` on into a hadron (manual 8.7.9). The string breaks beside it
/// on each side. As for any very heavy quark, the new partons share its velocity, and the string pays for their masses.
Failure form_r_hadrons(Record& record, int first, double gluinoball_share, const FlavourSelector& flavours,
                       const ParticleTable& particles, Rng& rng);

}  // namespace dodona
