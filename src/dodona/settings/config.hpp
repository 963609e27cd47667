#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "dodona/core/vec4.hpp"

/// The values of all settings, a struct for each stage. Their meaning, ranges and defaults stand in the
/// declarations (declare_*.cpp); `Settings().config()` gives the defaults.
namespace dodona {

enum class Source : std::uint8_t { collisions, gun, ee_continuum, onium };

struct BeamConfig {
  std::string a;
  std::string b;
  double cm_energy{};
  double a_momentum{};
  double b_momentum{};
  double lowest_cm_energy{};
  bool resolved_leptons{};
};

struct GunShot {
  int id{};
  Vec4 p;
  std::string origin;  ///< where it was set, for messages
};

/// A change of the particle or decay table. The table resolves it, since only the table knows the particles.
struct ParticleEdit {
  enum class Target : std::uint8_t { name_or_code, table_index, channel_number };
  Target target{};
  std::string subject;  ///< "23", "Z0", or an index
  std::string property;
  std::vector<double> values;
  std::string origin;
};

enum class AlphaSOrder : std::uint8_t { fixed = 0, first = 1, second = 2 };
enum class AlphaEmMode : std::uint8_t { fixed = 0, running = 1, two_values = 2 };
enum class LambdaSource : std::uint8_t { own = 1, pdf = 2, pdf_everywhere = 3 };

struct CouplingConfig {
  AlphaSOrder alpha_s_order{};
  LambdaSource lambda_source{};
  double lambda{};
  double fixed_alpha_s{};
  AlphaEmMode alpha_em_mode{};
  double alpha_em_zero{};
  double alpha_em_high{};
  double alpha_em_border{};
  double sin2_theta_w{};
  std::array<std::array<double, 3>, 3> ckm2{};  ///< |V|^2 by up-type, then down-type generation
};

enum class PdfLibrary : std::uint8_t { internal = 1, lhapdf = 2 };

struct PdfConfig {
  int proton_set{};
  PdfLibrary library{};
};

enum class Menu : std::uint8_t { none = 0, standard = 1, charm = 4, bottom = 5, top = 6, z = 11, w = 12 };
enum class Interference : std::uint8_t { photon = 1, z = 2, full = 3 };
enum class ResonanceDecayMode : std::uint8_t { off = 0, on = 1, by_particle = 2 };

struct ProcessConfig {
  Menu menu{};
  std::set<int> enabled;
  int heavy_flavour{};
  Interference gamma_z{};
  double scale_factor{};
  ResonanceDecayMode resonance_decays{};
  bool resonance_widths{};
  double narrow_width{};
  bool decay_correlations{};
};

/// Limits of one quantity.
struct Window {
  double min{};
  double max{};

  [[nodiscard]] bool contains(double value) const { return value >= min && value <= max; }
  friend bool operator==(const Window&, const Window&) = default;
};

struct CutConfig {
  Window m_hat, pt_hat, y_hat, cos_theta_hat, t_hat, u_hat;
  Window y_larger, y_smaller, eta_larger, eta_smaller, cos_larger, cos_smaller;
  Window x_a, x_b, x_feynman;
  Window lighter_resonance, heavier_resonance, secondary_resonance;
  double singular_pt{};
  double singular_mass{};

