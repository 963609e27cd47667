// Resonances, the Higgs boson and onia.
#include <fmt/format.h>

#include "dodona/settings/declaration.hpp"

namespace dodona {
namespace {

void declare_shapes(Declarer& declare) {
  using C = ResonanceConfig;
  const auto at = [](auto member) { return field(&Config::resonances, member); };
  declare.choice(at(&C::decays), "resonances.decay", "MSTP(41)", ResonanceDecayMode::by_particle,
                 {{"off", ResonanceDecayMode::off},
                  {"on", ResonanceDecayMode::on},
                  {"by_particle", ResonanceDecayMode::by_particle}},
                 "Whether resonances, such as W, Z, top and Higgs, decay");
  declare.flag(at(&C::breit_wigner), "resonances.breit_wigner", "MSTP(42)", true,
               "Resonances from 2 -> 2 processes and from decays have a mass distribution");
  declare.real(at(&C::narrow_width), "resonances.narrow_width", "PARP(41)", 0.02, non_negative,
               "Narrower resonances stay on their mass shell (GeV)");
  declare.flag(at(&C::correlations), "resonances.correlations", "MSTP(47)", true,
               "Decay angles follow the matrix elements, rather than being isotropic");
  declare.real(at(&C::lowest_mass), "resonances.lowest_mass", "PARP(42)", 2, {0.001, 100},
               "Lowest mass of a W or Z in the width of a Higgs boson (GeV)");
  declare.real(at(&C::tail_widths), "resonances.tail_widths", "PARP(48)", 50, {0.1, unlimited},
               "A single resonance, W and Z aside, stays within this many widths of its mass");
  declare.integer(at(&C::scaled), "resonances.scaled", "MSTP(110)", 0, {-2, 999999999},
                  "Code of a resonance whose widths are scaled; -1 for all but top, W and Z, and -2 for all");
  declare.real(at(&C::width_factor), "resonances.width_factor", "PARP(110)", 1, {1e-6, 100},
               "The factor on those widths");
}

void declare_higgs(Declarer& declare) {
  using C = HiggsConfig;
  const auto at = [](auto member) { return field(&Config::higgs, member); };
  declare.choice(at(&C::parity), "higgs.parity", "MSTP(25)", HiggsParity::natural,
                 {{"natural", HiggsParity::natural},
                  {"even", HiggsParity::even},
                  {"odd", HiggsParity::odd},
                  {"mixed", HiggsParity::mixed}},
                 "The CP state that the angles of h -> W W and Z Z follow");
  declare.real(at(&C::odd_admixture), "higgs.odd_admixture", "PARP(25)", 0, any_value,
               "Strength of the odd amplitude in a mixed state");
  declare.flag(at(&C::linear_width), "higgs.linear_width", "MSTP(49)", true,
               "Off its peak the width into W W and Z Z grows with the mass, not with its cube");
  declare.choice(at(&C::ww_charges), "higgs.ww_charges", "MSTP(45)", WwCharges::all,
                 {{"like", WwCharges::like}, {"opposite", WwCharges::opposite}, {"all", WwCharges::all}},
                 "Charges of the W bosons in subprocess 77");
  declare.choice(at(&C::scattering), "higgs.scattering", "MSTP(46)", BosonScattering::full,
                 {{"higgs_only", BosonScattering::higgs_only},
                  {"full", BosonScattering::full},
                  {"no_higgs", BosonScattering::no_higgs},
                  {"higgs_like_pade", BosonScattering::higgs_like_pade},
                  {"higgs_like_k_matrix", BosonScattering::higgs_like_k_matrix},
                  {"qcd_like_pade", BosonScattering::qcd_like_pade},
                  {"qcd_like_k_matrix", BosonScattering::qcd_like_k_matrix}},
                 "Graphs of longitudinal boson scattering, or its strongly interacting model");
  declare.real(at(&C::rho_mass), "higgs.rho_mass", "PARP(45)", 2054, positive,
               "Mass of the techni-rho in the QCD-like model (GeV)");
  declare.real(at(&C::vev), "higgs.vev", "PARP(47)", 246, positive,
               "Vacuum expectation value in the strongly interacting models (GeV)");
  for (int i = 0; const int code : {121, 122, 181, 182, 186, 187}) {
    declare.integer([index = i++](Config& config) -> int& { return config.higgs.quarks[index]; },
                    fmt::format("higgs.quark_of_{}", code), fmt::format("KFPR({},2)", code), 6, {4, 6},
                    "The quark that is made with a Higgs boson");
  }
}

void declare_onia(Declarer& declare) {
  using C = OniumConfig;
  const auto at = [](auto member) { return field(&Config::onia, member); };
  declare.real(at(&C::s_wave), "onia.s_wave", "PARP(38)", 0.7, non_negative,
               "|R(0)|^2 of subprocesses 86 and 106 to 108 (GeV^3)");
  declare.real(at(&C::p_wave), "onia.p_wave", "PARP(39)", 0.006, non_negative,
               "|R'(0)|^2 / M^2 of subprocesses 87 to 89, 104 and 105 (GeV^3)");
  constexpr std::array codes{86, 87, 88, 89, 104, 105, 106, 107, 108};
  constexpr std::array states{443, 10441, 20443, 445, 10441, 445, 443, 443, 443};
  for (std::size_t i = 0; i < codes.size(); ++i) {
    declare.choice(Field<int>([=](Config& config) -> int& { return config.onia.singlets[i]; }),
                   fmt::format("onia.state_of_{}", codes[i]), fmt::format("KFPR({},1)", codes[i]), states[i],
                   {{"charmonium", states[i]}, {"bottomonium", states[i] + 110}}, "What this subprocess makes");
  }
  constexpr std::array names{"3s1_singlet", "3s1_octet", "1s0_octet", "3p0_octet", "3p0_singlet"};
  constexpr std::array elements{1.16, 0.0119, 0.01, 0.01, 0.05, 9.28, 0.15, 0.02, 0.48, 0.09};
  for (std::size_t i = 0; i < elements.size(); ++i) {
    declare.real([=](Config& config) -> double& { return config.onia.elements[i / 5][i % 5]; },
                 fmt::format("onia.{}_{}", i < 5 ? "charm" : "bottom", names[i % 5]), fmt::format("PARP({})", 141 + i),
                 elements[i], non_negative,
                 i % 5 == 3   ? "NRQCD matrix element (GeV^5)"
                 : i % 5 == 4 ? "NRQCD matrix element over the squared mass of the onium (GeV^3)"
                              : "NRQCD matrix element (GeV^3)");
  }
  declare.flag(at(&C::polarized), "onia.polarized", "MSTP(145)", false,
               "NRQCD processes make only the spin state onia.state");
  declare.choice(at(&C::frame), "onia.frame", "MSTP(146)", OniumFrame::recoil,
                 {{"recoil", OniumFrame::recoil},
                  {"gottfried_jackson", OniumFrame::gottfried_jackson},
                  {"target", OniumFrame::target},
                  {"collins_soper", OniumFrame::collins_soper}},
                 "The axis of that state");
  declare.choice(
      at(&C::state), "onia.state", "MSTP(147)", OniumState::helicity_0,
      {{"helicity_0", OniumState::helicity_0},
       {"helicity_1", OniumState::helicity_1},
       {"helicity_2", OniumState::helicity_2},
       {"rho_00", OniumState::rho_00},
       {"rho_11", OniumState::rho_11},
       {"rho_10", OniumState::rho_10},
       {"rho_1m1", OniumState::rho_1m1}},
      "A helicity with both its signs, or an element of the density matrix; the last two give signed weights");
  declare.flag(at(&C::octet_radiates), "onia.octet_radiates", "MSTP(148)", false, "A 3S1 octet showers like a gluon");
  declare.flag(at(&C::octet_may_be_softer), "onia.octet_may_be_softer", "MSTP(149)", false,
               "It may then take less energy than the gluon that it emits");
}

}  // namespace

void declare_resonances(Declarer& declare) {
  declare_shapes(declare);
  declare_higgs(declare);
  declare_onia(declare);
}

}  // namespace dodona
