#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace dodona {

struct CrossSection {
  double value = 0;  ///< pb
  double error = 0;
};

struct ProcessInfo {
  int code = 0;
  std::string name;
  CrossSection cross_section;
};

/// What is known of a sample before its first event. For `source = gun` it has no beams and no processes.
struct RunInfo {
  std::uint64_t seed = 0;
  std::string settings;  ///< as a card
  std::array<int, 2> beam_ids{};
  std::array<double, 2> beam_energies{};
  int pdf_id = 0;  ///< LHAPDF number of the set; -1 if it has none, and 0 without hadrons
  std::vector<ProcessInfo> processes;
  CrossSection cross_section;
  /// Settings without effect, and what was done about values that could not be used.
  std::vector<std::string> notes;
  /// The events are biased, so their weights must be used.
  bool is_weighted = false;
  int strategy = 0;  ///< IDWTUP of external events; 0 for all others
  std::vector<std::string> weight_names;
  /// The codes of the processes are those of another program.
  bool has_user_codes = false;
  /// The settings leave `Event::particles` empty.
  bool stops_at_hard_process = false;
  /// Some events have a negative weight, although they are not external.
  bool has_signed_weights = false;

  /// The number of a process in the manual. External ones take, in their order, those that it leaves free: 4, 6, 7, ...
  [[nodiscard]] int subprocess_of(int code) const;
  [[nodiscard]] bool has_beams() const { return beam_ids[0] != 0; }
};

/// The release of Dodona, such as "0.1.0".
const char* version();

}  // namespace dodona
