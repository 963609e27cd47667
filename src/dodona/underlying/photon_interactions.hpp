#pragma once

#include <deque>
#include <mutex>

#include "dodona/process/meson_cross_sections.hpp"
#include "dodona/process/photon_factors.hpp"
#include "dodona/underlying/multiple_interactions.hpp"

namespace dodona {

/// The multiple interactions of one class of resolved photons, at any energy and virtuality: their mean number is the
/// ratio of the jet to the non-diffractive cross section (manual 8.3.1). It interpolates between real photons at a
/// ladder of energies, which are made when they are first needed; an event does not depend on the order of that.
class PhotonInteractions {
 public:
  /// `beams` have the highest energy. All arguments must outlive it.
  PhotonInteractions(const Config& config, const Model& model, const JetProcesses& jets, const Beams& beams,
                     const MesonCrossSections& soft, const PhotonFactors& factors);

  /// For the beams of one collision.
  [[nodiscard]] MultipleInteractions at(const Beams& beams) const;

 private:
  struct Rung {
    std::once_flag once;
    std::unique_ptr<const MultipleInteractions> interactions;
  };

  const MultipleInteractions& rung(std::size_t index) const;

  const Config& config_;
  const Model& model_;
  const JetProcesses& jets_;
  const Beams& beams_;
  const MesonCrossSections& soft_;
  const PhotonFactors& factors_;
  mutable std::deque<Rung> rungs_;
};

}  // namespace dodona
