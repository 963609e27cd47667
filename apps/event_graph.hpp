#pragma once

#include <string>

#include "dodona/dodona.hpp"

namespace dodona {

/// The history of an event in the language of Graphviz.
std::string event_graph(const Event& event, const Generator& generator);

}  // namespace dodona
