#pragma once

#include "dodona/model/resonances.hpp"

namespace dodona {

/// The Higgs boson of the Standard Model (manual 7.3, 8.5.1). `resonances` must hold the widths of W and Z.
DecayRules higgs_decays(const Config& config, const ParticleTable& particles, const Couplings& couplings,
                        const Resonances& resonances);

/// The widths of a Higgs boson that also set its production.
class HiggsWidths {
 public:
  HiggsWidths(const ParticleTable& particles, const Couplings& couplings)
      : particles_(particles), couplings_(couplings) {}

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
};

}  // namespace dodona
