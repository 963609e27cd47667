#pragma once

#include "dodona/core/event.hpp"
#include "dodona/process/resonance_decays.hpp"
#include "dodona/process/scattering.hpp"

namespace dodona {

/// Turns a scattering into the particles of the hard process, in its rest frame, and decays its resonances.
class HardRecordBuilder {
 public:
  HardRecordBuilder(const Config& config, const Model& model) : model_(model), decays_(config, model) {}

  /// Fills `event.hard_process`, `event.hard` and the weight.
  Failure operator()(const Scattering& scattering, Event& event, Rng& rng) const;

  /// Fills `hard` for a further interaction, with colour tags that are new in `event`.
  Failure further(const Scattering& scattering, Record& hard, Record& event, Rng& rng) const;

 private:
  /// a, b and the products, in the order of the matrix element.
  using Particles = SmallVector<Particle, 6>;

  Failure build(const Scattering& scattering, Record& record, Rng& rng) const;
  [[nodiscard]] Particles coloured_particles(const Scattering& scattering, Record& record) const;
  Failure set_two_momenta(const Scattering& scattering, std::span<Particle> products, Rng& rng) const;
  Failure set_momenta(const Scattering& scattering, Particles& particles, Rng& rng) const;
  Failure add_resonance(const Scattering& scattering, const Particles& particles, Record& record, Rng& rng) const;
  Failure add_products(const Scattering& scattering, const Particles& particles, Record& record, Rng& rng) const;

  const Model& model_;
  ResonanceDecays decays_;
};

}  // namespace dodona
