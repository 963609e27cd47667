#pragma once

#include "dodona/process/beams.hpp"
#include "dodona/process/external_record.hpp"

/// How an external hard process meets its beams. A function throws `Error` if the two do not fit.
namespace dodona {

/// The light-cone momenta of the hard process, over those of the beams.
std::array<double, 2> momentum_fractions(const ExternalRecord& record, const Beams& beams);

/// Whether it moves along the beams.
bool is_collinear(const ExternalRecord& record);

/// Makes it the collision of two partons of the beams, whose remnants are yet to come. Returns their fractions.
std::array<double, 2> take_from_beams(ExternalRecord& record, const Beams& beams);

/// Sets beams and spectators so that they balance it. `nominal` stands in where the event lists no beams, and a lepton
/// beam radiates what it has too much.
void balance_with_beams(ExternalRecord& record, const std::array<Particle, 2>& nominal, const ParticleTable& particles);

}  // namespace dodona
