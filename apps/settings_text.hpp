#pragma once

#include <string>
#include <string_view>

namespace dodona {

/// `dodona settings [WORD]`. Throws `Error` if no setting mentions the word.
std::string describe_settings(std::string_view word);

/// `dodona settings --markdown`, which is docs/settings.md.
std::string settings_page();

}  // namespace dodona
