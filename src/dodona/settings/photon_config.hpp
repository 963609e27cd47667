#pragma once

#include <array>
#include <cstdint>
#include <string>

#include "dodona/settings/window.hpp"

/// The settings of photon beams, and of the photons that leptons radiate.
namespace dodona {

/// The classes of the two photons. Where a name has `_on_`, beam a stands first; `_and_` is for either order.
enum class PhotonStructure : std::uint8_t {
  direct = 0,
  resolved = 1,
  vmd = 2,
  anomalous = 3,
  direct_and_resolved = 4,
  direct_and_vmd = 5,
  direct_and_anomalous = 6,
  vmd_and_anomalous = 7,
  real = 10,
  direct_on_direct = 11,
  direct_on_vmd = 12,
  direct_on_anomalous = 13,
  vmd_on_direct = 14,
  vmd_on_vmd = 15,
  vmd_on_anomalous = 16,
  anomalous_on_direct = 17,
  anomalous_on_vmd = 18,
  anomalous_on_anomalous = 19,
  without_dis = 20,
  both_direct = 21,
  direct_on_resolved = 22,
  resolved_on_direct = 23,
  resolved_on_resolved = 24,
  direct_or_resolved = 25,
  dis_on_vmd = 26,
  dis_on_anomalous = 27,
  vmd_on_dis = 28,
  anomalous_on_dis = 29,
  all = 30,
};

enum class FluxVariable : std::uint8_t { energy = 0, light_cone = 1 };

struct FluxConfig {
  /// By beam.
  std::array<Window, 2> x, q2, theta, y;
  Window w;
  FluxVariable variable{};
};

/// The sets with `_f2` have the heavy quarks and the direct term of the structure function.
enum class PhotonSet : std::uint8_t {
  drees_grassie = 1,
  sas1d = 5,
  sas1m = 6,
  sas2d = 7,
  sas2m = 8,
  sas1d_f2 = 9,
  sas1m_f2 = 10,
  sas2d_f2 = 11,
  sas2m_f2 = 12,
};
/// What the number of a set means. For `one_pair` it is the flavour of that pair, or 0 for a mixture.
enum class PhotonLibrary : std::uint8_t { internal = 1, lhapdf = 2, one_pair = 3 };
enum class VirtualityScheme : std::uint8_t {
  integrated = 1,
  larger = 2,
  summed = 3,
  effective = 4,
  intermediate = 5,
  effective_matched = 6,
  intermediate_matched = 7,
};
enum class AnomalousScale : std::uint8_t {
  plain = 0,
  lowered = 1,
  lowered_by_cutoffs = 2,
  cut = 3,
  cut_by_cutoffs = 4,
  jets_only = 5
};
enum class Longitudinal : std::uint8_t {
  none = 0,
  peak_at_scale = 1,
  above_scale = 2,
  above_rho = 3,
  peak_at_mass = 4,
  above_mass = 5,
  power = 6,
};
enum class DirectCutoff : std::uint8_t { interactions = 1, lowest_kt = 2, interactions_or_q = 3 };
enum class DisForm : std::uint8_t { parton_model = 0, finite = 1, vanishing = 2, less_direct = 3, with_flux = 4 };
enum class PairKt : std::uint8_t {
  unused = 0,
  up_to_scale = 1,
  above_virtuality = 2,
  up_to_cutoff = 3,
  damped = 4,
  damped_and_smeared = 5,
};
enum class PhotonKt : std::uint8_t {
  none = 0,
  gaussian = 1,
  exponential = 2,
  double_pole = 3,
  pole = 4,
  pole_below_pt = 5,
};

struct PhotonConfig {
  PhotonSet set{};
  std::string lhapdf_set;  ///< in place of `set`, unless it is empty
  PhotonLibrary library{};
  VirtualityScheme virtuality{};
  AnomalousScale anomalous_scale{};
  double anomalous_factor{};
  double anomalous_pt{};
  double threshold_factor{};
  double lowest_kt{};
  double k_rho{};
  std::array<double, 4> couplings{};  ///< f_V^2 / 4 pi of rho, omega, phi and J/psi
  Longitudinal longitudinal{};
  double longitudinal_factor{};
  double longitudinal_power{};
  DirectCutoff direct_cutoff{};
  DisForm dis{};
  int overlap_power{};
  double interaction_factor{};
  PairKt pair_kt{};
  PhotonKt kt_shape{};
  double kt_width{};
  double largest_kt{};
  bool polarized_rho{};
};

}  // namespace dodona
