#pragma once

#include "dodona/core/record.hpp"

namespace dodona {

inline constexpr const char* colour_order_rule =
    "a string runs from a quark or antidiquark through gluons to an antiquark or diquark, and a loop needs two gluons";

/// Gives colour tags to the entries of `range`, which stand in colour order: a string runs from one triplet end to the
/// next, and gluons alone form a closed loop. `colour_of(id)` is 0, +-1 or 2. False if they form no singlets.
template <class ColourOf>
bool connect_in_order(Record& record, IndexRange range, const ColourOf& colour_of) {
  int start = -1;  // of the open chain
  int previous = -1;
  const auto link = [&](int from, int to) {
    const bool carries_colour = colour_of(record[start].id) != -1;
    (carries_colour ? record[from].colour : record[from].anticolour) = record.new_colour();
    (carries_colour ? record[to].anticolour : record[to].colour) = record.colour_end() - 1;
  };
  const auto close_loop = [&] {
    if (previous == start) return false;
    link(previous, start);
    start = -1;
    return true;
  };
  for (int index = range.first; index < range.last; ++index) {
    const int colour = colour_of(record[index].id);
    if (colour == 0) continue;
    if (start >= 0 && colour != 2 && colour_of(record[start].id) == 2 && !close_loop()) return false;
    if (start < 0) {
      start = previous = index;
      continue;
    }
    link(previous, index);
    previous = index;
    if (colour == 2) continue;
    if (colour != -colour_of(record[start].id)) return false;
    start = -1;
  }
  return start < 0 || (colour_of(record[start].id) == 2 && close_loop());
}

}  // namespace dodona
