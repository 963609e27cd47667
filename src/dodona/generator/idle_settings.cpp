#include "dodona/generator/idle_settings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

class IdleNotes {
 public:
  IdleNotes(const Config& config, std::vector<std::string>& notes) : origins_(config.origins), notes_(notes) {}

  /// For all settings whose names start with `prefix`.
  void group(bool is_used, const std::string& prefix, std::string_view need) {
    const auto first = origins_.lower_bound(prefix);
    if (is_used || first == origins_.end() || !first->first.starts_with(prefix)) return;
    notes_.push_back(fmt::format("{} has no effect: all {}* settings need {}", first->second, prefix, need));
  }

  /// For some of them, with blanks between their names.
  void each(bool is_used, const std::string& prefix, std::string_view names, std::string_view need) {
    for (const std::string_view name : split(names, " ")) {
      const auto found = origins_.find(prefix + std::string(name));
      if (!is_used && found != origins_.end())
        notes_.push_back(fmt::format("{} has no effect: it needs {}", found->second, need));
    }
  }

 private:
  const std::map<std::string, std::string>& origins_;
  std::vector<std::string>& notes_;
};

void note_photons(const Config& config, IdleNotes& unless) {
  const auto either_starts = [&](std::string_view prefix) {
    return lower_case(config.beams.a).starts_with(prefix) || lower_case(config.beams.b).starts_with(prefix);
  };
  unless.group(either_starts("gamma/"), "flux.", "a beam such as gamma/e-");
  unless.group(either_starts("gamma") || config.beams.lepton_partons, "photons.", "a photon, or beams.lepton_partons");
  unless.each(either_starts("gamma"), "beams.", "photons", "a beam such as gamma or gamma/e-");
  unless.each(config.beams.resolved_leptons, "beams.", "lepton_partons", "beams.resolved_leptons");
  unless.each(config.photons.longitudinal == Longitudinal::power, "photons.", "longitudinal_power",
              "photons.longitudinal = power");
  const AnomalousScale scale = config.photons.anomalous_scale;
  unless.each(scale == AnomalousScale::lowered || scale == AnomalousScale::cut, "photons.", "anomalous_factor",
              "photons.anomalous_scale = lowered or cut");
  unless.each(scale == AnomalousScale::jets_only, "photons.", "anomalous_pt", "photons.anomalous_scale = jets_only");
  const bool is_divided = config.beams.photons != PhotonStructure::resolved &&
                          config.beams.photons != PhotonStructure::direct_and_resolved &&
                          (config.beams.photons < PhotonStructure::direct_on_resolved ||
                           config.beams.photons > PhotonStructure::direct_or_resolved);
  const bool is_from_library = config.photons.library == PhotonLibrary::lhapdf;
  unless.each(!(is_from_library && is_divided && either_starts("gamma")), "photons.", "set",
              "an undivided photon; the classes take pdf.pion and anomalous pairs");
  unless.each(config.beams.virtualities[0] > 0, "beams.", "a_y", "beams.a_virtuality");
  unless.each(config.beams.virtualities[1] > 0, "beams.", "b_y", "beams.b_virtuality");
}

