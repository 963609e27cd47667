#include "dodona/settings/declaration.hpp"

namespace dodona {
namespace {

void declare_flavour(Declarer& declare) {
  using C = FlavourConfig;
  const auto at = [](auto member) { return field(&Config::flavour, member); };
  constexpr Window factor{0, 10};
  declare.real(at(&C::diquark_suppression), "flavour.diquark_suppression", "PARJ(1)", 0.1, factor,
               "Rate of diquark pairs over quark pairs in string breaks");
  declare.real(at(&C::strange_suppression), "flavour.strange_suppression", "PARJ(2)", 0.3, factor,
               "Rate of s over u quarks in string breaks");
  declare.real(at(&C::strange_diquark_suppression), "flavour.strange_diquark_suppression", "PARJ(3)", 0.4, {1e-6, 10},
               "Further suppression of each s quark in a diquark");
  declare.real(at(&C::vector_diquark_suppression), "flavour.vector_diquark_suppression", "PARJ(4)", 0.05, {1e-6, 10},
               "Suppression of spin-1 diquarks, spin counting aside");
  declare.real(at(&C::popcorn_rate), "flavour.popcorn_rate", "PARJ(5)", 0.5, {0, 100},
               "Rate of a meson between baryon and antibaryon; 0.5 gives one about half the time");
  declare.real(at(&C::popcorn_strange_pair), "flavour.popcorn_strange_pair", "PARJ(6)", 0.5, factor,
               "Suppression of an s pair shared by the baryons around such a meson");
  declare.real(at(&C::popcorn_strange_meson), "flavour.popcorn_strange_meson", "PARJ(7)", 0.5, factor,
               "Suppression of an s quark in such a meson");
  declare.real(at(&C::light_vector_share), "flavour.light_vector_share", "PARJ(11)", 0.5, probability,
               "Share of spin 1 among mesons of u and d quarks");
  declare.real(at(&C::strange_vector_share), "flavour.strange_vector_share", "PARJ(12)", 0.6, probability,
               "Share of spin 1 among strange mesons");
  declare.real(at(&C::heavy_vector_share), "flavour.heavy_vector_share", "PARJ(13)", 0.75, probability,
               "Share of spin 1 among charm and bottom mesons");
  declare.real(at(&C::decuplet_suppression), "flavour.decuplet_suppression", "PARJ(18)", 1, {1e-6, 10},
               "Factor on the SU(6) weight of spin-3/2 baryons");
  declare.real(at(&C::eta_suppression), "flavour.eta_suppression", "PARJ(25)", 1, probability,
               "Chance that an eta is kept");
  declare.real(at(&C::eta_prime_suppression), "flavour.eta_prime_suppression", "PARJ(26)", 0.4, probability,
               "Chance that an eta' is kept");
}

void declare_strings(Declarer& declare) {
  using C = StringConfig;
  const auto at = [](auto member) { return field(&Config::strings, member); };
  declare.flag(at(&C::on), "strings.on", "MSTJ(1)", true, "Partons fragment into hadrons");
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
  declare.real(at(&C::merge_mass2), "strings.merge_mass2", "PARU(12)", 0.09, {0.001, 10},
               "Neighbouring partons below this squared mass are merged first (GeV^2)");
}

void declare_decays(Declarer& declare) {
  using C = DecayConfig;
  const auto at = [](auto member) { return field(&Config::decays, member); };
  declare.flag(at(&C::on), "decays.on", "MSTJ(21)", true, "Unstable hadrons and leptons decay", 2);
  declare.flag(at(&C::parton_showers), "decays.parton_showers", "MSTJ(23)", true, "Partons from onium decays shower");
  declare.flag(at(&C::b_mixing), "decays.b_mixing", "MSTJ(26)", true, "Neutral B mesons oscillate", 2);
  declare.real(at(&C::b_d_mixing), "decays.b_d_mixing", "PARJ(76)", 0.7, non_negative, "Delta m / Gamma of the B0");
  declare.real(at(&C::b_s_mixing), "decays.b_s_mixing", "PARJ(77)", 10, non_negative, "Delta m / Gamma of the B_s0");
  declare.real(at(&C::multiplicity_slope), "decays.multiplicity_slope", "PARJ(61)", 4.5, {0.1, 20},
               "c1 in the mean multiplicity c1 ln(m / c2) of hadrons made from quarks in a decay");
  declare.real(at(&C::multiplicity_scale), "decays.multiplicity_scale", "PARJ(62)", 0.7, {0.01, 10},
               "c2 in that formula (GeV)");
  declare.real(at(&C::onium_extra_multiplicity), "decays.onium_extra_multiplicity", "PARJ(63)", 0, {0, 10},
               "Added to it for onia");
  declare.real(at(&C::mass_margin), "decays.mass_margin", "PARJ(64)", 0.003, {1e-6, 1},
               "Lowest kinetic energy released in a decay (GeV)");
  declare.real(at(&C::colour_rearrangement), "decays.colour_rearrangement", "PARJ(66)", 0.5, probability,
               "Chance that four quarks of a decay pair up the other way");
}

}  // namespace

void declare_hadron_level(Declarer& declare) {
  declare.flag(field(&Config::hadronize), "hadronize", "MSTP(111)", true,
               "Fragmentation and decays; without them events end at the parton level");
  declare_flavour(declare);
  declare_strings(declare);
  declare_decays(declare);
}

}  // namespace dodona
