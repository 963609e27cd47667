#include <fmt/format.h>

#include "dodona/core/error.hpp"
#include "dodona/settings/declaration.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

void declare_selection(Declarer& declare) {
  using C = ProcessConfig;
  const auto at = [](auto member) { return field(&Config::process, member); };
  declare.choice(at(&C::menu), "process.menu", "MSEL", Menu::standard,
                 {{"none", Menu::none},
                  {"standard", Menu::standard},
                  {"total", Menu::total},
                  {"charm", Menu::charm},
                  {"bottom", Menu::bottom},
                  {"top", Menu::top},
                  {"b_prime", Menu::b_prime},
                  {"t_prime", Menu::t_prime},
                  {"prompt_photons", Menu::prompt_photons},
                  {"z", Menu::z},
                  {"w", Menu::w},
                  {"z_jet", Menu::z_jet},
                  {"w_jet", Menu::w_jet},
                  {"boson_pairs", Menu::boson_pairs},
                  {"higgs", Menu::higgs},
                  {"higgs_with_boson", Menu::higgs_with_boson},
                  {"higgs_from_leptons", Menu::higgs_from_leptons},
                  {"single_bottom", Menu::single_bottom},
                  {"single_top", Menu::single_top},
                  {"single_b_prime", Menu::single_b_prime},
                  {"single_t_prime", Menu::single_t_prime},
                  {"neutral_higgs", Menu::neutral_higgs},
                  {"z_prime", Menu::z_prime},
                  {"w_prime", Menu::w_prime},
                  {"charged_higgs", Menu::charged_higgs},
                  {"horizontal_boson", Menu::horizontal_boson},
                  {"leptoquark", Menu::leptoquark},
                  {"sparticles", Menu::sparticles},
                  {"squarks_and_gluinos", Menu::squarks_and_gluinos},
                  {"stops", Menu::stops},
                  {"sleptons", Menu::sleptons},
                  {"associated_sparticles", Menu::associated_sparticles},
                  {"gauginos", Menu::gauginos},
                  {"sbottoms", Menu::sbottoms},
                  {"technicolor", Menu::technicolor},
                  {"new_jets", Menu::new_jets},
                  {"charmonium", Menu::charmonium},
                  {"bottomonium", Menu::bottomonium},
                  {"onia", Menu::onia}},
                 "A set of subprocesses; standard is QCD for hadrons, and depends on the beams otherwise");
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
  declare.integer(at(&C::heavy_flavour), "process.heavy_flavour", "MSTP(7)", 0, {0, 17},
                  "Fermion of subprocesses 81 to 85; 0 for the last that a gluon or photon may split into");
}

void declare_incoming(Declarer& declare, int side) {
  const auto switch_to = [side](bool on) {
    return [side, on](Config& config, std::string_view text, std::string_view /*origin*/) {
      for (const std::string_view word : split(text, " \t,")) {
        const int id = parse_integer(word);
        if (id == 0 || std::abs(id) > 24) throw Error(fmt::format("{} is no code of an incoming parton", id));
        config.process.excluded[side].erase(id);
        if (!on) config.process.excluded[side].insert(id);
      }
    };
  };
  const char beam = "ab"[side];
  declare.add(
      {fmt::format("process.exclude_{}", beam), fmt::format("KFIN({},n)=0", side + 1), "", "PDG codes",
       fmt::format("Partons of beam {} that may not enter the hard process", beam), switch_to(false),
       [side](const Config& config) { return fmt::format("{}", fmt::join(config.process.excluded[side], " ")); }});
  declare.add({fmt::format("process.allow_{}", beam), fmt::format("KFIN({},n)=1", side + 1), "", "PDG codes",
               "Lets excluded partons enter again", switch_to(true), [](const Config&) { return std::string(); }});
}

