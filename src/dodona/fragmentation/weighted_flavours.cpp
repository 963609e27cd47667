#include "dodona/fragmentation/weighted_flavours.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "dodona/core/error.hpp"

namespace dodona {
namespace {

using Key = std::array<int, 3>;  // old flavour, new flavour, spin state
constexpr std::array neutral_mesons{111, pdg::eta, pdg::eta_prime};

/// Spin state 0 is Lambda-like, 1 Sigma-like, and 2 has spin 3/2.
HadronStates baryon(int quark, int diquark, int state) {
  std::array flavours{quark, pdg::heavier_of_diquark(diquark), pdg::lighter_of_diquark(diquark)};
  std::ranges::sort(flavours, std::greater());
  const auto [a, b, c] = flavours;
  if (state == 0) return a != b && b != c ? HadronStates{{1000 * a + 100 * c + 10 * b + 2, 1}} : HadronStates{};
  return state == 1 && a == c ? HadronStates{} : HadronStates{{1000 * a + 100 * b + 10 * c + 2 * state, 1}};
}

/// The spin state is the spin of the meson.
HadronStates meson(int quark, int antiquark, const Key& key, const FlavourConfig& config) {
  const int digit = 2 * key[2] + 1;
  if (quark != antiquark || quark > pdg::strange) return {{meson_code(quark, antiquark, digit), 1}};
  HadronStates states;
  for (const int neutral : neutral_mesons) {
    if (const auto share = config.weights.find({key[0], neutral, key[2]});
        share != config.weights.end() && share->second > 0) {
      states.push_back({neutral - 1 + digit, share->second});
    }
  }
  const double total = total_weight(states);
  for (auto& state : states) state.weight /= total;
  return states;
}

HadronStates hadrons(const Key& key, const FlavourConfig& config) {
  const auto [old, made, state] = key;
  if (old == pdg::top || made == pdg::top) return {};
  if (pdg::is_diquark(old) != pdg::is_diquark(made)) return baryon(std::min(old, made), std::max(old, made), state);
  if (!pdg::is_diquark(old)) return meson(old, made, key, config);
  for (const int curtain : {pdg::heavier_of_diquark(old), pdg::lighter_of_diquark(old)}) {
    if (curtain != pdg::heavier_of_diquark(made) && curtain != pdg::lighter_of_diquark(made)) continue;
    return meson(released_quark(old, curtain), released_quark(made, curtain), key, config);
  }
  return {};
}

}  // namespace

WeightedFlavours::WeightedFlavours(const Config& config) : SimplePopcorn(config.flavour, 1) {
  const BaryonModel model = config.flavour.baryon_model;
  const std::string origin = config.origin_of("flavour.uses_weights");
  if (model > BaryonModel::su6_popcorn) throw Error(origin + ": needs a flavour.baryon_model up to su6_popcorn");
  for (const auto& [key, weight] : config.flavour.weights) {
    const auto [old, made, state] = key;
    if (weight == 0 || pdg::is_hadron(made)) continue;
    const HadronStates states = hadrons(key, config.flavour);
    if (states.empty()) {
      throw Error(
          fmt::format("{}: the flavours {} and {} give no hadron of spin state {}; set that weight to 0, or give the "
                      "shares of the neutral mesons",
                      origin, old, made, state));
    }
    if (pdg::is_diquark(made) && model <= (pdg::is_diquark(old) ? BaryonModel::diquark : BaryonModel::none)) continue;
    append(steps_[old], states, {pdg::is_diquark(old) == pdg::is_diquark(made) ? made : -made}, weight);
  }
  if (steps_.empty()) throw Error(origin + ": no weights are set; give them with flavour_weights.add or PARF");
  for (const auto& [old, steps] : steps_) {
    const auto is_baryon = [](const Weighted<FlavourStep>& step) { return pdg::is_baryon(step.value.hadron); };
    if (pdg::is_diquark(old) && std::ranges::none_of(steps, is_baryon)) {
      throw Error(fmt::format("{}: the diquark {} has no weight for a baryon", origin, old));
    }
  }
}

FlavourSteps WeightedFlavours::from_quark(int quark, double baryon_factor) const {
  if (!steps_.contains(quark)) return SimplePopcorn::from_quark(quark, baryon_factor);
  FlavourSteps steps = steps_.at(quark);
  for (auto& [step, weight] : steps) weight *= pdg::is_baryon(step.hadron) ? baryon_factor : 1;
  return steps;
}

FlavourSteps WeightedFlavours::from_diquark(const EndFlavour& end) const {
  return steps_.contains(end.id) ? steps_.at(end.id) : SimplePopcorn::from_diquark(end);
}

EndFlavours WeightedFlavours::ends_of(int diquark, bool is_reopened) const {
  return steps_.contains(diquark) ? EndFlavours{{{diquark}, 1}} : SimplePopcorn::ends_of(diquark, is_reopened);
}

HadronStates WeightedFlavours::hadrons_of(int quark, int partner) const {
  HadronStates states;
  if (const auto steps = steps_.find(quark); steps != steps_.end()) {
    for (const auto& [step, weight] : steps->second) {
      if (pdg::unsigned_id(step.next.id) == partner) states.push_back({step.hadron, weight});
    }
  }
  return states.empty() ? SimplePopcorn::hadrons_of(quark, partner) : states;
}

}  // namespace dodona
