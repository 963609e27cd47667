#pragma once

#include "dodona/core/rng.hpp"
#include "dodona/model/model.hpp"
#include "dodona/process/annihilation/partons.hpp"

namespace dodona {

/// e+ e- -> vector onium -> g g g or gamma g g, with the beams along z (manual 6.2).
class Onium {
 public:
  /// Throws `Error` if the mass leaves no room for the cuts.
  Onium(const Config& config, const Model& model, double mass);

  /// Three gluons that are not resolved count as two.
  AnnihilationPartons operator()(Rng& rng) const;

 private:
  AnnihilationConfig config_;
  std::array<double, 2> polarizations_;  ///< of the positron and the electron
  double mass_;
  double photon_share_ = 0;
};

}  // namespace dodona
