#pragma once

#include <array>
#include <cstdint>
#include <set>
#include <string>

#include "dodona/settings/window.hpp"

/// The settings of the hard process.
namespace dodona {

enum class AlphaSOrder : std::uint8_t { fixed = 0, first = 1, second = 2 };
enum class AlphaSLimit : std::uint8_t { divergent = 0, softened = 1, frozen = 2 };
enum class AlphaEmMode : std::uint8_t { fixed = 0, running = 1, two_values = 2 };
enum class LambdaSource : std::uint8_t { own = 1, pdf = 2, pdf_everywhere = 3 };
enum class ElectroweakInput : std::uint8_t { alpha_em = 0, fermi_constant = 1, on_shell = 2 };

/// How alpha_s crosses flavour thresholds and approaches its pole. The initializers are those of the showers.
struct AlphaSRunning {
  int fewest_flavours = 3;
  int most_flavours = 5;
  double threshold_factor = 1;
  AlphaSLimit limit = AlphaSLimit::divergent;
  double frozen_below = 0;
  double largest = 10;
};

struct CouplingConfig {
  AlphaSOrder alpha_s_order{};
  LambdaSource lambda_source{};
  double lambda{};
  int lambda_flavours{};
  double fixed_alpha_s{};
  AlphaSRunning running;
  AlphaEmMode alpha_em_mode{};
  double alpha_em_zero{};
  double alpha_em_high{};
  double alpha_em_border{};
  double sin2_theta_w{};
  ElectroweakInput electroweak_input{};
  double fermi_constant{};
  int generations{};
  std::array<std::array<double, 4>, 4> ckm2{};  ///< |V|^2 by up-type, then down-type generation
  bool running_masses{};
  double mass_scale_factor{};
  std::array<double, 6> quark_masses{};  ///< MSbar
};

enum class PdfLibrary : std::uint8_t { internal = 1, lhapdf = 2 };
enum class LeptonScheme : std::uint8_t { lep1 = 1, beta = 2 };
enum class PhotonRange : std::uint8_t { hard_scale = 1, fixed = 2 };
enum class PdfScale : std::uint8_t { process = 0, s_for_leptons = 1, s = 2 };

struct PdfChoice {
  std::string set;  ///< a built-in name, or an LHAPDF name, number or path
  PdfLibrary library{};
};

/// The last two continue the partons of nucleons, and also of pions and vector mesons, to small x and Q^2.
enum class PdfEvolution : std::uint8_t { frozen = 0, plain = 1, damped_nucleons = 2, damped = 3 };

struct PdfConfig {
  PdfChoice proton;
  PdfChoice pion;
  PdfEvolution evolution{};
  int heaviest_quark{};
  PdfScale scale{};
  LeptonScheme lepton_scheme{};
  PhotonRange photon_range{};
  double highest_photon_q2{};
};

enum class Menu : std::uint8_t {
  none = 0,
  standard = 1,
  total = 2,
  charm = 4,
  bottom = 5,
  top = 6,
  b_prime = 7,
  t_prime = 8,
  prompt_photons = 10,
  z = 11,
  w = 12,
  z_jet = 13,
  w_jet = 14,
  boson_pairs = 15,
  higgs = 16,
  higgs_with_boson = 17,
  higgs_from_leptons = 18,
  neutral_higgs = 19,
  z_prime = 21,
  w_prime = 22,
  charged_higgs = 23,
  horizontal_boson = 24,
  leptoquark = 25,
  single_bottom = 35,
  single_top = 36,
  single_b_prime = 37,
  single_t_prime = 38,
  sparticles = 39,
  squarks_and_gluinos = 40,
  stops = 41,
  sleptons = 42,
  associated_sparticles = 43,
  gauginos = 44,
  sbottoms = 45,
  technicolor = 50,
  new_jets = 51,
  charmonium = 61,
  bottomonium = 62,
  onia = 63,
};
constexpr bool is_new_physics(Menu menu) {
  return (menu >= Menu::neutral_higgs && menu <= Menu::leptoquark) || menu == Menu::technicolor ||
         menu == Menu::new_jets;
}
enum class Interference : std::uint8_t { photon = 1, z = 2, full = 3 };
enum class Exchange : std::uint8_t { none = 0, all = 1, photon = 2, z = 3, neutral = 4, charged = 5 };
enum class PairScale : std::uint8_t {
  symmetric = 1,
  mean_mt = 2,
  smaller_of_t_and_u = 3,
  s_hat = 4,
  t_hat = 5,
  least_virtuality = 6,
  typical_virtuality = 7,
  mean_mt_and_virtuality = 8,
  summed_masses = 9,
  s = 10,
  mean_mass = 11,
  fixed = 12,
  pt = 13,
};
enum class TripletScale : std::uint8_t {
  quark_mass = 1,
  larger_mt = 2,
  higgs_mass = 3,
  s_hat = 4,
  nominal_higgs_mass = 5,
  mean_mass = 6,
  mean_mt = 7,
  fixed = 8,
};
enum class KFactor : std::uint8_t {
  none = 0,
  common = 1,
  by_colour_flow = 2,
  by_scale = 3,
  interactions = 10,
  common_and_interactions = 11
};
enum class ThresholdFactor : std::uint8_t { none = 0, fixed = 1, running = 2 };
enum class Coulomb : std::uint8_t { none = 0, first_order = 1, second_order = 2, damped = 3, stable = 4 };
enum class WeightHook : std::uint8_t { off = 0, bias = 1, factor = 2 };

enum class DisScale : std::uint8_t { process, q2, w2, q_times_w, first_order };

struct ScaleConfig {
  PairScale pairs{};
  TripletScale triplets{};
  DisScale dis_showers{};
  double factor{};
  double fixed_pdf2{};
  double fixed_alpha_s2{};
  KFactor k_factor{};
  double common_k{};
  double annihilation_k{};
  double k_scale_factor{};
};

struct ProcessConfig {
  Menu menu{};
  std::set<int> enabled;
  std::array<std::set<int>, 2> excluded;  ///< incoming flavours, by beam
  int heavy_flavour{};
  Interference gamma_z{};
  Exchange exchange{};
  bool top_partners{};
  bool colour_interference{};
  ThresholdFactor threshold{};
  double threshold_alpha_s{};
  double threshold_width{};
  AlphaSLimit threshold_limit{};
  int loop_flavours{};
  Coulomb coulomb{};
  bool polarized_w_pairs{};
  bool cut_hook{};
  WeightHook weight_hook{};
  bool veto_hook{};
  double bias_power{};
  double precision{};

