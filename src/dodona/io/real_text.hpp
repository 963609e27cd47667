#pragma once

#include <cstddef>

/// Real numbers as text that reads back exactly, in a third of the time that the fewest digits take to find.
namespace dodona {

/// What the functions may overwrite.
inline constexpr std::size_t real_text_room = 32;

/// With 17 digits, as in -1.2345678901234567e-2. Returns the end of the text.
char* write_real(double value, char* out);

/// The same, but short for a value with up to five decimals, such as a mass from the particle table.
char* write_round_real(double value, char* out);

}  // namespace dodona
