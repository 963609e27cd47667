#pragma once

#include <array>

#include "dodona/model/model.hpp"
#include "dodona/process/beams.hpp"
#include "dodona/process/hard_scales.hpp"
#include "dodona/process/product_angles.hpp"

namespace dodona {

/// Maps the unit cube to the masses, tau, y and angles of one subprocess, inside all cuts (manual 7.4, 7.5).
class PhaseSpace {
 public:
  PhaseSpace(const Subprocess& subprocess, const Config& config, const Model& model, const Beams& beams);

  [[nodiscard]] int dimensions() const;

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
  void set_fraction_ranges(const Subprocess& subprocess, const Config& config);
  double map_masses(Coordinates& next, Kinematics& k) const;
  [[nodiscard]] Mapped map_tau(double uniform, Window range, bool is_central, bool is_outer) const;
  double map_energies(Coordinates& next, Kinematics& k) const;
  double map_rapidity(Coordinates& next, Kinematics& k) const;

  const Beams& beams_;
  Layout layout_;
  CutConfig cuts_;
  ProductAngles angles_;
  HardScales scales_;
  std::array<double, 3> nominal_masses_{};
  SmallVector<BroadProduct, 3> broad_;
  MassWindows windows_;
  std::array<Window, 2> x_ranges_{};
  std::array<bool, 2> peaks_at_one_{};  ///< a lepton that keeps nearly all its energy
  bool peaks_only_at_one_ = true;
  Window resonance_region_{0, 0};  ///< in tau
  Peak resonance_peak_;
};

}  // namespace dodona
