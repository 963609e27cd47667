#pragma once

#include "dodona/core/lorentz.hpp"
#include "dodona/core/run_info.hpp"
#include "dodona/generator/tally.hpp"

/// MSTI, PARI, MINT, VINT, NGEN and XSEC (manual 9.6, 9.11).
namespace dodona::legacy {

/// VINT(1) to VINT(5), and the codes of the beams.
void write_beams(std::array<int, 2> ids, std::array<double, 2> masses, double energy);

/// What PYKCUT and PYEVWT may look at. The beams must have been written.
void write_kinematics(const HardScattering& hard);

/// All of an event. `to_rest` takes it to the rest frame of its beams.
void write_information(const Event& event, const RunInfo& info, const Lorentz& to_rest);

void write_statistics(const Summary& summary, const RunInfo& info);

}  // namespace dodona::legacy
