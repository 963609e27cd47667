#include <fmt/format.h>

#include <regex>

#include "dodona/settings/declaration.hpp"
#include "dodona/settings/text.hpp"
#include "support.hpp"

namespace dodona {
namespace {

/// A run in which some settings matter. "name=1,2" takes only those options; a plain name takes all that are left.
struct OptionRun {
  std::string card;
  int events;
  std::string settings;
};

const std::string z_pole = "beams.a e+; beams.b e-; beams.cm_energy 91.188;";
const std::string hadronic_z = z_pole + "23:alloff; 23:onifany 1 2 3 4 5;";
const std::string w_pairs =
    "beams.a e+; beams.b e-; beams.cm_energy 170; MSEL=0; MSUB(25)=1; 24:alloff; 24:onifany 1 3;";
const std::string ppbar = "beams.a p; beams.b pbar; beams.cm_energy 1960;";
const std::string ppbar_jets = ppbar + "CKIN(3)=20;";
const std::string interleaved_jets = ppbar_jets + "interactions.model interleaved;";
const std::string one_of_pp =
    "beams.a p; beams.b p; beams.cm_energy 13000; MSEL=0; interactions.on off; hadronize off;";
const std::string ep = "beams.a e-; beams.b p; beams.a_momentum 27; beams.b_momentum 820; CKIN(3)=5;";
const std::string gamma_ep = "beams.a gamma/e-; beams.b p; beams.cm_energy 100;";
const std::string petra = "source ee_continuum; beams.cm_energy 60;";
const std::string jpsi_jets = one_of_pp + "CKIN(3)=30; MSUB(422)=1;";
const std::string mssm_pairs = one_of_pp + "MSUB(230)=1; MSUB(261)=1; IMSS(1)=1; RMSS(5)=5; RMSS(6)=130; RMSS(7)=120;";

const std::string heavy_higgs = one_of_pp + "MSUB(102)=1; 25:mass 400;";
const std::string menus = one_of_pp + "MSEL=1; process.precision 0.1;";
const std::string soft_photons = gamma_ep + "MSEL=2; CKIN(65)=0.1; CKIN(66)=4; CKIN(77)=20;";

const std::vector<OptionRun> option_runs{
    {hadronic_z, 300,
     "hadronize fragmentation beams.resolved_leptons bose_einstein.shape couplings.alpha_em_mode "
     "couplings.electroweak_input decays.on=0 decays.mass_shape=0,3 decays.b_mixing "
     "final_shower.on final_shower.branchings=0,1,10,11,12 final_shower.coherence final_shower.energy_fraction "
     "final_shower.coupling "
     "final_shower.azimuth final_shower.corrections final_shower.gluon_model flavour.baryon_model pdf.lepton "
     "process.gamma_z resonances.decay=0 strings.clusters strings.endpoint_pt couplings.alpha_s_order "
     "couplings.lambda_source pdf.scale"},
    {z_pole, 200, "final_shower.branchings"},
    {z_pole + "23:may_decay off", 1, "resonances.decay"},
    {hadronic_z + "final_shower.veto_width 2; final_shower.first_angle_a 0.1; final_shower.first_angle_b 0.1", 50,
     "final_shower.width_veto final_shower.limits_first_angles"},
    {hadronic_z + "decays.sphere_radius 10; decays.cylinder_radius 10; beams.spot_z 1; strings.z_shape_b -0.01; "
                  "strings.bottom_bowler_r 0.5",
     50, "decays.region beams.has_spot strings.z_function"},
    {hadronic_z + "flavour_weights.add 1 2 0 1", 20, "flavour.uses_weights"},
    {hadronic_z + "fragmentation independent", 20, "independent.gluon_jet independent.conservation"},
    {hadronic_z + "ee_continuum.qcd 2", 20, "resonances.jet_matrix_elements"},
    {"source gun; gun.add 553 0 0 1", 50, "decays.parton_showers"},
    {"source gun; gun.add 553 0 0 1; fragmentation independent", 20, "decays.on"},
    {"source gun; gun.add 23 0 0 1", 5, "decays.mass_shape"},
    {w_pairs, 50, "reconnection.model process.coulomb resonances.breit_wigner resonances.correlations"},
    {w_pairs + "bose_einstein.shape 2; bose_einstein.compensation -1", 10,
     "bose_einstein.compensation bose_einstein.spare_close_pairs bose_einstein.pairs bose_einstein.in_pair_frame "
     "bose_einstein.adds_boson_distance"},
    {w_pairs + "PARJ(131)=0.5; PARJ(132)=-0.8", 5, "process.polarized_w_pairs"},
    {petra + "ee_continuum.qcd 1", 20, "ee_continuum.gluon_model"},
    {petra + "ee_continuum.qcd 2", 100,
     "ee_continuum.qcd ee_continuum.hadronize ee_continuum.oriented ee_continuum.radiative ee_continuum.exchange "
     "ee_continuum.coupling ee_continuum.three_jet_scheme ee_continuum.optimized_scale"},
    {ppbar_jets, 30,
     "final_shower.first_cone=0,1,2 initial_shower.branchings initial_shower.side_showers initial_shower.order "
     "initial_shower.coupling=0,1 "
     "initial_shower.soft_recoil interactions.scheme interactions.profile interactions.limit=3 "
     "interactions.old_showers "
     "pdf.proton pdf.evolves process.colour_interference process.scale=1,3,4,5,10,11,12 process.k_factor "
     "remnants.kt_shape=0,2,3,4 remnants.quark_share remnants.hadron_share"},
    {ppbar + "MSEL=6", 20, "final_shower.first_cone process.scale=9,13"},
    {ppbar + "MSEL=11; CKIN(2)=6", 50, "interactions.limit strings.cluster_model=0"},
    {ppbar_jets + "PARU(114)=1000", 5, "couplings.alpha_s_limit"},
    {ppbar_jets + "pileup.on on; pileup.count 5; pileup.luminosity 0.05", 20,
     "pileup.on pileup.processes pileup.distribution"},
    {interleaved_jets + "initial_shower.alpha_s_at_lambda 3", 30,
     "colours.model initial_shower.cutoff initial_shower.dipoles initial_shower.coupling "
     "interactions.initial_showers interactions.final_showers "
     "interactions.counts_joinings remnants.composites remnants.attachment remnants.kt_recoil remnants.kt_shape"},
    {"beams.a e+; beams.b e-; beams.cm_energy 1500; MSEL=0; MSUB(261)=1; IMSS(1)=1; IMSS(53)=3; RVLAMB(3,1,2)=5", 20,
     "junctions.pairs"},
    {interleaved_jets + "hadronize off; interactions.on off; initial_shower.scale_factor 0.5", 500,
     "initial_shower.first_coherence"},
    {ppbar + "MSEL=2; SIGT(0,0,5)=50", 100, "diffraction.cross_sections diffraction.struck"},
    {"beams.a pi+; beams.b p; beams.cm_energy 20", 1000, "strings.cluster_model"},
    {"beams.a pi+; beams.b p; beams.cm_energy 200; CKIN(3)=5", 5, "pdf.pion"},
    {one_of_pp + "MSUB(1)=1; MSUB(25)=1; CKIN(1)=300", 50, "initial_shower.start"},
    {one_of_pp + "MSUB(82)=1; MSTP(7)=4; process.threshold running", 5, "process.threshold process.threshold_limit"},
    {one_of_pp + "MSUB(121)=1; process.precision 0.1", 5, "process.higgs_quark_scale couplings.running_masses"},
    {heavy_higgs + "higgs.parity odd; higgs.odd_admixture 1; PARU(162)=2", 20,
     "higgs.parity higgs.linear_width two_higgs.sector=1"},
    {heavy_higgs + "25:mass 70", 20, "two_higgs.sector"},
    {one_of_pp + "MSUB(77)=1; 25:mass 500; CKIN(1)=400; CKIN(3)=50; process.precision 0.1", 5,
     "higgs.ww_charges higgs.scattering"},
    {one_of_pp + "MSUB(86)=1; MSUB(87)=1; MSUB(88)=1; MSUB(89)=1; MSUB(104)=1; MSUB(105)=1; MSUB(106)=1", 1,
     "onia.state_of_86 onia.state_of_87 onia.state_of_88 onia.state_of_89 onia.state_of_104 onia.state_of_105 "
     "onia.state_of_106"},
    {"beams.a gamma; beams.b p; beams.cm_energy 200; MSTP(14)=0; MSEL=0; MSUB(107)=1", 1, "onia.state_of_107"},
    {"beams.a gamma; beams.b gamma; beams.cm_energy 50; MSTP(14)=0; MSEL=0; MSUB(108)=1", 1, "onia.state_of_108"},
    {jpsi_jets, 20, "onia.polarized onia.octet_radiates"},
    {jpsi_jets + "onia.octet_radiates on", 20, "onia.octet_may_be_softer"},
    {one_of_pp + "CKIN(3)=10; MSUB(433)=1; onia.polarized on; onia.state helicity_1; process.precision 0.1", 2,
     "onia.frame onia.state"},
    {one_of_pp + "MSUB(381)=1; MSUB(165)=1; CKIN(3)=500", 2, "compositeness.model"},
    {one_of_pp + "MSUB(381)=1; CKIN(3)=500; ITCM(5)=5", 2, "topcolor.universal"},
    {one_of_pp + "MSUB(141)=1; CKIN(1)=200", 2, "z_prime.interference"},
    {mssm_pairs + "MSUB(244)=1; MSUB(102)=1; RMSS(3)=900; RMSS(51)=0.01; RMSS(52)=0.01; RMSS(53)=0.01; "
                  "RVLAM(1,2,1)=0.1; RVLAMP(1,1,1)=0.1; RVLAMB(1,1,2)=0.1",
     200,
     "rpv.lle rpv.lqd rpv.udd susy.gaugino_masses susy.m3_is_pole_mass susy.higgs_masses susy.third_by_hand "
     "susy.plain_staus susy.splits_right_squarks susy.forces_photon susy.has_gravitino"},
    {mssm_pairs + "IMSS(1)=2; RMSS(1)=200", 5, "susy.has_d_terms susy.model"},
    {ep, 20, "beams.frame process.exchange process.dis_shower_scale remnants.kept_lepton=0"},
    {ep + "MSEL=0; MSUB(83)=1; MSTP(7)=4", 5, "remnants.kept_lepton"},
    {one_of_pp + "MSUB(10)=1; CKIN(3)=200", 50, "process.top_partners"},
    {"beams.a e-; beams.b p; beams.cm_energy 300; MSEL=0; MSUB(11)=1; CKIN(3)=5; MSTP(12)=1", 5, "pdf.photon_range"},
    {"beams.a e-; beams.b p; beams.cm_energy 300; MSEL=0; MSUB(10)=1; CKIN(3)=5", 5, "beams.lepton_partons"},
    {soft_photons + "photons.anomalous_factor 2; photons.anomalous_pt 2", 200,
     "flux.variable photons.virtuality photons.anomalous_scale photons.longitudinal photons.direct_cutoff photons.dis "
     "photons.pair_kt photons.kt_shape photons.polarized_rho process.scale"},
    {"beams.a gamma; beams.b p; beams.cm_energy 200; MSTP(14)=1; CKIN(3)=5", 5, "photons.set"},
    {"beams.a gamma; beams.b p; beams.cm_energy 200; MSTP(14)=10; CKIN(3)=5; MSTP(81)=0", 20, "photons.numbering"},
    {"beams.a gamma/e-; beams.b gamma/e+; beams.cm_energy 200; CKIN(77)=20; CKIN(66)=10; CKIN(68)=10", 5,
     "beams.photons"},
    {menus + "MSTP(1)=4; 7:mass 600; 8:mass 650; VCKM(2,4)=0.01; VCKM(4,3)=0.01", 3, "process.menu=7,8,37,38"},
    {menus + "IMSS(1)=1", 3, "process.menu=39,40,41,42,43,44,45"},
    {menus, 3, "process.menu"},
};

/// Options that these runs cannot show.
const std::vector<std::string> options_left_out{
    "decays.external process.cut_hook process.weight_hook process.veto_hook",    // need a hook
    "pdf.numbering pdf.pion_numbering susy.nmssm susy.model=11",                 // need a file
    "process.menu=0 process.exchange=0 susy.model=0,12,13 susy.higgs_masses=3",  // give an error here
    "strings.rejects_light_singlets",  // has a test of its own, since the default gives no event
    "decays.b_mixing=1"};              // the same as the default but for a mark in the Fortran record

/// The numbers of the options of a setting.
std::vector<std::string> option_numbers(const Declaration& setting) {
  std::vector<std::string> numbers;
  static const std::regex number(R"(\((-?\d+)\))");
  for (std::sregex_iterator match(setting.allowed.begin(), setting.allowed.end(), number), end; match != end; ++match)
    numbers.push_back((*match)[1]);
  return numbers;
}

bool names_option(std::string_view list, const std::string& name, const std::string& number) {
  return std::ranges::any_of(split(list, " "), [&](std::string_view entry) {
    const std::vector<std::string_view> parts = split(entry, "=,");
    return parts[0] == name && (parts.size() == 1 || std::ranges::count(parts, number) > 0);
  });
}

struct Outcome {
  double cross_section = 0;
  std::vector<Event> events;
  bool operator==(const Outcome&) const = default;
};

/// The generator checks the balance of each event, and counts those that fail.
Outcome outcome_of(const Settings& settings, int events) {
  const Generator generator(settings);
  Outcome outcome{generator.info().cross_section.value};
  for (const Event& event : generator.events(events)) {
    for (const Failure failure : {Failure::momentum_unbalanced, Failure::charge_unbalanced})
      EXPECT_EQ(event.retried[failure] + event.discarded[failure], 0)
          << describe(failure) << " with " << settings.card();
    outcome.events.push_back(event);
  }
  return outcome;
}

void expect_effect(const Declaration& setting, const std::string& number) {
  const auto run = std::ranges::find_if(
      option_runs, [&](const OptionRun& row) { return names_option(row.settings, setting.name, number); });
  const std::string option = fmt::format("{}={}", setting.name, number);
  ASSERT_NE(run, option_runs.end()) << "no run shows " << option;
  const Settings usual = settings_of(run->card);
  const Settings changed = settings_of(run->card, "\n" + option);
  if (changed.get(setting.name) == usual.get(setting.name)) return;
  static std::map<std::string, Outcome> outcomes;
  const std::string error = error_of([&] {
    if (!outcomes.contains(run->card)) outcomes[run->card] = outcome_of(usual, run->events);
    EXPECT_FALSE(outcome_of(changed, run->events) == outcomes[run->card]) << option << " changes nothing";
  });
  EXPECT_TRUE(error.empty()) << option << ": " << error;
}

class EveryOption : public testing::TestWithParam<int> {};

TEST_P(EveryOption, KeepsEventsBalancedAndChangesTheResult) {
  for (int index = 0; const Declaration& setting : declarations()) {
    if (index++ % 4 != GetParam()) continue;
    for (const std::string& number : option_numbers(setting)) {
      const auto names_it = [&](const std::string& list) { return names_option(list, setting.name, number); };
      if (std::ranges::none_of(options_left_out, names_it)) expect_effect(setting, number);
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Quarters, EveryOption, testing::Range(0, 4));

}  // namespace
}  // namespace dodona
