#pragma once

#include <string>
#include <vector>

#include "dodona/process/beams.hpp"
#include "dodona/process/family.hpp"
#include "dodona/process/soft_cross_sections.hpp"

namespace dodona {

/// Of the subprocesses 91 to 95.
std::string_view soft_name(int code);

/// All hard subprocesses, in the order of their codes.
const ProcessList& process_library();

/// The codes of a menu, some of which the beams may not allow. Empty for `none` and `standard`.
std::vector<int> menu_codes(Menu menu);

/// What the menu and the switches ask for (manual 9.2).
struct Selection {
  /// Of the codes 91 to 95. The last holds the QCD jet processes, and excludes all other hard ones.
  std::set<int> soft;
  std::vector<Subprocess> subprocesses;
  std::vector<std::string> notes;
};

/// `screening_pt` is the pT0 of multiple interactions. Throws `Error` if nothing is selected, or if a process is not
/// available or does not suit the beams.
Selection select_processes(const Config& config, const Model& model, const Beams& beams, double screening_pt);

}  // namespace dodona
