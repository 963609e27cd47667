#include "dodona/core/run_info.hpp"

#include <algorithm>

namespace dodona {

int RunInfo::subprocess_of(int code) const {
  // The numbers that PYTHIA 6.4.28 leaves free, as runs.
  constexpr std::array<std::array<int, 2>, 31> free_numbers{
      {{4, 4},     {6, 7},     {9, 9},     {17, 17},   {21, 21},   {27, 27},   {37, 52},   {55, 57},
       {59, 67},   {74, 75},   {78, 79},   {90, 90},   {97, 98},   {100, 101}, {109, 109}, {116, 120},
       {125, 130}, {150, 150}, {154, 155}, {159, 160}, {170, 170}, {175, 175}, {180, 180}, {196, 200},
       {215, 215}, {245, 245}, {255, 255}, {257, 257}, {260, 260}, {266, 270}, {302, 310}}};
  if (!has_user_codes) return code;
  auto place = static_cast<int>(std::ranges::find(processes, code, &ProcessInfo::code) - processes.begin());
  for (const auto [first, last] : free_numbers) {
    if (place <= last - first) return first + place;
    place -= last - first + 1;
  }
  constexpr int next_run = 320;
  return next_run + place;
}

}  // namespace dodona
