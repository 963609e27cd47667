#pragma once

#include <optional>

#include "dodona/core/alias_table.hpp"
#include "dodona/model/model.hpp"
#include "dodona/process/annihilation/continuum_jets.hpp"
#include "dodona/process/annihilation/orientation.hpp"

namespace dodona {

/// e+ e- -> gamma*/Z -> partons, with up to one photon from the beams. The electron moves along +z (manual 6.1).
class Continuum {
 public:
  /// Throws `Error` if no quark can be made.
  Continuum(const Config& config, const Model& model, double energy);

  /// In pb.
  [[nodiscard]] double cross_section() const { return cross_section_; }

  std::optional<Vec4> sample_photon(Rng& rng) const;

  /// The partons in the rest frame of `system`, which is what the photon has left.
  AnnihilationPartons sample_partons(const Vec4& system, Rng& rng) const;
  /// The same for a given quark; none close to its threshold.
  AnnihilationPartons sample_partons(int quark, const Vec4& system, Rng& rng) const;

 private:
  struct Strengths {
    AngularStrengths angular;
    /// With the threshold factors.
    double total = 0;
    double axial = 0;
  };

  /// `screening` is the factor of the vacuum polarization on the photon propagator.
  [[nodiscard]] Strengths strengths(int quark, double s, double screening = 1) const;
  [[nodiscard]] std::array<double, 6> flavour_weights(double s, double screening = 1) const;
  [[nodiscard]] double without_photon(double s, double screening = 1) const;
  void tabulate_photons();

  AnnihilationConfig config_;
  std::array<double, 2> polarizations_;  ///< of the positron and the electron
  const Model& model_;
  double alpha_em_;
  double s_;
  ContinuumJets jets_;
  double qcd_factor_;
  double cross_section_ = 0;
  AliasTable<Window> photon_x_;  ///< narrow bins, and an empty one for no photon
};

}  // namespace dodona
