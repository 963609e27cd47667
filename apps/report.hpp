#pragma once

#include <string>

#include "dodona/dodona.hpp"

/// What `dodona run` tells of a run.
namespace dodona {

std::string describe_start(const Generator& generator);
std::string describe_end(const Summary& summary, const RunInfo& info, double seconds);
std::string list_event(const Event& event, const Generator& generator);
std::string summary_json(const Summary& summary, const RunInfo& info);

}  // namespace dodona
