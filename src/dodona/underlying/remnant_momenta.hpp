#pragma once

#include "dodona/underlying/beam_partons.hpp"

namespace dodona {

/// Primordial kT and the momenta of the remnants in the two newer models (manual 11.3.3, 11.3.4).
class RemnantMomenta {
 public:
  explicit RemnantMomenta(const Config& config) : config_(config.remnants), soft_width_(config.strings.pt_width) {}

  /// Sets `kicked` of each system and `p` of each parton. False if they do not fit into the energy.
  bool operator()(PartonSystems& systems, double energy, CorrelatedBeams& beams, Rng& rng) const;

 private:
  [[nodiscard]] double width(const PartonSystems& systems, int index) const;
  void kick(const PartonSystems& systems, CorrelatedBeams& beams, int side, Rng& rng) const;

  RemnantConfig config_;
  double soft_width_;
};

}  // namespace dodona
