// Supersymmetry, and SLHA files.
#include <fmt/format.h>

#include "dodona/core/error.hpp"
#include "dodona/settings/declaration.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

constexpr Window soft_mass{0, 1e15};
constexpr Window signed_mass{-1e15, 1e15};

std::string rmss(int index) { return fmt::format("RMSS({})", index); }

template <class Member>
Field<Member> susy(Member SusyConfig::* part) {
  return field(&Config::susy, part);
}

void declare_susy_options(Declarer& declare) {
  using C = SusyConfig;
  declare.choice(susy(&C::model), "susy.model", "IMSS(1)", SusyModel::none,
                 {{"none", SusyModel::none},
                  {"mssm", SusyModel::mssm},
                  {"sugra", SusyModel::sugra},
                  {"slha", SusyModel::slha},
                  {"isasusy", SusyModel::isasusy},
                  {"isasusy_file", SusyModel::isasusy_file}},
                 "The spectrum follows from the soft terms, from approximate mSUGRA, or from slha.file, which also "
                 "replaces ISASUSY");
  declare.choice(
      susy(&C::gaugino_masses), "susy.gaugino_masses", "IMSS(2)", GauginoMasses::free,
      {{"free", GauginoMasses::free}, {"unified", GauginoMasses::unified}, {"free_bino", GauginoMasses::free_bino}},
      "M2 and M3 may follow from M1, or M3 from M2, as the gauge couplings do");
  declare.flag(susy(&C::has_gluino_pole), "susy.m3_is_pole_mass", "IMSS(3)", false,
               "M3 is the mass of the gluino itself");
  declare.choice(susy(&C::higgs), "susy.higgs_masses", "IMSS(4)", HiggsMasses::effective_potential,
                 {{"approximate", HiggsMasses::approximate},
                  {"effective_potential", HiggsMasses::effective_potential},
                  {"by_hand", HiggsMasses::by_hand},
                  {"feynhiggs", HiggsMasses::feynhiggs}},
                 "by_hand takes the masses of the particle table and susy.higgs_angle; slha.file replaces FeynHiggs");
  declare.flag(susy(&C::third_by_hand), "susy.third_by_hand", "IMSS(5)", false,
               "The masses of the third generation are those of its eigenstates, and their angles are given");
  declare.flag(susy(&C::has_d_terms), "susy.has_d_terms", "IMSS(7)", false,
               "Further U(1) groups shift the scalar masses of mSUGRA");
  declare.flag(susy(&C::has_plain_staus), "susy.plain_staus", "IMSS(8)", false, "Staus are like the other sleptons");
  declare.flag(susy(&C::splits_right_squarks), "susy.splits_right_squarks", "IMSS(9)", false,
               "Up-type squarks take susy.right_up_squarks");
  declare.flag(susy(&C::forces_photon), "susy.forces_photon", "IMSS(10)", false,
               "The second neutralino always decays into the first and a photon");
  declare.flag(susy(&C::has_gravitino), "susy.has_gravitino", "IMSS(11)", false,
               "The gravitino is the lightest sparticle");
  declare.flag(susy(&C::is_nmssm), "susy.nmssm", "IMSS(13)", false,
               "The particles of the NMSSM exist, for external events with SLHA decay tables");
  declare.flag(susy(&C::r_hadrons), "susy.r_hadrons", "", false,
               "Long-lived gluinos, stops and sbottoms hadronize before they decay");
  declare.real(susy(&C::r_hadron_width), "susy.r_hadron_width", "", 0.2, non_negative,
               "Width below which they do (GeV)");
  declare.real(susy(&C::gluinoball_share), "susy.gluinoball_share", "", 0.1, probability,
               "Share of gluinos that bind a gluon");
}