  friend bool operator==(const CutConfig&, const CutConfig&) = default;
};

enum class Branchings : std::uint8_t { none = 0, qcd = 1, qcd_and_qed = 2, quarks_only = 3 };

enum class Coherence : std::uint8_t { none = 1, angular_ordering = 2 };
enum class EnergyFraction : std::uint8_t { local_constrained = 1, global_constrained = 3, global = 4 };
enum class ShowerCoupling : std::uint8_t { fixed = 0, mass = 1, pt = 2 };
enum class Azimuth : std::uint8_t { uniform = 0, polarization = 1, interference = 2, both = 3 };
enum class GluonModel : std::uint8_t { qcd = 0, abelian = 2 };

struct FinalShowerConfig {
  bool on{};
  Branchings branchings{};
  double lambda_in_decays{};
  double lambda{};
  double qcd_cutoff{};
  double quark_qed_cutoff{};
  double lepton_qed_cutoff{};
  double scale_factor{};
  int heaviest_quark{};
  Coherence coherence{};
  EnergyFraction energy_fraction{};
  ShowerCoupling coupling{};
  Azimuth azimuth{};
  bool corrections{};
  GluonModel gluon_model{};
};

struct InitialShowerConfig {
  Branchings branchings{};
  double lambda{};
  double qcd_cutoff{};
  double qed_cutoff{};
  double scale_factor{};
  double alpha_s_scale_factor{};
  double soft_gluon_energy{};
  double soft_gluon_fraction{};
  bool side_showers{};
};

struct InteractionConfig {
  bool on{};
  double pt0{};
  double reference_energy{};
  double energy_power{};
  double core_fraction{};
  double core_radius{};
  double nearest_neighbour_share{};
  double gluon_share{};
  double valence_share{};
  double valence_scale{};
};

enum class PrimordialKt : std::uint8_t { none = 0, gaussian = 1, exponential = 2 };

struct RemnantConfig {
  PrimordialKt kt_shape{};
  double gaussian_kt{};
  double exponential_kt{};
  double largest_kt{};
  double quark_share_power{};
};

enum class BaryonModel : std::uint8_t { none = 0, diquark = 1, popcorn = 2, su6_popcorn = 3, late_popcorn = 4 };

struct FlavourConfig {
  BaryonModel baryon_model{};
  double first_baryon_suppression{};
  double singlet_axial_share{};
  double scalar_share{};
  double triplet_axial_share{};
  double tensor_share{};
  double diquark_suppression{};
  double strange_suppression{};
  double strange_diquark_suppression{};
  double vector_diquark_suppression{};
  double popcorn_rate{};
  double popcorn_strange_pair{};
  double popcorn_strange_meson{};
  double light_vector_share{};
  double strange_vector_share{};
  double heavy_vector_share{};
  double decuplet_suppression{};
  double eta_suppression{};
  double eta_prime_suppression{};
};

enum class FragmentationModel : std::uint8_t { none = 0, string = 1, independent = 2 };
enum class ZFunction : std::uint8_t {
  lund = 1,
  by_flavour = 2,
  heavy_by_flavour = 3,
  bowler = 4,
  bowler_by_flavour = 5
};
enum class ClusterModel : std::uint8_t { isotropic = 0, even_recoil = 1, near_recoil = 2 };
enum class JunctionPairs : std::uint8_t { shortest = 0, remain = 1, annihilate = 2 };

struct StringConfig {
  ZFunction z_function{};
  std::array<double, 5> z_shapes{};
  double bottom_bowler_r{};
  double by_flavour_stop_mass{};
  double by_flavour_reverse_b{};
  double early_diquark_base{};
  bool endpoint_pt{};
  ClusterModel cluster_model{};
  double pt_width{};
  double pt_tail_share{};
  double pt_tail_factor{};
  double lund_a{};
  double lund_b{};
  double diquark_extra_a{};
  double bowler_r{};
  double cluster_mass{};
  int cluster_tries{};
  double stop_mass{};
  double stop_new_flavour{};
  double stop_smearing{};
  double reverse_order_factor{};
  double merge_mass2{};
};

struct JunctionConfig {
  JunctionPairs pairs{};
  int iterations{};
  double pull_energy{};
  double lower_leftover{};
  double higher_leftover{};
};

enum class GluonJet : std::uint8_t { quark = 1, own_quark = 2, pair = 3, own_pair = 4 };
enum class Conservation : std::int8_t {
  keep_backward = -1,
  none = 0,
  by_energy = 1,
  by_mass = 2,
  equal = 3,
  by_jet = 4,
  flavour = 5
};

struct IndependentConfig {
  GluonJet gluon_jet{};
  Conservation conservation{};
  double stop_energy{};
  double gluon_pt_factor{};
  double gluon_lund_a{};
  double gluon_lund_b{};
  double gluon_z_shape{};
};

enum class CorrelationShape : std::uint8_t { none = 0, exponential = 1, gaussian = 2 };
enum class Compensation : std::int8_t { by_length = -2, by_mass = -1, global = 0, wide = 1, dip = 2 };

struct BoseEinsteinConfig {
  CorrelationShape shape{};
  int species{};
  Compensation compensation{};
  bool spare_close_pairs{};
  double narrow_width{};
  double strength{};
  double q_width{};
};

enum class ReconnectionModel : std::uint8_t {
  none = 0,
  overlap = 1,
  crossing = 2,
  shortening_crossing = 3,
  shortest = 5,
  intermediate = 11,
  instantaneous = 12
};

struct ReconnectionConfig {
  ReconnectionModel model{};
  double string_lifetime{};
  double string_radius{};
  double overlap_strength{};
  double share{};
};

enum class ContinuumQcd : std::int8_t { three_partons = -1, none = 0, first_order = 1, shower = 5 };

struct AnnihilationConfig {
  int continuum_flavour{};
  int onium_flavour{};
  ContinuumQcd qcd{};
  int heaviest_quark{};
  bool hadronize{};
  bool oriented{};
  bool radiative{};
  double lambda{};
  double z_mass{};
  double z_width{};
  double y_cut{};
  double mass_cut{};
  double positron_polarization{};
  double electron_polarization{};
  Window photon_x;
};

enum class DecayRegion : std::uint8_t { everywhere = 1, by_lifetime = 2, sphere = 3, cylinder = 4 };
enum class MassShape : std::uint8_t { fixed = 0, linear = 1, quadratic_for_bosons = 2, quadratic = 3 };

struct DecayConfig {
  DecayRegion region{};
  double longest_ctau{};
  double sphere_radius{};
  double cylinder_radius{};
  double cylinder_half_length{};
  MassShape mass_shape{};
  bool on{};
  bool b_mixing{};
  double b_d_mixing{};
  double b_s_mixing{};
  double multiplicity_slope{};
  double multiplicity_scale{};
  double onium_extra_multiplicity{};
  double mass_margin{};
  double colour_rearrangement{};
  bool parton_showers{};
};

struct Config {
  std::uint64_t seed{};
  Source source{};
  bool hadronize{};
  FragmentationModel fragmentation{};
  BeamConfig beams;
  std::vector<GunShot> gun;
  std::vector<ParticleEdit> particle_edits;
  CouplingConfig couplings;
  PdfConfig pdf;
  ProcessConfig process;
  CutConfig cuts;
  FinalShowerConfig final_shower;
  InitialShowerConfig initial_shower;
  InteractionConfig interactions;
  RemnantConfig remnants;
  FlavourConfig flavour;
  StringConfig strings;
  JunctionConfig junctions;
  IndependentConfig independent;
  BoseEinsteinConfig bose_einstein;
  ReconnectionConfig reconnection;
  AnnihilationConfig annihilation;
  DecayConfig decays;
  /// File, line and key of what a card has set, by the name of the setting, or "subprocess N".
  std::map<std::string, std::string> origins;

  /// The start of a message about a setting.
  [[nodiscard]] std::string origin_of(const std::string& name) const {
    const auto found = origins.find(name);
    return found != origins.end() ? found->second : name;
  }
};

}  // namespace dodona
