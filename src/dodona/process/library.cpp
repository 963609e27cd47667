#include "dodona/process/library.hpp"

#include <algorithm>
#include <numeric>

#include "dodona/process/standard/families.hpp"

namespace dodona {
namespace {

std::vector<int> code_range(int first, int last) {
  std::vector<int> codes(last - first + 1);
  std::iota(codes.begin(), codes.end(), first);
  return codes;
}

/// Those of supersymmetry in some ranges; a few numbers are free.
std::vector<int> sparticle_codes(std::initializer_list<std::array<int, 2>> ranges) {
  std::vector<int> codes;
  for (const auto [first, last] : ranges) {
    for (const ListedProcess& process : process_library()) {
      if (process.code >= first && process.code <= last) codes.push_back(process.code);
    }
  }
  return codes;
}

}  // namespace

std::string_view soft_name(int code) {
  constexpr std::array names{"elastic scattering", "single diffraction of a", "single diffraction of b",
                             "double diffraction", "minimum bias"};
  return names[code - elastic_code];
}

const ProcessList& process_library() {
  static const ProcessList library = [] {
    ProcessList list;
    for (const auto family : {list_qcd, list_heavy_flavours, list_drell_yan, list_fermion_scattering, list_photons,
                              list_virtual_photons, list_photon_boxes, list_single_bosons, list_boson_pairs,
                              list_boson_scattering, list_higgs, list_onia, list_new_physics}) {
      family(list);
    }
    std::ranges::sort(list, {}, &ListedProcess::code);
    return list;
  }();
  return library;
}

std::vector<int> menu_codes(Menu menu) {
  switch (menu) {
    case Menu::none:
    case Menu::standard: return {};
    case Menu::total: return {91, 92, 93, 94};
    case Menu::charm:
    case Menu::bottom:
    case Menu::top:
    case Menu::b_prime:
    case Menu::t_prime: return {81, 82, 84, 85};
    case Menu::prompt_photons: return {14, 18, 29};
    case Menu::z: return {1};
    case Menu::w: return {2};
    case Menu::z_jet: return {15, 30};
    case Menu::w_jet: return {16, 31};
    case Menu::boson_pairs: return {19, 20, 22, 23, 25};
    case Menu::higgs: return {3, 102, 103, 123, 124};
    case Menu::higgs_with_boson: return {24, 26};
    case Menu::higgs_from_leptons: return {24, 103, 123, 124};
    case Menu::single_bottom:
    case Menu::single_top:
    case Menu::single_b_prime:
    case Menu::single_t_prime: return {83};
    case Menu::neutral_higgs: return {24, 103, 123, 124, 153, 158, 171, 173, 174, 176, 178, 179};
    case Menu::z_prime: return {141};
    case Menu::w_prime: return {142};
    case Menu::charged_higgs: return {143};
    case Menu::horizontal_boson: return {144};
    case Menu::leptoquark: return {145, 162, 163, 164};
    case Menu::sparticles: return sparticle_codes({{201, 296}});
    case Menu::squarks_and_gluinos: return sparticle_codes({{243, 244}, {258, 259}, {271, 280}});
    case Menu::stops: return sparticle_codes({{261, 265}});
    case Menu::sleptons: return sparticle_codes({{201, 214}});
    case Menu::associated_sparticles: return sparticle_codes({{237, 242}, {246, 256}});
    case Menu::gauginos: return sparticle_codes({{216, 236}});
    case Menu::sbottoms: return sparticle_codes({{281, 296}});
    case Menu::technicolor:
      return {361, 362, 363, 364, 365, 366, 367, 368, 370, 371, 372, 373, 374, 375, 376, 377, 378, 379, 380};
    case Menu::new_jets: return code_range(381, 386);
    case Menu::charmonium: return code_range(421, 439);
    case Menu::bottomonium: return code_range(461, 479);
    case Menu::onia: break;
  }
  std::vector<int> codes = menu_codes(Menu::charmonium);
  std::ranges::copy(menu_codes(Menu::bottomonium), std::back_inserter(codes));
  return codes;
}

}  // namespace dodona
