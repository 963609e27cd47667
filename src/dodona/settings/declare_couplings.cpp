// Couplings and parton distributions.
#include <fmt/format.h>

#include <algorithm>

#include "dodona/core/error.hpp"
#include "dodona/settings/declaration.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

void declare_strong(Declarer& declare) {
  using C = CouplingConfig;
  const auto at = [](auto member) { return field(&Config::couplings, member); };
  declare.choice(at(&C::alpha_s_order), "couplings.alpha_s_order", "MSTP(2)", AlphaSOrder::first,
                 {{"fixed", AlphaSOrder::fixed}, {"first", AlphaSOrder::first}, {"second", AlphaSOrder::second}},
                 "Running of alpha_s in hard processes and widths");
  declare.choice(
      at(&C::lambda_source), "couplings.lambda_source", "MSTP(3)", LambdaSource::pdf,
      {{"own", LambdaSource::own}, {"pdf", LambdaSource::pdf}, {"pdf_everywhere", LambdaSource::pdf_everywhere}},
      "Lambda from its own settings, or from the proton set (pdf: except in resonance decays)");
  declare.real(at(&C::lambda), "couplings.lambda", "PARP(1)", 0.25, {0.01, 1},
               "Lambda of hard processes, for lambda_source = own (GeV)");
  declare.real(at(&C::fixed_alpha_s), "couplings.fixed_alpha_s", "PARU(111)", 0.2, {0.001, 1},
               "alpha_s where it does not run");
  declare.integer(at(&C::lambda_flavours), "couplings.lambda_flavours", "MSTU(112)", 5, {3, 6},
                  "Number of flavours that couplings.lambda refers to");
  using R = AlphaSRunning;
  const auto running = [](auto member) { return field(&Config::couplings, &C::running, member); };
  declare.integer(running(&R::fewest_flavours), "couplings.fewest_flavours", "MSTU(113)", 3, {3, 6},
                  "Fewest flavours in the alpha_s of hard processes and widths");
  declare.integer(running(&R::most_flavours), "couplings.most_flavours", "MSTU(114)", 5, {3, 6},
                  "Most flavours in that alpha_s");
  declare.real(running(&R::threshold_factor), "couplings.threshold_factor", "PARU(113)", 1, {0.1, 100},
               "Its flavour thresholds lie at this times the squared quark mass");
  declare.choice(
      running(&R::limit), "couplings.alpha_s_limit", "MSTU(115)", AlphaSLimit::divergent,
      {{"divergent", AlphaSLimit::divergent}, {"softened", AlphaSLimit::softened}, {"frozen", AlphaSLimit::frozen}},
      "That alpha_s at small Q^2; softened has ln(1 + Q^2 / Lambda^2)");
  declare.real(running(&R::frozen_below), "couplings.alpha_s_frozen_below", "PARU(114)", 4, non_negative,
               "Q^2 below which a frozen alpha_s is constant (GeV^2)");
  declare.real(running(&R::largest), "couplings.largest_alpha_s", "PARU(115)", 10, {0.1, 100}, "Its highest value");
  declare.flag(at(&C::running_masses), "couplings.running_masses", "MSTP(37)", true,
               "Yukawa couplings have running quark masses");
  declare.real(at(&C::mass_scale_factor), "couplings.mass_scale_factor", "PARP(37)", 1, {0.1, 10},
               "A quark has its MSbar mass at this times that mass");
  constexpr std::array masses{0.0099, 0.0056, 0.199, 1.23, 4.17, 165.0};
  for (std::size_t i = 0; i < masses.size(); ++i) {
    declare.real([=](Config& config) -> double& { return config.couplings.quark_masses[i]; },
                 fmt::format("couplings.msbar_mass_{}", "duscbt"[i]), fmt::format("PARF({})", 91 + i), masses[i],
                 {0, 1e4}, "Where the running of a quark mass starts (GeV)");
  }
}

