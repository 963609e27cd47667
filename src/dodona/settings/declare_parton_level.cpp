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
  options.emplace_back("pt_ordered_qcd", Branchings::pt_ordered_qcd);
  options.emplace_back("pt_ordered", Branchings::pt_ordered);
  declare.flag(at(&C::on), "final_shower.on", "MSTP(71)", true, "Showers after the hard process and resonance decays");
  declare.choice(at(&C::branchings), "final_shower.branchings", "MSTJ(41)", Branchings::qcd_and_qed, options,
                 "What any timelike shower may emit; quarks_only: no photons from leptons; more_photons: by "
                 "photon_factor; pt_ordered: the dipole shower in all models");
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
      at(&C::corrections), "final_shower.corrections", "MSTJ(47)", 3, {{"off", 0}, {"on", 3}}, {0, 84},
      "Emissions follow the first-order matrix element of the decay; from 6 on, always the one with that code");
  declare.real(at(&C::parity_mixing), "final_shower.parity_mixing", "PARJ(80)", 0.5, probability,
               "Share of the coupling without gamma5, for the codes 14, 19, 24 and so on");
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
  declare.integer(at(&C::silent), "final_shower.silent", "MSTJ(39)", 0, {0, 1e7},
                  "Code of a particle that does not radiate; 0 for none");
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
}

void declare_initial_shower_variants(Declarer& declare) {
  using C = InitialShowerConfig;
  const auto at = [](auto member) { return field(&Config::initial_shower, member); };
  declare.choice(at(&C::side_showers), "initial_shower.side_showers", "MSTP(63)", SideShowers::on,
                 {{"off", SideShowers::off},
                  {"phase_space", SideShowers::phase_space},
                  {"on", SideShowers::on},
                  {"cone", SideShowers::cone}},
                 "Emitted partons start timelike showers, limited by the phase space, also by the virtuality (on), or "
                 "by their angle");
  declare.choice(at(&C::order), "initial_shower.order", "MSTP(62)", SpacelikeOrder::scales_and_angles,
                 {{"none", SpacelikeOrder::none},
                  {"scales", SpacelikeOrder::scales},
                  {"scales_and_angles", SpacelikeOrder::scales_and_angles}},
                 "What must rise towards the hard process; pT always does in the interleaved model");
  declare.choice(
      at(&C::coupling), "initial_shower.coupling", "MSTP(64)", SpacelikeCoupling::pt,
      {{"fixed", SpacelikeCoupling::fixed},
       {"virtuality", SpacelikeCoupling::virtuality},
       {"pt", SpacelikeCoupling::pt},
       {"pt_cmw", SpacelikeCoupling::pt_cmw}},
      "The argument of alpha_s; pt_cmw: the interleaved model has the Lambda of Catani, Marchesini and Webber");
  declare.real(at(&C::virtuality_factor), "initial_shower.virtuality_factor", "PARP(63)", 0.25, {0.01, 100},
               "Factor on the scale, for initial_shower.coupling = virtuality");
  declare.flag(at(&C::soft_recoil), "initial_shower.soft_recoil", "MSTP(65)", true,
               "Unresolved gluons take their mean energy");
  declare.choice(at(&C::first_coherence), "initial_shower.first_coherence", "MSTP(67)", FirstCoherence::on,
                 {{"off", FirstCoherence::off}, {"veto", FirstCoherence::veto}, {"on", FirstCoherence::on}},
                 "The colour flow limits the first branching; in the interleaved model, on only damps it");
  declare.choice(at(&C::cutoff), "initial_shower.cutoff", "MSTP(70)", SpacelikeCutoff::sharp,
                 {{"sharp", SpacelikeCutoff::sharp},
                  {"as_sharp_interactions", SpacelikeCutoff::as_sharp_interactions},
                  {"screened", SpacelikeCutoff::screened},
                  {"softened", SpacelikeCutoff::softened}},
                 "The interleaved shower ends at qcd_cutoff, at interactions.lowest_pt, smoothly at pT0, or at Lambda");
  declare.real(at(&C::alpha_s_at_lambda), "initial_shower.alpha_s_at_lambda", "PARP(73)", 0, {0, 100},
               "The coupling at Lambda, for initial_shower.cutoff = softened");
  declare.choice(at(&C::dipoles), "initial_shower.dipoles", "MSTP(72)", EmittedDipoles::own_scale,
                 {{"lower_scale", EmittedDipoles::lower_scale},
                  {"own_scale", EmittedDipoles::own_scale},
                  {"to_remnants", EmittedDipoles::to_remnants}},
                 "A dipole radiates from the lower scale of its ends, or each end from its own; to_remnants: also "
                 "against a remnant");
}

}  // namespace

void declare_parton_level(Declarer& declare) {
  declare_final_shower(declare);
  declare_final_shower_variants(declare);
  declare_final_shower_limits(declare);
  declare_initial_shower(declare);
  declare_initial_shower_variants(declare);
}

}  // namespace dodona
