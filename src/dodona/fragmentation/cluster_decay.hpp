#pragma once

#include <span>

#include <array>

#include "dodona/core/failure.hpp"
#include "dodona/core/record.hpp"
#include "dodona/fragmentation/flavour_selector.hpp"

namespace dodona {

/// A colour singlet that is too light for a string makes two hadrons, or collapses into one (manual 12.4.1).
class ClusterDecay {
 public:
  ClusterDecay(const StringConfig& config, const FlavourSelector& flavours, const ParticleTable& particles)
      : config_(config), flavours_(flavours), particles_(particles) {}

  /// Appends two hadrons for the partons, which stand in colour order, if one of `tries` choices is light enough.
  bool into_two(Record& record, IndexRange partons, int tries, Rng& rng) const;

  /// Makes one hadron. The difference in mass is made up by another final parton or particle made at the same
  /// place, so colours may change.
  /// `ordered` holds the partons of all singlets, each in colour order.
  bool into_one(Record& record, IndexRange partons, std::span<const int> ordered, Rng& rng) const;

 private:
  std::array<int, 2> end_flavours(const Record& record, IndexRange partons, Rng& rng) const;
  Vec4 decay_direction(double momentum, double mass, Rng& rng) const;

  StringConfig config_;
  const FlavourSelector& flavours_;
  const ParticleTable& particles_;
};

}  // namespace dodona
