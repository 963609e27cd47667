#pragma once

#include <fmt/compile.h>

#include <array>
#include <string>

namespace dodona {

/// Appends a short line of numbers. Reals get the fewest digits that read back exactly.
template <class Format, class... Values>
void append_line(std::string& text, const Format& format, const Values&... values) {
  constexpr std::size_t longest_value = 26;
  std::array<char, 64 + longest_value * sizeof...(Values)> line;
  text.append(line.data(), fmt::format_to(line.data(), format, values...) - line.data());
}

}  // namespace dodona
