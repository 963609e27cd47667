#pragma once

#include <array>

#include "dodona/core/pdg.hpp"

/// The codes of hadrons that hold a gluino, a stop or a sbottom (Particle Data Group, Monte Carlo numbering scheme).
namespace dodona {

inline constexpr std::array hadronizing_sparticles{pdg::gluino, 1000005, 1000006};
inline constexpr int gluinoball = 1000993;

/// A sparticle and the partons that bleach it, of which the second may be 0.
struct RHadronContent {
  int sparticle;
  std::array<int, 2> partons;
};

/// The partons are light quarks, diquarks or a gluon.
int r_hadron_code(const RHadronContent& content);

/// One way to split it; a baryon of a gluino keeps its two lighter quarks together.
RHadronContent r_hadron_content(int id);

}  // namespace dodona