void declare_electroweak(Declarer& declare) {
  using C = CouplingConfig;
  const auto at = [](auto member) { return field(&Config::couplings, member); };
  declare.choice(
      at(&C::alpha_em_mode), "couplings.alpha_em_mode", "MSTU(101)", AlphaEmMode::running,
      {{"fixed", AlphaEmMode::fixed}, {"running", AlphaEmMode::running}, {"two_values", AlphaEmMode::two_values}},
      "Running of alpha_em in hard processes and widths");
  declare.real(at(&C::alpha_em_zero), "couplings.alpha_em_zero", "PARU(101)", 0.00729735, {0.001, 0.02},
               "alpha_em at zero momentum transfer");
  declare.real(at(&C::alpha_em_high), "couplings.alpha_em_high", "PARU(103)", 0.007764, {0.001, 0.02},
               "alpha_em above the border, for alpha_em_mode = two_values");
  declare.real(at(&C::alpha_em_border), "couplings.alpha_em_border", "PARU(104)", 1, non_negative,
               "Q^2 between the two values of alpha_em (GeV^2)");
  declare.real(at(&C::sin2_theta_w), "couplings.sin2_theta_w", "PARU(102)", 0.232, {0.01, 0.99}, "Weak mixing angle");
  declare.choice(at(&C::electroweak_input), "couplings.electroweak_input", "MSTP(8)", ElectroweakInput::alpha_em,
                 {{"alpha_em", ElectroweakInput::alpha_em},
                  {"fermi_constant", ElectroweakInput::fermi_constant},
                  {"on_shell", ElectroweakInput::on_shell}},
                 "The last two derive alpha_em from G_F; on_shell also the mixing angle from the masses of W and Z");
  declare.real(at(&C::fermi_constant), "couplings.fermi_constant", "PARU(105)", 1.16639e-5, {1e-6, 1e-4},
               "G_F (1 / GeV^2)");

  declare.integer(at(&C::generations), "couplings.generations", "MSTP(1)", 3, {3, 4}, "Number of fermion generations");
  constexpr std::array<std::array<double, 4>, 4> ckm2{
      {{0.95113, 0.04884, 0.00003, 0}, {0.04884, 0.9494, 0.00176, 0}, {0.00003, 0.00176, 0.99821, 0}, {0, 0, 0, 1}}};
  constexpr std::array ups{"u", "c", "t", "tprime"};
  constexpr std::array downs{"d", "s", "b", "bprime"};
  for (std::size_t i = 0; i < 4; ++i) {
    for (std::size_t j = 0; j < 4; ++j) {
      declare.real([=](Config& config) -> double& { return config.couplings.ckm2[i][j]; },
                   fmt::format("couplings.v2_{}{}", ups[i], downs[j]), fmt::format("VCKM({},{})", i + 1, j + 1),
                   ckm2[i][j], probability, "Squared element of the quark mixing matrix");
    }
  }
}

