#pragma once

#include <array>

#include "dodona/model/model.hpp"
#include "dodona/process/beams.hpp"
#include "dodona/process/peak_mixture.hpp"
#include "dodona/process/subprocess.hpp"

namespace dodona {

/// A point of the unit cube; a phase space uses its first `dimensions()` coordinates.
using UnitPoint = std::array<double, 5>;

/// Maps the unit cube to masses, tau, y and cos(theta) of one subprocess, inside all cuts (manual 7.4).
class PhaseSpace {
 public:
  PhaseSpace(const Subprocess& subprocess, const Config& config, const Model& model, const Beams& beams);

  [[nodiscard]] int dimensions() const { return 1 + (resolved_ ? 2 : 0) + (broad_products_ ? 2 : 0); }

  /// Fills `k` and returns the factor on x f x f d(sigma) / d(cos theta); 0 outside the cuts.
  double map(const UnitPoint& point, Kinematics& k) const;

 private:
  double map_masses(double first, double second, Kinematics& k) const;
  [[nodiscard]] Mapped map_tau(double uniform, Window range) const;
  double map_fractions(double for_tau, double for_y, Kinematics& k) const;
  double map_angle(double uniform, Kinematics& k) const;
  [[nodiscard]] bool passes_cuts(const Kinematics& k) const;
  void set_scales(Kinematics& k) const;

  const Model& model_;
  const Beams& beams_;
  CutConfig cuts_;
  double scale_factor_;
  int resonance_;
  int pair_;
  bool resolved_;
  bool broad_products_;
  bool has_product_cuts_;
  Peaks tau_peaks_;
  Window resonance_region_{0, 0};  ///< in tau
  Peaks resonance_peaks_;
};

}  // namespace dodona
