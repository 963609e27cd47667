#include "dodona/settings/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <fstream>
#include <iterator>
#include <limits>
#include <numeric>
#include <optional>
#include <system_error>

#include "dodona/core/error.hpp"

namespace dodona {
namespace {

constexpr std::string_view blanks = " \t\r\f\v";

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

std::u32string from_utf16(std::string_view bytes, bool big_endian) {
  if (bytes.size() % 2 != 0) throw Error("the file is neither text nor complete UTF-16");
  std::u32string text;
  for (std::size_t i = 0; i < bytes.size(); i += 2) {
    const char32_t high = static_cast<unsigned char>(bytes[big_endian ? i : i + 1]);
    const char32_t unit = high << 8 | static_cast<unsigned char>(bytes[big_endian ? i + 1 : i]);
    text += unit >= 0xD800 && unit < 0xE000 ? U'\uFFFD' : unit;  // surrogates can only stand in comments
  }
  return text;
}

/// Bytes that are no valid UTF-8 sequence count as Latin-1.
std::u32string from_utf8(std::string_view bytes) {
  std::u32string text;
  const auto is_continuation = [](char byte) { return (byte & 0xC0) == 0x80; };
  for (std::size_t i = 0; i < bytes.size();) {
    char32_t code = static_cast<unsigned char>(bytes[i++]);
    const std::size_t more = code >= 0xF0 ? 3 : code >= 0xE0 ? 2 : code >= 0xC2 ? 1 : 0;
    const std::string_view tail = bytes.substr(i, more);
    if (more > 0 && tail.size() == more && std::ranges::all_of(tail, is_continuation)) {
      code &= 0x3FU >> more;
      for (const char byte : tail) code = code << 6 | (byte & 0x3FU);
      i += more;
    }
    text += code < 0x10000 ? code : U'\uFFFD';
  }
  return text;
}

void append_utf8(std::string& text, char32_t code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  if (code >= 0x800) text += static_cast<char>(0xE0 | code >> 12);
  text += static_cast<char>(code >= 0x800 ? 0x80 | (code >> 6 & 0x3F) : 0xC0 | code >> 6);
  text += static_cast<char>(0x80 | (code & 0x3F));
}

std::optional<char32_t> plain_form(char32_t code) {
  switch (code) {
    case U'\uFEFF':
    case U'\u200B':
    case U'\x1A': return std::nullopt;
    case U'\u00A0':
    case U'\u2009':
    case U'\u202F': return U' ';
    case U'\u2212':
    case U'\u2013': return U'-';
    case U'\r': return U'\n';
    default: return code;
  }
}

}  // namespace

std::string lower_case(std::string_view text) {
  std::string result(text);
  for (char& letter : result) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return result;
}

std::string_view trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(blanks);
  return first == std::string_view::npos ? "" : text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::string without_blanks(std::string_view text) {
  std::string result(text);
  std::erase_if(result, [](char letter) { return blanks.find(letter) != std::string_view::npos; });
  return result;
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> pieces;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find_first_of(separators), text.size());
    if (end > 0) pieces.push_back(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return pieces;
}

double parse_real(std::string_view text) {
  std::string digits = lower_case(without_blanks(text));
  std::ranges::replace(digits, 'd', 'e');
  if (digits.starts_with('+') && !digits.starts_with("+-")) digits.erase(0, 1);
  double value = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  if (error != std::errc{} || end != digits.data() + digits.size() || !std::isfinite(value)) {
    const bool has_comma = text.find(',') != std::string_view::npos;
    throw Error(fmt::format("'{}' is not a number{}", text, has_comma ? "; write a decimal point and no comma" : ""));
  }
  return value;
}

int parse_integer(std::string_view text) {
  const double value = parse_real(text);
  if (value != std::floor(value)) throw Error(fmt::format("'{}' is not a whole number", text));
  if (std::abs(value) > std::numeric_limits<int>::max()) throw Error(fmt::format("'{}' is too large", text));
  return static_cast<int>(value);
}

std::string nearest(std::string_view word, const std::vector<std::string>& candidates) {
  const std::string wanted = lower_case(word.substr(0, 200));
  std::string best;
  std::size_t best_distance = std::numeric_limits<std::size_t>::max();
  for (const std::string& candidate : candidates) {
    const std::string name = lower_case(candidate);
    // A name given without its group counts as one slip.
    const std::size_t distance =
        std::min(edit_distance(wanted, name), 1 + edit_distance(wanted, name.substr(name.find('.') + 1)));
    if (distance < best_distance) {
      best_distance = distance;
      best = candidate;
    }
  }
  return best;
}

std::string decode_text(std::string_view bytes) {
  const std::size_t first_zero = bytes.find('\0');
  std::u32string codes;
  if (bytes.starts_with("\xFE\xFF") || first_zero == 0) {
    codes = from_utf16(bytes, true);
  } else if (bytes.starts_with("\xFF\xFE") || first_zero == 1) {
    codes = from_utf16(bytes, false);
  } else {
    codes = from_utf8(bytes);
  }
  std::string text;
  for (std::size_t i = 0; i < codes.size(); ++i) {
    if (codes[i] == 0) throw Error("the file is not text; save it as UTF-8");
    if (codes[i] == U'\r' && codes[i + 1] == U'\n') continue;
    if (const auto code = plain_form(codes[i])) append_utf8(text, *code);
  }
  return text;
}

std::string read_text_file(const std::filesystem::path& path) {
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) throw Error(fmt::format("{}: is a folder", path.string()));
  std::ifstream file(path, std::ios::binary);
  if (!file) throw Error(fmt::format("{}: cannot read: {}", path.string(), std::generic_category().message(errno)));

  constexpr std::size_t largest_file = 16 << 20;
  std::string bytes;
  for (std::istreambuf_iterator<char> byte(file), end; byte != end; ++byte) {
    bytes += *byte;
    if (bytes.size() > largest_file)
      throw Error(fmt::format("{}: over 16 MiB, so not a card or a table", path.string()));
  }
  try {
    return decode_text(bytes);
  } catch (const Error& error) {
    throw Error(fmt::format("{}: {}", path.string(), error.what()));
  }
}

}  // namespace dodona
