#pragma once

#include <Eigen/Core>
#include <vector>

#include "dodona/process/s_channel.hpp"

namespace dodona {

/// The propagator of vector bosons that mix: the inverse of s K - M^2 + i sqrt(s) Gamma(s) (manual 8.6.7).
class MixedVectors {
 public:
  static constexpr int most = 6;
  using Matrix = Eigen::Matrix<Complex, Eigen::Dynamic, Eigen::Dynamic, 0, most, most>;

  /// Without any mixing yet. No width in the propagator exceeds `widest` times the energy.
  MixedVectors(const Model& model, std::vector<int> ids, double widest = HUGE_VAL);

  void set_kinetic(int i, int j, double mixing) { kinetic_(i, j) = kinetic_(j, i) = mixing; }
  void set_mass2(int i, int j, double mixing) { masses2_(i, j) = masses2_(j, i) = mixing; }

  [[nodiscard]] const std::vector<int>& ids() const { return ids_; }
  /// At a timelike or spacelike invariant.
  [[nodiscard]] Matrix at(double invariant) const;
  /// Where its massive states resonate.
  [[nodiscard]] Layout::MassPeaks peaks() const;

 private:
  /// sqrt(s) Gamma(s).
  [[nodiscard]] double damping(int id, const MassScale& scale) const;

  const Model* model_;
  std::vector<int> ids_;
  double widest_;
  Matrix kinetic_;
  Matrix masses2_;
};

}  // namespace dodona
