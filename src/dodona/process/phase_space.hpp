#pragma once

#include <array>

#include "dodona/model/model.hpp"
#include "dodona/process/beams.hpp"
#include "dodona/process/hard_scales.hpp"
#include "dodona/process/photon_factors.hpp"
#include "dodona/process/product_angles.hpp"

namespace dodona {

/// Maps the unit cube to the masses, tau, y and angles of one subprocess, inside all cuts (manual 7.4, 7.5).
class PhaseSpace {
 public:
  /// With `photons`, the beams are those of one class at their highest energy, and each point has photons of its own.
  PhaseSpace(const Subprocess& subprocess, const Config& config, const Model& model, const Beams& beams,
             const PhotonFactors* photons = nullptr);

  [[nodiscard]] int dimensions() const;

  /// Whether the lowest mass or pT needs more than the beams can give.
  [[nodiscard]] bool is_out_of_reach() const;

  /// Fills `k` and returns the factor on x f x f times the terms; 0 outside the cuts.
  double map(const UnitPoint& point, Kinematics& k) const;

 private:
  /// A product whose mass follows a Breit-Wigner shape.
  struct BroadProduct {
    int index;
    Window range;  ///< of its squared mass
    Peaks peaks;   ///< the first is that shape
    double area;   ///< by which it is normalized
  };

  void add_broad_products(const Model& model);
  void find_lepton_peaks(const Subprocess& subprocess);
  double map_photons(Coordinates& next, Kinematics& k) const;
  double map_masses(Coordinates& next, Kinematics& k) const;
  [[nodiscard]] Window x_range(int side, double s) const;
  [[nodiscard]] Mapped map_tau(double uniform, Window range, double s, bool is_central, bool is_outer) const;
  double map_energies(Coordinates& next, Kinematics& k) const;
  double set_densities(Kinematics& k) const;
  double map_rapidity(Coordinates& next, Kinematics& k) const;

  const Beams& beams_;
  const PhotonFactors* photons_;
  bool has_direct_cutoff_;
  double lowest_pt_;
  Layout layout_;
  CutConfig cuts_;
  ProductAngles angles_;
  HardScales scales_;
  std::array<double, 3> nominal_masses_{};
  SmallVector<BroadProduct, 3> broad_;
  MassWindows windows_;
  double lowest_remnant_;
  std::array<bool, 2> peaks_at_one_{};  ///< a lepton that keeps nearly all its energy
  bool peaks_only_at_one_ = true;
  double resonance_mass_ = 0;
  double resonance_width_ = 0;
};

}  // namespace dodona
