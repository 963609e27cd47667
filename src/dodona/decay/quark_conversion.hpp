#pragma once

#include "dodona/core/phase_space_decay.hpp"
#include "dodona/fragmentation/flavour_selector.hpp"

namespace dodona {

/// Stands among the products of a channel for a flavour as in a string break; its negative is the partner.
inline constexpr int random_flavour_code = 82;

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

  QuarkConversion(const Config& config, const FlavourSelector& flavours, const ParticleTable& particles)
      : config_(config.decays),
        constituent_mass_(config.strings.constituent_mass),
        flavours_(flavours),
        particles_(particles) {}

  /// Sets `hadrons` to a set that is lighter than `mass`; false if many tries gave none. The last quark is a spectator.
  bool operator()(const Quarks& quarks, double mass, Multiplicity limits, DecayProducts& hadrons, Rng& rng) const;

 private:
  using Ends = SmallVector<EndFlavour, 5>;

  Ends choose_ends(const Quarks& quarks, Rng& rng) const;
  int sample_count(const Ends& ends, double mass, double extra, Rng& rng) const;
  bool make_hadrons(Ends& ends, int count, DecayProducts& hadrons, Rng& rng) const;

  DecayConfig config_;
  ConstituentMasses constituent_mass_;
  const FlavourSelector& flavours_;
  const ParticleTable& particles_;
};

}  // namespace dodona
