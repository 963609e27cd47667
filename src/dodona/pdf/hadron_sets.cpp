#include "dodona/pdf/hadron_sets.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "dodona/core/error.hpp"
#include "dodona/pdf/fitted_set.hpp"
#include "dodona/pdf/lhapdf_set.hpp"

namespace dodona {
namespace {

/// What LHAPDF6 tells PYTHIA 6 of any set.
constexpr double conventional_lambda4 = 0.192;

/// The chosen set, if it is not built in.
std::optional<LhapdfSet> external_set(const Config& config, int hadron) {
  const PdfChoice& choice = hadron == pdg::proton ? config.pdf.proton : config.pdf.pion;
  const std::string origin = config.origin_of(hadron == pdg::proton ? "pdf.proton" : "pdf.pion");
  if (is_fitted_set(choice.set)) {
    if (choice.library == PdfLibrary::internal || choice.set == "cteq6l1") return std::nullopt;
    throw Error(fmt::format("MSTP({}) = 2 asks for an LHAPDF set, but {} names none; 10042 (CTEQ6L1) is built in",
                            hadron == pdg::proton ? 52 : 54, origin));
  }
  return lhapdf_set_of(hadron, choice.set, origin);
}

/// The mean number of valence quarks of a flavour.
float valence_count(int hadron, int quark) {
  if (hadron == pdg::pi_zero) return pdg::unsigned_id(quark) <= pdg::up ? 0.5 : 0;
  if (hadron == pdg::k_short || hadron == pdg::k_long)
    return pdg::unsigned_id(quark) % 2 == 1 && pdg::unsigned_id(quark) <= pdg::strange ? 0.5 : 0;
  return static_cast<float>(std::max(0, pdg::sign(quark) * pdg::net_quarks(hadron, pdg::unsigned_id(quark))));
}

/// Each valence quark gets the mean distribution of those in the proton or the pi+. The sea stays.
void replace_valence(Densities& xf, int hadron) {
  const int second = pdg::is_baryon(hadron) ? pdg::down : -pdg::down;
  const auto valence =
      static_cast<float>((xf[pdg::up] - xf[-pdg::up] + xf[second] - xf[-second]) / (second > 0 ? 3 : 2));
  xf.of(pdg::up) = xf.of(-pdg::up);
  xf.of(second) = xf.of(-second);
  for (const int quark : {-3, -2, -1, 1, 2, 3}) xf.of(quark) += valence_count(hadron, quark) * valence;
}

}  // namespace

ProtonSetInfo::ProtonSetInfo(const Config& config) {
  const std::string& name = config.pdf.proton.set;
  const auto set = external_set(config, pdg::proton);
  if (!set) {
    lambda4 = fitted_set_lambda(name);
    number = name == "cteq5l" ? 19070 : name == "cteq6l1" ? 10042 : -1;
    return;
  }
  lambda4 = set->lambda4().value_or(conventional_lambda4);
  number = set->number() != 0 ? set->number() : -1;
  if (!set->lambda4() && config.couplings.lambda_source != LambdaSource::own)
    notes.push_back(fmt::format("the set {} states no Lambda, so alpha_s has Lambda(4) = {} GeV", name, lambda4));
}

bool has_distribution(int hadron) {
  constexpr std::array known{111, 211, 130, 310, 311, 321, 2112, 2212, 3112, 3122, 3212, 3222, 3312, 3322, 3334};
  return std::ranges::count(known, pdg::unsigned_id(hadron)) > 0;
}

bool is_damped(int beam, PdfEvolution evolution) {
  const int code = pdg::unsigned_id(beam);
  if (code == pdg::proton || code == pdg::neutron) return evolution >= PdfEvolution::damped_nucleons;
  return code == pdg::pion && evolution == PdfEvolution::damped;
}

HadronDistribution hadron_distribution(int hadron, const Config& config) {
  const int code = pdg::unsigned_id(hadron);
  const int source = pdg::is_baryon(code) ? pdg::proton : pdg::pion;
  const auto set = external_set(config, source);
  HadronDistribution partons =
      set ? set->distribution() : fitted_set((source == pdg::proton ? config.pdf.proton : config.pdf.pion).set);
  if (config.pdf.evolution == PdfEvolution::frozen) partons.freeze();
  partons.change([&](Densities& xf) {
    if (code == pdg::neutron) {
      for (const int sign : {1, -1}) std::swap(xf.of(sign * pdg::up), xf.of(sign * pdg::down));
    } else if (code != source) {
      replace_valence(xf, code);
    }
    for (int quark = pdg::down; quark <= pdg::bottom; ++quark) {
      if (hadron < 0) std::swap(xf.of(quark), xf.of(-quark));
      if (quark > config.pdf.heaviest_quark) xf.of(quark) = xf.of(-quark) = 0;
    }
  });
  if (is_damped(hadron, config.pdf.evolution)) {
    Densities counts;
    for (const int quark : {-2, -1, 1, 2}) counts.of(quark) = valence_count(hadron, quark);
    partons.continue_to_regge_limit(counts);
  }
  return partons;
}

}  // namespace dodona
