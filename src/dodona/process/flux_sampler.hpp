#pragma once

#include <optional>

#include "dodona/process/adaptive_sampler.hpp"
#include "dodona/process/photon_flux.hpp"

namespace dodona {

/// Draws the photons of processes that have no phase space of their own: the soft ones, and subprocess 99.
class FluxSampler {
 public:
  /// In pb, for the processes 91 to 95 in turn, or for 99 alone.
  using Parts = std::array<double, 5>;
  using CrossSections = std::function<Parts(const PhotonPoint&)>;

  struct Draw {
    PhotonPoint point;
    int part = 0;
    double weight = 1;  ///< above 1 where the envelope is exceeded
  };

  /// `flux` must outlive it.
  FluxSampler(const PhotonFlux& flux, CrossSections cross_sections, std::uint64_t seed, double precision);

  [[nodiscard]] Estimate cross_section(int part) const { return parts_[part]; }

  /// Nothing if no point was accepted in very many trials.
  std::optional<Draw> sample(Rng& rng) const;

 private:
  /// The sum of `parts`, which are times the flux.
  double weigh(const UnitPoint& unit, PhotonPoint& point, Parts& parts) const;

  const PhotonFlux& flux_;
  CrossSections cross_sections_;
  std::optional<AdaptiveSampler> sampler_;  ///< absent for real photons
  std::array<Estimate, 5> parts_{};
};

}  // namespace dodona
