#pragma once

#include <cstdint>
#include <string>
#include <string_view>

/// Fortran unit numbers. Each function throws `Error` if the unit refuses.
namespace dodona::legacy {

enum class UnitAction : std::uint8_t { flush, rewind, backspace, skip_record, erase };

/// False at the end of the file.
bool read_line(int unit, std::string& line);
/// From the present place to the end.
std::string read_rest(int unit);
/// Each line of the text must have its end.
void write_text(int unit, std::string_view text);
void act_on(int unit, UnitAction action);
/// One unformatted record that holds /PYDATR/.
void move_random_state(int unit, bool writes);

}  // namespace dodona::legacy
