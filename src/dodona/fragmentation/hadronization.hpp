#pragma once

#include <vector>

#include "dodona/fragmentation/cluster_decay.hpp"
#include "dodona/fragmentation/string_fragmentation.hpp"

namespace dodona {

/// Finds the colour singlets among the final partons of a record, and turns each into hadrons.
class Hadronization {
 public:
  struct Singlet {
    IndexRange partons;  ///< in `Workspace::ordered`
    double spare_mass;   ///< above the constituent masses of its ends
  };

  struct Workspace {
    std::vector<int> by_anticolour;
    std::vector<int> ordered;
    std::vector<Singlet> singlets;
    StringFragmentation::Workspace string;
  };

  Hadronization(const StringConfig& config, const FlavourSelector& flavours, const ParticleTable& particles)
      : config_(config), strings_(config, flavours, particles), clusters_(config, flavours, particles) {}

  /// Looks at the entries from `first` on.
  Failure operator()(Record& record, int first, Workspace& workspace, Rng& rng) const;

 private:
  StringConfig config_;
  StringFragmentation strings_;
  ClusterDecay clusters_;
};

}  // namespace dodona
