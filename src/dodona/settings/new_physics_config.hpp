#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

/// The settings of the models beyond the Standard Model (manual 9.4).
namespace dodona {

/// Whether a subprocess belongs to one of them.
constexpr bool is_new_physics(int code) { return (code >= 141 && code <= 402) || code > 490; }

/// Factors on the couplings of the Standard Model Higgs boson.
struct NeutralHiggsConfig {
  double down{};
  double up{};
  double leptons{};
  double z{};
  double w{};
  double charged{};        ///< to H+ H-, in loops
  double down_by_loops{};  ///< no setting: what sparticles add for the b quark
};

enum class HiggsSector : std::uint8_t { standard = 0, by_hand = 1, mssm = 2 };

struct TwoHiggsConfig {
  HiggsSector sector{};
  double tan_beta{};
  std::array<NeutralHiggsConfig, 3> neutral{};  ///< h0, H0 and A0
  double heavy_to_lights{};
  double heavy_to_odds{};
  std::array<double, 2> z_to_odd{};      ///< with h0 and with H0
  std::array<double, 3> w_to_charged{};  ///< with h0, H0 and A0
  double z_to_charged{};
};

struct VectorAxial {
  double vector{};
  double axial{};
};

enum class NeutralBosons : std::uint8_t {
  photon = 1,
  z,
  z_prime,
  photon_and_z,
  photon_and_z_prime,
  z_and_z_prime,
  all
};

struct GaugeBosonConfig {
  NeutralBosons interference{};
  /// By generation: down-type and up-type quarks, charged leptons and neutrinos.
  std::array<std::array<VectorAxial, 4>, 3> z_prime{};
  std::array<VectorAxial, 2> w_prime{};  ///< quarks and leptons
  /// These hold Z', then W'.
  std::array<double, 2> to_bosons{};
  std::array<double, 2> scalar_share{};
  std::array<double, 2> to_higgs{};
  double to_charged_higgs{};
  std::array<double, 2> to_odd_higgs{};  ///< with h0 and with H0
};

struct LeftRightConfig {
  std::array<std::array<double, 3>, 3> yukawa{};
  std::array<double, 2> gauge{};  ///< g_L and g_R
  double left_vev{};
};

enum class Contact : std::uint8_t { none, left_light, left_all, flipping_light, flipping_all, topcolor };

struct CompositenessConfig {
  Contact contact{};
  double scale{};
  double sign{};
  std::array<double, 3> excited{};  ///< f, f' and f_s
  double w_moment{};
  std::array<int, 2> fermions{};  ///< of subprocesses 165 and 166
};

struct TechnicolorConfig {
  int colours{};
  double decay_constant{};
  double eta_decay_constant{};
  double up_charge{};
  double sin_chi{};
  double sin_chi_prime{};
  std::array<double, 4> pion_factors{};   ///< for c, b, t and tau
  std::array<double, 2> gluon_factors{};  ///< of the triplet and the singlet
  double rho_omega_mixing{};
  /// These hold M_V, then M_A.
  std::array<double, 2> rho_scales{};
  std::array<double, 2> a_scales{};
  std::array<double, 2> a_rho_scales{};
  double a_coupling{};
  std::array<int, 2> fermions{};  ///< of subprocesses 194 and 195
};

struct TopcolorConfig {
  bool is_universal{};
  double tan_theta{};
  double singlet_mixing{};
  std::array<double, 3> pion_factors{};  ///< for c, b and t
  double gluon_factor{};
  double decay_scale{};
  double mixing_mass{};
  std::array<double, 2> condensates{};  ///< of U and D
  std::array<double, 2> phases{};
  double widest{};
};

/// A resonance that a card adds (docs/new_physics.md).
struct AddedResonance {
  static constexpr int first_process = 491;
  static constexpr int most = 10;

  struct Vertex {
    std::array<int, 2> products;
    std::vector<double> couplings;
    std::string origin;
  };
  int id = 0;
  int twice_spin = 0;
  std::vector<Vertex> vertices{};
};

}  // namespace dodona
