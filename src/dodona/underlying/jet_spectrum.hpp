#pragma once

#include <array>

#include "dodona/pdf/beam_content.hpp"
#include "dodona/process/beams.hpp"
#include "dodona/process/standard/qcd.hpp"

namespace dodona {

/// What the beams have left for a further interaction.
struct BeamsLeft {
  std::array<double, 2> x{1, 1};
  /// Their flavours, in the two newer models. Without these the distributions are only squeezed into x.
  const std::array<BeamContent, 2>* contents = nullptr;
};

/// The QCD jet cross section, screened below pT0 or cut there, as a source of interactions in falling pT (manual 11.2).
class JetSpectrum {
 public:
  /// All but the beams must outlive it. The scale of the parton distributions is pT^2, or else pT^2 + pT0^2.
  JetSpectrum(const Config& config, const Model& model, const QcdJets& jets, Beams beams, double pt0, bool is_at_pt);

  /// For beams whose energy lies that share of the way from `lower` to `upper`, in its logarithm.
  JetSpectrum(const JetSpectrum& lower, const JetSpectrum& upper, double share, const Beams& beams);

  /// Puts a factor on the cross section, and one that must cover it on the overestimate.
  void scale(double factor, double envelope_factor);

  /// Leaves out the trials whose parton distributions have a scale below this. It comes after `scale`.
  void end_at(double scale2) { last_depth_ = depth_at(std::max(0.0, is_sharp_ ? scale2 : scale2 - pt02_)); }

  /// In mb.
  [[nodiscard]] double cross_section() const { return cross_section_; }
  [[nodiscard]] double pt0() const { return std::sqrt(pt02_); }
  [[nodiscard]] const Beams& beams() const { return beams_; }

  /// The integral of the overestimate from pT^2 upwards, in mb. The veto algorithm steps in this variable.
  [[nodiscard]] double depth_at(double pt2) const;
  [[nodiscard]] double pt2_at(double depth) const { return 1 / v_at(depth, bin_at(depth)) - pt02_; }
  [[nodiscard]] double full_depth() const { return std::min(depths_.back(), last_depth_); }

  /// Where pT reaches its floor. Only the hardest interaction of a collision can lie beyond.
  [[nodiscard]] double floor_depth() const { return std::min(depths_[bins - 1], last_depth_); }

  /// Chooses the rapidities of a trial at a depth below `full_depth`, and vetoes it.
  bool try_at(double depth, const BeamsLeft& left, Kinematics& k, Rng& rng) const;

 private:
  static constexpr int bins = 32;

  void set_edges();
  [[nodiscard]] int bin_at(double depth) const;
  [[nodiscard]] double v_at(double depth, int bin) const {
    return edges_[bin] + (depth - depths_[bin]) / envelopes_[bin];
  }
  /// d(sigma) / dv in mb, with v = 1 / (pT^2 + pT0^2), at two rapidities given as fractions of their range.
  double weight(double v, double third, double fourth, const BeamsLeft& left, Kinematics& k) const;

  const QcdJets* jets_;
  const Model* model_;
  Beams beams_;
  bool is_sharp_;
  bool is_old_;
  bool is_at_pt_;
  double alpha_s_factor_;
  double pt02_;
  double cross_section_ = 0;
  double factor_ = 1;
  double last_depth_ = HUGE_VAL;
  std::array<double, bins + 1> edges_{};  ///< in v, so in falling pT
  std::array<double, bins + 1> depths_{};
  std::array<double, bins> envelopes_{};
};

}  // namespace dodona
