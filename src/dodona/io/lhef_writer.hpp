#pragma once

#include <string>
#include <string_view>

#include "dodona/core/event.hpp"
#include "dodona/core/external.hpp"
#include "dodona/core/run_info.hpp"

/// Hard processes as a Les Houches event file (J. Alwall et al., Comput. Phys. Commun. 176 (2007) 300).
namespace dodona {

std::string lhef_header(const RunInfo& info);
void append_lhef_event(const Event& event, const RunInfo& info, std::string& text);
inline constexpr std::string_view lhef_footer = "</LesHouchesEvents>\n";

/// IDWTUP, XWGTUP and the line of a particle, as the file has them.
int lhef_strategy(const RunInfo& info);
double lhef_weight(const Event& event, const RunInfo& info);
ExternalParticle lhef_particle(const Particle& particle);

}  // namespace dodona
