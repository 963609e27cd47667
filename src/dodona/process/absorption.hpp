#pragma once

#include "dodona/core/event.hpp"
#include "dodona/core/rng.hpp"
#include "dodona/process/photon_factors.hpp"

namespace dodona {

/// Subprocess 99, gamma* q -> q (manual 7.7.2, 8.3.2), with a fixed alpha_em. The beams and factors must outlive it.
class Absorption {
 public:
  Absorption(double alpha_em, const Beams& beams, const PhotonFactors& factors)
      : alpha_em_(alpha_em),
        beams_(beams),
        factors_(factors),
        side_(beams[0].photon_class == PhotonClass::dis ? 0 : 1) {}

  /// In pb.
  [[nodiscard]] double cross_section(const PhotonPoint& point) const;

  /// Fills `event.hard_process` and `event.hard`, in the rest frame of `beams`, which are those of the point.
  void scatter(const PhotonPoint& point, const Beams& beams, Event& event, Rng& rng) const;

 private:
  [[nodiscard]] double bjorken_x(const PhotonPoint& point) const;
  /// e^2 x f, in the slots of the quarks.
  [[nodiscard]] Densities charges(const PhotonPoint& point) const;

  double alpha_em_;
  const Beams& beams_;
  const PhotonFactors& factors_;
  int side_;  ///< of the photon that is absorbed
};

}  // namespace dodona
