// The common blocks, and the values that they have when the library is loaded.
#include "blocks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "dodona/process/library.hpp"
#include "dodona/settings/text.hpp"
#include "messages.hpp"
#include "particle_blocks.hpp"
#include "variables.hpp"

Pyjets pyjets_;
Pyctag pyctag_;
Pydat1 pydat1_;
Pydat2 pydat2_;
Pydat3 pydat3_;
Pydat4 pydat4_;
Pydatr pydatr_;
Pysubs pysubs_;
Pypars pypars_;
Pyint1 pyint1_;
Pyint2 pyint2_;
Pyint3 pyint3_;
Pyint4 pyint4_;
Pyint5 pyint5_;
Pyint6 pyint6_;
Pyint7 pyint7_;
Pymssm pymssm_;
Pymsrv pymsrv_;
Pytcsm pytcsm_;
Pypued pypued_;
Pybins pybins_;
Hepevt hepevt_;
Heprup heprup_;
Hepeup hepeup_;

namespace dodona::legacy {
namespace {

void list_processes() {
  for (auto& name : pyint6_.proc) set_fortran_text(name, "");
  set_fortran_text(pyint6_.proc[0], "All included subprocesses");
  std::ranges::fill(pyint2_.iset, -1);
  for (int code = elastic_code; code <= minimum_bias_code; ++code) {
    set_fortran_text(pyint6_.proc[code], soft_name(code));
    pyint2_.iset[code - 1] = 0;
  }
  for (const ListedProcess& process : process_library()) {
    const std::string_view name = process.name;
    set_fortran_text(pyint6_.proc[process.code], name);
    const std::size_t products = split(name.substr(name.find("->") + 2), " ").size();
    pyint2_.iset[process.code - 1] = products <= 2 ? static_cast<int>(products) : 5;
  }
}

[[gnu::constructor]] void fill_blocks() {
  set_defaults();
  write_particle_blocks(default_particles());
  list_processes();
  std::ranges::copy(std::array{1000, 20000, 55}, pybins_.ihist);
}

}  // namespace

int line_count() {
  if (pyjets_.n < 0 || pyjets_.n > most_lines)
    throw LegacyError(Fault::overflow, fmt::format("N is {}, and must lie from 0 to {}", pyjets_.n, most_lines));
  return pyjets_.n;
}

Line used_line(int number) {
  if (number < 1 || number > line_count())
    throw LegacyError(Fault::overflow, fmt::format("a record of {} lines has no line {}", pyjets_.n, number));
  return {number};
}

Line free_line(int number) {
  if (number < 1 || number > most_lines - std::max(0, mstu(32)))
    throw LegacyError(Fault::overflow, fmt::format("/PYJETS/ has no room for line {}", number));
  return {number};
}

int species_index(int id) {
  static std::unordered_map<int, int> known;
  const auto& codes = pydat2_.kchg[3];
  if (id == 0 || id == std::numeric_limits<int>::min()) return 0;
  const int code = std::abs(id);
  int index = code;
  if (code > 100) {
    int& remembered = known[code];
    if (remembered == 0 || codes[remembered - 1] != code)
      remembered = static_cast<int>(std::ranges::find(codes, code) - codes + 1) % (most_species + 1);
    index = remembered;
  }
  return index == 0 || (id < 0 && pydat2_.kchg[2][index - 1] == 0) ? 0 : index;
}

int charge3_of(int id) {
  const int index = species_index(id);
  return index == 0 ? 0 : pdg::sign(id) * pydat2_.kchg[0][index - 1];
}

int colour_of(int id) {
  const int index = species_index(id);
  const int colour = index == 0 ? 0 : pydat2_.kchg[1][index - 1];
  return colour == 2 ? 2 : pdg::sign(id) * colour;
}

std::string_view name_of(int id) {
  const int index = species_index(id);
  return index == 0 ? "" : fortran_text(pydat4_.chaf[id > 0 ? 0 : 1][index - 1], 16);
}

std::string_view fortran_text(const char* text, std::size_t length) {
  const std::string_view whole(text, length);
  return trimmed(whole.substr(0, whole.find('\0')));
}

void set_fortran_text(std::span<char> place, std::string_view text) {
  std::ranges::fill(place, ' ');
  std::ranges::copy(text.substr(0, place.size()), place.begin());
}

}  // namespace dodona::legacy

using namespace dodona::legacy;

/// Hosts name it in an EXTERNAL statement to link the defaults, which here are always set.
void pydata_() {}

void pyckbd_() {
  guarded("PYCKBD", [] {
    if (mstu(4) != most_lines || mstu(5) != Line::pointer_base || mstu(6) != most_species || mstu(7) != most_channels)
      throw dodona::Error("MSTU(4) to MSTU(7) do not give the sizes of the common blocks, which are fixed");
  });
}

int pycomp_(const int* kf) { return species_index(*kf); }
int pychge_(const int* kf) { return charge3_of(*kf); }
void pyname_(const int* kf, char* name, size_t length) { set_fortran_text({name, length}, name_of(*kf)); }
