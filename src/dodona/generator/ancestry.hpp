#pragma once

#include <vector>

#include "dodona/core/event.hpp"

namespace dodona {

/// The first of the two entries that enter the hard process; -1 for an event without one.
int find_incoming(const Record& record);

/// The parton that starts the initial-state shower of one of those.
int find_initiator(const Record& record, int incoming);

/// For each entry of `event.particles`, the last one of `event.hard_process` that it stems from: an incoming parton for
/// all of its initial-state shower, and -1 for beams, remnants, further interactions and what strings make.
void trace_origins(const Event& event, std::vector<int>& origins);

/// The hard process of an event that has not hadronized, followed by the partons that its showers have left.
void list_showered(const Event& event, Record& showered);

}  // namespace dodona
