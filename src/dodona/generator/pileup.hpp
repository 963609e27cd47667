#pragma once

#include "dodona/core/event.hpp"
#include "dodona/core/rng.hpp"
#include "dodona/settings/config.hpp"

/// The collisions of one bunch crossing (manual 11.5).
namespace dodona {

/// The settings with the soft processes of pile-up in the place of those that the card selects.
Config pileup_config(Config config);

/// How many collisions follow the first, for their cross section in mb.
int sample_pileup(const PileupConfig& config, double cross_section, Rng& rng);

/// Gives the only collision of an event its vertex in the beam spot, and lists it.
void place_collision(const BeamConfig& config, Event& event, Rng& rng);

/// Appends the only collision of `further`.
void add_collision(const Event& further, Event& event);

}  // namespace dodona
