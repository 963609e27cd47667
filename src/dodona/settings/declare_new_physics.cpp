// The models beyond the Standard Model.
#include <fmt/format.h>

#include "dodona/settings/declaration.hpp"

namespace dodona {
namespace {

constexpr Window positive{1e-6, unlimited};

std::string paru(int index) { return fmt::format("PARU({})", index); }
std::string rtcm(int index) { return fmt::format("RTCM({})", index); }

void declare_two_higgs(Declarer& declare) {
  using C = TwoHiggsConfig;
  using N = NeutralHiggsConfig;
  const auto at = [](auto part) { return field(&Config::two_higgs, part); };
  declare.choice(
      at(&C::sector), "two_higgs.sector", "MSTP(4)", HiggsSector::standard,
      {{"standard", HiggsSector::standard}, {"by_hand", HiggsSector::by_hand}, {"mssm", HiggsSector::mssm}},
      "h0 is that of the Standard Model, or has its own couplings; mssm derives all from its mass and tan(beta)");
  declare.real(at(&C::tan_beta), "two_higgs.tan_beta", "PARU(141)", 5, {0.01, 1000},
               "Ratio of the vacuum expectation values");
  constexpr std::array bosons{"light", "heavy", "odd"};
  constexpr std::array parts{&N::down, &N::up, &N::leptons, &N::z, &N::w, &N::charged};
  constexpr std::array names{"down", "up", "leptons", "z", "w", "charged"};
  for (int boson = 0; boson < 3; ++boson) {
    for (int i = 0; i < 6; ++i) {
      declare.real(
          member(element(at(&C::neutral), boson), parts[i]), fmt::format("two_higgs.{}_to_{}", bosons[boson], names[i]),
          paru(i < 5 ? 161 + 10 * boson + i : std::array{168, 178, 190}[boson]), i < (boson == 2 ? 3 : 5) ? 1 : 0,
          any_value, i < 5 ? "Factor on the coupling of the Standard Model Higgs boson" : "Coupling to H+ H- in loops");
    }
    declare.real(element(at(&C::w_to_charged), boson), fmt::format("two_higgs.w_to_charged_and_{}", bosons[boson]),
                 paru(std::array{195, 197, 198}[boson]), boson == 0 ? 1 : 0, any_value,
                 "Coupling of W to H+ and that boson, at most 1 in the MSSM");
    if (boson < 2)
      declare.real(element(at(&C::z_to_odd), boson), fmt::format("two_higgs.z_to_odd_and_{}", bosons[boson]),
                   paru(186 + boson), 1, any_value, "Coupling of Z to A0 and that boson, at most 1 in the MSSM");
  }
  declare.real(at(&C::heavy_to_lights), "two_higgs.heavy_to_lights", "PARU(176)", 1, any_value,
               "Coupling of H0 to h0 h0");
  declare.real(at(&C::heavy_to_odds), "two_higgs.heavy_to_odds", "PARU(177)", 1, any_value, "Coupling of H0 to A0 A0");
  declare.real(at(&C::z_to_charged), "two_higgs.z_to_charged", "PARU(142)", 1, any_value,
               "Factor on the coupling of Z to H+ H-");
}

void declare_fermion_couplings(Declarer& declare, const Field<VectorAxial>& pair, const std::string& name,
                               const char* array, int index, VectorAxial initial) {
  declare.real(member(pair, &VectorAxial::vector), name + "_vector", fmt::format("{}({})", array, index),
               initial.vector, any_value, "Vector coupling, in the units of the standard boson");
  declare.real(member(pair, &VectorAxial::axial), name + "_axial", fmt::format("{}({})", array, index + 1),
               initial.axial, any_value, "Axial coupling, in the units of the standard boson");
}

void declare_gauge_bosons(Declarer& declare) {
  using C = GaugeBosonConfig;
  using B = NeutralBosons;
  const auto at = [](auto part) { return field(&Config::gauge_bosons, part); };
  declare.choice(at(&C::interference), "z_prime.interference", "MSTP(44)", B::all,
                 {{"photon", B::photon},
                  {"z", B::z},
                  {"z_prime", B::z_prime},
                  {"photon_and_z", B::photon_and_z},
                  {"photon_and_z_prime", B::photon_and_z_prime},
                  {"z_and_z_prime", B::z_and_z_prime},
                  {"all", B::all}},
                 "Which parts of gamma*/Z/Z' contribute");
  constexpr std::array fermions{"d", "u", "e", "nu_e", "s", "c", "mu", "nu_mu", "b", "t", "tau", "nu_tau"};
  constexpr std::array<VectorAxial, 4> standard{{{-0.693, -1}, {0.387, 1}, {-0.08, -1}, {1, 1}}};
  for (int i = 0; i < 12; ++i) {
    declare_fermion_couplings(declare, element(element(at(&C::z_prime), i / 4), i % 4),
                              fmt::format("z_prime.{}", fermions[i]), i < 4 ? "PARU" : "PARJ",
                              (i < 4 ? 121 : 172) + 2 * i, standard[i % 4]);
  }
  for (const int i : {0, 1}) {
    const std::string boson = i == 0 ? "z_prime" : "w_prime";
    declare_fermion_couplings(declare, element(at(&C::w_prime), i), i == 0 ? "w_prime.quark" : "w_prime.lepton", "PARU",
                              131 + 2 * i, {1, -1});
    declare.real(element(at(&C::to_bosons), i), boson + ".to_bosons", paru(129 + 6 * i), 1, any_value,
                 "Factor on its coupling to W W or W Z in the extended gauge model");
    declare.real(element(at(&C::scalar_share), i), boson + ".scalar_share", paru(130 + 6 * i), 0, probability,
                 "Share of those decays that have the angles of a Higgs boson");
    declare.real(element(at(&C::to_higgs), i), boson + ".to_higgs", paru(145 + i), 1, any_value,
                 "Factor on its coupling to Z h0 or W h0 in left-right symmetric models");
    declare.real(element(at(&C::to_odd_higgs), i), i == 0 ? "z_prime.to_odd_and_light" : "z_prime.to_odd_and_heavy",
                 paru(188 + i), 0, any_value, "Coupling to A0 and that Higgs boson, in the units of the Z");
  }
  declare.real(at(&C::to_charged_higgs), "z_prime.to_charged_higgs", "PARU(143)", 1, any_value,
               "Coupling to H+ H-, in the units of the Z");
}

void declare_left_right(Declarer& declare) {
  using C = LeftRightConfig;
  const auto at = [](auto part) { return field(&Config::left_right, part); };
  constexpr std::array leptons{"e", "mu", "tau"};
  for (int i = 0; i < 9; ++i) {
    declare.real(element(element(at(&C::yukawa), i / 3), i % 3),
                 fmt::format("left_right.yukawa_{}_{}", leptons[i / 3], leptons[i % 3]),
                 fmt::format("PARP({})", 181 + i),
                 i == 8       ? 0.3
                 : i % 4 == 0 ? 0.1
                              : 0.01,
                 any_value, "Coupling of H++ to two leptons; the matrix must be symmetric");
  }
  declare.real(element(at(&C::gauge), 0), "left_right.g_left", "PARP(190)", 0.64, positive, "Gauge coupling of H_L++");
  declare.real(element(at(&C::gauge), 1), "left_right.g_right", "PARP(191)", 0.64, positive, "Gauge coupling of H_R++");
  declare.real(at(&C::left_vev), "left_right.left_vev", "PARP(192)", 5, non_negative,
               "Vacuum expectation value of the left triplet (GeV)");
}

void declare_compositeness(Declarer& declare) {
  using C = CompositenessConfig;
  const auto at = [](auto part) { return field(&Config::compositeness, part); };
  declare.choice(
      at(&C::contact), "compositeness.model", "ITCM(5)", Contact::none,
      {{"none", Contact::none},
       {"left_light", Contact::left_light},
       {"left_all", Contact::left_all},
       {"flipping_light", Contact::flipping_light},
       {"flipping_all", Contact::flipping_all},
       {"topcolor", Contact::topcolor}},
      "Contact terms of left-handed fermions or with a flip of helicity, for u and d or all quarks; or colorons");
  declare.real(at(&C::scale), "compositeness.scale", "RTCM(41)", 1000, positive,
               "Lambda of contact terms and excited fermions (GeV)");
  declare.real(at(&C::sign), "compositeness.sign", "RTCM(42)", 1, {-1, 1}, "Sign of the contact term");
  for (int i = 0; i < 3; ++i) {
    declare.real(element(at(&C::excited), i),
                 fmt::format("compositeness.f_{}", std::array{"weak", "hypercharge", "strong"}[i]), rtcm(43 + i), 1,
                 any_value, "Coupling of excited fermions to that gauge field");
  }
  declare.real(at(&C::w_moment), "compositeness.w_moment", "RTCM(46)", 0, any_value,
               "kappa - 1 of the W in subprocess 20");
  for (const int i : {0, 1}) {
    declare.integer(element(at(&C::fermions), i), fmt::format("compositeness.fermion_of_{}", 165 + i),
                    fmt::format("KFPR({},1)", 165 + i), 11, {1, 18}, "The fermion that this subprocess makes");
  }
}

void declare_technicolor(Declarer& declare) {
  using C = TechnicolorConfig;
  const auto at = [](auto part) { return field(&Config::technicolor, part); };
  declare.integer(at(&C::colours), "technicolor.colours", "ITCM(1)", 4, {1, 100}, "Number of technicolours");
  declare.real(at(&C::decay_constant), "technicolor.decay_constant", "RTCM(1)", 82, positive, "F_T (GeV)");
  declare.real(at(&C::eta_decay_constant), "technicolor.eta_decay_constant", "PARP(46)", 123, positive,
               "F_pi in the widths of eta_tc (GeV)");
  declare.real(at(&C::up_charge), "technicolor.up_charge", "RTCM(2)", 1.333, any_value,
               "Charge of the upper technifermion");
  declare.real(at(&C::sin_chi), "technicolor.sin_chi", "RTCM(3)", 0.333, {-1, 1},
               "Mixing of technipions with longitudinal W and Z");
  declare.real(at(&C::sin_chi_prime), "technicolor.sin_chi_prime", "RTCM(4)", 0.408, {-1, 1},
               "Mixing of the singlet technipion");
  for (int i = 0; i < 4; ++i) {
    declare.real(element(at(&C::pion_factors), i),
                 fmt::format("technicolor.pion_to_{}", std::array{"c", "b", "t", "tau"}[i]), rtcm(5 + i),
                 i == 2 ? 0.0182 : 1, any_value, "Factor on the coupling of technipions to that fermion");
  }
  declare.real(at(&C::rho_omega_mixing), "technicolor.rho_omega_mixing", "RTCM(11)", 0.05, any_value,
               "Lets the techniomega decay into two pions");
  declare.real(at(&C::a_coupling), "technicolor.a_coupling", "RTCM(47)", 1, positive,
               "Coupling of the techni-a over that of the technirho");
  for (const int i : {0, 1}) {
    const char* const kind = i == 0 ? "vector" : "axial";
    declare.real(element(at(&C::gluon_factors), i),
                 i == 0 ? "technicolor.triplet_to_gluons" : "technicolor.singlet_to_gluons", rtcm(9 + i),
                 i == 0 ? 0 : 1.333, non_negative, "Factor on the width of that technipion into gluons");
    declare.real(element(at(&C::rho_scales), i), fmt::format("technicolor.rho_{}_scale", kind), rtcm(12 + i), 200,
                 positive, "Suppresses technirho and techniomega -> gauge boson and technipion (GeV)");
    declare.real(element(at(&C::a_scales), i), fmt::format("technicolor.a_{}_scale", kind), rtcm(48 + i), 200, positive,
                 "Suppresses techni-a -> gauge boson and technipion (GeV)");
    declare.real(element(at(&C::a_rho_scales), i), fmt::format("technicolor.a_rho_{}_scale", kind), rtcm(50 + i), 200,
                 positive, "Suppresses techni-a -> gauge boson and technirho (GeV)");
    declare.integer(element(at(&C::fermions), i), fmt::format("technicolor.fermion_of_{}", 194 + i),
                    fmt::format("KFPR({},1)", 194 + i), 11, {1, 18}, "The fermion that this subprocess makes");
  }
}

void declare_topcolor(Declarer& declare) {
  using C = TopcolorConfig;
  const auto at = [](auto part) { return field(&Config::topcolor, part); };
  declare.flag(at(&C::is_universal), "topcolor.universal", "ITCM(2)", false,
               "The coloron couples to all quarks as to b and t");
  declare.real(at(&C::tan_theta), "topcolor.tan_theta", "RTCM(21)", 0.283, {0.01, 100},
               "Mixing of the two colour groups");
  declare.real(at(&C::singlet_mixing), "topcolor.singlet_mixing", "RTCM(22)", 0.707, {-1, 1},
               "Sine of the mixing of the singlet technipion");
  for (int i = 0; i < 3; ++i) {
    declare.real(element(at(&C::pion_factors), i), fmt::format("topcolor.pion_to_{}", "cbt"[i]), rtcm(23 + i), 0,
                 non_negative, "Factor on the width of the octet technipion into that quark");
  }
  declare.real(at(&C::gluon_factor), "topcolor.octet_to_gluons", "RTCM(26)", 1.667, non_negative,
               "Factor on the width of the octet technipion into gluons");
  declare.real(at(&C::decay_scale), "topcolor.decay_scale", "RTCM(27)", 250, positive,
               "Suppresses octet technirho -> gluon and technipion (GeV)");
  declare.real(at(&C::mixing_mass), "topcolor.mixing_mass", "RTCM(28)", 250, non_negative,
               "Mixes the octet technirhos (GeV)");
  for (const int i : {0, 1}) {
    declare.real(element(at(&C::condensates), i), fmt::format("topcolor.condensate_{}", "ud"[i]), rtcm(29 + 2 * i),
                 0.707, probability, "Diagonal element of the matrix that aligns that condensate");
    declare.real(element(at(&C::phases), i), fmt::format("topcolor.phase_{}", "ud"[i]), rtcm(30 + 2 * i), 0, any_value,
                 "Its phase");
  }
  declare.real(at(&C::widest), "topcolor.widest", "RTCM(33)", 1, positive,
               "Limit on the width of the coloron in its propagator, over the energy");
}

}  // namespace

void declare_new_physics(Declarer& declare) {
  declare_two_higgs(declare);
  declare_gauge_bosons(declare);
  declare_left_right(declare);
  declare_compositeness(declare);
  declare_technicolor(declare);
  declare_topcolor(declare);
  declare.real(field(&Config::leptoquark_coupling), "leptoquark.coupling", "PARU(151)", 1, non_negative,
               "Squared Yukawa coupling over 4 pi alpha_em");
  declare.real(field(&Config::graviton_coupling), "graviton.coupling", "PARP(50)", 0.054, non_negative,
               "kappa m of the Randall-Sundrum graviton");
}

}  // namespace dodona
