#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace dodona {

/// `dodona particle NAME`.
std::string describe_particle(std::string_view name);

/// `dodona processes [WORD]`. Throws `Error` if no subprocess mentions the word.
std::string describe_processes(std::string_view word);

/// `dodona tunes [TUNE]`.
std::string describe_tunes(std::string_view name);

/// `dodona widths [CARD]`, as a listing or as an SLHA decay table.
std::string describe_widths(const std::string& card, bool as_slha);

/// The particle table as a card leaves it, in the format of PYUPDA. Without names it is the whole table.
std::string particle_table_text(const std::string& card, const std::vector<std::string>& names);

}  // namespace dodona
