#pragma once

#include "dodona/model/model.hpp"

namespace dodona {

/// The tree-level scattering of photons, W and Z bosons in the unitary gauge, in units of e^2. The masses of W and Z
/// fix the mixing angle, since the amplitudes would else grow with the energy.
class FourBosons {
 public:
  /// All legs count as outgoing.
  struct Leg {
    int id;
    Vec4 p;
    Vec4 polarization;
  };

  FourBosons(const Model& model, BosonScattering graphs);

  Complex operator()(const std::array<Leg, 4>& legs) const;

  /// The legs of a + b -> c + d at rest, on their mass shells and with state 0 or 1 (transverse) or 2 (longitudinal).
  [[nodiscard]] std::array<Leg, 4> legs(std::array<int, 4> ids, std::array<int, 4> states, double s,
                                        double cos_theta) const;

 private:
  [[nodiscard]] double mass(int id) const { return id == pdg::photon ? 0 : id == pdg::z_boson ? z_mass_ : w_mass_; }
  [[nodiscard]] double coupling_to_w(int neutral) const;
  [[nodiscard]] Complex gauge_channel(std::array<Leg, 4> legs) const;
  [[nodiscard]] Complex higgs_channel(const std::array<Leg, 4>& legs) const;

  BosonScattering graphs_;
  double w_mass_;
  double z_mass_;
  double weak2_;  ///< g^2 / e^2
  double higgs_mass_;
  double higgs_width_;
};

}  // namespace dodona
