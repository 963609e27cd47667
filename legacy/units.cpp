#include "units.hpp"

#include <fmt/format.h>

#include <array>

#include "dodona/core/error.hpp"
#include "pythia6.h"

extern "C" {
int dodona_read_line(int unit, char* buffer, int capacity, int* length);
int dodona_write_line(int unit, const char* buffer, int length);
int dodona_act_on_unit(int unit, int action);
int dodona_move_state(int unit, int writes, int* counters, double* numbers);
}

namespace dodona::legacy {
namespace {

void check(int status, int unit, std::string_view fault) {
  if (status != 0) throw Error(fmt::format("unit {} cannot be {} (IOSTAT = {})", unit, fault, status));
}

}  // namespace

bool read_line(int unit, std::string& line) {
  constexpr int capacity = 16384;
  std::array<char, capacity> buffer;
  int length = 0;
  const int status = dodona_read_line(unit, buffer.data(), capacity, &length);
  if (status < 0) return false;
  check(status, unit, "read");
  if (length > capacity - 384) throw Error(fmt::format("unit {} has a line of more than 16,000 letters", unit));
  line.assign(buffer.data(), length);
  return true;
}

std::string read_rest(int unit) {
  std::string text;
  for (std::string line; read_line(unit, line);) text.append(line) += '\n';
  return text;
}

void write_text(int unit, std::string_view text) {
  for (std::size_t end = 0; (end = text.find('\n')) != std::string_view::npos; text.remove_prefix(end + 1))
    check(dodona_write_line(unit, &text.front(), static_cast<int>(end)), unit, "written");
}

void act_on(int unit, UnitAction action) { check(dodona_act_on_unit(unit, static_cast<int>(action)), unit, "moved"); }

void move_random_state(int unit, bool writes) {
  Pydatr state = pydatr_;
  check(dodona_move_state(unit, writes ? 1 : 0, state.mrpy, state.rrpy), unit, writes ? "written" : "read");
  pydatr_ = state;
}

}  // namespace dodona::legacy
