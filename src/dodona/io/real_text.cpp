#include "dodona/io/real_text.hpp"

#include <fmt/compile.h>

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <cstring>

namespace dodona {
namespace {

static_assert(std::endian::native == std::endian::little);
using Wide = unsigned __int128;

constexpr int lowest_exponent = -20;
constexpr int highest_exponent = 14;

/// The numbers from 10^k to 10^(k + 1).
struct Decade {
  double end;
  std::uint64_t factor;  ///< factor 2^shift is 10^(16 - k), to 1e-19
  int shift;
  std::array<char, 4> suffix;
  int suffix_length;
};

constexpr Wide power_of_ten(int exponent) { return exponent == 0 ? 1 : 10 * power_of_ten(exponent - 1); }

constexpr Decade decade_of(int k) {
  Wide factor = power_of_ten(16 - k);
  int shift = 64;
  for (; factor >> 127 == 0; --shift) factor <<= 1;
  const auto end = static_cast<double>(power_of_ten(k < 0 ? -k - 1 : k + 1));
  Decade decade{k < 0 ? 1 / end : end, static_cast<std::uint64_t>(factor >> 64), shift, {}, 0};
  const auto add = [&](int letter) { decade.suffix[decade.suffix_length++] = static_cast<char>(letter); };
  const int size = k < 0 ? -k : k;
  if (k != 0) add('e');
  if (k < 0) add('-');
  if (size >= 10) add('0' + size / 10);
  if (k != 0) add('0' + size % 10);
  return decade;
}

constexpr auto decades = [] {
  std::array<Decade, highest_exponent - lowest_exponent + 1> table{};
  for (int k = lowest_exponent; k <= highest_exponent; ++k) table[k - lowest_exponent] = decade_of(k);
  return table;
}();

/// Splits a number below 10^8 into halves, quarters and digits, all within one word.
std::uint64_t eight_digits(std::uint64_t number) {
  const std::uint64_t upper = number * 109951163 >> 40;  // over 10^4
  const std::uint64_t halves = upper | (number - 10000 * upper) << 32;
  const std::uint64_t hundreds = (halves * 10486 >> 20) & 0x0000007F0000007F;
  const std::uint64_t quarters = hundreds | (halves - 100 * hundreds) << 16;
  const std::uint64_t tens = (quarters * 103 >> 10) & 0x000F000F000F000F;
  return tens | (quarters - 10 * tens) << 8;
}

char* write_digits(std::uint64_t digits, char* out) {
  digits |= 0x3030303030303030;
  std::memcpy(out, &digits, sizeof digits);
  return out + sizeof digits;
}

}  // namespace

char* write_real(double value, char* out) {
  const auto bits = std::bit_cast<std::uint64_t>(value);
  const int binary_exponent = static_cast<int>(bits >> 52 & 0x7FF) - 1023;
  std::size_t index = (binary_exponent * 1233 >> 12) - lowest_exponent;  // log10(2) is 1233 / 4096
  if (index >= decades.size() - 1) return fmt::format_to(out, FMT_COMPILE("{}"), value);
  index += static_cast<std::size_t>(std::abs(value) >= decades[index].end);
  const Decade& decade = decades[index];
  const std::uint64_t mantissa = bits << 11 | std::uint64_t{1} << 63;
  const auto product = static_cast<std::uint64_t>(static_cast<Wide>(mantissa) * decade.factor >> 64);
  const std::uint64_t digits = ((product >> (-2 - binary_exponent - decade.shift)) + 1) >> 1;
  constexpr std::uint64_t eight = 100'000'000;
  const std::uint64_t leading = digits / (eight * eight);
  if (leading - 1 >= 9) return fmt::format_to(out, FMT_COMPILE("{}"), value);  // at the very edge of a decade
  *out = '-';
  out += bits >> 63;
  *out++ = static_cast<char>('0' + leading);
  *out++ = '.';
  out = write_digits(eight_digits(digits / eight - leading * eight), out);
  out = write_digits(eight_digits(digits % eight), out);
  std::memcpy(out, decade.suffix.data(), decade.suffix.size());
  return out + decade.suffix_length;
}

char* write_round_real(double value, char* out) {
  constexpr double unit = 1e5;
  if (std::signbit(value) || !(value < 10)) return write_real(value, out);
  const auto count = static_cast<std::int64_t>(value * unit + 0.25);
  if (static_cast<double>(count) / unit != value) return write_real(value, out);
  const std::uint64_t digits = eight_digits(count) >> 16;
  const std::uint64_t decimals = digits >> 8;
  *out++ = static_cast<char>('0' + (digits & 0xFF));
  *out = '.';
  write_digits(decimals, out + 1);
  return decimals == 0 ? out : out + 1 + (std::bit_width(decimals) + 7) / 8;
}

}  // namespace dodona
