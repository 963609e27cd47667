#pragma once

#include <array>
#include <cstdint>
#include <map>

#include "dodona/core/pdg.hpp"

/// The settings of fragmentation and decays.
namespace dodona {

enum class BaryonModel : std::uint8_t {
  none = 0,
  diquark = 1,
  popcorn = 2,
  su6_popcorn = 3,
  late_popcorn = 4,
  advanced_popcorn = 5
};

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
  double popcorn_beta{};
  double popcorn_strange_beta{};
  double popcorn_leading_beta{};
  double popcorn_diquark_mass{};
  /// By multiplet and quark: the chance of either of the two heavier neutral states, and of the heaviest.
  std::array<std::array<std::array<double, 2>, 3>, 6> mixing{};
  /// For spin 1/2 and 3/2, of ud_0 + u, ud_0 + s, uu_1 + u, uu_1 + d, ud_1 + u and ud_1 + s.
  std::array<std::array<double, 6>, 2> su6_weights{};
  bool uses_weights{};
  /// By old flavour, new flavour and spin state.
  std::map<std::array<int, 3>, double> weights;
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
enum class Clusters : std::int8_t { unchecked = -1, off = 0, on = 1 };
enum class JunctionPairs : std::uint8_t { shortest = 0, remain = 1, annihilate = 2 };

/// Of a quark up to b, or the sum of two for a diquark (manual 13.2.1).
struct ConstituentMasses {
  std::array<double, 6> by_quark{0, 0.325, 0.325, 0.5, 1.6, 5.0};

  constexpr double operator()(int id) const {
    if (pdg::unsigned_id(id) <= pdg::bottom) return by_quark[pdg::unsigned_id(id)];
    return pdg::is_diquark(id) ? by_quark[pdg::heavier_of_diquark(id)] + by_quark[pdg::lighter_of_diquark(id)] : 0;
  }
};

struct StringConfig {
  ConstituentMasses constituent_mass;
  ZFunction z_function{};
  std::array<double, 5> z_shapes{};
  double bottom_bowler_r{};
  double by_flavour_stop_mass{};
  double by_flavour_reverse_b{};
  double early_diquark_base{};
  bool endpoint_pt{};
  Clusters clusters{};
  bool rejects_light_singlets{};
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
  flavour = 5,
  singlet_by_energy = 6,
  singlet_by_mass = 7,
  singlet_equal = 8,
  singlet_by_jet = 9,
  singlet_flavour = 10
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

enum class CorrelatedPairs : std::int8_t { local_compensation = -2, all = 0, same_source = 1, different_sources = 2 };

struct BoseEinsteinConfig {
  CorrelationShape shape{};
  int species{};
  Compensation compensation{};
  bool spare_close_pairs{};
  double narrow_width{};
  double strength{};
  double q_width{};
  CorrelatedPairs pairs{};
  bool in_pair_frame{};
  bool adds_boson_distance{};
  double source_width{};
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

enum class DecayRegion : std::uint8_t { everywhere = 1, by_lifetime = 2, sphere = 3, cylinder = 4 };
enum class MassShape : std::uint8_t { fixed = 0, linear = 1, quadratic_for_bosons = 2, quadratic = 3 };

enum class Decays : std::uint8_t { off = 0, as_jets = 1, on = 2 };
enum class BMixing : std::uint8_t { off = 0, unmarked = 1, on = 2 };
enum class ExternalDecays : std::uint8_t { off = 0, taus_with_mother = 1, taus = 2, all = 3 };

struct DecayConfig {
  DecayRegion region{};
  double longest_ctau{};
  double sphere_radius{};
  double cylinder_radius{};
  double cylinder_half_length{};
  MassShape mass_shape{};
  Decays mode{};
  ExternalDecays external{};
  BMixing b_mixing{};
  double b_d_mixing{};
  double b_s_mixing{};
  double multiplicity_slope{};
  double multiplicity_scale{};
  double quark_binding{};
  double diquark_binding{};
  double baryon_mass_term{};
  double onium_extra_multiplicity{};
  double mass_margin{};
  double colour_rearrangement{};
  bool parton_showers{};
};

}  // namespace dodona
