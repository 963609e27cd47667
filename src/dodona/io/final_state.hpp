#pragma once

#include "dodona/core/event.hpp"

namespace dodona {

/// Makes `shortened` a copy of the event in which the beams of each collision give its final particles in one vertex.
void drop_history(const Event& event, Event& shortened);

}  // namespace dodona