void note_parton_level(const Config& config, IdleNotes& unless) {
  const InteractionModel model = config.interactions.model;
  const bool is_old = model == InteractionModel::old;
  const bool is_interleaved = model == InteractionModel::interleaved;
  unless.each(is_old, "interactions.", "nearest_neighbour_share gluon_share old_showers", "the old model");
  unless.each(!is_old, "interactions.", "initial_showers", "one of the two newer models");
  unless.each(!is_old, "remnants.", "companion_power composites attachment kt_recoil composite_factor inner_weight",
              "one of the two newer models");
  unless.each(is_old, "remnants.", "hadron_share meson_hadron_power baryon_hadron_power relative_pt", "the old model");
  unless.each(
      is_interleaved, "",
      "interactions.counts_joinings interactions.final_showers initial_shower.cutoff initial_shower.alpha_s_at_lambda",
      "the interleaved model");
  unless.each(!is_interleaved, "initial_shower.", "soft_recoil soft_gluon_energy soft_gluon_fraction virtuality_factor",
              "the virtuality-ordered shower");
  unless.each(config.has_dipole_shower(), "initial_shower.", "dipoles", "the dipole shower");
  unless.each(!config.has_dipole_shower(), "", "onia.octet_radiates", "the mass-ordered shower");
  unless.each(!config.has_dipole_shower(), "final_shower.",
              "coherence energy_fraction coupling gluon_model width_veto limits_first_angles first_cone",
              "the mass-ordered shower");
  const bool anneals = config.colours.model >= ColourModel::annealing;
  unless.each(anneals, "colours.", "fast_suppression", "colour annealing");
  unless.each(anneals || (!is_old && config.colours.model == ColourModel::swaps), "colours.", "strength",
              "colour annealing, or swaps in a newer model");
  unless.group(config.pileup.on || config.origins.contains("pileup.on"), "pileup.", "pileup.on");
  unless.group(config.diffraction.is_by_hand, "diffraction.sigma_", "diffraction.cross_sections = by_hand");
  unless.group(config.beams.has_spot, "beams.spot_", "beams.has_spot");
}

void note_new_physics(const Config& config, IdleNotes& unless) {
  for (const char* prefix :
       {"z_prime.", "w_prime.", "left_right.", "technicolor.", "topcolor.", "leptoquark.", "graviton."})
    unless.group(config.has_new_physics(), prefix, "a subprocess or particle of that model");
  unless.group(
      config.has_new_physics() || config.process.enabled.contains(20) || config.process.menu == Menu::boson_pairs,
      "compositeness.", "a subprocess or particle of that model");
  unless.each(config.higgs.scatters_strongly(), "higgs.", "vev", "a strongly interacting higgs.scattering");
  unless.each(config.higgs.is_qcd_like(), "higgs.", "rho_mass", "a QCD-like higgs.scattering");
  const HiggsSector sector = config.two_higgs.sector;
  unless.group(sector == HiggsSector::by_hand, "two_higgs.light_", "two_higgs.sector = by_hand");
  for (const char* prefix : {"two_higgs.heavy_", "two_higgs.odd_", "two_higgs.w_", "two_higgs.z_"})
    unless.group(sector != HiggsSector::mssm, prefix, "two_higgs.sector = standard or by_hand");
}

