#pragma once

#include "dodona/core/record.hpp"
#include "dodona/core/small_vector.hpp"
#include "dodona/core/units.hpp"
#include "dodona/settings/config.hpp"

/// What the continuum and the onium generator share (manual 6).
namespace dodona {

/// The partons of an annihilation in their rest frame, in colour order.
using AnnihilationPartons = SmallVector<Particle, 4>;

/// Puts three partons with the energy fractions x into the xz plane: the first along +z, the last with px > 0.
/// False if their masses do not allow that.
bool set_three_jet_momenta(AnnihilationPartons& partons, double energy, const std::array<double, 3>& x);

/// The same for two, along z.
void set_two_jet_momenta(AnnihilationPartons& partons, double energy);

/// The lowest m^2 / s of any two partons.
inline double jet_resolution(const AnnihilationConfig& config, double s) {
  return std::max(config.y_cut, square(config.mass_cut) / s);
}

/// The parts of `AnnihilationConfig::mass_effects`.
enum class MassEffect : std::uint8_t { threshold = 1, gluon_emission = 2, orientation = 4 };

inline bool includes(const AnnihilationConfig& config, MassEffect effect) {
  return (config.mass_effects & static_cast<int>(effect)) != 0;
}

/// Whether the matrix elements end at three partons.
inline bool is_first_order(const AnnihilationConfig& config) { return std::abs(static_cast<int>(config.qcd)) <= 1; }

/// C_F, N_C and T_R of QCD or of the Abelian toy model.
struct ColourFactors {
  explicit ColourFactors(GluonModel model) {
    if (model != GluonModel::abelian) return;
    quark = 1;
    gluon = 0;
    pair = 3;
  }
  double quark = c_f;
  double gluon = c_a;
  double pair = t_r;
};

}  // namespace dodona
