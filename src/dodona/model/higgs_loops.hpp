#pragma once

#include "dodona/model/amplitude/complex_vec4.hpp"
#include "dodona/model/couplings.hpp"

namespace dodona {

/// The couplings of the Higgs boson to gluons and photons, through loops of fermions and W bosons (J. F. Gunion,
/// H. E. Haber, G. Kane and S. Dawson, The Higgs Hunter's Guide, chapter 2).
class HiggsLoops {
 public:
  HiggsLoops(const ParticleTable& particles, const Couplings& couplings)
      : particles_(particles), couplings_(couplings) {}

  /// 1 / 3 for each quark that is much heavier than the boson. One gluon may have a mass.
  [[nodiscard]] Complex gluons(double mass2, double other2 = 0) const;

  /// To a real photon and a photon of squared mass `other2`.
  [[nodiscard]] Complex photons(double mass2, double other2 = 0) const;

  /// To a real photon and a Z of squared mass `other2`, in the same normalization.
  [[nodiscard]] Complex photon_and_z(double mass2, double other2) const;

 private:
  const ParticleTable& particles_;
  const Couplings& couplings_;
};

}  // namespace dodona
