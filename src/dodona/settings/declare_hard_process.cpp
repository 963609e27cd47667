#include <fmt/format.h>

#include "dodona/core/error.hpp"
#include "dodona/settings/declaration.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

void declare_couplings(Declarer& declare) {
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
               "Five-flavour Lambda of hard processes, for lambda_source = own (GeV)");
  declare.real(at(&C::fixed_alpha_s), "couplings.fixed_alpha_s", "PARU(111)", 0.2, {0.001, 1},
               "alpha_s where it does not run");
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

  constexpr std::array<std::array<double, 3>, 3> ckm2{
      {{0.95113, 0.04884, 0.00003}, {0.04884, 0.9494, 0.00176}, {0.00003, 0.00176, 0.99821}}};
  for (std::size_t i = 0; i < 3; ++i) {
    for (std::size_t j = 0; j < 3; ++j) {
      declare.real([=](Config& config) -> double& { return config.couplings.ckm2[i][j]; },
                   fmt::format("couplings.v2_{}{}", "uct"[i], "dsb"[j]), fmt::format("VCKM({},{})", i + 1, j + 1),
                   ckm2[i][j], probability, "Squared element of the quark mixing matrix");
    }
  }

  declare.choice(field(&Config::pdf, &PdfConfig::proton_set), "pdf.proton", "MSTP(51)", 7,
                 {{"cteq5l", 7}, {"cteq6l1", 10042}}, "Parton distributions of the proton");
  declare.choice(field(&Config::pdf, &PdfConfig::library), "pdf.numbering", "MSTP(52)", PdfLibrary::internal,
                 {{"internal", PdfLibrary::internal}, {"lhapdf", PdfLibrary::lhapdf}},
                 "Whose number MSTP(51) is; it must agree with pdf.proton if it is lhapdf");
}

void declare_processes(Declarer& declare) {
  using C = ProcessConfig;
  const auto at = [](auto member) { return field(&Config::process, member); };
  declare.choice(at(&C::menu), "process.menu", "MSEL", Menu::standard,
                 {{"none", Menu::none},
                  {"standard", Menu::standard},
                  {"charm", Menu::charm},
                  {"bottom", Menu::bottom},
                  {"top", Menu::top},
                  {"z", Menu::z},
                  {"w", Menu::w}},
                 "A set of subprocesses; standard is QCD for hadrons and gamma*/Z for leptons");
  const auto switch_to = [](bool on) {
    return [on](Config& config, std::string_view text, std::string_view origin) {
      for (const std::string_view word : split(text, " \t,")) {
        const int code = parse_integer(word);
        if (code < 1 || code > 500) throw Error(fmt::format("there is no subprocess {}; codes run to 500", code));
        config.process.enabled.erase(code);
        if (on) config.process.enabled.insert(code);
        config.origins[fmt::format("subprocess {}", code)] = origin;
      }
    };
  };
  declare.add({"process.enable", "MSUB(n)=1", "", "subprocess codes", "Subprocesses to run, for process.menu = none",
               switch_to(true),
               [](const Config& config) { return fmt::format("{}", fmt::join(config.process.enabled, " ")); }});
  declare.add({"process.disable", "MSUB(n)=0", "", "subprocess codes", "Takes subprocesses off process.enable again",
               switch_to(false), [](const Config&) { return std::string(); }});
  declare.integer(at(&C::heavy_flavour), "process.heavy_flavour", "MSTP(7)", 0, {0, 6},
                  "Quark of subprocesses 81 and 82; 0 for the heaviest that a gluon may split into");
  declare.choice(at(&C::gamma_z), "process.gamma_z", "MSTP(43)", Interference::full,
                 {{"photon", Interference::photon}, {"z", Interference::z}, {"full", Interference::full}},
                 "Which parts of gamma*/Z contribute");
  declare.real(at(&C::scale_factor), "process.scale_factor", "PARP(34)", 1, {0.01, 100},
               "Factor on Q^2 in the parton distributions and alpha_s of the hard process");
  declare.choice(at(&C::resonance_decays), "resonances.decay", "MSTP(41)", ResonanceDecayMode::by_particle,
                 {{"off", ResonanceDecayMode::off},
                  {"on", ResonanceDecayMode::on},
                  {"by_particle", ResonanceDecayMode::by_particle}},
                 "Whether W, Z and top decay");
  declare.flag(at(&C::resonance_widths), "resonances.breit_wigner", "MSTP(42)", true,
               "Resonances from 2 -> 2 processes and from decays have a mass distribution");
  declare.real(at(&C::narrow_width), "resonances.narrow_width", "PARP(41)", 0.02, non_negative,
               "Narrower resonances stay on their mass shell (GeV)");
  declare.flag(at(&C::decay_correlations), "resonances.correlations", "MSTP(47)", true,
               "Decay angles follow the matrix elements, rather than being isotropic");
}

