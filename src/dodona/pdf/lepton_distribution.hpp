#pragma once

#include "dodona/settings/process_config.hpp"

namespace dodona {

/// A charged lepton inside itself, exponentiated to next-to-leading order (manual 7.1.3; R. Kleiss et al., in
/// Z physics at LEP 1, CERN 89-08, vol. 3, p. 34).
class LeptonDistribution {
 public:
  /// The distribution vanishes for 1 - x below this; its integral there is moved to 1 - x < `enhanced_gap`.
  static constexpr double smallest_gap = 1e-10;
  static constexpr double enhanced_gap = 1e-7;

  LeptonDistribution(double mass, double alpha_em, const PdfConfig& config)
      : mass2_(mass * mass),
        alpha_em_(alpha_em),
        scheme_(config.lepton_scheme),
        highest_photon_q2_(config.photon_range == PhotonRange::fixed ? config.highest_photon_q2 : 0) {}

  /// x f, given 1 - x.
  [[nodiscard]] double xf(double gap, double q2) const;

  /// x f of a photon inside the lepton.
  [[nodiscard]] double photon(double x, double q2) const;

  /// x f of either lepton of a pair that such a photon makes.
  [[nodiscard]] double sea(double x, double q2) const;

  /// x f of a transverse W, times sin^2(theta_W), for Q^2 in units of its squared mass.
  [[nodiscard]] double w_boson(double x, double scaled_q2) const;

  /// The factor by which the distribution is raised between the two gaps.
  [[nodiscard]] double enhancement(double q2) const;

 private:
  [[nodiscard]] double collinear_log(double q2) const;

  [[nodiscard]] double photon_log(double x, double q2) const;

  double mass2_;
  double alpha_em_;
  LeptonScheme scheme_;
  double highest_photon_q2_;  ///< 0 for the scale of the process
};

}  // namespace dodona
