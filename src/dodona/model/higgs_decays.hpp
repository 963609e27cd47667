#pragma once

#include "dodona/model/higgs_loops.hpp"

namespace dodona {

/// A neutral Higgs boson into fermions and gauge bosons (manual 7.3, 8.5.1). The model must hold the widths of W and Z.
DecayRules higgs_decays(const Config& config, const Model& model, int id);

/// The widths of a Higgs boson that also set its production.
class HiggsWidths {
 public:
  HiggsWidths(const Model& model, int id)
      : particles_(model.particles),
        couplings_(model.couplings),
        higgs_(neutral_higgs(model.higgs, id)),
        loops_(model, id) {}

  /// alpha m^3 / (8 sin^2(theta_W) m_W^2), which all widths share.
  [[nodiscard]] double unit(const MassScale& scale) const;
  /// Into one colour of a fermion pair, far above its threshold.
  [[nodiscard]] double yukawa(int fermion, const MassScale& scale) const;
  [[nodiscard]] double gluons(const MassScale& scale) const;
  [[nodiscard]] double photons(const MassScale& scale) const;
  [[nodiscard]] double photon_and_z(const MassScale& scale) const;

 private:
  const ParticleTable& particles_;
  const Couplings& couplings_;
  NeutralHiggs higgs_;
  HiggsLoops loops_;
};

}  // namespace dodona
