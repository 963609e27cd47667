#pragma once

#include <string>
#include <vector>

#include "dodona/process/beams.hpp"
#include "dodona/process/family.hpp"

namespace dodona {

/// The code of a non-diffractive collision of any hardness.
inline constexpr int minimum_bias_code = 95;

/// All hard subprocesses, in the order of their codes.
const ProcessList& process_library();

/// The codes of a menu, some of which the beams may not allow. Empty for `none` and `standard`.
std::vector<int> menu_codes(Menu menu);

/// What the menu and the switches ask for (manual 9.2).
struct Selection {
  /// Non-diffractive events, whose hardest interaction is one of the QCD jet processes. It excludes all else.
  bool minimum_bias = false;
  std::vector<Subprocess> subprocesses;
  std::vector<std::string> notes;
};

/// `screening_pt` is the pT0 of multiple interactions. Throws `Error` if nothing is selected, or if a process is not
/// available or does not suit the beams.
Selection select_processes(const Config& config, const Model& model, const Beams& beams, double screening_pt);

}  // namespace dodona
