#pragma once

#include "dodona/process/beams.hpp"
#include "dodona/process/peak_mixture.hpp"
#include "dodona/process/subprocess.hpp"
#include "dodona/process/unit_point.hpp"

namespace dodona {

/// The phase space of two or three products in their rest frame, with the cuts on them (manual 7.4.1, 9.2).
class ProductAngles {
 public:
  ProductAngles(const Subprocess& subprocess, const CutConfig& cuts, const ParticleTable& particles,
                const Beams& beams);

  [[nodiscard]] int dimensions() const {
    return layout_.kind == Layout::Kind::three_body ? 4 : layout_.kind == Layout::Kind::fusion_resonance ? 0 : 1;
  }
  /// What the masses of `k` and the cuts need.
  [[nodiscard]] double lowest_s(const Kinematics& k) const;
  /// Where the system must lie for its products to pass.
  [[nodiscard]] Window system_rapidities() const { return system_rapidities_; }

  /// Completes `k`, whose masses, s and x are set, and returns the Jacobian.
  double map(Coordinates& next, Kinematics& k) const;

 private:
  [[nodiscard]] Window absolute_cosines(const Kinematics& k) const;
  [[nodiscard]] Window signed_cosines(const Kinematics& k) const;
  double map_two(double uniform, Kinematics& k) const;
  double map_three(Coordinates& next, Kinematics& k) const;
  void apply_product_cuts(Kinematics& k) const;

  Layout layout_;
  CutConfig cuts_;
  bool has_product_cuts_;
  /// The limits on the larger and the smaller rapidity that all cuts give a massless product.
  std::array<Window, 2> massless_rapidities_{};
  Window system_rapidities_{-HUGE_VAL, HUGE_VAL};
  int struck_side_ = -1;  ///< the hadron of deeply inelastic scattering
};

}  // namespace dodona