  [[nodiscard]] bool is_biased() const { return weight_hook == WeightHook::bias || bias_power != 0; }
};

enum class ResonanceDecayMode : std::uint8_t { off = 0, on = 1, by_particle = 2 };

struct ResonanceConfig {
  ResonanceDecayMode decays{};
  bool breit_wigner{};
  double narrow_width{};
  bool correlations{};
  double lowest_mass{};
  double tail_widths{};
  int scaled{};
  double width_factor{};

  /// For a resonance with this switch of its own.
  [[nodiscard]] bool lets_decay(bool may_decay) const {
    return decays == ResonanceDecayMode::by_particle ? may_decay : decays == ResonanceDecayMode::on;
  }
};

enum class HiggsParity : std::uint8_t { natural = 0, even = 1, odd = 2, mixed = 3 };
enum class WwCharges : std::uint8_t { like = 1, opposite = 2, all = 3 };
enum class BosonScattering : std::uint8_t {
  higgs_only,
  full,
  no_higgs,
  higgs_like_pade,
  higgs_like_k_matrix,
  qcd_like_pade,
  qcd_like_k_matrix,
};

struct HiggsConfig {
  HiggsParity parity{};
  double odd_admixture{};
  bool linear_width{};
  std::array<int, 6> quarks{};  ///< of subprocesses 121, 122, 181, 182, 186 and 187
  WwCharges ww_charges{};
  BosonScattering scattering{};
  double rho_mass{};
  double vev{};

  [[nodiscard]] bool scatters_strongly() const { return scattering >= BosonScattering::higgs_like_pade; }
  [[nodiscard]] bool is_qcd_like() const { return scattering >= BosonScattering::qcd_like_pade; }
};

enum class OniumFrame : std::uint8_t { recoil = 1, gottfried_jackson = 2, target = 3, collins_soper = 4 };
enum class OniumState : std::uint8_t {
  helicity_0,
  helicity_1,
  helicity_2,
  rho_00,
  rho_11,
  rho_10,
  rho_1m1,
};

struct OniumConfig {
  double s_wave{};
  double p_wave{};
  std::array<int, 9> singlets{};  ///< the states of subprocesses 86 to 89 and 104 to 108
  /// For charm and bottom: 3S1 singlet; 3S1, 1S0 and 3P0 octet; 3P0 singlet.
  std::array<std::array<double, 5>, 2> elements{};
  bool polarized{};
  OniumFrame frame{};
  OniumState state{};
  bool octet_radiates{};
  bool octet_may_be_softer{};
};

struct CutConfig {
  Window m_hat, pt_hat, y_hat, cos_theta_hat, t_hat, u_hat;
  Window y_larger, y_smaller, eta_larger, eta_smaller, cos_larger, cos_smaller;
  Window x_a, x_b, x_feynman;
  Window m_outer, w2;
  Window lighter_resonance, heavier_resonance, secondary_resonance, heavier_secondary;
  Window pt_side_a, pt_side_b, pt_central;
  double singular_pt{};
  double singular_mass{};

  friend bool operator==(const CutConfig&, const CutConfig&) = default;
};

}  // namespace dodona
