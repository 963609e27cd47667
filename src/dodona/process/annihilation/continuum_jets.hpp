#pragma once

#include <optional>

#include "dodona/model/model.hpp"
#include "dodona/process/annihilation/four_jets.hpp"
#include "dodona/process/annihilation/three_jets.hpp"

namespace dodona {

/// The coupling of the matrix elements, as `ee_continuum.coupling` chooses it.
AlphaS annihilation_coupling(const Config& config, const ParticleTable& particles);

/// The QCD part of the continuum: its total correction, and events of two, three and four partons (manual 6.1.5).
class ContinuumJets {
 public:
  /// `s` is the highest that will be asked for. Throws `Error` for options that do not go together.
  ContinuumJets(const Config& config, const ParticleTable& particles, double s);

  /// R_QCD, the total cross section over the Born term.
  [[nodiscard]] double total_factor(double s) const;
  /// The share of that which is generated: below 1 where the number of partons is forced.
  [[nodiscard]] double generated_share(double s) const;

  /// The partons in their standard orientation. `axial_share` is that of the quark's current.
  AnnihilationPartons sample(int quark, double s, double axial_share, Rng& rng) const;

 private:
  /// The cut and the coupling at one energy, with the shares of events that they give.
  struct Rates {
    double y = 0;
    double coupling = 0;     ///< alpha_s / pi
    double scale_shift = 0;  ///< what the optimized scale adds to R
    double three = 0;
    std::array<double, 2> four{};

    [[nodiscard]] double sum() const { return three + four[0] + four[1]; }
  };

  [[nodiscard]] Rates rates(double s, double y, double scale_factor) const;
  [[nodiscard]] Rates allowed_rates(double s) const;
  /// The weights of two, three, and either kind of four partons.
  [[nodiscard]] std::array<double, 4> generated(const Rates& rates) const;
  bool make_three(AnnihilationPartons& partons, const Rates& rates, double s, double axial_share, Rng& rng) const;
  bool make_four(AnnihilationPartons& partons, FourJets::Kind kind, double y, double s, Rng& rng) const;

  AnnihilationConfig config_;
  const ParticleTable& particles_;
  AlphaS alpha_s_;
  Window y_range_{0, 1.0 / 3};
  std::optional<ThreeJetCorrection> correction_;
  std::optional<FourJets> four_jets_;
  double full_s_;
  Rates full_rates_;
};

}  // namespace dodona
