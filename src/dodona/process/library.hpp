#pragma once

#include <string_view>
#include <vector>

#include "dodona/process/family.hpp"
#include "dodona/process/soft_cross_sections.hpp"

namespace dodona {

/// Of the subprocesses 91 to 95.
std::string_view soft_name(int code);

/// The subprocesses of all models beyond the Standard Model. `theories` defines it.
void list_new_physics(ProcessList& list);

/// All hard subprocesses, in the order of their codes.
const ProcessList& process_library();

/// The codes of a menu, some of which the beams may not allow. Empty for `none` and `standard`.
std::vector<int> menu_codes(Menu menu);

}  // namespace dodona
