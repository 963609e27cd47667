#pragma once

#include <array>
#include <cstdint>

/// The settings of the showers.
namespace dodona {

enum class Branchings : std::uint8_t {
  none = 0,
  qcd = 1,
  qcd_and_qed = 2,
  quarks_only = 3,
  more_photons = 10,
  pt_ordered_qcd = 11,
  pt_ordered = 12
};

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
  int silent{};  ///< a particle that does not radiate, or 0

  [[nodiscard]] bool is_pt_ordered() const { return branchings >= Branchings::pt_ordered_qcd; }
  [[nodiscard]] bool has_photons() const {
    return branchings > Branchings::qcd && branchings != Branchings::pt_ordered_qcd;
  }
};

enum class ShowerStart : std::int8_t {
  hard_scale_any_u = -1,
  hard_scale = 0,
  corrected_from_s = 1,
  from_s = 2,
  from_s_and_corrected = 3
};

enum class SpacelikeOrder : std::uint8_t { none = 1, scales = 2, scales_and_angles = 3 };
enum class SideShowers : std::uint8_t { off = 0, phase_space = 1, on = 2, cone = 3 };
enum class SpacelikeCoupling : std::uint8_t { fixed = 0, virtuality = 1, pt = 2, pt_cmw = 3 };
enum class FirstCoherence : std::uint8_t { off = 0, veto = 1, on = 2 };
enum class SpacelikeCutoff : std::uint8_t { sharp = 0, as_sharp_interactions = 1, screened = 2, softened = 3 };
enum class EmittedDipoles : std::uint8_t { lower_scale = 0, own_scale = 1, to_remnants = 2 };

struct InitialShowerConfig {
  Branchings branchings{};
  double lambda{};
  double qcd_cutoff{};
  double qed_cutoff{};
  double scale_factor{};
  double alpha_s_scale_factor{};
  double soft_gluon_energy{};
  double soft_gluon_fraction{};
  SideShowers side_showers{};
  SpacelikeOrder order{};
  SpacelikeCoupling coupling{};
  double virtuality_factor{};
  bool soft_recoil{};
  FirstCoherence first_coherence{};
  SpacelikeCutoff cutoff{};
  double alpha_s_at_lambda{};
  EmittedDipoles dipoles{};
  ShowerStart start{};
};

}  // namespace dodona