void declare_cuts(Declarer& declare) {
  using C = CutConfig;
  const auto lower = [&](Window C::* window, std::string_view name, int index, double initial, Window range,
                         std::string_view what) {
    declare.real(field(&Config::cuts, window, &Window::min), fmt::format("cuts.{}_min", name),
                 fmt::format("CKIN({})", index), initial, range, fmt::format("Lowest {}", what));
  };
  const auto open_ended = [&](Window C::* window, std::string_view name, int index, double low, std::string_view what) {
    lower(window, name, index, low, non_negative, what);
    declare.upper_limit(field(&Config::cuts, window, &Window::max), fmt::format("cuts.{}_max", name),
                        fmt::format("CKIN({})", index + 1), fmt::format("Highest {}", what));
  };
  const auto bounded = [&](Window C::* window, std::string_view name, int index, Window initial, Window range,
                           std::string_view what) {
    lower(window, name, index, initial.min, range, what);
    declare.real(field(&Config::cuts, window, &Window::max), fmt::format("cuts.{}_max", name),
                 fmt::format("CKIN({})", index + 1), initial.max, range, fmt::format("Highest {}", what));
  };
  constexpr Window cosine{-1, 1};
  constexpr Window wide{-40, 40};
  open_ended(&C::m_hat, "m_hat", 1, 2, "mass of the hard process (GeV)");
  open_ended(&C::pt_hat, "pt_hat", 3, 0, "pT of its two products in its rest frame (GeV)");
  declare.real(field(&Config::cuts, &C::singular_pt), "cuts.singular_pt", "CKIN(5)", 1, {0.01, unlimited},
               "Lowest pT of processes that diverge at pT = 0 (GeV)");
  declare.real(field(&Config::cuts, &C::singular_mass), "cuts.singular_mass", "CKIN(6)", 1, {0.001, unlimited},
               "A 2 -> 2 process counts as divergent if a product is lighter than this (GeV)");
  bounded(&C::y_hat, "y_hat", 7, {-10, 10}, any_value, "rapidity of the hard process in the beams' rest frame");
  bounded(&C::y_larger, "y_larger", 9, wide, any_value, "value of the larger rapidity of the two products");
  bounded(&C::y_smaller, "y_smaller", 11, wide, any_value, "value of the smaller rapidity");
  bounded(&C::eta_larger, "eta_larger", 13, wide, any_value, "value of the larger pseudorapidity");
  bounded(&C::eta_smaller, "eta_smaller", 15, wide, any_value, "value of the smaller pseudorapidity");
  bounded(&C::cos_larger, "cos_larger", 17, cosine, cosine, "value of the larger cos(theta)");
  bounded(&C::cos_smaller, "cos_smaller", 19, cosine, cosine, "value of the smaller cos(theta)");
  bounded(&C::x_a, "x_a", 21, probability, probability, "momentum fraction of the parton from beam a");
  bounded(&C::x_b, "x_b", 23, probability, probability, "momentum fraction of the parton from beam b");
  bounded(&C::x_feynman, "x_feynman", 25, cosine, cosine, "x_a - x_b");
  bounded(&C::cos_theta_hat, "cos_theta_hat", 27, cosine, cosine, "cosine of the scattering angle in the rest frame");
  open_ended(&C::t_hat, "t_hat", 35, 0, "|t| of a 2 -> 2 process (GeV^2)");
  open_ended(&C::u_hat, "u_hat", 37, 0, "|u| of a 2 -> 2 process (GeV^2)");
  open_ended(&C::lighter_resonance, "lighter_resonance", 41, 12, "mass of the lighter resonance of a pair (GeV)");
  open_ended(&C::heavier_resonance, "heavier_resonance", 43, 12, "mass of the heavier resonance of a pair (GeV)");
  open_ended(&C::secondary_resonance, "secondary_resonance", 45, 12, "mass of a resonance from a decay (GeV)");
}

}  // namespace

void declare_hard_process(Declarer& declare) {
  declare_couplings(declare);
  declare_processes(declare);
  declare_cuts(declare);
}

}  // namespace dodona
