#pragma once

#include "dodona/core/event.hpp"
#include "dodona/process/resonance_decays.hpp"
#include "dodona/process/scattering.hpp"

namespace dodona {

/// Turns a scattering into the particles of the hard process, in its rest frame, and decays its resonances.
class HardRecordBuilder {
 public:
  HardRecordBuilder(const Config& config, const Model& model) : model_(model), decays_(config, model) {}

  /// Fills `event.hard_process`, `event.hard` and `event.weight`.
  Failure operator()(const Scattering& scattering, Event& event, Rng& rng) const;

 private:
  Failure product_masses(const Scattering& scattering, std::array<double, 2>& masses, Rng& rng) const;
  [[nodiscard]] HardScattering describe(const Scattering& scattering) const;

  const Model& model_;
  ResonanceDecays decays_;
};

}  // namespace dodona