void note_supersymmetry(const Config& config, IdleNotes& unless) {
  const SusyConfig& susy = config.susy;
  const bool has_file = std::ranges::any_of(config.particle_edits, &ParticleEdit::is_slha);
  unless.each(has_file, "slha.", "decays", "an slha.file");
  unless.group(susy.is_on() || susy.r_hadrons || susy.is_nmssm || config.origins.contains("susy.model"), "susy.",
               "a susy.model");
  unless.group(susy.is_on(), "rpv.", "a susy.model");
  if (!susy.is_on()) return;
  unless.group(false, "two_higgs.", "susy.model = none");
  const bool is_mssm = susy.model == SusyModel::mssm;
  const bool is_calculated = susy.model != SusyModel::slha;
  unless.each(is_mssm, "susy.",
              "gaugino_masses m2 m3 left_sleptons right_sleptons right_squarks splits_right_squarks left_third_squarks "
              "right_sbottom "
              "right_stop left_stau right_stau sbottom_trilinear stau_trilinear odd_higgs",
              "susy.model = mssm");
  unless.each(is_calculated, "susy.",
              "m1 mu tan_beta left_squarks stop_trilinear m3_is_pole_mass higgs_masses third_by_hand plain_staus "
              "m1_phase m2_phase m3_phase mu_phase",
              "susy.model = mssm or sugra");
  unless.each(susy.model == SusyModel::sugra, "susy.", "alpha_gut has_d_terms", "susy.model = sugra");
  unless.each(susy.gaugino_masses != GauginoMasses::unified, "susy.", "m2", "other susy.gaugino_masses");
  unless.each(susy.gaugino_masses == GauginoMasses::free, "susy.", "m3", "susy.gaugino_masses = free");
  unless.each(susy.has_d_terms, "susy.", "d_term_x d_term_y d_term_s", "susy.has_d_terms");
  unless.each(susy.third_by_hand, "susy.", "sbottom_angle stop_angle stau_angle", "susy.third_by_hand");
  unless.each(!susy.third_by_hand, "susy.", "sbottom_trilinear stop_trilinear stau_trilinear",
              "susy.third_by_hand = off");
  unless.each(!susy.has_plain_staus, "susy.", "left_stau right_stau", "susy.plain_staus = off");
  unless.each(susy.splits_right_squarks, "susy.", "right_up_squarks", "susy.splits_right_squarks");
  unless.each(susy.higgs == HiggsMasses::by_hand, "susy.", "higgs_angle", "susy.higgs_masses = by_hand");
  unless.each(susy.higgs != HiggsMasses::by_hand, "susy.", "odd_higgs", "other susy.higgs_masses");
  unless.each(susy.has_gravitino, "susy.", "gravitino_mass planck_mass", "susy.has_gravitino");
  unless.each(susy.r_hadrons, "susy.", "r_hadron_width gluinoball_share", "susy.r_hadrons");
  for (int i = 0; i < 3; ++i) {
    const std::string name = std::array{"rpv.lle", "rpv.lqd", "rpv.udd"}[i];
    const RpvCouplings kind = susy.rpv[i].kind;
    unless.each(kind == RpvCouplings::common || kind == RpvCouplings::natural, name, "_strength",
                name + " = common or natural");
    for (const char* first : {"_1", "_2", "_3"})
      unless.group(kind == RpvCouplings::by_hand, name + first, name + " = by_hand");
  }
}

/// An external event brings its beams and its hard process.
void note_external(const Config& config, std::vector<std::string>& notes) {
  const std::vector<std::string_view> unused = split(
      "beams.a beams.b beams.cm_energy beams.a_momentum beams.b_momentum beams.a_virtuality beams.b_virtuality", " ");
  for (const auto& [name, origin] : config.origins) {
    const bool chooses_process = (name.starts_with("process.") && name != "process.veto_hook") ||
                                 (name.starts_with("cuts.") && name.find("secondary") == std::string::npos);
    if (chooses_process || std::ranges::count(unused, name) > 0)
      notes.push_back(origin + " does not act on the hard process or the beams of external events");
  }
}

}  // namespace

void note_idle_settings(const Config& config, std::vector<std::string>& notes) {
  IdleNotes unless(config, notes);
  const bool is_external = config.source == Source::lhef;
  const bool has_collision = is_external || config.source == Source::collisions;
  for (const char* prefix : {"process.", "cuts.", "onia.", "initial_shower.", "interactions.", "remnants.",
                             "reconnection.", "colours.", "diffraction.", "pileup."})
    unless.group(has_collision, prefix, "source = collisions");
  if (has_collision) note_parton_level(config, unless);
  if (is_external) note_external(config, notes);
  unless.group(is_external, "lhef.", "source = lhef");
  note_photons(config, unless);
  note_new_physics(config, unless);
  note_supersymmetry(config, unless);
  unless.group(config.source == Source::gun, "gun.", "source = gun");
  unless.group(config.source == Source::onium, "onium.", "source = onium");
  unless.group(
      config.source == Source::ee_continuum || config.source == Source::onium || config.annihilation.in_z_decays,
      "ee_continuum.", "source = ee_continuum or onium");
  unless.group(config.fragmentation == FragmentationModel::independent, "independent.", "fragmentation = independent");
  unless.group(config.flavour.baryon_model == BaryonModel::advanced_popcorn, "advanced_popcorn.",
               "that flavour.baryon_model");
  unless.group(config.flavour.uses_weights, "flavour_weights.", "flavour.uses_weights = on");
  unless.group(config.bose_einstein.shape != CorrelationShape::none, "bose_einstein.", "a bose_einstein.shape");
}

}  // namespace dodona
