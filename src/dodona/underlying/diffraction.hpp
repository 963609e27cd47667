#pragma once

#include "dodona/core/event.hpp"
#include "dodona/fragmentation/flavour_selector.hpp"
#include "dodona/process/beams.hpp"
#include "dodona/process/soft_cross_sections.hpp"

namespace dodona {

/// A hadron that scatters, or the vector meson that stands for a photon of that class.
struct DiffractiveState {
  int hadron = 0;
  double mass = 0;
  PhotonClass photon_class = PhotonClass::none;
};

/// Events of elastic and diffractive scattering (manual 7.7.1).
class Diffraction {
 public:
  Diffraction(const Config& config, const std::array<DiffractiveState, 2>& states, const FlavourSelector& flavours,
              const ParticleTable& particles)
      : config_(config),
        states_(states),
        pomeron_(config.diffraction, {states[0].hadron, states[1].hadron}, {states[0].mass, states[1].mass}),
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

  [[nodiscard]] bool breaks_up(int code, int side) const;
  void decay_rho(Record& record, int index, Rng& rng) const;

  const Config& config_;
  std::array<DiffractiveState, 2> states_;
  Pomeron pomeron_;
  const FlavourSelector& flavours_;
  const ParticleTable& particles_;
};

}  // namespace dodona
