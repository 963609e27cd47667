#include <fmt/format.h>

#include <algorithm>

#include "dodona/core/error.hpp"
#include "dodona/settings/declaration.hpp"
#include "dodona/settings/legacy.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

void declare_rates(Declarer& declare) {
  using C = FlavourConfig;
  const auto at = [](auto member) { return field(&Config::flavour, member); };
  constexpr Window factor{0, 10};
  declare.choice(at(&C::baryon_model), "flavour.baryon_model", "MSTJ(12)", BaryonModel::popcorn,
                 {{"none", BaryonModel::none},
                  {"diquark", BaryonModel::diquark},
                  {"popcorn", BaryonModel::popcorn},
                  {"su6_popcorn", BaryonModel::su6_popcorn},
                  {"late_popcorn", BaryonModel::late_popcorn},
                  {"advanced_popcorn", BaryonModel::advanced_popcorn}},
                 "su6_popcorn lets the SU(6) weights lower the baryon rate; the last two also suppress early diquarks");
  declare.real(at(&C::first_baryon_suppression), "flavour.first_baryon_suppression", "PARJ(19)", 1, probability,
               "Factor on the diquark rate in the break next to a quark end");
  declare.real(at(&C::diquark_suppression), "flavour.diquark_suppression", "PARJ(1)", 0.1, factor,
               "Rate of diquark pairs over quark pairs in string breaks");
  declare.real(at(&C::strange_suppression), "flavour.strange_suppression", "PARJ(2)", 0.3, factor,
               "Rate of s over u quarks in string breaks");
  declare.real(at(&C::strange_diquark_suppression), "flavour.strange_diquark_suppression", "PARJ(3)", 0.4, {1e-6, 10},
               "Further suppression of each s quark in a diquark");
  declare.real(at(&C::vector_diquark_suppression), "flavour.vector_diquark_suppression", "PARJ(4)", 0.05, {1e-6, 10},
               "Suppression of spin-1 diquarks, spin counting aside");
  declare.real(at(&C::popcorn_rate), "flavour.popcorn_rate", "PARJ(5)", 0.5, {0, 100},
               "Rate of a meson between baryon and antibaryon; 0.5 gives one about half the time");
  declare.real(at(&C::popcorn_strange_pair), "flavour.popcorn_strange_pair", "PARJ(6)", 0.5, factor,
               "Suppression of an s pair shared by the baryons around such a meson");
  declare.real(at(&C::popcorn_strange_meson), "flavour.popcorn_strange_meson", "PARJ(7)", 0.5, factor,
               "Suppression of an s quark in such a meson");
  declare.real(at(&C::light_vector_share), "flavour.light_vector_share", "PARJ(11)", 0.5, probability,
               "Share of spin 1 among mesons of u and d quarks");
  declare.real(at(&C::strange_vector_share), "flavour.strange_vector_share", "PARJ(12)", 0.6, probability,
               "Share of spin 1 among strange mesons");
  declare.real(at(&C::heavy_vector_share), "flavour.heavy_vector_share", "PARJ(13)", 0.75, probability,
               "Share of spin 1 among charm and bottom mesons");
  declare.real(at(&C::singlet_axial_share), "flavour.singlet_axial_share", "PARJ(14)", 0, probability,
               "Share of L = 1 among mesons of quark spin 0");
  declare.real(at(&C::scalar_share), "flavour.scalar_share", "PARJ(15)", 0, probability,
               "Share of L = 1, J = 0 among mesons of quark spin 1");
  declare.real(at(&C::triplet_axial_share), "flavour.triplet_axial_share", "PARJ(16)", 0, probability,
               "Share of L = 1, J = 1 among mesons of quark spin 1");
  declare.real(at(&C::tensor_share), "flavour.tensor_share", "PARJ(17)", 0, probability,
               "Share of L = 1, J = 2 among mesons of quark spin 1");
  declare.real(at(&C::decuplet_suppression), "flavour.decuplet_suppression", "PARJ(18)", 1, {1e-6, 10},
               "Factor on the SU(6) weight of spin-3/2 baryons");
  declare.real(at(&C::eta_suppression), "flavour.eta_suppression", "PARJ(25)", 1, probability,
               "Chance that an eta is kept");
  declare.real(at(&C::eta_prime_suppression), "flavour.eta_prime_suppression", "PARJ(26)", 0.4, probability,
               "Chance that an eta' is kept");
}

