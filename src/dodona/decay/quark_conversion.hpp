#pragma once

#include "dodona/decay/phase_space_decay.hpp"
#include "dodona/fragmentation/flavour_selector.hpp"

namespace dodona {

/// Turns the two or four quarks and diquarks of a decay channel into hadrons (manual 13.3.3).
class QuarkConversion {
 public:
  using Quarks = SmallVector<int, 5>;

  /// Limits on the number of hadrons, and an addition to its mean.
  struct Multiplicity {
    int fewest = 2;
    int most = most_decay_products;
    double extra = 0;
  };

  QuarkConversion(const DecayConfig& config, const FlavourSelector& flavours, const ParticleTable& particles)
      : config_(config), flavours_(flavours), particles_(particles) {}

  /// Sets `hadrons` to a set that is lighter than `mass`; false if many tries gave none. The last quark is a spectator.
  bool operator()(const Quarks& quarks, double mass, Multiplicity limits, DecayProducts& hadrons, Rng& rng) const;

 private:
  bool make_hadrons(const Quarks& quarks, int count, DecayProducts& hadrons, Rng& rng) const;

  DecayConfig config_;
  const FlavourSelector& flavours_;
  const ParticleTable& particles_;
};

/// The mass of a quark or diquark in the phase space of a decay: a little below its constituent mass (manual 14.4).
constexpr double decay_quark_mass(int id) { return constituent_mass(id) - (pdg::is_diquark(id) ? 0.1 : 0.2); }

}  // namespace dodona
