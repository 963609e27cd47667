#include "dodona/settings/declaration.hpp"

namespace dodona {
namespace {

constexpr Window lambdas{0.01, 1};

std::vector<Option> branching_options() {
  return {{"none", Branchings::none}, {"qcd", Branchings::qcd}, {"qcd_and_qed", Branchings::qcd_and_qed}};
}

void declare_final_shower(Declarer& declare) {
  using C = FinalShowerConfig;
  const auto at = [](auto member) { return field(&Config::final_shower, member); };
  std::vector<Option> options = branching_options();
  options.emplace_back("quarks_only", Branchings::quarks_only);
  options.emplace_back("more_photons", Branchings::more_photons);
  declare.flag(at(&C::on), "final_shower.on", "MSTP(71)", true, "Showers after the hard process and resonance decays");
  declare.choice(
      at(&C::branchings), "final_shower.branchings", "MSTJ(41)", Branchings::qcd_and_qed, options,
      "What any timelike shower may emit; quarks_only: no photons from leptons; more_photons: by photon_factor");
  declare.real(at(&C::lambda_in_decays), "final_shower.lambda_in_decays", "PARJ(81)", 0.29, lambdas,
               "Lambda of showers in decays, gamma*/Z included (GeV)");
  declare.real(at(&C::lambda), "final_shower.lambda", "PARP(72)", 0.25, lambdas,
               "Lambda of other timelike showers, for couplings.lambda_source = own (GeV)");
  declare.real(at(&C::qcd_cutoff), "final_shower.qcd_cutoff", "PARJ(82)", 1, {0.1, unlimited},
               "Mass cutoff of QCD branchings, and twice their lowest pT (GeV)");
  declare.real(at(&C::quark_qed_cutoff), "final_shower.quark_qed_cutoff", "PARJ(83)", 1, {1e-6, unlimited},
               "Mass cutoff of photon emission from quarks (GeV)");
  declare.real(at(&C::lepton_qed_cutoff), "final_shower.lepton_qed_cutoff", "PARJ(90)", 0.0001, {1e-6, unlimited},
               "Mass cutoff of photon emission from leptons (GeV)");
  declare.real(at(&C::scale_factor), "final_shower.scale_factor", "PARP(71)", 4, non_negative,
               "Highest squared mass in the shower, over the Q^2 of a 2 -> 2 process");
  declare.integer(at(&C::heaviest_quark), "final_shower.heaviest_quark", "MSTJ(45)", 5, {0, 5},
                  "Heaviest quark that a gluon may split into");
}

void declare_final_shower_variants(Declarer& declare) {
  using C = FinalShowerConfig;
  const auto at = [](auto member) { return field(&Config::final_shower, member); };
  declare.choice(at(&C::coherence), "final_shower.coherence", "MSTJ(42)", Coherence::angular_ordering,
                 {{"none", Coherence::none},
                  {"angular_ordering", Coherence::angular_ordering},
                  {"massive", Coherence::massive},
                  {"free_pairs", Coherence::free_pairs},
                  {"intermediate", Coherence::intermediate},
                  {"intermediate_massive", Coherence::intermediate_massive},
                  {"intermediate_free_pairs", Coherence::intermediate_free_pairs}},
                 "Angles must fall; massive: narrowed by masses; free_pairs: but for g -> q qbar; intermediate: but "
                 "for first partons");
  declare.choice(at(&C::energy_fraction), "final_shower.energy_fraction", "MSTJ(43)", EnergyFraction::global,
                 {{"local_constrained", EnergyFraction::local_constrained},
                  {"local", EnergyFraction::local},
                  {"global_constrained", EnergyFraction::global_constrained},
                  {"global", EnergyFraction::global}},
                 "z in the frame of the grandmother or of the system; constrained: of the massive daughters");
  declare.choice(
      at(&C::coupling), "final_shower.coupling", "MSTJ(44)", ShowerCoupling::pt,
      {{"fixed", ShowerCoupling::fixed},
       {"mass", ShowerCoupling::mass},
       {"pt", ShowerCoupling::pt},
       {"pair_mass", ShowerCoupling::pair_mass},
       {"massive_pt", ShowerCoupling::massive_pt},
       {"massive_pt_and_pair_mass", ShowerCoupling::massive_pt_and_pair_mass}},
      "alpha_s is couplings.fixed_alpha_s, or runs with m^2 / 4 or pT^2; pair_mass: m^2 / 4 for g -> q qbar alone");
  declare.choice(at(&C::azimuth), "final_shower.azimuth", "MSTJ(46)", Azimuth::both,
                 {{"uniform", Azimuth::uniform},
                  {"polarization", Azimuth::polarization},
                  {"interference", Azimuth::interference},
                  {"both", Azimuth::both}},
                 "What shapes the azimuth of a branching");
  declare.numbered_choice(
      at(&C::corrections), "final_shower.corrections", "MSTJ(47)", 3, {{"off", 0}, {"on", 3}}, {0, 29},
      "Emissions follow the first-order matrix element of the decay; from 6 on, always the one with that code");
  declare.real(at(&C::parity_mixing), "final_shower.parity_mixing", "PARJ(80)", 0.5, probability,
               "Share of the coupling without gamma5, for the codes 14, 19, 24 and 29");
  declare.choice(at(&C::gluon_model), "final_shower.gluon_model", "MSTJ(49)", GluonModel::qcd,
                 {{"qcd", GluonModel::qcd}, {"scalar", GluonModel::scalar}, {"abelian", GluonModel::abelian}},
                 "Toy models: a gluon of spin 0, or one with C_F = 1, N_C = 0 and T_R = 3");
  declare.real(at(&C::scalar_to_gluons), "final_shower.scalar_to_gluons", "PARJ(87)", 0, {0, 100},
               "Kernel of g -> g g for a scalar gluon");
  declare.real(at(&C::scalar_to_quarks), "final_shower.scalar_to_quarks", "PARJ(88)", 0, {0, 100},
               "Kernel of g -> q qbar for a scalar gluon, for each flavour");
}

void declare_final_shower_limits(Declarer& declare) {
  using C = FinalShowerConfig;
  const auto at = [](auto member) { return field(&Config::final_shower, member); };
  declare.real(at(&C::photon_factor), "final_shower.photon_factor", "PARJ(84)", 0, {0, 1000},
               "Factor on the rate of photons, with more_photons");
  declare.choice(at(&C::width_veto), "final_shower.width_veto", "MSTJ(40)", WidthVeto::none,
                 {{"none", WidthVeto::none}, {"hard", WidthVeto::hard}, {"soft", WidthVeto::soft}},
                 "Removes the emissions of quarks above or below the energy final_shower.veto_width");
  declare.real(at(&C::veto_width), "final_shower.veto_width", "PARJ(89)", 0, non_negative, "That energy (GeV)");
  declare.flag(at(&C::limits_first_angles), "final_shower.limits_first_angles", "MSTJ(48)", false,
               "The first branchings of a pair stay below final_shower.first_angle_a and _b");
  for (const std::size_t i : {0, 1}) {
    declare.real([i](Config& config) -> double& { return config.final_shower.first_angles[i]; },
                 i == 0 ? "final_shower.first_angle_a" : "final_shower.first_angle_b", i == 0 ? "PARJ(85)" : "PARJ(86)",
                 10, {1e-6, unlimited}, "Largest opening angle for this one of the two partons");
  }
  declare.choice(
      at(&C::first_cone), "final_shower.first_cone", "MSTJ(50)", FirstCone::both,
      {{"none", FirstCone::none},
       {"azimuth", FirstCone::azimuth},
       {"angle", FirstCone::angle},
       {"both", FirstCone::both},
       {"azimuth_in_decays", FirstCone::azimuth_in_decays},
       {"angle_in_decays", FirstCone::angle_in_decays},
       {"both_in_decays", FirstCone::both_in_decays}},
      "What a colour line from the initial state limits in a first branching; in_decays: also one from a resonance");
}

void declare_initial_shower(Declarer& declare) {
  using C = InitialShowerConfig;
  const auto at = [](auto member) { return field(&Config::initial_shower, member); };
  declare.choice(at(&C::branchings), "initial_shower.branchings", "MSTP(61)", Branchings::qcd_and_qed,
                 branching_options(), "What incoming partons may emit; with qcd, leptons still emit photons");
  declare.real(at(&C::lambda), "initial_shower.lambda", "PARP(61)", 0.25, lambdas,
               "Lambda of the shower, for couplings.lambda_source = own (GeV)");
  declare.real(at(&C::qcd_cutoff), "initial_shower.qcd_cutoff", "PARP(62)", 1, {0.1, unlimited},
               "Lowest kT of branchings in a hadron (GeV)");
  declare.real(at(&C::qed_cutoff), "initial_shower.qed_cutoff", "PARP(68)", 0.001, non_negative,
               "Lowest virtuality of branchings in a lepton (GeV)");
  declare.real(at(&C::scale_factor), "initial_shower.scale_factor", "PARP(67)", 4, non_negative,
               "Highest virtuality in the shower, over the Q^2 of a QCD jet process");
  declare.real(at(&C::alpha_s_scale_factor), "initial_shower.alpha_s_scale_factor", "PARP(64)", 1, {0.01, 100},
               "Factor on the scale of alpha_s and of the parton distributions");
  declare.real(at(&C::soft_gluon_energy), "initial_shower.soft_gluon_energy", "PARP(65)", 2, non_negative,
               "Gluons below this energy are resummed, not resolved (GeV)");
  declare.real(at(&C::soft_gluon_fraction), "initial_shower.soft_gluon_fraction", "PARP(66)", 0.001, {1e-6, 0.5},
               "Lowest 1 - z of a resolved branching");
  declare.choice(at(&C::start), "initial_shower.start", "MSTP(68)", ShowerStart::from_s_and_corrected,
                 {{"hard_scale_any_u", ShowerStart::hard_scale_any_u},
                  {"hard_scale", ShowerStart::hard_scale},
                  {"corrected_from_s", ShowerStart::corrected_from_s},
                  {"from_s", ShowerStart::from_s},
                  {"from_s_and_corrected", ShowerStart::from_s_and_corrected}},
                 "Whether processes without jets shower from the full energy, and have matrix-element corrections");
  declare.flag(at(&C::side_showers), "initial_shower.side_showers", "MSTP(63)", true,
               "Emitted partons start timelike showers", 2);
}

void declare_interactions(Declarer& declare) {
  using C = InteractionConfig;
  const auto at = [](auto member) { return field(&Config::interactions, member); };
  declare.flag(at(&C::on), "interactions.on", "MSTP(81)", true, "Multiple parton interactions");
  declare.real(at(&C::pt0), "interactions.pt0", "PARP(82)", 2, {0.1, 100},
               "Scale that screens the jet cross section, at the reference energy (GeV)");
  declare.real(at(&C::reference_energy), "interactions.reference_energy", "PARP(89)", 1800, {1, unlimited},
               "Collision energy at which pt0 holds (GeV)");
  declare.real(at(&C::energy_power), "interactions.energy_power", "PARP(90)", 0.25, probability,
               "pt0 grows with this power of the collision energy");
  declare.real(at(&C::core_fraction), "interactions.core_fraction", "PARP(83)", 0.5, probability,
               "Share of a hadron's matter in its core");
  declare.real(at(&C::core_radius), "interactions.core_radius", "PARP(84)", 0.4, {0.01, 1},
               "Radius of the core, over that of the hadron");
  declare.real(at(&C::nearest_neighbour_share), "interactions.nearest_neighbour_share", "PARP(85)", 0.9, probability,
               "Share of further interactions whose two gluons join the nearest strings");
  declare.real(at(&C::gluon_share), "interactions.gluon_share", "PARP(86)", 0.95, probability,
               "Share that gives two gluons, closed loops included; the rest gives quark pairs");
  declare.real(at(&C::valence_share), "interactions.valence_share", "PARP(87)", 0.7, probability,
               "Chance that the hardest interaction is between valence quarks, at pT = 0");
  declare.real(at(&C::valence_scale), "interactions.valence_scale", "PARP(88)", 0.5, non_negative,
               "pT over which that chance falls, in units of pt0");
}

void declare_remnants(Declarer& declare) {
  using C = RemnantConfig;
  const auto at = [](auto member) { return field(&Config::remnants, member); };
  declare.choice(
      at(&C::kt_shape), "remnants.kt_shape", "MSTP(91)", PrimordialKt::gaussian,
      {{"none", PrimordialKt::none}, {"gaussian", PrimordialKt::gaussian}, {"exponential", PrimordialKt::exponential}},
      "Distribution of the primordial kT in a hadron");
  declare.real(at(&C::gaussian_kt), "remnants.gaussian_kt", "PARP(91)", 2, non_negative,
               "Root mean square of the Gaussian kT (GeV)");
  declare.real(at(&C::exponential_kt), "remnants.exponential_kt", "PARP(92)", 0.4, non_negative,
               "Slope parameter of the exponential kT (GeV)");
  declare.real(at(&C::largest_kt), "remnants.largest_kt", "PARP(93)", 5, non_negative, "Highest primordial kT (GeV)");
  declare.real(at(&C::quark_share_power), "remnants.quark_share_power", "PARP(96)", 3, {0, 100},
               "Power of 1 - chi, for the share chi of the quark in a quark-diquark remnant");
  declare.real(at(&C::meson_share_power), "remnants.meson_share_power", "PARP(94)", 1, {0, 100},
               "The same for either quark in the remnant of a meson");
  declare.choice(at(&C::quark_share), "remnants.quark_share", "MSTP(92)", QuarkShare::root_pole,
 {{"counting", QuarkShare::counting}, {"falling", QuarkShare::falling}, {"root_pole", QuarkShare::root_pole}, {"pole", QuarkShare::pole}, {"power_pole", QuarkShare::power_pole}},
 "Distribution of chi: by counting rules, or (1 - chi)^k over chi to the power 0, 1/2, 1 or remnants.pole_power");
  declare.real(at(&C::pole_power), "remnants.pole_power", "PARP(98)", 0.75, {0, 2}, "That power of chi");
  declare.choice(at(&C::hadron_share), "remnants.hadron_share", "MSTP(94)", HadronShare::fragmentation,
 {{"counting", HadronShare::counting}, {"falling", HadronShare::falling}, {"fragmentation", HadronShare::fragmentation}, {"diquark_fragmentation", HadronShare::diquark_fragmentation}},
 "Sharing between a hadron and a parton: by counting rules, by (1 - chi)^k, or by a fragmentation function");
  declare.real(at(&C::meson_hadron_power), "remnants.meson_hadron_power", "PARP(95)", 0, {0, 100}, "That k in the remnant of a meson, with chi for the hadron");
  declare.real(at(&C::baryon_hadron_power), "remnants.baryon_hadron_power", "PARP(97)", 1, {0, 100}, "That k in the remnant of a baryon, with chi for the quark or the meson");
  declare.real(at(&C::lowest_mass), "remnants.lowest_mass", "PARP(111)", 2, non_negative,
               "Least energy that the hard process leaves to the remnant of a hadron (GeV)");
}

}  // namespace

void declare_parton_level(Declarer& declare) {
  declare_final_shower(declare);
  declare_final_shower_variants(declare);
  declare_final_shower_limits(declare);
  declare_initial_shower(declare);
  declare_interactions(declare);
  declare_remnants(declare);
}

}  // namespace dodona
