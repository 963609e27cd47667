#pragma once

#include <array>

#include "dodona/process/beams.hpp"
#include "dodona/process/unit_point.hpp"

namespace dodona {

/// The momenta of a `PhotonPoint`, in the laboratory.
struct PhotonMomenta {
  std::array<Vec4, 2> colliding;  ///< a photon, or else the beam
  std::array<Vec4, 2> leptons;
  Lorentz frame;  ///< takes the collision from its rest frame, where side a runs along +z
};

/// The transverse photons that `gamma/lepton` beams give (manual 7.1.4). Without such a beam it is one point of unit
/// weight.
class PhotonFlux {
 public:
  PhotonFlux(const Config& config, const Beams& beams);

  [[nodiscard]] int dimensions() const {
    return radiates_[0] && radiates_[1] ? 5 : radiates_[0] || radiates_[1] ? 2 : 0;
  }
  /// No point lies above it.
  [[nodiscard]] double highest_energy() const { return highest_energy_; }

  /// The flux of longitudinal photons over that of transverse ones; 0 for a `gamma` beam that states no y.
  [[nodiscard]] double longitudinal_in_lepton(int side, const PhotonPoint& point) const;

  /// Fills `point` and returns the flux times the Jacobian; 0 outside the cuts.
  double map(Coordinates& next, PhotonPoint& point) const;

  /// The same at a given W^2, for each unit of that, with one coordinate less. A lepton must radiate.
  double map_at(double s, Coordinates& next, PhotonPoint& point) const;

  /// `azimuth` is a unit vector, which turns the whole collision about the beam.
  [[nodiscard]] PhotonMomenta momenta(const PhotonPoint& point, const Vec4& azimuth) const;

 private:
  /// Light-cone components along a beam and against it, and the squared transverse momentum.
  struct Cone {
    double along = 0;
    double against = 0;
    double pt2 = 0;
  };

  [[nodiscard]] Cone colliding(int side, const PhotonPoint& point) const;
  [[nodiscard]] Window virtualities(int side, double y) const;
  [[nodiscard]] double mass2(const PhotonPoint& point) const;
  double density(int side, PhotonPoint& point) const;
  double map_photon(int side, Coordinates& next, PhotonPoint& point) const;

  FluxConfig config_;
  PhotonPoint of_beams_;  ///< what virtual `gamma` beams fix
  std::array<bool, 2> radiates_{};
  std::array<double, 2> mass2_{};
  std::array<Cone, 2> beams_{};  ///< in their rest frame
  std::array<Vec4, 2> lab_momenta_{};
  double product_ = 0;  ///< 2 p_a . p_b
  double rapidity_;
  double highest_energy_;
};

}  // namespace dodona
