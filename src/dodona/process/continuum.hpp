#pragma once

#include <optional>

#include "dodona/core/alias_table.hpp"
#include "dodona/model/model.hpp"
#include "dodona/process/annihilation.hpp"

namespace dodona {

/// e+ e- -> gamma*/Z -> q qbar (g), with up to one photon from the beams. The electron moves along +z (manual 6.1).
class Continuum {
 public:
  /// Throws `Error` if no quark can be made.
  Continuum(const Config& config, const Model& model, double energy);

  /// In pb.
  [[nodiscard]] double cross_section() const { return cross_section_; }

  std::optional<Vec4> sample_photon(Rng& rng) const;

  /// The partons in the rest frame of `system`, which is what the photon has left.
  AnnihilationPartons sample_partons(const Vec4& system, Rng& rng) const;

 private:
  /// The strengths of (1 + cos theta)^2 and (1 - cos theta)^2, and their sum with the threshold factors.
  struct Strengths {
    double forward = 0;
    double backward = 0;
    double total = 0;
  };

  /// `screening` is the factor of the vacuum polarization on the photon propagator.
  [[nodiscard]] Strengths strengths(int quark, double s, double screening = 1) const;
  [[nodiscard]] std::array<double, 6> flavour_weights(double s, double screening = 1) const;
  [[nodiscard]] double qcd_factor(double s) const;
  [[nodiscard]] double without_photon(double s, double screening = 1) const;
  void tabulate_photons();
  std::optional<std::array<double, 3>> sample_gluon(double s, double quark_mass, Rng& rng) const;

  AnnihilationConfig config_;
  const Model& model_;
  AlphaS alpha_s_;
  double alpha_em_;
  double s_;
  double cross_section_;
  AliasTable<Window> photon_x_;  ///< narrow bins, and an empty one for no photon
};

}  // namespace dodona
