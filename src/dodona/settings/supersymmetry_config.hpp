#pragma once

#include <array>
#include <cstdint>

/// The settings of supersymmetry (manual 9.5).
namespace dodona {

enum class SusyModel : std::uint8_t { none = 0, mssm = 1, sugra = 2, slha = 11, isasusy = 12, isasusy_file = 13 };
enum class GauginoMasses : std::uint8_t { free, unified, free_bino };
enum class HiggsMasses : std::uint8_t { approximate, effective_potential, by_hand, feynhiggs };
enum class RpvCouplings : std::uint8_t { off, common, natural, by_hand };

/// The parameters of the Lagrangian at the weak scale, in GeV. Arrays of three hold sbottom, stop and stau.
struct SoftTerms {
  std::array<double, 3> gauginos{};
  double mu{};
  double tan_beta{};
  std::array<double, 2> sleptons{};  ///< the physical masses, left and right
  double left_squarks{};
  double right_squarks{};
  double right_up_squarks{};
  double left_third_squarks{};
  double left_stau{};
  std::array<double, 3> right_third{};
  std::array<double, 3> trilinear{};
  double odd_higgs{};
};

/// One of the terms LLE, LQD and UDD.
struct RpvTerm {
  RpvCouplings kind{};
  double strength{};
  std::array<std::array<std::array<double, 3>, 3>, 3> by_hand{};
};

struct SusyConfig {
  SusyModel model{};
  SoftTerms soft{};
  GauginoMasses gaugino_masses{};
  bool has_gluino_pole{};
  HiggsMasses higgs{};
  double higgs_angle{};
  bool third_by_hand{};
  std::array<double, 3> third_angles{};
  bool has_d_terms{};
  std::array<double, 3> d_terms{};
  bool has_plain_staus{};
  bool splits_right_squarks{};
  bool forces_photon{};
  bool has_gravitino{};
  double gravitino_mass{};  ///< eV
  double planck_mass{};
  double alpha_gut{};
  bool is_nmssm{};
  std::array<double, 4> phases{};  ///< of the three gaugino masses and mu
  std::array<RpvTerm, 3> rpv{};
  bool r_hadrons{};
  double r_hadron_width{};
  double gluinoball_share{};
  bool slha_decays{};

  [[nodiscard]] bool is_on() const { return model != SusyModel::none; }
};

}  // namespace dodona
