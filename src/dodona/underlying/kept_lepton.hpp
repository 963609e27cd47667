#pragma once

#include "dodona/core/failure.hpp"
#include "dodona/core/record.hpp"

namespace dodona {

/// The last entry on the line of a lepton, after its shower.
int end_of_line(const Record& record, int lepton);

/// Gives the scattered lepton, together with its photons, the three-momentum `wanted`, and so
/// restores x and Q^2. The partons take the recoil, and the remnant of the hadron pays for the energy (manual 10.3.4).
/// `lepton` is its entry before the shower, and `side` that of its beam.
Failure restore_lepton(Record& record, int lepton, int side, const Vec4& wanted);

}  // namespace dodona
