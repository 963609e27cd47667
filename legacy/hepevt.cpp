// PYHEPC (manual 5.4).
#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "messages.hpp"

namespace dodona::legacy {
namespace {

int standard_status(int status) {
  return status < 1 || status > 100 ? 0 : status <= 30 ? 1 + (status - 1) / 10 : status;
}

/// The last of the lines that have made a cluster, a string or a shower.
int last_mother(Line system) {
  int last = 0;
  for (Line line{std::max(1, system.mother())}; line.number < system.number; ++line.number) {
    const bool leads_to_it =
        line.has_pointers()
            ? std::ranges::any_of(
                  std::array{0, 1},
                  [&](int slot) { return line.colour_to(slot) > system.number && line.colour_to(slot) <= system.k(5); })
            : line.k(4) == system.number || (line.k(4) == system.k(4) && line.status() > ks::gone);
    if (leads_to_it) last = line.number;
  }
  return last;
}

void write_standard() {
  Hepevt& block = hepevt_;
  block.nevhep = 0;
  block.nhep = line_count();
  for (int i = 0; i < block.nhep; ++i) {
    const Line line{i + 1};
    block.isthep[i] = standard_status(line.status());
    block.idhep[i] = line.id();
    block.jmohep[i][0] = line.mother();
    block.jmohep[i][1] = is_system(line) ? last_mother(line) : 0;
    for (const int j : {0, 1}) block.jdahep[i][j] = line.has_pointers() || line.exists() ? 0 : line.k(4 + j);
    for (int j = 0; j < 5; ++j) block.phep[i][j] = line.p(j + 1);
    for (int j = 0; j < 4; ++j) block.vhep[i][j] = line.v(j + 1);
  }
  // A parton with colour pointers finds its daughters by their mothers.
  for (int i = 0; i < block.nhep; ++i) {
    const auto [first, last] = block.jmohep[i];
    for (const int mother : {first, last}) {
      if (mother < 1 || mother > i || !Line{mother}.has_pointers()) continue;
      auto& daughters = block.jdahep[mother - 1];
      if (daughters[0] == 0) daughters[0] = i + 1;
      daughters[1] = i + 1;
    }
  }
}

/// Partons are taken to stand along their strings.
void mark_strings() {
  int open_ends = 0;
  for (Line line{1}; line.number <= pyjets_.n; ++line.number) {
    const int colour = line.exists() ? colour_of(line.id()) : 0;
    open_ends += colour == 2 ? 0 : colour;
    const Line next{line.number + 1};
    const bool loop_goes_on = colour == 2 && next.number <= pyjets_.n && next.exists() && colour_of(next.id()) == 2;
    if (colour != 0 && (open_ends != 0 || loop_goes_on)) line.status() = ks::continued;
  }
}

void read_standard() {
  const Hepevt& block = hepevt_;
  if (block.nhep != 0) free_line(block.nhep);
  pyjets_.n = block.nhep;
  for (int i = 0; i < block.nhep; ++i) {
    const Line line{i + 1};
    const auto [x, y, z, e, mass] = block.phep[i];
    const int status = block.isthep[i];
    line.set(status >= 1 && status <= 3 ? 10 * status - 9 : 0, block.idhep[i], block.jmohep[i][0], {x, y, z, e}, mass);
    line.set_daughters(block.jdahep[i][0], block.jdahep[i][1]);
    for (int j = 0; j < 4; ++j) line.v(j + 1) = block.vhep[i][j];
    const int daughter = block.jdahep[i][0];
    if (status == 2 && e > 0 && daughter > 0 && daughter <= block.nhep)
      line.v(5) = (block.vhep[daughter - 1][3] - line.v(4)) * mass / e;
  }
  mark_strings();
}

}  // namespace
}  // namespace dodona::legacy

using namespace dodona::legacy;

void pyhepc_(const int* mconv) {
  guarded("PYHEPC", [&] {
    if (*mconv != 1 && *mconv != 2) refuse_option(*mconv);
    *mconv == 1 ? write_standard() : read_standard();
  });
}
