#pragma once

#include <array>

#include "dodona/process/beams.hpp"
#include "dodona/process/standard/qcd.hpp"

namespace dodona {

/// The QCD jet cross section, screened below pT0, as a source of interactions in falling pT (manual 11.2).
class JetSpectrum {
 public:
  JetSpectrum(const QcdJets& jets, const Couplings& couplings, const Beams& beams, double pt0);

  /// In mb.
  [[nodiscard]] double cross_section() const { return cross_section_; }

  /// The integral of the overestimate from pT^2 upwards, in mb. The veto algorithm steps in this variable.
  [[nodiscard]] double depth_at(double pt2) const;
  [[nodiscard]] double full_depth() const { return depths_.back(); }

  /// Where pT reaches its floor. Only the hardest interaction of a collision can lie beyond.
  [[nodiscard]] double floor_depth() const { return depths_[bins - 1]; }

  /// Chooses the rapidities of a trial at a depth below `full_depth`, and vetoes it. The densities are taken at
  /// x / x_left, so that a beam gives no more than it has left.
  bool try_at(double depth, std::array<double, 2> x_left, Kinematics& k, Rng& rng) const;

 private:
  static constexpr int bins = 32;

  /// d(sigma) / dv in mb, with v = 1 / (pT^2 + pT0^2), at two rapidities given as fractions of their range.
  double weight(double v, double third, double fourth, std::array<double, 2> x_left, Kinematics& k) const;

  const QcdJets* jets_;
  const Couplings* couplings_;
  const Beams* beams_;
  double pt02_;
  double cross_section_ = 0;
  std::array<double, bins + 1> edges_{};  ///< in v, so in falling pT
  std::array<double, bins + 1> depths_{};
  std::array<double, bins> envelopes_{};
};

}  // namespace dodona
