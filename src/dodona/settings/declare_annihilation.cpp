#include "dodona/settings/declaration.hpp"

namespace dodona {
namespace {

void declare_jet_rates(Declarer& declare) {
  using C = AnnihilationConfig;
  const auto at = [](auto member) { return field(&Config::annihilation, member); };
  declare.choice(at(&C::exchange), "ee_continuum.exchange", "MSTJ(102)", ContinuumExchange::full,
                 {{"photon", ContinuumExchange::photon},
                  {"full", ContinuumExchange::full},
                  {"calculated_width", ContinuumExchange::calculated_width}},
                 "The photon alone, or with the Z; calculated_width replaces ee_continuum.z_width");
  declare.integer(
      at(&C::mass_effects), "ee_continuum.mass_effects", "MSTJ(103)", 7, {0, 7},
      "The sum of 1 for thresholds, 2 for first-order gluon emission, and 4 for the orientation with the photon alone");
  declare.choice(at(&C::coupling), "ee_continuum.coupling", "MSTJ(108)", ContinuumCoupling::by_order,
                 {{"fixed", ContinuumCoupling::fixed},
                  {"first_order", ContinuumCoupling::first_order},
                  {"by_order", ContinuumCoupling::by_order}},
                 "alpha_s is couplings.fixed_alpha_s, or runs to first order, or to the order of the matrix element");
  declare.real(at(&C::second_order_lambda), "ee_continuum.second_order_lambda", "PARJ(122)", 0.25, {0.01, 2},
               "Five-flavour Lambda of the second-order alpha_s (GeV)");
  declare.choice(at(&C::gluon_model), "ee_continuum.gluon_model", "MSTJ(109)", GluonModel::qcd,
                 {{"qcd", GluonModel::qcd}, {"scalar", GluonModel::scalar}, {"abelian", GluonModel::abelian}},
                 "Toy models for the matrix elements; a scalar gluon has the first order only");
  declare.choice(at(&C::three_jet_scheme), "ee_continuum.three_jet_scheme", "MSTJ(110)", ThreeJetScheme::ert,
                 {{"gks", ThreeJetScheme::gks}, {"ert", ThreeJetScheme::ert}},
                 "Second-order correction to three jets; ert takes y from 0.01 to 0.05");
  declare.flag(at(&C::optimized_scale), "ee_continuum.optimized_scale", "MSTJ(111)", false,
               "alpha_s is taken at a fraction of s");
  declare.real(at(&C::total_scale_factor), "ee_continuum.total_scale_factor", "PARJ(128)", 0.25, {1e-6, 100},
               "That fraction for the total cross section");
  declare.real(at(&C::jet_scale_factor), "ee_continuum.jet_scale_factor", "PARJ(129)", 0.002, {1e-6, 100},
               "That fraction for the rates of three and four jets");
  declare.real(at(&C::singlet_margin), "ee_continuum.singlet_margin", "PARJ(127)", 1, {0, 10},
               "Lowest mass of a quark pair above that of its quarks, among four quarks (GeV)");
}

}  // namespace

void declare_annihilation(Declarer& declare) {
  using C = AnnihilationConfig;
  const auto at = [](auto... members) { return field(&Config::annihilation, members...); };
  declare.integer(at(&C::continuum_flavour), "ee_continuum.flavour", "", 0, {0, 5},
                  "Quark that is made; 0 for the natural mixture");
  declare.integer(at(&C::onium_flavour), "onium.flavour", "", 5, {0, 5},
                  "Quark of the onium, whose charge gives the rate of photons; 0 for none");
  declare.flag(
      at(&C::in_z_decays), "resonances.jet_matrix_elements", "MSTP(48)", false,
      "In subprocess 1 of e+ e-, the matrix elements of ee_continuum.qcd take the place of the shower of the quarks");
  declare.choice(at(&C::qcd), "ee_continuum.qcd", "MSTJ(101)", ContinuumQcd::shower,
                 {{"four_quarks", ContinuumQcd::four_quarks},
                  {"two_gluons", ContinuumQcd::two_gluons},
                  {"four_partons", ContinuumQcd::four_partons},
                  {"three_partons", ContinuumQcd::three_partons},
                  {"none", ContinuumQcd::none},
                  {"first_order", ContinuumQcd::first_order},
                  {"second_order", ContinuumQcd::second_order},
                  {"tree_level", ContinuumQcd::tree_level},
                  {"shower", ContinuumQcd::shower}},
                 "Matrix elements, or a shower, also for an onium; tree_level has up to four partons and no loops");
  declare.integer(at(&C::heaviest_quark), "ee_continuum.heaviest_quark", "MSTJ(104)", 5, {1, 5},
                  "Heaviest quark of the mixture");
  declare.choice(at(&C::hadronize), "ee_continuum.hadronize", "MSTJ(105)", ContinuumEnd::on,
                 {{"partons", ContinuumEnd::partons}, {"off", ContinuumEnd::off}, {"on", ContinuumEnd::on}},
                 "Fragmentation and decays, also for an onium; with off, the lightest singlets still make hadrons");
  declare.flag(at(&C::oriented), "ee_continuum.oriented", "MSTJ(106)", true,
               "Angles to the beams follow the matrix element, also for an onium; else the first parton moves along z");
  declare.flag(at(&C::radiative), "ee_continuum.radiative", "MSTJ(107)", false, "The beams emit up to one photon");
  declare.real(at(&C::lambda), "ee_continuum.lambda", "PARJ(121)", 1, {0.01, 2},
               "Five-flavour Lambda of the first-order matrix element (GeV)");
  declare.real(at(&C::z_mass), "ee_continuum.z_mass", "PARJ(123)", 91.187, {1, 1e6}, "Mass in the Z propagator (GeV)");
  declare.real(at(&C::z_width), "ee_continuum.z_width", "PARJ(124)", 2.489, {0.1, 1e6}, "Fixed width in it (GeV)");
  declare.real(at(&C::y_cut), "ee_continuum.y_cut", "PARJ(125)", 0.01, {0.001, 0.3},
               "Lowest m^2 / s of any two partons, also for an onium");
  declare.real(at(&C::mass_cut), "ee_continuum.mass_cut", "PARJ(126)", 2, non_negative,
               "Lowest mass of any two partons, also for an onium (GeV)");
  for (const int side : {0, 1}) {
    declare.real([=](Config& config) -> double& { return config.beams.polarizations[side]; },
                 side == 0 ? "ee_continuum.positron_polarization" : "ee_continuum.electron_polarization", "", 0,
                 {-1, 1},
                 side == 0 ? "The same as beams.positron_polarization" : "The same as beams.electron_polarization");
  }
  declare.real(at(&C::transverse_polarization), "ee_continuum.transverse_polarization", "PARJ(133)", 0, probability,
               "Geometric mean of the transverse polarizations, also for an onium");
  declare.real(at(&C::polarization_azimuth), "ee_continuum.polarization_azimuth", "PARJ(134)", 0, any_value,
               "Their mean azimuth; at 0 they point along +y and -y");
  declare.real(at(&C::photon_x, &Window::min), "ee_continuum.photon_x_min", "PARJ(135)", 0.01, {0.001, 0.1},
               "Lowest energy of a photon from the beams, over the beam energy");
  declare.real(at(&C::photon_x, &Window::max), "ee_continuum.photon_x_max", "PARJ(136)", 0.99, {0.11, 1},
               "Its highest energy");
  declare_jet_rates(declare);
}

}  // namespace dodona
