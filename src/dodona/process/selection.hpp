#pragma once

#include <set>
#include <string>
#include <vector>

#include "dodona/process/beams.hpp"
#include "dodona/process/library.hpp"

namespace dodona {

/// What the menu and the switches ask for (manual 9.2).
struct Selection {
  /// Of the codes 91 to 95. The last holds the QCD jet processes, and excludes all other hard ones.
  std::set<int> soft;
  std::vector<Subprocess> subprocesses;
  std::vector<std::string> notes;
};

/// With the flavours that the beams hold; it may have none. Throws `Error` if it is not available.
Subprocess make_subprocess(int code, const Config& config, const Model& model, const Beams& beams);

/// The line of the card that switched a subprocess on.
std::string origin_of_process(int code, const Config& config);

/// Throws `Error` for the controls that only a process with a phase space can follow.
void refuse_hooks(const ProcessConfig& process);

/// For beams without photons. Throws `Error` if nothing is selected, or if a process is not available or does not suit
/// the beams.
Selection select_processes(const Config& config, const Model& model, const Beams& beams);

/// The same for given codes.
Selection select_codes(std::set<int> codes, const Config& config, const Model& model, const Beams& beams);

}  // namespace dodona
