#pragma once

#include "dodona/core/event.hpp"
#include "dodona/fragmentation/flavour_selector.hpp"
#include "dodona/process/beams.hpp"
#include "dodona/process/soft_cross_sections.hpp"

namespace dodona {

/// Events of elastic and diffractive scattering (manual 7.7.1).
class Diffraction {
 public:
  Diffraction(const Config& config, const Beams& beams, const FlavourSelector& flavours, const ParticleTable& particles)
      : config_(config),
        pomeron_(config.diffraction, {beams[0].id, beams[1].id}, {beams[0].mass, beams[1].mass}),
        flavours_(flavours),
        particles_(particles) {}

  [[nodiscard]] const Pomeron& pomeron() const { return pomeron_; }

  /// Fills `event.hard_process` with the two hadrons and what they become, and `event.hard`.
  Failure scatter(int code, const Beams& beams, Event& event, Rng& rng) const;

  /// Fills `event.particles`. An excited hadron becomes two hadrons, or a string.
  Failure dissociate(Event& event, Rng& rng) const;

 private:
  /// The products in the rest frame of the excited hadron, whose beam runs along +z; none if they do not fit.
  using Products = SmallVector<Particle, 3>;
  Products two_hadrons(int hadron, double mass, Rng& rng) const;
  Products string_of(int hadron, double mass, double energy, Record& record, Rng& rng) const;

  const Config& config_;
  Pomeron pomeron_;
  const FlavourSelector& flavours_;
  const ParticleTable& particles_;
};

}  // namespace dodona
