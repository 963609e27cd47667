#pragma once

#include <vector>

#include "dodona/core/failure.hpp"
#include "dodona/core/record.hpp"
#include "dodona/fragmentation/flavour_selector.hpp"

namespace dodona {

/// Independent fragmentation: each parton gives a jet of its own, in the rest frame of them all (manual 12.3).
class IndependentJets {
 public:
  struct Hadron {
    int id;
    double mass;
    Vec4 p;
    int jet;
  };

  IndependentJets(const Config& config, const FlavourSelector& flavours, const ParticleTable& particles);

  /// Appends the hadrons of the partons. On failure the record is unchanged.
  Failure operator()(Record& record, IndexRange partons, Rng& rng) const;

  /// The jet of a single parton, which conserves neither momentum nor flavour.
  void add_lone_jet(Record& record, int index, Rng& rng) const;

  [[nodiscard]] bool takes_singlets_apart() const { return config_.conservation > Conservation::flavour; }

 private:
  /// Appends hadrons along +z, from the light-cone momentum `plus`.
  void add_jet(int flavour, double plus, const StringConfig& breaks, std::vector<Hadron>& hadrons, Rng& rng) const;
  void add_gluon_jet(double plus, std::vector<Hadron>& hadrons, Rng& rng) const;
  int light_quark(Rng& rng) const;
  bool restore_flavour(const Record& record, IndexRange partons, std::vector<Hadron>& hadrons, Rng& rng) const;
  std::vector<int> combine_at_random(const std::array<int, 6>& net, std::size_t count, Rng& rng) const;

  IndependentConfig config_;
  StringConfig quark_breaks_;
  StringConfig gluon_breaks_;
  double strange_suppression_;
  double vector_diquark_share_;
  const FlavourSelector& flavours_;
  const ParticleTable& particles_;
};

/// What a scheme does within each system, whichever those are.
constexpr Conservation within_system(Conservation scheme) {
  constexpr int schemes = static_cast<int>(Conservation::flavour);
  return scheme > Conservation::flavour ? static_cast<Conservation>(static_cast<int>(scheme) - schemes) : scheme;
}

/// Whether independent jets conserve four-momentum and flavour.
constexpr bool conserves_all(Conservation scheme) {
  return scheme >= Conservation::by_energy && within_system(scheme) <= Conservation::by_jet;
}

}  // namespace dodona