void declare_advanced_popcorn(Declarer& declare) {
  using C = FlavourConfig;
  const auto at = [](auto member) { return field(&Config::flavour, member); };
  declare.real(at(&C::popcorn_beta), "advanced_popcorn.beta", "PARJ(8)", 0.6, {0.05, 20},
               "Mesons of transverse mass M between two baryons are suppressed by exp(-beta M) (1 / GeV)");
  declare.real(at(&C::popcorn_strange_beta), "advanced_popcorn.strange_beta", "PARJ(9)", 1.2, {0, 20},
               "Added to beta if the baryons share an s pair (1 / GeV)");
  declare.real(at(&C::popcorn_leading_beta), "advanced_popcorn.leading_beta", "PARJ(10)", 0.6, {0.05, 20},
               "Replaces beta for the mesons ahead of the baryon of an original diquark (1 / GeV)");
  declare.real(at(&C::popcorn_diquark_mass), "advanced_popcorn.diquark_mass", "PARF(191)", 0.2, {0, 2},
               "Mass of ud_0 beyond that of its quarks (GeV)");
}

void declare_mixing(Declarer& declare) {
  constexpr std::array multiplets{"pseudoscalar", "vector", "singlet_axial", "scalar", "triplet_axial", "tensor"};
  constexpr std::array help{
      "Chance that this quark pair gives another neutral state than the lightest of the multiplet",
      "Chance that it gives the heaviest"};
  // eta and eta' are half strange; all other multiplets mix ideally.
  constexpr std::array half_strange{0.5, 0.25, 0.5, 0.25, 1.0, 0.5};
  constexpr std::array ideal{0.5, 0.0, 0.5, 0.0, 1.0, 1.0};
  for (std::size_t m = 0; m < multiplets.size(); ++m) {
    for (std::size_t i = 0; i < ideal.size(); ++i) {
      declare.real([=](Config& config) -> double& { return config.flavour.mixing[m][i / 2][i % 2]; },
                   fmt::format("mixing.{}_{}_{}", multiplets[m], "dus"[i / 2], i % 2 == 0 ? "heavier" : "heaviest"),
                   fmt::format("PARF({})", 10 * m + i + 1), (m == 0 ? half_strange : ideal)[i], probability,
                   help[i % 2]);
    }
  }
}

void declare_su6_weights(Declarer& declare) {
  constexpr std::array names{"ud0_u", "ud0_s", "uu1_u", "uu1_d", "ud1_u", "ud1_s"};
  constexpr std::array<std::array<double, 6>, 2> weights{
      {{0.75, 0.5, 0, 0.1667, 0.0833, 0.1667}, {0, 0, 1, 0.3333, 0.6667, 0.3333}}};
  for (const int multiplet : {0, 1}) {
    for (int i = 0; i < 6; ++i) {
      const double initial = weights[multiplet][i];
      declare.real([=](Config& config) -> double& { return config.flavour.su6_weights[multiplet][i]; },
                   fmt::format("su6.{}_{}", multiplet == 0 ? "octet" : "decuplet", names[i]),
                   fmt::format("PARF({})", 61 + 10 * multiplet + i), initial,
                   initial > 0 ? Window{0.01, 1} : Window{0, 0},
                   "SU(6) weight of such a diquark and quark in that multiplet");
    }
  }
}

void add_weight(Config& config, std::string_view text, std::string_view /*origin*/) {
  const auto words = split(text, " \t");
  if (words.size() != 4) throw Error("expected two flavours, a spin state and a weight: OLD NEW STATE WEIGHT");
  const std::array key{parse_integer(words[0]), parse_integer(words[1]), parse_integer(words[2])};
  const auto* const neutrals = weighted_flavours.end() - 3;
  if (std::find(weighted_flavours.begin(), neutrals, key[0]) == neutrals ||
      std::ranges::count(weighted_flavours, key[1]) == 0) {
    throw Error(
        fmt::format("the flavours are among {}; the last three only as NEW", fmt::join(weighted_flavours, ", ")));
  }
  if (key[2] < 0 || key[2] > 2) throw Error("the spin state is 0, 1 or 2");
  const double weight = parse_real(words[3]);
  if (weight < 0) throw Error("the weight must not be negative");
  config.flavour.weights[key] = weight;
}

std::string show_weights(const Config& config) {
  std::vector<std::string> entries;
  entries.reserve(config.flavour.weights.size());
  for (const auto& [key, weight] : config.flavour.weights)
    entries.push_back(fmt::format("{} {}", fmt::join(key, " "), weight));
  return fmt::format("{}", fmt::join(entries, ", "));
}

}  // namespace

void declare_flavour(Declarer& declare) {
  declare_rates(declare);
  declare_advanced_popcorn(declare);
  declare_mixing(declare);
  declare_su6_weights(declare);
  declare.flag(field(&Config::flavour, &FlavourConfig::uses_weights), "flavour.uses_weights", "MSTJ(15)", false,
               "String breaks follow the weights of flavour_weights.add");
  declare.add({"flavour_weights.add", "", "", "OLD NEW STATE WEIGHT",
               "Weight of a break and its hadron, as in PARF(201) to PARF(1960); see docs/cards.md", add_weight,
               show_weights});
}

}  // namespace dodona
