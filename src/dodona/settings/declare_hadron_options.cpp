#include "dodona/settings/declaration.hpp"

// Models of hadronization that are off by default, or that only some systems need.
namespace dodona {
namespace {

void declare_junctions(Declarer& declare) {
  using C = JunctionConfig;
  const auto at = [](auto member) { return field(&Config::junctions, member); };
  declare.choice(at(&C::pairs), "junctions.pairs", "MSTJ(19)", JunctionPairs::shortest,
                 {{"shortest", JunctionPairs::shortest},
                  {"remain", JunctionPairs::remain},
                  {"annihilate", JunctionPairs::annihilate}},
                 "Whether a junction and an antijunction give way to two strings; shortest: if those are shorter");
  declare.integer(at(&C::iterations), "junctions.iterations", "MSTJ(18)", 10, {1, 1000},
                  "Most steps towards the rest frame of a junction");
  declare.real(at(&C::pull_energy), "junctions.pull_energy", "PARJ(48)", 1.5, {0.01, 1000},
               "Energy on a leg beyond which partons no longer pull at the junction (GeV)");
  declare.real(at(&C::lower_leftover), "junctions.lower_leftover", "PARJ(49)", 1, non_negative,
               "Energy that one of the two first legs should have left at most (GeV)");
  declare.real(at(&C::higher_leftover), "junctions.higher_leftover", "PARJ(50)", 10, non_negative,
               "Random allowance above that for the other (GeV)");
}

void declare_independent(Declarer& declare) {
  using C = IndependentConfig;
  const auto at = [](auto member) { return field(&Config::independent, member); };
  declare.choice(at(&C::gluon_jet), "independent.gluon_jet", "MSTJ(2)", GluonJet::pair,
                 {{"quark", GluonJet::quark},
                  {"own_quark", GluonJet::own_quark},
                  {"pair", GluonJet::pair},
                  {"own_pair", GluonJet::own_pair}},
                 "A gluon fragments as a quark or as a pair; own: with the parameters independent.gluon_*");
  declare.choice(at(&C::conservation), "independent.conservation", "MSTJ(3)", Conservation::none,
                 {{"keep_backward", Conservation::keep_backward},
                  {"none", Conservation::none},
                  {"by_energy", Conservation::by_energy},
                  {"by_mass", Conservation::by_mass},
                  {"equal", Conservation::equal},
                  {"by_jet", Conservation::by_jet},
                  {"flavour", Conservation::flavour},
                  {"singlet_by_energy", Conservation::singlet_by_energy},
                  {"singlet_by_mass", Conservation::singlet_by_mass},
                  {"singlet_equal", Conservation::singlet_equal},
                  {"singlet_by_jet", Conservation::singlet_by_jet},
                  {"singlet_flavour", Conservation::singlet_flavour}},
                 "How hadrons share the missing momentum; flavour restores flavour alone; singlet: in each one apart");
  declare.real(at(&C::stop_energy), "independent.stop_energy", "PARJ(31)", 0.1, {0.001, 10},
               "E + p that is left when a jet ends (GeV)");
  declare.real(at(&C::gluon_pt_factor), "independent.gluon_pt_factor", "PARJ(22)", 1, {0, 10},
               "Factor on strings.pt_width in a gluon jet");
  declare.real(at(&C::gluon_lund_a), "independent.gluon_lund_a", "PARJ(43)", 0.5, {0, 10}, "Lund a in a gluon jet");
  declare.real(at(&C::gluon_lund_b), "independent.gluon_lund_b", "PARJ(44)", 0.9, {0.01, 10},
               "Lund b in a gluon jet (1 / GeV^2)");
  declare.real(at(&C::gluon_z_shape), "independent.gluon_z_shape", "PARJ(59)", 1, {-100, 100},
               "Replaces strings.z_shape_* in a gluon jet");
}

void declare_bose_einstein(Declarer& declare) {
  using C = BoseEinsteinConfig;
  const auto at = [](auto member) { return field(&Config::bose_einstein, member); };
  declare.choice(at(&C::shape), "bose_einstein.shape", "MSTJ(51)", CorrelationShape::none,
                 {{"none", CorrelationShape::none},
                  {"exponential", CorrelationShape::exponential},
                  {"gaussian", CorrelationShape::gaussian}},
                 "Enhancement of identical mesons at small relative momentum Q");
  declare.integer(at(&C::species), "bose_einstein.species", "MSTJ(52)", 3, {0, 9},
                  "How many of pi+, pi-, pi0, K+, K-, K_L, K_S, eta and eta' take part");
  declare.choice(at(&C::compensation), "bose_einstein.compensation", "MSTJ(54)", Compensation::dip,
                 {{"by_length", Compensation::by_length},
                  {"by_mass", Compensation::by_mass},
                  {"global", Compensation::global},
                  {"wide", Compensation::wide},
                  {"dip", Compensation::dip}},
                 "How the energy is restored: the schemes BE_lambda, BE_m, BE_0, BE_3 and BE_32");
  declare.flag(at(&C::spare_close_pairs), "bose_einstein.spare_close_pairs", "MSTJ(57)", true,
               "by_length and by_mass avoid particles that have an identical one nearby");
  declare.real(at(&C::narrow_width), "bose_einstein.narrow_width", "PARJ(91)", 0.02, non_negative,
               "Broader particles decay before the shifts (GeV)");
  declare.real(at(&C::strength), "bose_einstein.strength", "PARJ(92)", 1, {0, 10}, "lambda, the enhancement at Q = 0");
  declare.real(at(&C::q_width), "bose_einstein.q_width", "PARJ(93)", 0.2, {0.01, 5},
               "Its width in Q, the inverse of the source radius (GeV)");
  declare.choice(
      at(&C::pairs), "bose_einstein.pairs", "MSTJ(53)", CorrelatedPairs::all,
      {{"local_compensation", CorrelatedPairs::local_compensation},
       {"all", CorrelatedPairs::all},
       {"same_source", CorrelatedPairs::same_source},
       {"different_sources", CorrelatedPairs::different_sources}},
      "Pairs that attract; a source is a W or Z, or a string if source_width > 0. local: neighbours share its source");
  declare.flag(at(&C::in_pair_frame), "bose_einstein.in_pair_frame", "MSTJ(55)", false,
               "A shift follows the relative momentum in the rest frame of its pair, not of the event");
  declare.flag(at(&C::adds_boson_distance), "bose_einstein.adds_boson_distance", "MSTJ(56)", false,
               "The distance between the decays of two W or Z bosons adds to the radius of mixed pairs");
  declare.real(
      at(&C::source_width), "bose_einstein.source_width", "PARJ(94)", 0, any_value,
      "Its inverse adds to the radius of pairs from two strings; if negative, to the distance of two bosons (GeV)");
}

void declare_reconnection(Declarer& declare) {
  using C = ReconnectionConfig;
  using M = ReconnectionModel;
  const auto at = [](auto member) { return field(&Config::reconnection, member); };
  declare.choice(at(&C::model), "reconnection.model", "MSTP(115)", M::none,
                 {{"none", M::none},
                  {"overlap", M::overlap},
                  {"crossing", M::crossing},
                  {"shortening_crossing", M::shortening_crossing},
                  {"shortest", M::shortest},
                  {"intermediate", M::intermediate},
                  {"instantaneous", M::instantaneous}},
                 "Colour rearrangement between two W or Z bosons: the scenarios I, II, II' and GH, and two toy models");
  declare.real(at(&C::string_lifetime), "reconnection.string_lifetime", "PARP(115)", 1.5, {0.01, 100},
               "Mean proper time until a string breaks (fm)");
  declare.real(at(&C::string_radius), "reconnection.string_radius", "PARP(116)", 0.5, {0.01, 100},
               "Gaussian radius of a string, for overlap (fm)");
  declare.real(at(&C::overlap_strength), "reconnection.overlap_strength", "PARP(117)", 0.6, non_negative,
               "k_I, the factor on the overlap of the strings");
  declare.real(at(&C::share), "reconnection.share", "PARP(120)", 1, probability,
               "Share of events that may reconnect, for shortest, intermediate and instantaneous");
}

}  // namespace

void declare_hadron_options(Declarer& declare) {
  declare_junctions(declare);
  declare_independent(declare);
  declare_bose_einstein(declare);
  declare_reconnection(declare);
}

}  // namespace dodona
