#include "rpv_listing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "dodona/core/error.hpp"
#include "dodona/core/pdg.hpp"
#include "dodona/theories/supersymmetry/spectrum.hpp"

namespace dodona::legacy {
namespace {

bool violates_r_parity(const DecayChannel& channel) {
  return channel.exists() &&
         std::ranges::all_of(channel.products, [](int id) { return pdg::is_quark(id) || pdg::is_lepton(id); });
}

/// Such as "nu + q + q".
std::string without_flavours(const DecayChannel& channel) {
  std::multiset<std::string_view> kinds;
  for (const int id : channel.products) kinds.insert(pdg::is_quark(id) ? "q" : pdg::is_charged_lepton(id) ? "l" : "nu");
  return fmt::format("{}", fmt::join(kinds, " + "));
}

std::string list_rpv_decays(const ParticleTable& particles) {
  std::string text = fmt::format("\n {:<32}{:>12}{:>8}\n", "Decay", "Ratio", "Modes");
  std::vector<double> ratios;
  for (const Species& species : particles.all()) {
    if (!pdg::is_sparticle(species.id)) continue;
    std::map<std::string, std::pair<double, int>> sums;
    for (const DecayChannel& channel : particles.channels(species)) {
      if (!violates_r_parity(channel)) continue;
      auto& [ratio, modes] = sums[without_flavours(channel)];
      ratio += ratios.emplace_back(channel.branching_ratio);
      ++modes;
    }
    for (const auto& [products, sum] : sums)
      text += fmt::format(" {:<12}--> {:<16}{:12.4e}{:8}\n", species.name, products, sum.first, sum.second);
  }
  const auto above = [&](double limit) { return std::ranges::count_if(ratios, [=](double r) { return r > limit; }); };
  return text + fmt::format(" {} modes; {} with a branching ratio, {} with one above 0.001\n", ratios.size(), above(0),
                            above(1e-3));
}

}  // namespace

std::string list_rpv(const Model& model) {
  if (!model.superpartners) throw Error("R-parity needs supersymmetry; set IMSS(1)");
  std::string text = list_rpv_decays(model.particles);
  text += fmt::format("\n ijk{:>12}{:>12}{:>12}\n", "lambda", "lambda'", "lambda''");
  for (int n = 0; n < 27; ++n) {
    const auto [i, j, k] = std::array{n / 9, n / 3 % 3, n % 3};
    text += fmt::format(" {}{}{}", i + 1, j + 1, k + 1);
    for (const auto& couplings : model.superpartners->rpv) text += fmt::format("{:12.4e}", couplings[i][j][k]);
    text += '\n';
  }
  return text;
}

}  // namespace dodona::legacy
