#pragma once

#include "dodona/process/photon_flux.hpp"

namespace dodona {

/// Whether a class has nothing but the jets above `photons.anomalous_pt`.
inline bool has_only_jets(const PhotonConfig& config, const Beams& beams) {
  return config.anomalous_scale == AnomalousScale::jets_only && beams.are_hadronic() &&
         (beams[0].photon_class == PhotonClass::anomalous || beams[1].photon_class == PhotonClass::anomalous);
}

/// What the virtuality of photons does to the cross sections of one class of events, and how the classes are kept from
/// counting the same events (manual 7.7.2).
class PhotonFactors {
 public:
  /// `flux` must outlive it.
  PhotonFactors(const Config& config, const PhotonFlux& flux, const Beams& beams);

  [[nodiscard]] const PhotonFlux& flux() const { return flux_; }

  /// The highest kT of an anomalous pair, k1.
  [[nodiscard]] double highest_kt(const PhotonPoint& point) const;

  /// Of the direct processes 131 to 140, which leave the rest to the other classes.
  [[nodiscard]] double lowest_pt(const PhotonPoint& point) const;

  /// On the soft cross section of a real photon: its dipole factors.
  [[nodiscard]] double dipoles(const PhotonPoint& point) const;

  /// On all processes of resolved photons, for the longitudinal ones and the overlap with subprocess 99. The scale is 0
  /// for a soft process.
  [[nodiscard]] double resolved(const PhotonPoint& point, double scale2) const;

  /// The cross section of subprocess 99 over alpha_em sum(e^2 x f), in 1 / GeV^2, for the photon of `side` at that x.
  [[nodiscard]] double absorption(const PhotonPoint& point, int side, double x) const;

 private:
  [[nodiscard]] double longitudinal_ratio(int side, const PhotonPoint& point, double scale2) const;

  PhotonConfig config_;
  InteractionConfig interactions_;
  const PhotonFlux& flux_;
  std::array<PhotonClass, 2> classes_;
  bool are_hadronic_;
};

}  // namespace dodona
