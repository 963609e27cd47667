#include "dodona/process/library.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "dodona/core/error.hpp"
#include "dodona/process/electroweak.hpp"
#include "dodona/process/qcd.hpp"
#include "dodona/process/w_pair.hpp"
#include "dodona/settings/settings.hpp"

namespace dodona {
namespace {

std::set<int> qcd_jet_codes() { return {11, 12, 13, 28, 53, 68}; }

std::set<int> selected_codes(const Config& config, const Beams& beams, double screening_pt) {
  switch (config.process.menu) {
    case Menu::none: return config.process.enabled;
    case Menu::charm:
    case Menu::bottom:
    case Menu::top: return {81, 82};
    case Menu::z: return {1};
    case Menu::w: return {2};
    case Menu::standard: break;
  }
  if (!beams.are_hadrons()) return {1};
  std::set<int> codes = qcd_jet_codes();
  if (config.cuts.pt_hat.min < screening_pt) codes.insert(minimum_bias_code);
  return codes;
}

int heavy_flavour(const ProcessConfig& config, const QcdJets& jets) {
  if (config.menu != Menu::none) return static_cast<int>(config.menu);
  const int quark = config.heavy_flavour != 0 ? config.heavy_flavour : jets.heaviest_new_quark();
  if (quark == 0) throw Error("subprocesses 81 and 82 need a quark; set process.heavy_flavour");
  return quark;
}

/// The line of the card that switched a subprocess on.
std::string origin_of(int code, const Config& config) {
  return config.origin_of(config.process.menu == Menu::none ? fmt::format("subprocess {}", code) : "process.menu");
}

Subprocess make_subprocess(int code, const Config& config, const Model& model) {
  if (code == 1) return gamma_z_production(model, config.process.gamma_z);
  if (code == 2) return w_production(model);
  if (code == 25) return w_pair_production(model);
  const QcdJets jets(model.particles);
  if (code == 81 || code == 82) return heavy_quark_pair(heavy_flavour(config.process, jets), model)[code - 81];
  for (const Subprocess& subprocess : jets.subprocesses()) {
    if (subprocess.code == code) return subprocess;
  }
  throw Error(fmt::format("{}: subprocess {} is not available in this version; available: 1, 2, {}, 25, 81, 82, 95",
                          origin_of(code, config), code, fmt::join(qcd_jet_codes(), ", ")));
}

/// Drops the flavours that the beams do not hold.
void restrict_to(const Beams& beams, Subprocess& subprocess) {
  for (std::vector<FlavourPair>& group : subprocess.incoming) {
    std::erase_if(group, [&](const FlavourPair& pair) {
      return !(beams[0].holds(pair.first) && beams[1].holds(pair.second)) &&
             !(beams[1].holds(pair.first) && beams[0].holds(pair.second));
    });
  }
  std::erase_if(subprocess.incoming, [](const auto& group) { return group.empty(); });
}

void check_minimum_bias(const std::set<int>& codes, const Config& config, const Beams& beams, Selection& selection) {
  if (!beams.are_hadrons())
    throw Error(origin_of(minimum_bias_code, config) + ": subprocess 95 (minimum bias) needs two hadron beams");
  for (const int code : codes) {
    if (code != minimum_bias_code && !qcd_jet_codes().contains(code)) {
      throw Error(fmt::format("{}: subprocess {} cannot be mixed with 95 (minimum bias); run them apart",
                              origin_of(code, config), code));
    }
  }
  if (config.cuts != Settings().config().cuts) {
    selection.notes.emplace_back(
        "the cuts have no effect: these are minimum-bias events, as for any cuts.pt_hat_min "
        "below the pT0 of multiple interactions");
  }
}

}  // namespace

Selection select_processes(const Config& config, const Model& model, const Beams& beams, double screening_pt) {
  Selection selection;
  const std::set<int> codes = selected_codes(config, beams, screening_pt);
  if (codes.empty()) throw Error("no subprocess is switched on; set process.menu (MSEL) or process.enable (MSUB)");
  if (!std::ranges::includes(codes, config.process.enabled)) {
    selection.notes.emplace_back("process.enable (MSUB) has no effect: it needs process.menu = none (MSEL = 0)");
  }
  selection.minimum_bias = codes.contains(minimum_bias_code);
  if (selection.minimum_bias) check_minimum_bias(codes, config, beams, selection);

  for (const int code : selection.minimum_bias ? qcd_jet_codes() : codes) {
    Subprocess subprocess = make_subprocess(code, config, model);
    restrict_to(beams, subprocess);
    if (subprocess.incoming.empty()) {
      throw Error(
          fmt::format("{}: subprocess {} ({}) is not possible with the beams {} and {}; choose other beams or "
                      "processes",
                      origin_of(code, config), code, subprocess.name, model.particles.name(beams[0].id),
                      model.particles.name(beams[1].id)));
    }
    selection.subprocesses.push_back(std::move(subprocess));
  }
  return selection;
}

}  // namespace dodona