void declare_soft_terms(Declarer& declare) {
  using S = SoftTerms;
  const auto soft = [](auto part) { return field(&Config::susy, &SusyConfig::soft, part); };
  declare.real(element(soft(&S::gauginos), 0), "susy.m1", rmss(1), 80, signed_mass,
               "Bino mass; in mSUGRA, m_1/2 (GeV)");
  declare.real(element(soft(&S::gauginos), 1), "susy.m2", rmss(2), 160, signed_mass, "Wino mass (GeV)");
  declare.real(element(soft(&S::gauginos), 2), "susy.m3", rmss(3), 500, signed_mass, "Gluino mass parameter (GeV)");
  declare.real(soft(&S::mu), "susy.mu", rmss(4), 800, signed_mass,
               "Higgsino mass; in mSUGRA, only its sign counts (GeV)");
  declare.real(soft(&S::tan_beta), "susy.tan_beta", rmss(5), 2, {0.1, 200}, "Ratio of the vacuum expectation values");
  declare.real(element(soft(&S::sleptons), 0), "susy.left_sleptons", rmss(6), 250, soft_mass, "Physical mass (GeV)");
  declare.real(element(soft(&S::sleptons), 1), "susy.right_sleptons", rmss(7), 200, soft_mass, "Physical mass (GeV)");
  declare.real(soft(&S::left_squarks), "susy.left_squarks", rmss(8), 800, soft_mass, "Soft mass; in mSUGRA, m_0 (GeV)");
  declare.real(soft(&S::right_squarks), "susy.right_squarks", rmss(9), 700, soft_mass, "Soft mass (GeV)");
  declare.real(soft(&S::right_up_squarks), "susy.right_up_squarks", rmss(22), 800, soft_mass,
               "Soft mass, if they are split (GeV)");
  declare.real(soft(&S::left_third_squarks), "susy.left_third_squarks", rmss(10), 800, soft_mass,
               "Soft mass; by hand, that of the stop which is left-handed without mixing (GeV)");
  declare.real(soft(&S::left_stau), "susy.left_stau", rmss(13), 250, soft_mass,
               "Soft mass; by hand, that of an eigenstate (GeV)");
  constexpr std::array names{"sbottom", "stop", "stau"};
  for (int i = 0; i < 3; ++i) {
    declare.real(element(soft(&S::right_third), i), fmt::format("susy.right_{}", names[i]),
                 rmss(std::array{11, 12, 14}[i]), std::array{700, 500, 200}[i], signed_mass,
                 "Soft mass, with the sign of its square; by hand, that of an eigenstate (GeV)");
    declare.real(element(soft(&S::trilinear), i), fmt::format("susy.{}_trilinear", names[i]), rmss(15 + i),
                 std::array{800, 400, 0}[i], signed_mass, i == 1 ? "A_t; in mSUGRA, A_0 (GeV)" : "Its A (GeV)");
    declare.real(element(susy(&SusyConfig::third_angles), i), fmt::format("susy.{}_angle", names[i]), rmss(26 + i), 0,
                 any_value, "Mixing angle, for susy.third_by_hand");
    declare.real(element(susy(&SusyConfig::d_terms), i), fmt::format("susy.d_term_{}", "xys"[i]), rmss(23 + i), 1e4,
                 any_value, "For susy.has_d_terms (GeV^2)");
  }
  declare.real(susy(&SusyConfig::higgs_angle), "susy.higgs_angle", rmss(18), 0.1, any_value,
               "Minus alpha, for Higgs masses by hand; PYTHIA 6 reads it with this sign");
  declare.real(soft(&S::odd_higgs), "susy.odd_higgs", rmss(19), 850, {1, 1e15}, "Mass of A0 (GeV)");
  declare.real(susy(&SusyConfig::alpha_gut), "susy.alpha_gut", rmss(20), 0.041, {0.01, 0.1},
               "The unified coupling of mSUGRA");
  declare.real(susy(&SusyConfig::gravitino_mass), "susy.gravitino_mass", rmss(21), 1, {1e-10, 1e13}, "In eV");
  declare.real(susy(&SusyConfig::planck_mass), "susy.planck_mass", rmss(29), 2.4e18, {1, unlimited},
               "The reduced one (GeV)");
  for (int i = 0; i < 4; ++i) {
    declare.real(element(susy(&SusyConfig::phases), i),
                 fmt::format("susy.{}_phase", std::array{"m1", "m2", "m3", "mu"}[i]), rmss(30 + i), 0, any_value,
                 "In radians");
  }
}

void declare_rpv(Declarer& declare, int index) {
  const std::string name = fmt::format("rpv.{}", std::array{"lle", "lqd", "udd"}[index]);
  const Field<RpvTerm> term = element(susy(&SusyConfig::rpv), index);
  declare.choice(member(term, &RpvTerm::kind), name, fmt::format("IMSS({})", 51 + index), RpvCouplings::off,
                 {{"off", RpvCouplings::off},
                  {"common", RpvCouplings::common},
                  {"natural", RpvCouplings::natural},
                  {"by_hand", RpvCouplings::by_hand}},
                 "These couplings violate R-parity: all alike, growing with the fermion masses, or each as given");
  declare.real(member(term, &RpvTerm::strength), name + "_strength", rmss(51 + index), 0, any_value,
               "The common coupling, or the factor on the natural ones");
  for (int n = 0; n < 27; ++n) {
    const auto [i, j, k] = std::array{n / 9, n / 3 % 3, n % 3};
    if ((index == 0 && i >= j) || (index == 2 && j >= k)) continue;
    declare.real(element(element(element(member(term, &RpvTerm::by_hand), i), j), k),
                 fmt::format("{}_{}{}{}", name, i + 1, j + 1, k + 1),
                 fmt::format("RVLAM{}({},{},{})", std::array{"", "P", "B"}[index], i + 1, j + 1, k + 1), 0, any_value,
                 "One coupling by hand");
  }
}

/// Stands for # before the names of a new particle.
constexpr char names_mark = '@';

/// Drops the comments, which a card cannot hold.
std::string condense_slha(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    std::string line(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    const std::size_t hash = std::min(line.find('#'), line.size());
    if (lower_case(line.substr(0, hash)).find("qnumbers") == std::string::npos) line.resize(hash);
    std::ranges::replace(line, '#', names_mark);
    std::ranges::replace_if(
        line, [](char letter) { return std::string_view("|!;/").find(letter) != std::string_view::npos; }, '_');
    result += line + '\n';
  }
  return result;
}

/// The file comes before all other changes of the particle table, wherever it stands.
void assign_slha(Config& config, std::string_view text, std::string_view origin) {
  std::string lines(text.substr(1));
  std::ranges::replace(lines, line_mark, '\n');
  std::ranges::replace(lines, names_mark, '#');
  std::erase_if(config.particle_edits,
                [](const ParticleEdit& edit) { return edit.target == ParticleEdit::Target::slha_file; });
  config.particle_edits.insert(config.particle_edits.begin(),
                               {ParticleEdit::Target::slha_file, lines, "", {}, std::string(origin)});
}

}  // namespace

void declare_supersymmetry(Declarer& declare) {
  declare.add({"slha.file", "", "", "an SLHA file, relative to the card",
               "Masses and new particles; with susy.model = slha, the whole spectrum", assign_slha,
               [](const Config&) { return std::string(); }, true, false, condense_slha});
  declare.flag(susy(&SusyConfig::slha_decays), "slha.decays", "", false,
               "Its decay tables replace those that are calculated");
  declare_susy_options(declare);
  declare_soft_terms(declare);
  for (const int index : {0, 1, 2}) declare_rpv(declare, index);
}

}  // namespace dodona
