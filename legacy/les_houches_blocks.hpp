#pragma once

#include "dodona/core/event.hpp"
#include "dodona/core/external.hpp"

/// /HEPRUP/ and /HEPEUP/. Each function throws `Error` for what does not fit into them.
namespace dodona::legacy {

ExternalRun read_run_block();
void read_event_block(ExternalEvent& event);

void write_run_block(const ExternalRun& run);
void write_event_block(const ExternalEvent& event);

/// The same for Dodona's own hard processes.
void write_run_block(const RunInfo& info);
void write_event_block(const Event& event, const RunInfo& info);

}  // namespace dodona::legacy
