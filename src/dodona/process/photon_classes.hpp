#pragma once

#include <optional>

#include "dodona/process/selection.hpp"

namespace dodona {

inline constexpr int absorption_code = 99;
inline constexpr std::string_view absorption_name = "gamma* q -> q";

/// One class of events, and its processes.
struct ClassSelection {
  Beams beams;  ///< what collides, at its highest energy
  Selection processes{};
  bool absorbs = false;  ///< it has subprocess 99, and no other
};

/// The classes that `beams.photons` asks for, with what the menu and the switches give each (manual 8.3). Throws
/// `Error` if the option or a process does not suit the beams.
std::vector<ClassSelection> select_photon_classes(const Config& config, const Model& model, const Beams& beams,
                                                  double highest_energy);

}  // namespace dodona
