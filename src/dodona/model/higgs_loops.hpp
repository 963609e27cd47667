#pragma once

#include "dodona/model/amplitude/complex_vec4.hpp"
#include "dodona/model/model.hpp"

namespace dodona {

/// The couplings of a Higgs boson to gluons and photons, through loops of fermions, W and H+ (J. F. Gunion,
/// H. E. Haber, G. Kane and S. Dawson, The Higgs Hunter's Guide, chapter 2).
class HiggsLoops {
 public:
  explicit HiggsLoops(const Model& model, int id = pdg::higgs)
      : particles_(model.particles), couplings_(model.couplings), higgs_(neutral_higgs(model.higgs, id)) {}

  /// 1 / 3 for each quark that is much heavier than the boson. One gluon may have a mass.
  [[nodiscard]] Complex gluons(double mass2, double other2 = 0) const;

  /// To a real photon and a photon of squared mass `other2`.
  [[nodiscard]] Complex photons(double mass2, double other2 = 0) const;

  /// To a real photon and a Z of squared mass `other2`, in the same normalization.
  [[nodiscard]] Complex photon_and_z(double mass2, double other2) const;

 private:
  /// With its coupling; 0 for a generation that does not exist.
  [[nodiscard]] Complex fermion(int id, double mass2, double other2) const;
  [[nodiscard]] Complex charged_higgs(double mass2, double other2) const;

  const ParticleTable& particles_;
  const Couplings& couplings_;
  NeutralHiggs higgs_;
};

}  // namespace dodona
