#include <fmt/format.h>
#include "dodona/settings/declaration.hpp"

namespace dodona {
namespace {

void declare_interaction_models(Declarer& declare) {
  using C = InteractionConfig;
  const auto at = [](auto member) { return field(&Config::interactions, member); };
  declare.flag(at(&C::on), "interactions.on", "", true, "Multiple parton interactions");
  declare.choice(at(&C::model), "interactions.model", "", InteractionModel::old,
                 {{"old", InteractionModel::old},
                  {"intermediate", InteractionModel::intermediate},
                  {"interleaved", InteractionModel::interleaved}},
                 "The model of interactions and remnants; interleaved also has the pT-ordered showers");
  const auto store = [](Config& config, int number) {
    config.interactions.on = number % 10 == 1;
    config.interactions.model = static_cast<InteractionModel>(number / 10);
  };
  const auto load = [](Config& config) {
    return 10 * static_cast<int>(config.interactions.model) + (config.interactions.on ? 1 : 0);
  };
  declare.add_choice(store, load, "interactions.scheme", "MSTP(81)", 1,
                     {{"off", 0},
                      {"on", 1},
                      {"intermediate_off", 10},
                      {"intermediate", 11},
                      {"interleaved_off", 20},
                      {"interleaved", 21}},
                     "Sets interactions.on and interactions.model at once; off and on are the old model");
  declare.choice(
      at(&C::profile), "interactions.profile", "MSTP(82)", Profile::double_gaussian,
      {{"two_strings", Profile::two_strings},
       {"sharp", Profile::sharp},
       {"uniform", Profile::uniform},
       {"gaussian", Profile::gaussian},
       {"double_gaussian", Profile::double_gaussian},
       {"exponential_power", Profile::exponential_power}},
      "No interaction at all; one rate in all collisions, cut at lowest_pt or screened; or the overlap of that shape");
  declare.real(at(&C::lowest_pt), "interactions.lowest_pt", "PARP(81)", 1.9, {0.5, 100},
               "Sharp cutoff at the reference energy (GeV)");
  declare.choice(at(&C::limit), "interactions.limit", "MSTP(86)", InteractionLimit::after_jets,
                 {{"always", InteractionLimit::always},
                  {"after_jets", InteractionLimit::after_jets},
                  {"never", InteractionLimit::never}},
                 "When further interactions must be softer than the hard process");
  declare.flag(at(&C::initial_showers), "interactions.initial_showers", "MSTP(84)", true,
               "Further interactions have initial-state showers, in the two newer models");
  declare.flag(at(&C::final_showers), "interactions.final_showers", "MSTP(85)", true,
               "The same for final-state showers, in the interleaved model");
  declare.flag(at(&C::old_showers), "interactions.old_showers", "MSTP(152)", false,
               "Further interactions have final-state showers in the old model");
  declare.flag(at(&C::counts_joinings), "interactions.counts_joinings", "MSTP(96)", false,
               "Counts where two interleaved showers could have had one mother");
}

void declare_interactions(Declarer& declare) {
  using C = InteractionConfig;
  const auto at = [](auto member) { return field(&Config::interactions, member); };
  declare.real(at(&C::pt0), "interactions.pt0", "PARP(82)", 2, {0.1, 100},
               "Scale that screens the jet cross section, at the reference energy (GeV)");
  declare.real(at(&C::reference_energy), "interactions.reference_energy", "PARP(89)", 1800, {1, unlimited},
               "Collision energy at which pt0 holds (GeV)");
  declare.real(at(&C::energy_power), "interactions.energy_power", "PARP(90)", 0.25, probability,
               "pt0 grows with this power of the collision energy");
  declare.real(at(&C::core_fraction), "interactions.core_fraction", "PARP(83)", 0.5, {0, 10},
               "Share of a hadron's matter in its core; for the profile exponential_power, the power");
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
  declare.choice(at(&C::kt_shape), "remnants.kt_shape", "MSTP(91)", PrimordialKt::gaussian,
                 {{"none", PrimordialKt::none},
                  {"gaussian", PrimordialKt::gaussian},
                  {"exponential", PrimordialKt::exponential},
                  {"power", PrimordialKt::power},
                  {"flat", PrimordialKt::flat},
                  {"running_gaussian", PrimordialKt::running_gaussian},
                  {"running_power", PrimordialKt::running_power},
                  {"running_flat", PrimordialKt::running_flat}},
                 "Distribution of the primordial kT in a hadron; running: its width grows with the hard scale");
  declare.real(at(&C::gaussian_kt), "remnants.gaussian_kt", "PARP(91)", 2, non_negative,
               "Root mean square of the kT, for the shapes gaussian, power and flat (GeV)");
  declare.real(at(&C::exponential_kt), "remnants.exponential_kt", "PARP(92)", 0.4, non_negative,
               "Slope parameter of the exponential kT (GeV)");
  declare.real(at(&C::largest_kt), "remnants.largest_kt", "PARP(93)", 5, non_negative, "Highest primordial kT (GeV)");
  declare.real(at(&C::quark_share_power), "remnants.quark_share_power", "PARP(96)", 3, {0, 100},
               "Power of 1 - chi, for the share chi of the quark in a quark-diquark remnant");
  declare.real(at(&C::meson_share_power), "remnants.meson_share_power", "PARP(94)", 1, {0, 100},
               "The same for either quark in the remnant of a meson");
  declare.choice(
      at(&C::quark_share), "remnants.quark_share", "MSTP(92)", QuarkShare::root_pole,
      {{"counting", QuarkShare::counting},
       {"falling", QuarkShare::falling},
       {"root_pole", QuarkShare::root_pole},
       {"pole", QuarkShare::pole},
       {"power_pole", QuarkShare::power_pole}},
      "Distribution of chi: by counting rules, or (1 - chi)^k over chi to the power 0, 1/2, 1 or remnants.pole_power");
  declare.real(at(&C::pole_power), "remnants.pole_power", "PARP(98)", 0.75, {0, 2}, "That power of chi");
  declare.choice(
      at(&C::hadron_share), "remnants.hadron_share", "MSTP(94)", HadronShare::fragmentation,
      {{"counting", HadronShare::counting},
       {"falling", HadronShare::falling},
       {"fragmentation", HadronShare::fragmentation},
       {"diquark_fragmentation", HadronShare::diquark_fragmentation}},
      "Sharing between a hadron and a parton: by counting rules, by (1 - chi)^k, or by a fragmentation function");
  declare.real(at(&C::meson_hadron_power), "remnants.meson_hadron_power", "PARP(95)", 0, {0, 100},
               "That k in the remnant of a meson, with chi for the hadron");
  declare.real(at(&C::baryon_hadron_power), "remnants.baryon_hadron_power", "PARP(97)", 1, {0, 100},
               "That k in the remnant of a baryon, with chi for the quark or the meson");
  declare.real(at(&C::lowest_mass), "remnants.lowest_mass", "PARP(111)", 2, non_negative,
               "Least energy that the hard process leaves to the remnant of a hadron (GeV)");
}

void declare_correlated_remnants(Declarer& declare) {
  using C = RemnantConfig;
  const auto at = [](auto member) { return field(&Config::remnants, member); };
  declare.integer(at(&C::companion_power), "remnants.companion_power", "MSTP(87)", 4, {0, 4},
                  "Power of 1 - x in the gluon that a sea quark and its companion come from");
  declare.choice(at(&C::composites), "remnants.composites", "MSTP(88)", Composites::diquarks,
                 {{"valence_diquarks", Composites::valence_diquarks},
                  {"diquarks", Composites::diquarks},
                  {"baryons", Composites::baryons}},
                 "What the quarks at the junction of a remnant may form, in the two newer models");
  declare.choice(
      at(&C::attachment), "remnants.attachment", "MSTP(89)", Attachment::by_rapidity,
      {{"random", Attachment::random}, {"by_rapidity", Attachment::by_rapidity}, {"by_length", Attachment::by_length}},
      "How initiators find their place on the colour lines of the beam");
  declare.choice(at(&C::kt_recoil), "remnants.kt_recoil", "MSTP(90)", KtRecoil::uniform,
                 {{"uniform", KtRecoil::uniform}, {"falling", KtRecoil::falling}, {"neighbours", KtRecoil::neighbours}},
                 "Which partons of a beam balance a primordial kT: all, or those near it in colour");
  declare.real(at(&C::composite_factor), "remnants.composite_factor", "PARP(79)", 2, {0.01, 100},
               "Factor on the x of a diquark or hadron in the remnant");
  declare.real(at(&C::inner_weight), "remnants.inner_weight", "PARP(80)", 0.1, probability,
               "Weight of a colour line inside the remnant, as the place for an initiator");
}

void declare_colours(Declarer& declare) {
  using C = ColourConfig;
  const auto at = [](auto member) { return field(&Config::colours, member); };
  declare.choice(
      at(&C::model), "colours.model", "MSTP(95)", ColourModel::swaps,
      {{"off", ColourModel::off},
       {"swaps", ColourModel::swaps},
       {"annealing", ColourModel::annealing},
       {"annealing_all", ColourModel::annealing_all},
       {"with_loops", ColourModel::with_loops},
       {"with_loops_all", ColourModel::with_loops_all},
       {"from_triplets", ColourModel::from_triplets},
       {"from_triplets_all", ColourModel::from_triplets_all},
       {"by_overlap", ColourModel::by_overlap},
       {"by_overlap_all", ColourModel::by_overlap_all}},
      "Colour reconnection: swaps that shorten the strings (not in the old model), or annealing; all: with any beams");
  declare.real(
      at(&C::strength), "colours.strength", "PARP(78)", 0.025, {0, 100},
      "Swaps that are tried for each string piece, or the chance of annealing for each interaction or unit of overlap");
  declare.real(at(&C::fast_suppression), "colours.fast_suppression", "PARP(77)", 0, non_negative,
               "Annealing falls as 1 / (1 + (this p)^2), for the mean hadron momentum p of a string piece (1 / GeV)");
}

void declare_diffraction(Declarer& declare) {
  using C = DiffractionConfig;
  const auto at = [](auto member) { return field(&Config::diffraction, member); };
  declare.add_choice([](Config& config, int number) { config.diffraction.is_by_hand = number == 0; },
                     [](Config& config) { return config.diffraction.is_by_hand ? 0 : 1; }, "diffraction.cross_sections",
                     "MSTP(31)", 1, {{"by_hand", 0}, {"pomeron", 1}},
                     "Where the cross sections of the soft processes come from");
  for (int i = 0; const char* part : {"elastic", "a_excited", "b_excited", "both_excited", "non_diffractive"}) {
    declare.real(element(at(&C::by_hand), i), fmt::format("diffraction.sigma_{}", part),
                 fmt::format("SIGT(0,0,{})", i + 1), 0, {0, 1000},
                 fmt::format("Of subprocess {}, by hand (mb)", 91 + i));
    ++i;
  }
  declare.choice(at(&C::struck), "diffraction.struck", "MSTP(101)", StruckParton::either,
                 {{"quark", StruckParton::quark}, {"gluon", StruckParton::gluon}, {"either", StruckParton::either}},
                 "The parton that the pomeron takes from an excited hadron");
  declare.real(at(&C::quark_share), "diffraction.quark_share", "PARP(101)", 0.5, probability,
               "Share of the quark, for either");
  declare.real(at(&C::threshold), "diffraction.threshold", "PARP(102)", 0.28, {0.15, 100},
               "Lowest mass of an excited hadron, above its own (GeV)");
  declare.real(at(&C::two_body_limit), "diffraction.two_body_limit", "PARP(103)", 1, {0.7, 100},
               "Up to this excess it decays into two hadrons (GeV)");
  declare.real(at(&C::lowest_excess), "diffraction.lowest_excess", "PARP(104)", 0.8, non_negative,
               "Least kinetic energy of a collision with a total cross section (GeV)");
}

void declare_pileup(Declarer& declare) {
  using C = PileupConfig;
  const auto at = [](auto member) { return field(&Config::pileup, member); };
  declare.flag(at(&C::on), "pileup.on", "MSTP(131)", false, "An event holds all the collisions of a bunch crossing");
  declare.choice(at(&C::processes), "pileup.processes", "MSTP(132)", PileupProcesses::all,
                 {{"non_diffractive", PileupProcesses::non_diffractive},
                  {"with_double_diffractive", PileupProcesses::with_double_diffractive},
                  {"inelastic", PileupProcesses::inelastic},
                  {"all", PileupProcesses::all}},
                 "The processes of all collisions after the first");
  declare.choice(
      at(&C::distribution), "pileup.distribution", "MSTP(133)", PileupCount::fixed,
      {{"fixed", PileupCount::fixed}, {"poisson", PileupCount::poisson}, {"beside_rare", PileupCount::beside_rare}},
      "The number of collisions is pileup.count, Poisson without zero, or one more than Poisson");
  declare.integer(at(&C::count), "pileup.count", "MSTP(134)", 1, {1, 1e9},
                  "Collisions in an event, the first one included");
  declare.real(at(&C::luminosity), "pileup.luminosity", "PARP(131)", 0.01, {0, 1e7},
               "Luminosity of one bunch crossing (1 / mb)");
}

}  // namespace

void declare_underlying(Declarer& declare) {
  declare_interaction_models(declare);
  declare_interactions(declare);
  declare_remnants(declare);
  declare_correlated_remnants(declare);
  declare_colours(declare);
  declare_diffraction(declare);
  declare_pileup(declare);
}

}  // namespace dodona
