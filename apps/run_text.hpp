#pragma once

#include <string>

#include "dodona/dodona.hpp"

/// What `dodona run` tells of a run.
namespace dodona {

/// Each says what was done about it.
std::vector<std::string> warnings(const Summary& summary, const RunInfo& info);
void warn_of_short_input(Summary& summary, std::int64_t wanted);

std::string_view status_name(Status status);
std::string describe_source(const Generator& generator);
std::string describe_start(const Generator& generator);
std::string describe_end(const Summary& summary, const RunInfo& info, double seconds);
std::string list_event(const Event& event, const Generator& generator);

}  // namespace dodona
