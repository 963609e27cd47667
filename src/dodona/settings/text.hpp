#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace dodona {

std::string lower_case(std::string_view text);
std::string_view trimmed(std::string_view text);
std::string without_blanks(std::string_view text);

/// The non-empty pieces between any of the separators.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);

/// A number as Fortran users write it: blanks anywhere, a D exponent, a leading plus. Throws `Error` otherwise.
double parse_real(std::string_view text);

/// A whole number, which may be written as a real. Throws `Error` otherwise.
int parse_integer(std::string_view text);

/// The candidate with the smallest edit distance from `word`, letter case aside.
std::string nearest(std::string_view word, const std::vector<std::string>& candidates);

/// The bytes of a text file as UTF-8 with Unix line ends. Reads UTF-8, UTF-16 and Latin-1, with or without a
/// byte-order mark, and turns typographic blanks and minus signs into plain ones.
std::string decode_text(std::string_view bytes);

/// The decoded text of a file of up to 16 MiB. Throws `Error` with its name.
std::string read_text_file(const std::filesystem::path& path);

}  // namespace dodona