void declare_matrix_elements(Declarer& declare) {
  using C = ProcessConfig;
  const auto at = [](auto member) { return field(&Config::process, member); };
  declare.choice(at(&C::gamma_z), "process.gamma_z", "MSTP(43)", Interference::full,
                 {{"photon", Interference::photon}, {"z", Interference::z}, {"full", Interference::full}},
                 "Which parts of gamma*/Z contribute");
  declare.choice(at(&C::exchange), "process.exchange", "MSTP(21)", Exchange::all,
                 {{"none", Exchange::none},
                  {"all", Exchange::all},
                  {"photon", Exchange::photon},
                  {"z", Exchange::z},
                  {"neutral", Exchange::neutral},
                  {"charged", Exchange::charged}},
                 "The bosons that subprocess 10 exchanges");
  declare.flag(at(&C::top_partners), "process.top_partners", "MSTP(9)", false,
               "A quark that emits a W may turn into a top");
  declare.flag(at(&C::colour_interference), "process.colour_interference", "MSTP(34)", true,
               "QCD jet processes include the interference of their colour flows");
  declare.choice(
      at(&C::threshold), "process.threshold", "MSTP(35)", ThresholdFactor::none,
      {{"none", ThresholdFactor::none}, {"fixed", ThresholdFactor::fixed}, {"running", ThresholdFactor::running}},
      "Factor for the bound states of a heavy quark pair, by its alpha_s");
  declare.real(at(&C::threshold_alpha_s), "process.threshold_alpha_s", "PARP(35)", 0.2, {0.001, 1},
               "That alpha_s, where it is fixed");
  declare.real(at(&C::threshold_width), "process.threshold_width", "PARP(36)", 0, non_negative,
               "Width of the quark in the scale of that alpha_s, where it runs (GeV)");
  declare.choice(
      at(&C::threshold_limit), "process.threshold_limit", "MSTP(36)", AlphaSLimit::frozen,
      {{"divergent", AlphaSLimit::divergent}, {"softened", AlphaSLimit::softened}, {"frozen", AlphaSLimit::frozen}},
      "That alpha_s at small Q^2");
  declare.integer(at(&C::loop_flavours), "process.loop_flavours", "MSTP(38)", 5, {0, 8},
                  "Massless quarks in box graphs, with a heavy top in Higgs + jet; 0 for the true masses in both");
  declare.choice(at(&C::coulomb), "process.coulomb", "MSTP(40)", Coulomb::none,
                 {{"none", Coulomb::none},
                  {"first_order", Coulomb::first_order},
                  {"second_order", Coulomb::second_order},
                  {"damped", Coulomb::damped},
                  {"stable", Coulomb::stable}},
                 "Coulomb correction of W pairs");
  declare.flag(at(&C::polarized_w_pairs), "process.polarized_w_pairs", "MSTP(50)", false,
               "W pairs follow the polarization of the beams");
  declare.flag(at(&C::cut_hook), "process.cut_hook", "MSTP(141)", false,
               "Hard processes must pass the cut hook of a program");
  declare.choice(at(&C::weight_hook), "process.weight_hook", "MSTP(142)", WeightHook::off,
                 {{"off", WeightHook::off}, {"bias", WeightHook::bias}, {"factor", WeightHook::factor}},
                 "The weight hook of a program biases the events, or multiplies the cross section");
  declare.flag(at(&C::veto_hook), "process.veto_hook", "MSTP(143)", false,
               "The veto hook of a program may drop an event after its showers");
  declare.real(at(&C::precision), "process.precision", "", 0.007, {1e-4, 0.1},
               "Relative error at which the integration of a cross section stops");
  declare.real(at(&C::bias_power), "process.bias_power", "", 0, {-20, 20},
               "Events are biased by this power of pT, and carry the inverse as a weight");
}

