#include "dodona/process/selection.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "dodona/core/error.hpp"
#include "dodona/pdf/hadron_sets.hpp"
#include "dodona/process/s_channel.hpp"
#include "dodona/process/standard/qcd.hpp"
#include "dodona/settings/settings.hpp"

namespace dodona {
namespace {

std::vector<int> standard_codes(const Config& config, const Beams& beams) {
  if (!beams.are_hadrons()) return beams[0].hadron || beams[1].hadron ? std::vector{10} : std::vector{1, 2};
  std::vector<int> codes(QcdJets::codes.begin(), QcdJets::codes.end());
  if (config.cuts.pt_hat.min < config.interactions.screening_pt(beams.energy())) codes.push_back(minimum_bias_code);
  return codes;
}

std::set<int> selected_codes(const Config& config, const Beams& beams) {
  if (config.process.menu == Menu::none) return config.process.enabled;
  std::vector<int> codes = menu_codes(config.process.menu);
  if (config.process.menu <= Menu::total) std::ranges::copy(standard_codes(config, beams), std::back_inserter(codes));
  return {codes.begin(), codes.end()};
}

/// Drops the flavours that the beams do not hold, or that the card excludes.
void restrict_to(const Beams& beams, const ProcessConfig& config, Subprocess& subprocess) {
  const auto offers = [&](int side, int id) { return beams[side].holds(id) && !config.excluded[side].contains(id); };
  for (FlavourPairs& group : subprocess.incoming) {
    for (FlavourPair& pair : group) {
      for (const int side : {0, 1})
        pair.allowed[side] = pair.allowed[side] && offers(side, pair.first) && offers(1 - side, pair.second);
      // A neutrino has one helicity, where the matrix elements average over two.
      for (const int id : {pair.first, pair.second})
        pair.factor *= pdg::is_lepton(id) && !pdg::is_charged_lepton(id) ? 2 : 1;
    }
    std::erase_if(group, [](const FlavourPair& pair) { return !pair.allowed[0] && !pair.allowed[1]; });
  }
  std::erase_if(subprocess.incoming, [](const auto& group) { return group.empty(); });
}

void apply_k_factor(const ScaleConfig& config, Subprocess& subprocess) {
  if (k_factor(config, false) == 1 && k_factor(config, true) == 1) return;
  subprocess.terms = [config, plain = subprocess.terms, is_exchange = subprocess.code == 11 || subprocess.code == 381](
                         const Kinematics& k, const FlavourPair& pair) {
    Terms terms = plain(k, pair);
    for (Term& term : terms) {
      const auto& [a, b] = std::tie(term.colours[0], term.colours[1]);
      term.weight *= k_factor(config, !is_exchange && (a[0] != 0 && a[0] == b[1]) != (a[1] != 0 && a[1] == b[0]));
    }
    return terms;
  };
}

ListedProcess listed_process(int code, const Config& config, const Model& model) {
  if (const int added = code - AddedResonance::first_process;
      added >= 0 && added < std::ssize(config.added_resonances)) {
    const int id = config.added_resonances[added].id;
    return listed_s_channel(code, fmt::format("a b -> {}", model.particles.name(id)).c_str(), id, Wings::cut);
  }
  const auto listed = std::ranges::find(process_library(), code, &ListedProcess::code);
  if (listed != process_library().end()) return *listed;
  throw Error(fmt::format("{}: subprocess {} is not available in this version; `dodona processes` lists those that are",
                          origin_of_process(code, config), code));
}

void adapt(Subprocess& subprocess, const ListedProcess& listed, const Config& config, const Beams& beams) {
  const int code = listed.code;
  subprocess.code = code;
  if (subprocess.name.empty()) subprocess.name = listed.name;
  restrict_to(beams, config.process, subprocess);
  // The photons in the parton distribution of a lepton are real.
  const bool is_longitudinal = subprocess.has_virtual_photon() && (code % 2 == 0 || code == 139);
  if (is_longitudinal && !beams[0].gives_photon() && !beams[1].gives_photon()) subprocess.incoming.clear();
  if (beams.are_hadrons()) apply_k_factor(config.scales, subprocess);
}

/// Moves the soft processes from `codes` to the selection.
void select_soft(std::set<int>& codes, const Config& config, const Beams& beams, Selection& selection) {
  std::ranges::copy_if(codes, std::inserter(selection.soft, selection.soft.end()), is_soft_code);
  if (selection.soft.empty()) return;
  const int last = *selection.soft.rbegin();
  if (!beams.are_hadronic())
    throw Error(fmt::format("{}: subprocess {} ({}) needs two hadrons or resolved photons",
                            origin_of_process(last, config), last, soft_name(last)));
  std::erase_if(codes, [&](int code) {
    return is_soft_code(code) || (last == minimum_bias_code && std::ranges::count(QcdJets::codes, code) > 0);
  });
  if (last == minimum_bias_code && !codes.empty()) {
    throw Error(fmt::format("{}: subprocess {} cannot be mixed with 95 (minimum bias); run them apart",
                            origin_of_process(*codes.begin(), config), *codes.begin()));
  }
  refuse_hooks(config.process);
  if (config.cuts != Settings().config().cuts) {
    selection.notes.emplace_back(
        !beams.are_hadrons()        ? "of the cuts, only flux.* act on the soft processes and on subprocess 99"
        : last == minimum_bias_code ? "the cuts have no effect: these are minimum-bias events, as for any "
                                      "cuts.pt_hat_min below the pT0 of multiple interactions"
                                    : "the cuts have no effect on elastic and diffractive events");
  }
}

void note_idle_options(const Config& config, const Beams& beams, Selection& selection) {
  if (config.beams.polarizations != std::array{0.0, 0.0} &&
      std::ranges::none_of(selection.subprocesses, &Subprocess::is_polarized))
    selection.notes.emplace_back(
        "the polarization of the beams has no effect: it needs sparticles, subprocess 85, or 25 with "
        "process.polarized_w_pairs");
  const auto is_continued = [&](int side) {
    return is_damped(beams[side].id, config.pdf.evolution) ||
           (beams[side].gives_photon() && config.pdf.evolution == PdfEvolution::damped);
  };
  if (config.pdf.evolution >= PdfEvolution::damped_nucleons && !is_continued(0) && !is_continued(1))
    selection.notes.emplace_back("pdf.evolves damps neither of these beams");
  if (!beams.are_hadrons() &&
      (config.scales.k_factor == KFactor::common || config.scales.k_factor == KFactor::by_colour_flow))
    selection.notes.emplace_back("process.k_factor has no effect: it needs two hadron beams");
}

}  // namespace

std::string origin_of_process(int code, const Config& config) {
  return config.origin_of(config.process.menu == Menu::none ? fmt::format("subprocess {}", code) : "process.menu");
}

Subprocess make_subprocess(int code, const Config& config, const Model& model, const Beams& beams) {
  if (code == 99)
    throw Error(origin_of_process(code, config) + ": subprocess 99 needs a virtual photon, as from gamma/e-");
  const ListedProcess listed = listed_process(code, config, model);
  Subprocess subprocess = listed.make({config, model, {beams[0].id, beams[1].id}});
  if (const int id = subprocess.layout.resonance;
      id != 0 && subprocess.layout.is_resonant() && model.particles[id].has_listed_widths())
    throw Error(fmt::format("{}: subprocess {} needs the calculated widths of {}, not a table",
                            origin_of_process(code, config), code, model.particles.name(id)));
  for (Subprocess& variant : subprocess.variants) adapt(variant, listed, config, beams);
  adapt(subprocess, listed, config, beams);
  return subprocess;
}

void refuse_hooks(const ProcessConfig& process) {
  if (process.cut_hook || process.weight_hook != WeightHook::off || process.bias_power != 0 ||
      !process.excluded[0].empty() || !process.excluded[1].empty()) {
    throw Error(
        "soft processes and subprocess 99 can have no hook, bias or excluded flavour; leave out 91 to 94, and set "
        "cuts.pt_hat_min above "
        "the pT0 of multiple interactions");
  }
}

Selection select_processes(const Config& config, const Model& model, const Beams& beams) {
  return select_codes(selected_codes(config, beams), config, model, beams);
}

Selection select_codes(std::set<int> codes, const Config& config, const Model& model, const Beams& beams) {
  Selection selection;
  if (codes.empty()) throw Error("no subprocess is switched on; set process.menu (MSEL) or process.enable (MSUB)");
  if (config.process.menu != Menu::none && !std::ranges::includes(codes, config.process.enabled)) {
    selection.notes.emplace_back("process.enable (MSUB) has no effect: it needs process.menu = none (MSEL = 0)");
  }
  select_soft(codes, config, beams, selection);
  for (const int code : codes) {
    Subprocess subprocess = make_subprocess(code, config, model, beams);
    // A menu gives those of its subprocesses that the beams allow.
    const bool is_needed =
        config.process.menu == Menu::none || (code == *codes.rbegin() && selection.subprocesses.empty());
    std::vector<Subprocess> variants = std::exchange(subprocess.variants, {});
    variants.insert(variants.begin(), subprocess);
    std::erase_if(variants, [](const Subprocess& variant) { return variant.incoming.empty(); });
    if (variants.empty() && is_needed) {
      throw Error(fmt::format(
          "{}: subprocess {} ({}) is not possible with the beams {} and {}{}; choose other beams or processes",
          origin_of_process(code, config), code, subprocess.name, model.particles.name(beams[0].id),
          model.particles.name(beams[1].id),
          config.process.excluded == decltype(config.process.excluded){} ? "" : " without the excluded flavours"));
    }
    std::ranges::move(variants, std::back_inserter(selection.subprocesses));
  }
  const bool has_photon = beams[0].photon_class != PhotonClass::none || beams[1].photon_class != PhotonClass::none;
  if (std::ranges::any_of(selection.subprocesses, &Subprocess::is_negative) && (has_photon || !selection.soft.empty()))
    throw Error(config.origin_of("onia.state") +
                ": signed weights cannot be mixed with soft processes or photon beams");
  note_idle_options(config, beams, selection);
  return selection;
}

}  // namespace dodona
