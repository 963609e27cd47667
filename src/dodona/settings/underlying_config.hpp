#pragma once

#include <cmath>
#include <cstdint>

/// The settings of further interactions, beam remnants, soft scattering and pile-up.
namespace dodona {

enum class InteractionModel : std::uint8_t { old = 0, intermediate = 1, interleaved = 2 };
enum class Profile : std::uint8_t {
  two_strings = 0,
  sharp = 1,
  uniform = 2,
  gaussian = 3,
  double_gaussian = 4,
  exponential_power = 5
};
enum class InteractionLimit : std::uint8_t { always = 1, after_jets = 2, never = 3 };

struct InteractionConfig {
  bool on{};
  InteractionModel model{};
  Profile profile{};
  InteractionLimit limit{};
  bool initial_showers{};
  bool final_showers{};
  bool old_showers{};
  bool counts_joinings{};
  double lowest_pt{};
  double pt0{};
  double reference_energy{};
  double energy_power{};
  double core_fraction{};
  double core_radius{};
  double nearest_neighbour_share{};
  double gluon_share{};
  double valence_share{};
  double valence_scale{};

  /// The pT0 at a collision energy, or the sharp cutoff.
  [[nodiscard]] double screening_pt(double energy) const {
    return (profile <= Profile::sharp ? lowest_pt : pt0) * energy_factor(energy);
  }
  /// The factor on pt0 and lowest_pt at a collision energy.
  [[nodiscard]] double energy_factor(double energy) const { return std::pow(energy / reference_energy, energy_power); }
};

enum class PrimordialKt : std::uint8_t {
  none = 0,
  gaussian = 1,
  exponential = 2,
  power = 3,
  flat = 4,
  running_gaussian = 11,
  running_power = 13,
  running_flat = 14
};
enum class QuarkShare : std::uint8_t { counting = 1, falling = 2, root_pole = 3, pole = 4, power_pole = 5 };
enum class HadronShare : std::uint8_t { counting = 1, falling = 2, fragmentation = 3, diquark_fragmentation = 4 };

enum class Composites : std::uint8_t { valence_diquarks = 0, diquarks = 1, baryons = 2 };
enum class Attachment : std::uint8_t { random = 0, by_rapidity = 1, by_length = 2 };
enum class KtRecoil : std::uint8_t { uniform = 0, falling = 1, neighbours = 2 };
enum class KeptLepton : std::uint8_t { off = 0, light_quarks = 1, all = 2 };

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
  int companion_power{};
  Composites composites{};
  Attachment attachment{};
  KtRecoil kt_recoil{};
  double composite_factor{};
  double inner_weight{};
  double relative_pt{};
  KeptLepton kept_lepton{};
};

/// The even annealing models act between two hadrons alone.
enum class ColourModel : std::uint8_t {
  off,
  swaps,
  annealing,
  annealing_all,
  with_loops,
  with_loops_all,
  from_triplets,
  from_triplets_all,
  by_overlap,
  by_overlap_all
};

struct ColourConfig {
  ColourModel model{};
  double strength{};
  double fast_suppression{};
};

enum class StruckParton : std::uint8_t { quark = 1, gluon = 2, either = 3 };

struct DiffractionConfig {
  StruckParton struck{};
  double quark_share{};
  double threshold{};
  double two_body_limit{};
  double lowest_excess{};
  bool is_by_hand{};
  std::array<double, 5> by_hand{};  ///< in mb, for the subprocesses 91 to 95
};

enum class PileupProcesses : std::uint8_t { non_diffractive = 1, with_double_diffractive = 2, inelastic = 3, all = 4 };
enum class PileupCount : std::uint8_t { fixed = 0, poisson = 1, beside_rare = 2 };

struct PileupConfig {
  bool on{};
  PileupProcesses processes{};
  PileupCount distribution{};
  int count{};
  double luminosity{};
};

}  // namespace dodona
