#include "dodona/settings/declaration.hpp"

namespace dodona {

void declare_annihilation(Declarer& declare) {
  using C = AnnihilationConfig;
  const auto at = [](auto... members) { return field(&Config::annihilation, members...); };
  declare.integer(at(&C::continuum_flavour), "ee_continuum.flavour", "", 0, {0, 5},
                  "Quark that is made; 0 for the natural mixture");
  declare.integer(at(&C::onium_flavour), "onium.flavour", "", 5, {0, 5},
                  "Quark of the onium, whose charge gives the rate of photons; 0 for none");
  declare.choice(at(&C::qcd), "ee_continuum.qcd", "MSTJ(101)", ContinuumQcd::shower,
                 {{"three_partons", ContinuumQcd::three_partons},
                  {"none", ContinuumQcd::none},
                  {"first_order", ContinuumQcd::first_order},
                  {"shower", ContinuumQcd::shower}},
                 "Gluon emission by matrix element or by shower; an onium showers only with shower");
  declare.integer(at(&C::heaviest_quark), "ee_continuum.heaviest_quark", "MSTJ(104)", 5, {1, 5},
                  "Heaviest quark of the mixture");
  declare.flag(at(&C::hadronize), "ee_continuum.hadronize", "MSTJ(105)", true,
               "Fragmentation and decays, also for an onium");
  declare.flag(at(&C::oriented), "ee_continuum.oriented", "MSTJ(106)", true,
               "Angles to the beams follow the matrix element, also for an onium; else the first parton moves along z");
  declare.flag(at(&C::radiative), "ee_continuum.radiative", "MSTJ(107)", false, "The beams emit up to one photon");
  declare.real(at(&C::lambda), "ee_continuum.lambda", "PARJ(121)", 1, {0.01, 2},
               "Five-flavour Lambda of the first-order matrix element (GeV)");
  declare.real(at(&C::z_mass), "ee_continuum.z_mass", "PARJ(123)", 91.187, {1, 1e6}, "Mass in the Z propagator (GeV)");
  declare.real(at(&C::z_width), "ee_continuum.z_width", "PARJ(124)", 2.489, {0.1, 1e6}, "Fixed width in it (GeV)");
  declare.real(at(&C::y_cut), "ee_continuum.y_cut", "PARJ(125)", 0.01, {0.001, 0.3},
               "Lowest m^2 / s of two out of three partons, also for an onium");
  declare.real(at(&C::mass_cut), "ee_continuum.mass_cut", "PARJ(126)", 2, non_negative,
               "Lowest mass of two out of three partons, also for an onium (GeV)");
  declare.real(at(&C::positron_polarization), "ee_continuum.positron_polarization", "PARJ(131)", 0, {-1, 1},
               "Longitudinal polarization of the positron");
  declare.real(at(&C::electron_polarization), "ee_continuum.electron_polarization", "PARJ(132)", 0, {-1, 1},
               "Longitudinal polarization of the electron");
  declare.real(at(&C::photon_x, &Window::min), "ee_continuum.photon_x_min", "PARJ(135)", 0.01, {0.001, 0.1},
               "Lowest energy of a photon from the beams, over the beam energy");
  declare.real(at(&C::photon_x, &Window::max), "ee_continuum.photon_x_max", "PARJ(136)", 0.99, {0.11, 1},
               "Its highest energy");
}

}  // namespace dodona
