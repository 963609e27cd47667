#pragma once

#include <vector>

#include "blocks.hpp"

namespace dodona::legacy {

/// The lines that MSTU(41) selects, with the masses that MSTU(42) assumes. MSTU(62) gets their number.
struct AnalysedLines {
  AnalysedLines();

  std::vector<Line> lines;
  std::vector<Vec4> momenta;
  Vec4 total;
};

}  // namespace dodona::legacy
