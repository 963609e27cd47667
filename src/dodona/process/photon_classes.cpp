#include "dodona/process/photon_classes.hpp"

#include <fmt/format.h>

#include "dodona/core/error.hpp"
#include "dodona/process/photon_factors.hpp"
#include "dodona/process/standard/qcd.hpp"

namespace dodona {
namespace {

using enum PhotonClass;
using ClassPair = std::array<PhotonClass, 2>;
using Structure = PhotonStructure;

std::vector<ClassPair> all_pairs(std::initializer_list<PhotonClass> kinds) {
  std::vector<ClassPair> pairs;
  for (const PhotonClass a : kinds) {
    for (const PhotonClass b : kinds) pairs.push_back({a, b});
  }
  return pairs;
}

std::vector<ClassPair> of_two_photons(Structure option) {
  const auto either_way = [](PhotonClass a, PhotonClass b) { return std::vector<ClassPair>{{a, b}, {b, a}}; };
  const std::vector<ClassPair> with_dis{{dis, vmd}, {dis, anomalous}, {vmd, dis}, {anomalous, dis}};
  std::vector<ClassPair> pairs = all_pairs({direct, vmd, anomalous});
  const auto from = [&](Structure first) { return static_cast<int>(option) - static_cast<int>(first); };
  switch (option) {
    case Structure::direct: return {{direct, direct}};
    case Structure::resolved: return {{resolved, resolved}};
    case Structure::vmd: return {{vmd, vmd}};
    case Structure::anomalous: return {{anomalous, anomalous}};
    case Structure::direct_and_resolved: return either_way(direct, resolved);
    case Structure::direct_and_vmd: return either_way(direct, vmd);
    case Structure::direct_and_anomalous: return either_way(direct, anomalous);
    case Structure::vmd_and_anomalous: return either_way(vmd, anomalous);
    case Structure::real:
    case Structure::without_dis: return pairs;
    case Structure::direct_or_resolved: return all_pairs({direct, resolved});
    case Structure::all: pairs.insert(pairs.end(), with_dis.begin(), with_dis.end()); return pairs;
    default: break;
  }
  if (option >= Structure::dis_on_vmd) return {with_dis[from(Structure::dis_on_vmd)]};
  if (option >= Structure::both_direct) return {all_pairs({direct, resolved})[from(Structure::both_direct)]};
  return {pairs[from(Structure::direct_on_direct)]};
}

/// Empty for an option that needs two photons.
std::vector<PhotonClass> of_one_photon(Structure option) {
  switch (option) {
    case Structure::direct: return {direct};
    case Structure::resolved: return {resolved};
    case Structure::vmd: return {vmd};
    case Structure::anomalous: return {anomalous};
    case Structure::real:
    case Structure::without_dis: return {direct, vmd, anomalous};
    case Structure::direct_or_resolved: return {direct, resolved};
    case Structure::dis_on_vmd:
    case Structure::vmd_on_dis: return {dis};
    case Structure::all: return {direct, vmd, anomalous, dis};
    default: return {};
  }
}

std::vector<ClassPair> classes_of(const Config& config, const Beams& beams) {
  std::vector<ClassPair> pairs;
  if (beams[0].gives_photon() && beams[1].gives_photon()) {
    pairs = of_two_photons(config.beams.photons);
  } else {
    for (const PhotonClass kind : of_one_photon(config.beams.photons))
      pairs.push_back(beams[0].gives_photon() ? ClassPair{kind, none} : ClassPair{none, kind});
    if (pairs.empty()) throw Error(config.origin_of("beams.photons") + ": this option needs two photon beams");
  }
  std::erase_if(pairs, [&](const ClassPair& pair) {
    const int side = pair[0] == dis ? 0 : 1;
    return pair[side] == dis &&
           !(beams[side].gives_virtual_photon() && (beams[1 - side].hadron || beams[1 - side].gives_photon()));
  });
  if (pairs.empty())
    throw Error(config.origin_of("beams.photons") + ": this option needs a virtual photon on a hadron or a photon");
  return pairs;
}

int count_of(const Beams& beams, PhotonClass kind) {
  return (beams[0].photon_class == kind ? 1 : 0) + (beams[1].photon_class == kind ? 1 : 0);
}

/// Without the processes of a longitudinal photon that is real.
std::set<int> direct_codes(const Beams& beams, std::array<bool, 2> is_virtual, bool is_alone) {
  std::set<int> codes;
  if (count_of(beams, direct) == 2) {
    codes = {137};
    if (is_virtual[1]) codes.insert(138);
    if (is_virtual[0]) codes.insert(139);
    if (is_virtual[0] && is_virtual[1]) codes.insert(140);
    return codes;
  }
  for (const int code : {131, 133, 135}) {
    if (code == 133 && !is_alone) continue;
    codes.insert(code);
    if (is_virtual[beams[0].photon_class == direct ? 0 : 1]) codes.insert(code + 1);
  }
  return codes;
}

/// What the menus `standard` and `total` give one class.
std::set<int> standard_codes(const Config& config, const Beams& beams, std::array<bool, 2> is_virtual, bool is_alone) {
  const bool is_total = config.process.menu == Menu::total;
  const bool has_low_pt = config.cuts.pt_hat.min < config.interactions.screening_pt(beams.energy());
  const bool has_lepton = pdg::is_lepton(beams[0].id) || pdg::is_lepton(beams[1].id);
  if (count_of(beams, dis) > 0) return has_low_pt || is_total || is_alone ? std::set{absorption_code} : std::set<int>{};
  if (count_of(beams, direct) > 0)
    return has_lepton && !is_alone ? std::set<int>{} : direct_codes(beams, is_virtual, is_alone);
  if (has_lepton) return {10};
  std::set<int> codes(QcdJets::codes.begin(), QcdJets::codes.end());
  if (has_only_jets(config.photons, beams)) return codes;
  if (has_low_pt) codes.insert(minimum_bias_code);
  if (is_total) codes.insert({91, 92, 93, 94});
  return codes;
}

bool allows(const Beams& beams, std::array<bool, 2> is_virtual, int code, const Config& config, const Model& model) {
  if (code >= 131 && code <= 140 && !direct_codes(beams, is_virtual, true).contains(code)) return false;
  if (code == absorption_code || count_of(beams, dis) > 0) return code == absorption_code && count_of(beams, dis) > 0;
  return is_soft_code(code) ? beams.are_hadronic() && !has_only_jets(config.photons, beams)
                            : !make_subprocess(code, config, model, beams).incoming.empty();
}

/// Any other process is taken in the most direct classes that allow it (manual 9.3, MSTP(14), note 6).
std::vector<std::set<int>> other_codes(const Config& config, const Model& model, std::array<bool, 2> is_virtual,
                                       const std::vector<ClassSelection>& classes) {
  const bool has_menu = config.process.menu != Menu::none;
  const std::vector<int> wanted = has_menu ? menu_codes(config.process.menu)
                                           : std::vector(config.process.enabled.begin(), config.process.enabled.end());
  if (wanted.empty()) throw Error("no subprocess is switched on; set process.menu (MSEL) or process.enable (MSUB)");
  std::vector<std::set<int>> codes(classes.size());
  std::set<int> placed;
  // A menu keeps to one kind of class, so that `charm`, say, does not count direct and resolved pairs.
  for (int directs = 2; directs >= 0 && !(has_menu && !placed.empty()); --directs) {
    const std::set<int> before = placed;
    for (std::size_t i = 0; i < classes.size(); ++i) {
      if (count_of(classes[i].beams, direct) != directs) continue;
      std::ranges::copy_if(wanted, std::inserter(codes[i], codes[i].end()), [&](int code) {
        return !before.contains(code) && allows(classes[i].beams, is_virtual, code, config, model);
      });
      placed.insert(codes[i].begin(), codes[i].end());
    }
  }
  const auto missing = std::ranges::find_if(wanted, [&](int code) { return !placed.contains(code); });
  if (has_menu ? placed.empty() : missing != wanted.end()) {
    throw Error(fmt::format("{}: subprocess {} is not possible with the beams {} and {} and this {}; choose others",
                            origin_of_process(*missing, config), *missing, config.beams.a, config.beams.b,
                            config.origin_of("beams.photons")));
  }
  return codes;
}

void check_anomalous_class(const Config& config, const ClassSelection& one) {
  const double pt0 = config.interactions.screening_pt(one.beams.energy());
  if (has_only_jets(config.photons, one.beams) && config.photons.anomalous_pt <= pt0) {
    throw Error(
        fmt::format("{}: the manual gives no value for the pT of these jets; set photons.anomalous_pt above {:.3g} GeV",
                    config.origin_of("photons.anomalous_scale"), pt0));
  }
  const bool has_interactions = one.beams.are_hadronic() && (config.interactions.on || !one.processes.soft.empty());
  if (config.photons.library == PhotonLibrary::one_pair && count_of(one.beams, anomalous) > 0 && has_interactions) {
    throw Error(config.origin_of("photons.numbering") +
                ": one pair of unit momentum has no soft cross section; set interactions.on = off and cuts.pt_hat_min");
  }
}

}  // namespace

std::vector<ClassSelection> select_photon_classes(const Config& config, const Model& model, const Beams& beams,
                                                  double highest_energy) {
  const std::vector<ClassPair> pairs = classes_of(config, beams);
  std::shared_ptr<const PhotonDistribution> partons;
  std::vector<ClassSelection> classes;
  for (const ClassPair& pair : pairs) {
    if (!partons && std::ranges::any_of(pair, has_partons)) partons = std::make_shared<PhotonDistribution>(config);
    classes.push_back({beams.of_photons(pair, partons, highest_energy)});
  }

  const std::array is_virtual{beams[0].gives_virtual_photon(), beams[1].gives_virtual_photon()};
  std::vector<std::set<int>> codes;
  if (config.process.menu == Menu::standard || config.process.menu == Menu::total) {
    for (const ClassSelection& one : classes)
      codes.push_back(standard_codes(config, one.beams, is_virtual, classes.size() == 1));
  } else {
    codes = other_codes(config, model, is_virtual, classes);
  }
  for (std::size_t i = 0; i < classes.size(); ++i) {
    ClassSelection& one = classes[i];
    one.absorbs = codes[i].contains(absorption_code);
    if (one.absorbs) refuse_hooks(config.process);
    if (!one.absorbs && !codes[i].empty()) one.processes = select_codes(codes[i], config, model, one.beams);
    check_anomalous_class(config, one);
  }
  std::erase_if(classes, [](const ClassSelection& one) {
    return !one.absorbs && one.processes.soft.empty() && one.processes.subprocesses.empty();
  });
  return classes;
}

}  // namespace dodona
