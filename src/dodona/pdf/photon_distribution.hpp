#pragma once

#include <optional>

#include "dodona/core/photon_class.hpp"
#include "dodona/pdf/hadron_distribution.hpp"
#include "dodona/pdf/lepton_distribution.hpp"
#include "dodona/settings/config.hpp"

namespace dodona {

/// The mass that stands for all light vector mesons in dipole factors.
inline constexpr double vector_meson_mass = 0.77;

/// The partons of a photon of virtuality P^2 (manual 7.1.2), from G. A. Schuler and T. Sjostrand, Z. Phys. C68 (1995)
/// 607 and Phys. Lett. B376 (1996) 193, from M. Drees and K. Grassie, Z. Phys. C28 (1985) 451, or from LHAPDF.
class PhotonDistribution {
 public:
  /// Throws `Error` if the set is missing, or if its two settings disagree.
  explicit PhotonDistribution(const Config& config);

  /// For a class that has partons. Throws `Error` if the set has no undivided photon, and that is asked for.
  [[nodiscard]] Densities at(PhotonClass kind, double x, double q2, double p2) const;

  /// Of a quark in the vector mesons of a real photon.
  [[nodiscard]] double valence_share(int quark, double x, double q2) const;

  /// The Q^2 from which the partons evolve.
  [[nodiscard]] double start(double q2, double p2) const { return range_of(q2, p2).start; }

  /// A real photon on a grid.
  [[nodiscard]] HadronDistribution tabulated(PhotonClass kind) const;

 private:
  /// The partons evolve from `start` to `end`, and the anomalous ones have a factor.
  struct Range {
    double start;
    double end;
    double anomalous_factor = 1;
  };

  [[nodiscard]] Range range_of(double q2, double p2) const;
  [[nodiscard]] Densities meson_weights(double p2) const;
  [[nodiscard]] Densities damped_mesons(double x, double q2, double p2) const;
  void add_mesons(Densities& valence, Densities& sea, double x, const Range& range, double p2) const;
  [[nodiscard]] Densities undivided(double x, double q2, double p2) const;
  void add_pairs(Densities& xf, double x, double start, double end, double factor) const;
  void add_anomalous(Densities& xf, double x, const Range& range, double p2) const;
  void add_point_like(Densities& xf, double x, double q2, double p2) const;
  [[nodiscard]] Densities of_class(PhotonClass kind, double x, double q2, double p2) const;

  PhotonConfig config_;
  double alpha_em_;
  bool is_sas_;
  double lowest_q2_;
  double scale_ratio2_;  ///< of `photons.anomalous_scale`
  bool evolves_;
  int heaviest_quark_;
  HadronDistribution meson_;  ///< the pion, but for the SaS sets
  HadronDistribution pair_;
  std::optional<HadronDistribution> undivided_;  ///< of another set
  std::optional<HadronDistribution> one_pair_;
  bool is_damped_;
};

/// The quarks and gluons in the photons of a lepton (manual 7.1.3).
HadronDistribution partons_in_lepton(const LeptonDistribution& lepton, const HadronDistribution& photon);

}  // namespace dodona
