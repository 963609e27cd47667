#include "dodona/fragmentation/flavour_selector.hpp"

#include <cmath>

#include "dodona/core/error.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/fragmentation/advanced_popcorn.hpp"
#include "dodona/fragmentation/weighted_flavours.hpp"

namespace dodona {
namespace {

void check_shares(const FlavourConfig& config) {
  if (config.scalar_share + config.triplet_axial_share + config.tensor_share > 1) {
    throw Error(
        "flavour.scalar_share, triplet_axial_share and tensor_share (PARJ(15) to PARJ(17)) add up to more than 1");
  }
  for (const auto& multiplet : config.mixing) {
    for (const auto [heavier, heaviest] : multiplet) {
      if (heaviest > heavier) throw Error("a mixing.*_heaviest exceeds its mixing.*_heavier (PARF(1) to PARF(60))");
    }
  }
}

/// The mean of 1 - base^Gamma, for breaks that follow Gamma^a exp(-b Gamma).
double mean_diquark_survival(const StringConfig& strings) {
  return 1 - std::pow(strings.lund_b / (strings.lund_b - std::log(strings.early_diquark_base)), strings.lund_a + 1);
}

std::unique_ptr<FlavourRules> make_rules(const Config& config, const ParticleTable& particles,
                                         FlavourSelector::Use use) {
  check_shares(config.flavour);
  if (config.flavour.uses_weights) return std::make_unique<WeightedFlavours>(config);
  const bool is_averaged = use == FlavourSelector::Use::without_string && suppresses_early_diquarks(config.flavour);
  const double survival = is_averaged ? mean_diquark_survival(config.strings) : 1;
  if (config.flavour.baryon_model != BaryonModel::advanced_popcorn)
    return std::make_unique<SimplePopcorn>(config.flavour, survival);
  const AdvancedPopcorn::Averages averages{survival, 2 * square(config.strings.pt_width)};
  return std::make_unique<AdvancedPopcorn>(config.flavour, particles,
                                           is_averaged ? std::optional(averages) : std::nullopt);
}

}  // namespace

FlavourSelector::FlavourSelector(const Config& config, const ParticleTable& particles, Use use)
    : rules_(make_rules(config, particles, use)), particles_(particles) {
  for (int heavier = pdg::down; heavier <= pdg::bottom; ++heavier) {
    tables_[heavier] = step_table(rules_->from_quark(heavier, 1));
    tables_[first_offset + heavier] = step_table(rules_->from_quark(heavier, config.flavour.first_baryon_suppression));
    if (tables_[first_offset + heavier].empty()) throw Error("the flavour settings leave a quark no hadron to make");
    for (int anti = pdg::down; anti <= pdg::bottom; ++anti)
      mesons_[heavier - 1][anti - 1] = hadron_table(heavier, anti);
    for (int lighter = pdg::down; lighter <= heavier; ++lighter) {
      for (int spin = lighter == heavier ? 1 : 0; spin <= 1; ++spin) tabulate(pdg::diquark(heavier, lighter, spin));
    }
  }
}

AliasTable<FlavourSelector::Entry> FlavourSelector::step_table(const FlavourSteps& steps) const {
  std::vector<Weighted<Entry>> entries;
  entries.reserve(steps.size());
  for (const auto& [step, weight] : steps) entries.push_back({{step, particles_.conjugate(step.hadron)}, weight});
  return AliasTable(entries);
}

AliasTable<int> FlavourSelector::hadron_table(int quark, int partner) const {
  const HadronStates states = rules_->hadrons_of(quark, partner);
  const AliasTable<int> table(std::vector(states.begin(), states.end()));
  return table.empty() ? AliasTable(std::vector{Weighted<int>{states.empty() ? 0 : states[0].value, 1}}) : table;
}

void FlavourSelector::tabulate(int diquark) {
  for (int quark = pdg::down; quark <= pdg::bottom; ++quark)
    baryons_[quark - 1][diquark_index(diquark)] = hadron_table(quark, diquark);
  const EndFlavours ends = rules_->ends_of(diquark, false);
  first_ends_[diquark_index(diquark)] = AliasTable(ends);
  leading_ends_[diquark_index(diquark)] = AliasTable(rules_->ends_of(diquark, true));
  for (const int curtain : {0, pdg::heavier_of_diquark(diquark), pdg::lighter_of_diquark(diquark)}) {
    for (const bool is_original : {false, ends.front().value.is_original}) {
      const EndFlavour end = with_curtain(diquark, curtain, is_original);
      if (tables_[table_index(end)].empty()) tables_[table_index(end)] = step_table(rules_->from_diquark(end));
    }
  }
}

int FlavourSelector::combine(int a, int b, Rng& rng) const {
  if (pdg::is_diquark(a)) std::swap(a, b);
  if (pdg::is_diquark(a)) return 0;
  if (pdg::is_diquark(b)) return pdg::sign(b) * baryons_[pdg::unsigned_id(a) - 1][diquark_index(b)](rng);
  return mesons_[std::max(a, b) - 1][-std::min(a, b) - 1](rng);
}

}  // namespace dodona
