#pragma once

#include <string>
#include <string_view>

namespace dodona {

/// `dodona settings [WORD]`. Throws `Error` if no setting mentions the word.
std::string describe_settings(std::string_view word);

/// `dodona particle NAME`.
std::string describe_particle(std::string_view name);

}  // namespace dodona
