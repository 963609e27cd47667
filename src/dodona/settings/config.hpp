#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "dodona/core/vec4.hpp"
#include "dodona/settings/annihilation_config.hpp"
#include "dodona/settings/hadron_config.hpp"
#include "dodona/settings/new_physics_config.hpp"
#include "dodona/settings/parton_config.hpp"
#include "dodona/settings/photon_config.hpp"
#include "dodona/settings/process_config.hpp"
#include "dodona/settings/supersymmetry_config.hpp"
#include "dodona/settings/underlying_config.hpp"

/// The values of all settings, a struct for each stage. Their meaning, ranges and defaults stand in the
/// declarations (declare_*.cpp); `Settings().config()` gives the defaults.
namespace dodona {

enum class Source : std::uint8_t { collisions, gun, ee_continuum, onium, lhef };

enum class BeamFrame : std::uint8_t { given = 1, rest = 2, hadronic = 3 };

struct BeamConfig {
  std::string a{};
  std::string b{};
  double cm_energy{};
  double a_momentum{};
  double b_momentum{};
  std::array<double, 2> virtualities{};  ///< of `gamma` beams
  std::array<double, 2> photon_y{};
  double lowest_cm_energy{};
  bool resolved_leptons{};
  PhotonStructure photons{};
  std::array<double, 2> polarizations{};
  bool has_spot{};
  std::array<double, 4> spot{};
  bool lepton_partons{};
  BeamFrame frame{};
};

struct LhefConfig {
  std::string file{};
  bool uses_slha{};
};

struct GunShot {
  int id{};
  Vec4 p;
  std::string origin;  ///< where it was set, for messages
};

/// A change of the particle or decay table. The table resolves it, since only the table knows the particles.
struct ParticleEdit {
  enum class Target : std::uint8_t {
    name_or_code,
    table_index,
    channel_number,
    update,
    replacement,
    slha,
    slha_file,  ///< its decay tables count only if the card asks for them
    new_resonance,
    new_channel
  };
  Target target{};
  std::string subject;  ///< "23", "Z0", an index, or the text of a whole table
  std::string property;
  std::vector<double> values;
  std::string origin;

  [[nodiscard]] bool is_slha() const { return target == Target::slha || target == Target::slha_file; }
};

struct Config {
  std::uint64_t seed{};
  int tune{};
  Source source{};
  bool hadronize{};
  bool stops_at_hard_process{};
  FragmentationModel fragmentation{};
  BeamConfig beams;
  std::vector<GunShot> gun;
  LhefConfig lhef;
  std::vector<ParticleEdit> particle_edits;
  CouplingConfig couplings;
  PdfConfig pdf;
  ProcessConfig process;
  ScaleConfig scales;
  ResonanceConfig resonances;
  HiggsConfig higgs;
  OniumConfig onia;
  TwoHiggsConfig two_higgs;
  GaugeBosonConfig gauge_bosons;
  LeftRightConfig left_right;
  CompositenessConfig compositeness;
  TechnicolorConfig technicolor;
  TopcolorConfig topcolor;
  SusyConfig susy;
  double leptoquark_coupling{};
  double graviton_coupling{};
  std::vector<AddedResonance> added_resonances;
  /// No setting: a host or a listing may ask for any resonance, whatever the run makes.
  bool needs_all_resonances = false;
  CutConfig cuts;
  FluxConfig flux;
  PhotonConfig photons;
  FinalShowerConfig final_shower;
  InitialShowerConfig initial_shower;
  InteractionConfig interactions;
  RemnantConfig remnants;
  ColourConfig colours;
  DiffractionConfig diffraction;
  PileupConfig pileup;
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

  /// Whether scatterings and resonances have the pT-ordered final-state shower.
  [[nodiscard]] bool has_dipole_shower() const {
    return final_shower.is_pt_ordered() || interactions.model == InteractionModel::interleaved;
  }

  /// Whether the run may meet a resonance beyond the Standard Model. The others do not pay for their widths.
  [[nodiscard]] bool has_new_physics() const {
    const auto is_new = [](const GunShot& shot) {
      return std::abs(shot.id) > 3000000 || (std::abs(shot.id) > 30 && std::abs(shot.id) < 50);
    };
    return needs_all_resonances || susy.is_on() || source == Source::lhef || couplings.generations > 3 ||
           !added_resonances.empty() || is_new_physics(process.menu) || std::ranges::any_of(gun, is_new) ||
           (process.menu == Menu::none &&
            std::ranges::any_of(process.enabled, [](int code) { return is_new_physics(code); }));
  }

  /// The start of a message about a setting.
  [[nodiscard]] std::string origin_of(const std::string& name) const {
    const auto found = origins.find(name);
    return found != origins.end() ? found->second : name;
  }
};

}  // namespace dodona
