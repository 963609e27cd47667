#pragma once

#include <cmath>

#include "dodona/core/units.hpp"
#include "dodona/core/vec4.hpp"
#include "dodona/model/couplings.hpp"

namespace dodona {

/// The squared wave function at the origin of a heavy quark pair near its threshold (manual 8.2.2).
class BoundStates {
 public:
  BoundStates(const Config& config, const Couplings& couplings)
      : mode_(config.process.threshold),
        fixed_alpha_s_(config.process.threshold_alpha_s),
        width_(config.process.threshold_width),
        alpha_s_(couplings.strong().limited(config.process.threshold_limit)) {}

  /// For a pair of that mass and velocity, which is a colour singlet with the given probability.
  [[nodiscard]] double factor(double singlet_share, double quark_mass, double pair_mass, double beta) const {
    if (mode_ == ThresholdFactor::none || beta <= 0) return 1;
    const double alpha_s = mode_ == ThresholdFactor::fixed
                               ? fixed_alpha_s_
                               : alpha_s_(quark_mass * std::hypot(pair_mass - 2 * quark_mass, width_));
    const double singlet = c_f * pi * alpha_s / beta;
    const double octet = singlet / 8;
    return std::lerp(octet / std::expm1(octet), -singlet / std::expm1(-singlet), singlet_share);
  }

  /// In the decay of a neutral vector boson, where only top and heavier quarks have it.
  [[nodiscard]] double in_decay(int fermion, double fermion_mass, double mass) const {
    if (mode_ == ThresholdFactor::none || !pdg::is_quark(fermion) || pdg::unsigned_id(fermion) < pdg::top) return 1;
    return factor(1, fermion_mass, mass, clamped_sqrt(1 - square(2 * fermion_mass / mass)));
  }

 private:
  ThresholdFactor mode_;
  double fixed_alpha_s_;
  double width_;
  AlphaS alpha_s_;
};

}  // namespace dodona
