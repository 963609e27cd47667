#pragma once

#include "dodona/theories/technicolor/mixing.hpp"

/// The coloured states of topcolor-assisted technicolor (manual 8.6.7).
namespace dodona {

/// Of a technipion, before the factor of its kind.
double anomalous_gluon_width(const TechnicolorConfig& config, const MassScale& scale);
double technipion_fermion_width(const TechnicolorConfig& config, const Model& model, const ResonanceChannel& channel,
                                const MassScale& scale);

/// The gluon as it mixes with the coloron and the four octet technirhos.
class MixedGluon {
 public:
  /// That propagator at one invariant, over the plain one.
  class Ratio {
   public:
    Ratio(const TopcolorConfig& config, MixedVectors::Matrix scaled) : config_(config), scaled_(std::move(scaled)) {}
    /// Between two quark lines, or with a gluon for either.
    [[nodiscard]] Complex between(int a, int b) const;

   private:
    const TopcolorConfig& config_;
    MixedVectors::Matrix scaled_;
  };

  MixedGluon(const Config& config, const Model& model);

  [[nodiscard]] Ratio at(double invariant) const;
  [[nodiscard]] Layout::MassPeaks peaks() const { return vectors(lightest2_).peaks(); }

 private:
  [[nodiscard]] MixedVectors vectors(double invariant) const;

  TopcolorConfig config_;
  const Couplings& couplings_;
  double techni_alpha_;
  double lightest2_;
  MixedVectors unmixed_;
};

}  // namespace dodona
