#pragma once

#include "dodona/shower/dipole_shower.hpp"

/// The way of a dipole shower out of the record, and back.
namespace dodona {

/// Fills in the partons from their sources, and finds their colour partners.
void read_dipoles(const Record& record, Dipoles& dipoles);

/// Recoils move momentum between the first `sources` partons, so those that have moved meet in one vertex. Each then
/// has the sum of its descendants as its momentum.
void write_dipoles(Dipoles& dipoles, int sources, Record& record);

}  // namespace dodona
