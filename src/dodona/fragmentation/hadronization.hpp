#pragma once

#include <vector>

#include "dodona/fragmentation/cluster_decay.hpp"
#include "dodona/fragmentation/independent_jets.hpp"
#include "dodona/fragmentation/junction_strings.hpp"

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

  Hadronization(const Config& config, const Flavours& flavours, const ParticleTable& particles);
  Hadronization(const Hadronization&) = delete;
  Hadronization& operator=(const Hadronization&) = delete;
  ~Hadronization() = default;

  /// Looks at the entries from `first` on.
  Failure operator()(Record& record, int first, FragmentationModel model, Workspace& workspace, Rng& rng) const;

  /// Turns only the singlets that are too light for a string into hadrons.
  Failure collapse_clusters(Record& record, int first, Workspace& workspace, Rng& rng) const;

 private:
  StringConfig config_;
  StringFragmentation strings_;
  JunctionStrings junctions_;
  ClusterDecay clusters_;
  IndependentJets jets_;
};

}  // namespace dodona
