#pragma once

#include <array>
#include <cstdint>

/// The settings of showers, further interactions and beam remnants.
namespace dodona {

enum class Branchings : std::uint8_t { none = 0, qcd = 1, qcd_and_qed = 2, quarks_only = 3, more_photons = 10 };

enum class Coherence : std::uint8_t {
  none = 1,
  angular_ordering = 2,
  massive = 3,
  free_pairs = 4,
  intermediate = 5,
  intermediate_massive = 6,
  intermediate_free_pairs = 7
};
enum class EnergyFraction : std::uint8_t { local_constrained = 1, local = 2, global_constrained = 3, global = 4 };
enum class ShowerCoupling : std::uint8_t {
  fixed = 0,
  mass = 1,
  pt = 2,
  pair_mass = 3,
  massive_pt = 4,
  massive_pt_and_pair_mass = 5
};
enum class Azimuth : std::uint8_t { uniform = 0, polarization = 1, interference = 2, both = 3 };
enum class GluonModel : std::uint8_t { qcd = 0, scalar = 1, abelian = 2 };
enum class WidthVeto : std::uint8_t { none = 0, hard = 1, soft = 2 };
enum class FirstCone : std::uint8_t {
  none = 0,
  azimuth = 1,
  angle = 2,
  both = 3,
  azimuth_in_decays = 4,
  angle_in_decays = 5,
  both_in_decays = 6
};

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
  int corrections{};  ///< 0 for none, 1 to 5 for those of the decay, else the code of a matrix element
  double parity_mixing{};
  GluonModel gluon_model{};
  double scalar_to_gluons{};
  double scalar_to_quarks{};
  double photon_factor{};
  WidthVeto width_veto{};
  double veto_width{};
  bool limits_first_angles{};
  std::array<double, 2> first_angles{};
  FirstCone first_cone{};
};

enum class ShowerStart : std::int8_t {
  hard_scale_any_u = -1,
  hard_scale = 0,
  corrected_from_s = 1,
  from_s = 2,
  from_s_and_corrected = 3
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
  ShowerStart start{};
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

enum class PrimordialKt : std::uint8_t { none = 0, gaussian = 1, exponential = 2, power = 3, flat = 4, running_gaussian = 11, running_power = 13, running_flat = 14 };
enum class QuarkShare : std::uint8_t { counting = 1, falling = 2, root_pole = 3, pole = 4, power_pole = 5 };
enum class HadronShare : std::uint8_t { counting = 1, falling = 2, fragmentation = 3, diquark_fragmentation = 4 };

struct RemnantConfig {
  PrimordialKt kt_shape{};
  double gaussian_kt{};
  double exponential_kt{};
  double largest_kt{};
  double quark_share_power{};
  double meson_share_power{};
  QuarkShare quark_share{};
  double pole_power{};
  HadronShare hadron_share{};
  double meson_hadron_power{};
  double baryon_hadron_power{};
  double lowest_mass{};
};

}  // namespace dodona
