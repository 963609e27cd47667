#pragma once

#include <benchmark/benchmark.h>

#include "dodona/dodona.hpp"

namespace dodona {

inline constexpr const char* lep = "beams.a = e+; beams.b = e-; beams.cm_energy = 91.188";
inline constexpr const char* minimum_bias = "beams.a = p; beams.b = p; beams.cm_energy = 13000";
inline constexpr const char* qcd_jets_card = "beams.a = p; beams.b = p; beams.cm_energy = 13000; cuts.pt_hat_min = 100";
inline constexpr const char* top_pairs = "beams.a = p; beams.b = p; beams.cm_energy = 13000; process.menu = top";

inline Settings settings_of(const std::string& card, const std::string& more = "") {
  Settings settings;
  settings.read(card + "\n" + more);
  return settings;
}

}  // namespace dodona
