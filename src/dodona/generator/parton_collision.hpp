#pragma once

#include "dodona/generator/event_source.hpp"

/// The steps that all sources share whose hard process takes a parton from each beam of `choice.collider`.
namespace dodona {

/// Showers, further interactions, remnants and colour reconnection.
Failure collide_partons(const Stages& stages, const HardChoice& choice, Event& event, Workspace& workspace);

/// Takes both records to the laboratory.
void boost_collision(const HardChoice& choice, Event& event);

}  // namespace dodona
