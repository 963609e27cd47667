#pragma once

#include <string>
#include <vector>

#include "dodona/pdf/hadron_distribution.hpp"
#include "dodona/settings/config.hpp"

namespace dodona {

/// What a run needs to know of its proton set without its grid.
struct ProtonSetInfo {
  /// Throws `Error` if the set is missing, or if its two settings disagree.
  explicit ProtonSetInfo(const Config& config);

  double lambda4 = 0;  ///< the four-flavour Lambda, in GeV
  int number = 0;      ///< in LHAPDF; -1 if it has none
  std::vector<std::string> notes;
};

/// Whether a hadron can be a beam: nucleons, hyperons, pions and kaons.
bool has_distribution(int hadron);

/// Whether its partons are continued to small x and Q^2.
bool is_damped(int beam, PdfEvolution evolution);

/// Its partons, from the chosen proton or pion set (manual 7.1.1, 7.1.2).
HadronDistribution hadron_distribution(int hadron, const Config& config);

}  // namespace dodona
