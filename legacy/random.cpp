#include "random.hpp"

#include <bit>

#include "messages.hpp"
#include "units.hpp"

// G. Marsaglia, A. Zaman and W.-W. Tsang, Stat. Prob. Lett. 9 (1990) 35, seeded as by F. James, Comput. Phys. Commun.
// 60 (1990) 329, with 48 bits in each number (manual 4.3).
namespace dodona::legacy {
namespace {

constexpr int lag = 97;
auto& [seed, billions, calls, first_place, second_place, file_record] = pydatr_.mrpy;
double& offset = pydatr_.rrpy[lag];
double& offset_step = pydatr_.rrpy[lag + 1];
double& offset_period = pydatr_.rrpy[lag + 2];

/// Each bit comes from a lagged Fibonacci sequence of products, and a congruential one.
void start_sequence() {
  const auto number = static_cast<unsigned>(seed);
  const unsigned upper = number / 30082 % 31329;
  const unsigned lower = number % 30082;
  std::array products{upper / 177 % 177 + 2, upper % 177 + 2, lower / 169 % 178 + 1};
  unsigned congruential = lower % 169;
  for (double& value : std::span(pydatr_.rrpy).first(lag)) {
    value = 0;
    for (int bit = 1; bit <= 48; ++bit) {
      products = {products[1], products[2], products[0] * products[1] * products[2] % 179};
      congruential = (53 * congruential + 1) % 169;
      if (congruential * products[2] % 64 >= 32) value += std::ldexp(1, -bit);
    }
  }
  offset = 362436 * 0x1p-24;
  offset_step = 7654321 * 0x1p-24;
  offset_period = 16777213 * 0x1p-24;
  std::tie(billions, calls, first_place, second_place) = std::tuple(1, 0, lag, 33);
}

double minus(double a, double b, double period) { return a < b ? a - b + period : a - b; }

void move_in_file(int unit, int records) {
  for (int step = 0; step > records && file_record > 0; --step, --file_record) act_on(unit, UnitAction::backspace);
  for (int step = 0; step < records; ++step, ++file_record) act_on(unit, UnitAction::skip_record);
}

}  // namespace

double next_ranmar() {
  if (billions == 0 || std::min(first_place, second_place) < 1 || std::max(first_place, second_place) > lag)
    start_sequence();
  double result = 0;
  while (result <= 0 || result >= 1) {
    double& value = pydatr_.rrpy[first_place - 1];
    value = minus(value, pydatr_.rrpy[second_place - 1], 1);
    for (int* place : {&first_place, &second_place}) *place = *place == 1 ? lag : *place - 1;
    offset = minus(offset, offset_step, offset_period);
    result = minus(value, offset, 1);
    if (offset_step == 0) start_sequence();  // the host has wiped the state
  }
  if (++calls == 1'000'000'000) std::tie(billions, calls) = std::pair(billions + 1, 0);
  return result;
}

double host_uniform() {
  const int dummy = 0;
  return pyr_(&dummy);
}

/// Three numbers, since those of a host may have only 24 bits.
std::int64_t draw_stream() {
  std::uint64_t bits = 0;
  for (int draw = 0; draw < 3; ++draw)
    bits = std::rotl((bits ^ std::bit_cast<std::uint64_t>(host_uniform())) * 0x9E3779B97F4A7C15ULL, 29);
  return static_cast<std::int64_t>(bits >> 2);
}

}  // namespace dodona::legacy

using namespace dodona::legacy;

void pyrget_(const int* unit, const int* move) {
  guarded("PYRGET", [&] {
    move_in_file(*unit, std::min(0, *move));
    move_random_state(*unit, true);
    ++file_record;
  });
}

void pyrset_(const int* unit, const int* move) {
  guarded("PYRSET", [&] {
    move_in_file(*unit, *move);
    move_random_state(*unit, false);
    ++file_record;
  });
}