/// A built-in set is stored by its name, whichever way the card gives it.
void declare_set(Declarer& declare, PdfChoice PdfConfig::* choice, std::string_view hadron, int alias,
                 const char* initial, const std::vector<Option>& built_in) {
  std::string allowed;
  for (const Option& set : built_in) allowed += fmt::format("{} ({}), ", set.name, set.number);
  allowed += "or an LHAPDF set as NAME[/MEMBER], number or path";
  const auto assign = [=](Config& config, std::string_view text, std::string_view /*origin*/) {
    const bool is_number = text.find_first_not_of("+-0123456789. ") == std::string_view::npos;
    const int number = is_number ? parse_integer(text) : 0;
    const auto found = std::ranges::find_if(
        built_in, [&](const Option& set) { return set.number == number || set.name == lower_case(text); });
    constexpr int first_of_lhapdf = 200;
    if (found == built_in.end() && is_number && number < first_of_lhapdf)
      throw Error(fmt::format("option {} is not available in this version; choose one of: {}", number, allowed));
    (config.pdf.*choice).set = found != built_in.end() ? std::string(found->name)
                               : is_number             ? std::to_string(number)
                                                       : std::string(text);
  };
  declare.add({.name = fmt::format("pdf.{}", hadron),
               .alias = fmt::format("MSTP({})", alias),
               .default_value = initial,
               .allowed = allowed,
               .help = fmt::format("Parton distributions of the {}", hadron),
               .assign = assign,
               .show = [=](const Config& config) { return (config.pdf.*choice).set; },
               .takes_path = true});
  declare.choice(field(&Config::pdf, choice, &PdfChoice::library),
                 hadron == "proton" ? "pdf.numbering" : "pdf.pion_numbering", fmt::format("MSTP({})", alias + 1),
                 PdfLibrary::internal, {{"internal", PdfLibrary::internal}, {"lhapdf", PdfLibrary::lhapdf}},
                 fmt::format("Whose number MSTP({}) is; if it is lhapdf, pdf.{} must be a set of that", alias, hadron));
}

void declare_distributions(Declarer& declare) {
  using C = PdfConfig;
  const auto at = [](auto member) { return field(&Config::pdf, member); };
  declare_set(declare, &C::proton, "proton", 51, "cteq5l",
              {{"cteq3l", 1},
               {"cteq3m", 2},
               {"cteq3d", 3},
               {"grv94l", 4},
               {"grv94m", 5},
               {"grv94d", 6},
               {"cteq5l", 7},
               {"cteq5m1", 8},
               {"grv92l", 11},
               {"ehlq1", 12},
               {"ehlq2", 13},
               {"do1", 14},
               {"do2", 15},
               {"toy", 16},
               {"cteq6l1", 10042}});
  declare_set(declare, &C::pion, "pion", 53, "grv_pion", {{"owens1", 1}, {"owens2", 2}, {"grv_pion", 3}});
  declare.choice(at(&C::evolution), "pdf.evolves", "MSTP(57)", PdfEvolution::plain,
                 {{"off", PdfEvolution::frozen},
                  {"on", PdfEvolution::plain},
                  {"damped_nucleons", PdfEvolution::damped_nucleons},
                  {"damped", PdfEvolution::damped}},
                 "off keeps the partons of the lowest Q^2; damped takes those of p, n, pi+- and vector mesons to Regge "
                 "powers at small x and Q^2");
  declare.integer(at(&C::heaviest_quark), "pdf.heaviest_quark", "MSTP(58)", 5, {2, 8}, "Heaviest quark in a hadron");
  declare.choice(at(&C::scale), "pdf.scale", "MSTP(69)", PdfScale::process,
                 {{"process", PdfScale::process}, {"s_for_leptons", PdfScale::s_for_leptons}, {"s", PdfScale::s}},
                 "Q^2 of the distributions: that of the process, or s for two leptons or for any beams");
  declare.choice(at(&C::lepton_scheme), "pdf.lepton", "MSTP(59)", LeptonScheme::lep1,
                 {{"lep1", LeptonScheme::lep1}, {"beta", LeptonScheme::beta}},
                 "Distribution of a lepton inside itself");
  declare.choice(at(&C::photon_range), "pdf.photon_range", "MSTP(13)", PhotonRange::hard_scale,
                 {{"hard_scale", PhotonRange::hard_scale}, {"fixed", PhotonRange::fixed}},
                 "Up to which virtuality a photon inside a lepton counts");
  declare.real(at(&C::highest_photon_q2), "pdf.highest_photon_q2", "PARP(13)", 1, {1e-6, unlimited},
               "That virtuality, for photon_range = fixed (GeV^2)");
}

}  // namespace

void declare_couplings(Declarer& declare) {
  declare_strong(declare);
  declare_electroweak(declare);
  declare_distributions(declare);
}

}  // namespace dodona
