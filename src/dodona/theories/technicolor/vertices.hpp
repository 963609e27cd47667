#pragma once

#include <Eigen/Core>

#include "dodona/model/new_physics.hpp"

/// The colourless states of the straw man model (manual 8.6.7; K. Lane and S. Mrenna, Phys. Rev. D67 (2003) 115011; E.
/// Eichten and K. Lane, Phys. Lett. B669 (2008) 235).
namespace dodona {

namespace techni {
inline constexpr int pi0 = 3000111;
inline constexpr int pi = 3000211;
inline constexpr int pi_prime = 3000221;
inline constexpr int eta = 3000331;
inline constexpr int rho0 = 3000113;
inline constexpr int rho = 3000213;
inline constexpr int omega = 3000223;
inline constexpr int a0 = 3000115;
inline constexpr int a = 3000215;
}  // namespace techni

/// g_rho^2 / (4 pi), scaled from that of the rho meson.
inline double techni_alpha(const TechnicolorConfig& config) { return 2.16 * 3 / config.colours; }

/// The couplings of a vector to two bosons. A W or Z counts as a gauge boson across its motion, and as a technipion
/// along it.
struct BosonPairCouplings {
  Complex pions{};
  /// By which of the two is the gauge boson.
  std::array<Complex, 2> dual{};
  std::array<Complex, 2> plain{};

  void add(Complex factor, const BosonPairCouplings& other);
  [[nodiscard]] SpinWidths widths(const DecayPoint& at, bool are_identical) const;
};

/// All couplings are traces of the charges that the fields see in the doublet of technifermions.
class TechniVertices {
 public:
  TechniVertices(const TechnicolorConfig& config, const Couplings& couplings)
      : config_(config), couplings_(couplings) {}

  /// Of a gauge boson with a technivector, at this alpha_em.
  [[nodiscard]] double kinetic_mixing(int boson, int vector, double alpha_em) const;
  /// Of a technivector, or of a gauge boson through the anomaly.
  [[nodiscard]] BosonPairCouplings to_bosons(int vector, std::array<int, 2> products, double alpha_em) const;
  /// A techni-a into a gauge boson and a technirho or techniomega.
  [[nodiscard]] SpinWidths cascade(int vector, const ResonanceChannel& channel, const MassScale& scale) const;

 private:
  using Charge = Eigen::Matrix2d;
  struct Charges {
    Charge vector = Charge::Zero();
    Charge axial = Charge::Zero();

    [[nodiscard]] Charges outgoing() const { return {vector.transpose(), axial.transpose()}; }
  };

  [[nodiscard]] Charges charges_of(int vector) const;
  /// Of an outgoing technipion, W or Z.
  [[nodiscard]] Charge pion_charge(int id) const;

  TechnicolorConfig config_;
  const Couplings& couplings_;
};

}  // namespace dodona