void declare_scales(Declarer& declare) {
  using C = ScaleConfig;
  const auto at = [](auto member) { return field(&Config::scales, member); };
  declare.choice(at(&C::pairs), "process.scale", "MSTP(32)", PairScale::mean_mt_and_virtuality,
                 {{"symmetric", PairScale::symmetric},
                  {"mean_mt", PairScale::mean_mt},
                  {"smaller_of_t_and_u", PairScale::smaller_of_t_and_u},
                  {"s_hat", PairScale::s_hat},
                  {"t_hat", PairScale::t_hat},
                  {"least_virtuality", PairScale::least_virtuality},
                  {"typical_virtuality", PairScale::typical_virtuality},
                  {"mean_mt_and_virtuality", PairScale::mean_mt_and_virtuality},
                  {"summed_masses", PairScale::summed_masses},
                  {"s", PairScale::s},
                  {"mean_mass", PairScale::mean_mass},
                  {"fixed", PairScale::fixed},
                  {"pt", PairScale::pt}},
                 "Q^2 of a 2 -> 2 process");
  declare.choice(at(&C::dis_showers), "process.dis_shower_scale", "MSTP(22)", DisScale::process,
                 {{"process", DisScale::process},
                  {"q2", DisScale::q2},
                  {"w2", DisScale::w2},
                  {"q_times_w", DisScale::q_times_w},
                  {"first_order", DisScale::first_order}},
                 "Where showers start in subprocesses 10 and 83 of a lepton and a hadron; first_order is Q^2 (1 - x) "
                 "max(1, ln(1 / x))");
  declare.choice(at(&C::triplets), "process.higgs_quark_scale", "MSTP(39)", TripletScale::larger_mt,
                 {{"quark_mass", TripletScale::quark_mass},
                  {"larger_mt", TripletScale::larger_mt},
                  {"higgs_mass", TripletScale::higgs_mass},
                  {"s_hat", TripletScale::s_hat},
                  {"nominal_higgs_mass", TripletScale::nominal_higgs_mass},
                  {"mean_mass", TripletScale::mean_mass},
                  {"mean_mt", TripletScale::mean_mt},
                  {"fixed", TripletScale::fixed}},
                 "Q^2 of a Higgs boson with a pair of heavy quarks");
  declare.real(at(&C::factor), "process.scale_factor", "PARP(34)", 1, {0.01, 100},
               "Factor on Q^2 in the parton distributions and alpha_s of the hard process");
  declare.real(at(&C::fixed_pdf2), "process.fixed_pdf_scale2", "PARP(193)", 1e4, {0.1, unlimited},
               "A fixed Q^2 of the parton distributions (GeV^2)");
  declare.real(at(&C::fixed_alpha_s2), "process.fixed_alpha_s_scale2", "PARP(194)", 1e4, {0.1, unlimited},
               "A fixed Q^2 of alpha_s (GeV^2)");
  declare.choice(
      at(&C::k_factor), "process.k_factor", "MSTP(33)", KFactor::none,
      {{"none", KFactor::none},
       {"common", KFactor::common},
       {"by_colour_flow", KFactor::by_colour_flow},
       {"by_scale", KFactor::by_scale},
       {"interactions", KFactor::interactions},
       {"common_and_interactions", KFactor::common_and_interactions}},
      "K factor of processes between two hadrons; interactions: multiple interactions take that for annihilation");
  declare.real(at(&C::common_k), "process.common_k", "PARP(31)", 1.5, {0.001, 1000}, "The common K factor");
  declare.real(at(&C::annihilation_k), "process.annihilation_k", "PARP(32)", 2, {0.001, 1000},
               "That of graphs in which colour annihilates, for k_factor = by_colour_flow");
  declare.real(at(&C::k_scale_factor), "process.k_scale_factor", "PARP(33)", 0.075, {0.001, 100},
               "Factor on Q^2 in alpha_s, for k_factor = by_scale");
}

}  // namespace

void declare_hard_process(Declarer& declare) {
  declare_selection(declare);
  for (const int side : {0, 1}) declare_incoming(declare, side);
  declare_matrix_elements(declare);
  declare_scales(declare);
}

}  // namespace dodona
