#pragma once

#include "dodona/core/event.hpp"
#include "dodona/core/external.hpp"

/// Les Houches files on the units MSTP(161) to MSTP(163).
namespace dodona::legacy {

/// The default UPINIT and UPEVNT.
void read_run_from_unit();
void read_event_from_unit();

/// What those have read beyond the common blocks; empty after `forget_input_unit`.
bool input_is_from_dodona();
const ExternalEvent& last_input();
void forget_input_unit();

void write_run_to_unit(const RunInfo& info);
void write_event_to_unit(const Event& event, const RunInfo& info);

}  // namespace dodona::legacy
