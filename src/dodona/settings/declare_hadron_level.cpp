#include "dodona/settings/declaration.hpp"

namespace dodona {
namespace {

void declare_strings(Declarer& declare) {
  using C = StringConfig;
  const auto at = [](auto member) { return field(&Config::strings, member); };
  declare.real(at(&C::pt_width), "strings.pt_width", "PARJ(21)", 0.36, {0, 10},
               "Root-mean-square pT of a quark from a string break (GeV)");
  declare.real(at(&C::pt_tail_share), "strings.pt_tail_share", "PARJ(23)", 0.01, probability,
               "Share of breaks with a wider pT distribution");
  declare.real(at(&C::pt_tail_factor), "strings.pt_tail_factor", "PARJ(24)", 2, {0, 10}, "How much wider it is");
  declare.real(at(&C::lund_a), "strings.lund_a", "PARJ(41)", 0.3, {0, 10}, "a of the Lund fragmentation function");
  declare.real(at(&C::lund_b), "strings.lund_b", "PARJ(42)", 0.58, {0.01, 10},
               "b of the Lund fragmentation function (1 / GeV^2)");
  declare.real(at(&C::diquark_extra_a), "strings.diquark_extra_a", "PARJ(45)", 0.5, {0, 5}, "Added to a for a diquark");
  declare.real(at(&C::bowler_r), "strings.bowler_r", "PARJ(46)", 1, {0, 5},
               "Strength of Bowler's softening for c and b ends");
  declare.real(at(&C::cluster_mass), "strings.cluster_mass", "PARJ(32)", 1, {0, 10},
               "A singlet with less mass than this above its quarks makes one or two hadrons (GeV)");
  declare.choice(
      at(&C::clusters), "strings.clusters", "MSTJ(14)", Clusters::on,
      {{"unchecked", Clusters::unchecked}, {"off", Clusters::off}, {"on", Clusters::on}},
      "Unless on, such a singlet is treated as any other, and its event fails if it is too light for two hadrons");
  declare.flag(
      at(&C::rejects_light_singlets), "strings.rejects_light_singlets", "MSTP(112)", true,
      "An event fails if such a singlet can make no hadron; off needs independent fragmentation, which then takes it");
  declare.integer(at(&C::cluster_tries), "strings.cluster_tries", "MSTJ(17)", 2, {1, 1000},
                  "Tries to find two hadrons before such a singlet collapses into one");
  declare.real(at(&C::stop_mass), "strings.stop_mass", "PARJ(33)", 0.8, {0, 10},
               "With the quark masses, the mass at which the last two hadrons are made (GeV)");
  declare.real(at(&C::stop_new_flavour), "strings.stop_new_flavour", "PARJ(36)", 2, {0, 10},
               "Weight of the last quark pair's mass in that sum");
  declare.real(at(&C::stop_smearing), "strings.stop_smearing", "PARJ(37)", 0.2, probability,
               "Relative smearing of that mass");
  declare.real(at(&C::reverse_order_factor), "strings.reverse_order_factor", "PARJ(40)", 1, non_negative,
               "Factor on b in the chance that the last two hadrons swap their rapidity order");
  declare.flag(at(&C::endpoint_pt), "strings.endpoint_pt", "MSTJ(13)", false,
               "The ends of a string without gluons get opposite pT, as from a break");
  declare.real(at(&C::early_diquark_base), "strings.early_diquark_base", "PARF(192)", 0.5, {0, 0.99},
               "From late_popcorn on, a diquark at the squared proper time Gamma (GeV^2) is kept with 1 - base^Gamma");
  declare.choice(
      at(&C::cluster_model), "strings.cluster_model", "MSTJ(16)", ClusterModel::near_recoil,
      {{"isotropic", ClusterModel::isotropic},
       {"even_recoil", ClusterModel::even_recoil},
       {"near_recoil", ClusterModel::near_recoil}},
      "Light singlets: isotropic with one far recoiler, or string-like with the recoil on the nearest piece");
  declare.real(at(&C::merge_mass2), "strings.merge_mass2", "PARU(12)", 0.09, {0.001, 10},
               "Neighbouring partons below this squared mass are merged first (GeV^2)");
  for (int quark = pdg::down; quark <= pdg::bottom; ++quark) {
    const double initial = ConstituentMasses()(quark);
    declare.real([=](Config& config) -> double& { return config.strings.constituent_mass.by_quark[quark]; },
                 std::string("strings.constituent_") + "duscb"[quark - 1], "PARF(" + std::to_string(100 + quark) + ")",
                 initial, {initial / 2, 2 * initial},
                 "Mass of that quark in strings, clusters and hadron decays (GeV)");
  }
}

void declare_z_functions(Declarer& declare) {
  using C = StringConfig;
  const auto at = [](auto member) { return field(&Config::strings, member); };
  declare.choice(
      at(&C::z_function), "strings.z_function", "MSTJ(11)", ZFunction::bowler,
      {{"lund", ZFunction::lund},
       {"by_flavour", ZFunction::by_flavour},
       {"heavy_by_flavour", ZFunction::heavy_by_flavour},
       {"bowler", ZFunction::bowler},
       {"bowler_by_flavour", ZFunction::bowler_by_flavour}},
      "Fragmentation function; by_flavour takes strings.z_shape_*, and heavy_by_flavour does so for c and b");
  constexpr std::array shapes{0.77, 0.77, 0.77, -0.05, -0.005};
  for (std::size_t i = 0; i < shapes.size(); ++i) {
    declare.real(
        [i](Config& config) -> double& { return config.strings.z_shapes[i]; },
        std::string("strings.z_shape_") + "duscb"[i], "PARJ(" + std::to_string(51 + i) + ")", shapes[i], {-100, 100},
        "c: Field-Feynman from 0 to 1, Peterson with epsilon = -c down to -1, else (1 - z)^(c - 1) or z^(-c - 1)");
  }
  declare.real(at(&C::bottom_bowler_r), "strings.bottom_bowler_r", "PARJ(47)", 1, {0, 5},
               "Replaces strings.bowler_r for b ends, with bowler_by_flavour");
  declare.real(at(&C::by_flavour_stop_mass), "strings.by_flavour_stop_mass", "PARJ(34)", 1.5, {0, 10},
               "Replaces strings.stop_mass, with by_flavour (GeV)");
  declare.real(at(&C::by_flavour_reverse_b), "strings.by_flavour_reverse_b", "PARJ(39)", 0.08, {0, 10},
               "Replaces b in the order of the last two hadrons, with by_flavour (1 / GeV^2)");
}

void declare_decay_region(Declarer& declare) {
  using C = DecayConfig;
  const auto at = [](auto member) { return field(&Config::decays, member); };
  declare.choice(at(&C::region), "decays.region", "MSTJ(22)", DecayRegion::everywhere,
                 {{"everywhere", DecayRegion::everywhere},
                  {"by_lifetime", DecayRegion::by_lifetime},
                  {"sphere", DecayRegion::sphere},
                  {"cylinder", DecayRegion::cylinder}},
                 "Where unstable particles decay; the others are left final");
  declare.real(at(&C::longest_ctau), "decays.longest_ctau", "PARJ(71)", 10, non_negative,
               "Limit on the mean c tau, for by_lifetime (mm)");
  declare.real(at(&C::sphere_radius), "decays.sphere_radius", "PARJ(72)", 1000, non_negative,
               "Radius of the sphere (mm)");
  declare.real(at(&C::cylinder_radius), "decays.cylinder_radius", "PARJ(73)", 100, non_negative,
               "Radius of the cylinder around z (mm)");
  declare.real(at(&C::cylinder_half_length), "decays.cylinder_half_length", "PARJ(74)", 1000, non_negative,
               "Its reach along z (mm)");
}

void declare_decays(Declarer& declare) {
  using C = DecayConfig;
  const auto at = [](auto member) { return field(&Config::decays, member); };
  declare.choice(
      at(&C::mode), "decays.on", "MSTJ(21)", Decays::on,
      {{"off", Decays::off}, {"as_jets", Decays::as_jets}, {"on", Decays::on}},
      "Unstable hadrons and leptons decay; their partons form strings, or with as_jets follow `fragmentation`");
  declare.choice(at(&C::external), "decays.external", "MSTJ(28)", ExternalDecays::off,
                 {{"off", ExternalDecays::off},
                  {"taus_with_mother", ExternalDecays::taus_with_mother},
                  {"taus", ExternalDecays::taus},
                  {"all", ExternalDecays::all}},
                 "Which unstable particles are first offered to the decay hook of a program");
  declare.choice(at(&C::mass_shape), "decays.mass_shape", "MSTJ(24)", MassShape::quadratic_for_bosons,
                 {{"fixed", MassShape::fixed},
                  {"linear", MassShape::linear},
                  {"quadratic_for_bosons", MassShape::quadratic_for_bosons},
                  {"quadratic", MassShape::quadratic}},
                 "Breit-Wigner shape in m or in m^2, for particles that no hard process makes");
  declare.flag(at(&C::parton_showers), "decays.parton_showers", "MSTJ(23)", true, "Partons from onium decays shower");
  declare.choice(at(&C::b_mixing), "decays.b_mixing", "MSTJ(26)", BMixing::on,
                 {{"off", BMixing::off}, {"unmarked", BMixing::unmarked}, {"on", BMixing::on}},
                 "Neutral B mesons oscillate; unmarked is the same as on, since the record has no mark for it");
  declare.real(at(&C::b_d_mixing), "decays.b_d_mixing", "PARJ(76)", 0.7, non_negative, "Delta m / Gamma of the B0");
  declare.real(at(&C::b_s_mixing), "decays.b_s_mixing", "PARJ(77)", 10, non_negative, "Delta m / Gamma of the B_s0");
  declare.real(at(&C::multiplicity_slope), "decays.multiplicity_slope", "PARJ(61)", 4.5, {0.1, 20},
               "c1 in the mean multiplicity c1 ln(m / c2) of hadrons made from quarks in a decay");
  declare.real(at(&C::multiplicity_scale), "decays.multiplicity_scale", "PARJ(62)", 0.7, {0.01, 10},
               "c2 in that formula (GeV)");
  declare.real(at(&C::quark_binding), "decays.quark_binding", "PARF(121)", 0.2, {0, 1},
               "m is what the quarks leave, each with this much less than its constituent mass (GeV)");
  declare.real(at(&C::diquark_binding), "decays.diquark_binding", "PARF(122)", 0.1, {0, 1},
               "A diquark has this much less than its mass there (GeV)");
  declare.real(at(&C::baryon_mass_term), "decays.baryon_mass_term", "PARF(112)", 0.11, {0, 1},
               "And less by 2/3 of this constant term in the mass of a baryon (GeV)");
  declare.real(at(&C::onium_extra_multiplicity), "decays.onium_extra_multiplicity", "PARJ(63)", 0, {0, 10},
               "Added to it for onia");
  declare.real(at(&C::mass_margin), "decays.mass_margin", "PARJ(64)", 0.003, {1e-6, 1},
               "Lowest kinetic energy released in a decay (GeV)");
  declare.real(at(&C::colour_rearrangement), "decays.colour_rearrangement", "PARJ(66)", 0.5, probability,
               "Chance that four quarks of a decay pair up the other way");
}

}  // namespace

void declare_hadron_level(Declarer& declare) {
  declare.add_choice(
      [](Config& config, int number) {
        config.hadronize = number == 1;
        config.stops_at_hard_process = number == -1;
      },
      [](Config& config) { return config.stops_at_hard_process ? -1 : static_cast<int>(config.hadronize); },
      "hadronize", "MSTP(111)", 1, {{"hard_process_only", -1}, {"off", 0}, {"on", 1}},
      "Fragmentation and decays; without them events end at the parton level, or already with the hard process");
  declare.choice(field(&Config::fragmentation), "fragmentation", "MSTJ(1)", FragmentationModel::string,
                 {{"none", FragmentationModel::none},
                  {"string", FragmentationModel::string},
                  {"independent", FragmentationModel::independent}},
                 "How partons become hadrons; for those from particle decays see decays.on");
  declare_strings(declare);
  declare_z_functions(declare);
  declare_decay_region(declare);
  declare_decays(declare);
}

}  // namespace dodona
