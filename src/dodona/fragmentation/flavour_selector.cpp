#include "dodona/fragmentation/flavour_selector.hpp"

#include <cmath>

#include "dodona/core/error.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/fragmentation/hadron_states.hpp"

// The manual gives the rules of the popcorn model in words. Its normalization below was measured on PYTHIA 6.4.28;
// docs/physics.md has the formulas.
namespace dodona {
namespace {

using Steps = std::vector<Weighted<FlavourSelector::Step>>;
constexpr std::array light_quarks{pdg::down, pdg::up, pdg::strange};

/// Calls `visit(quark, spin)` for each diquark that a new light quark can form with `curtain`.
template <class Visit>
void for_each_partner(int curtain, const Visit& visit) {
  for (const int quark : light_quarks) {
    for (int spin = quark == curtain ? 1 : 0; spin <= 1; ++spin) visit(quark, spin);
  }
}

/// Spin states, doubled for two equal quarks since each ordered pair of flavours counts.
double state_count(int a, int b, int spin) { return (2 * spin + 1) * (a == b ? 2 : 1); }

int strangeness(int a, int b) { return (a == pdg::strange ? 1 : 0) + (b == pdg::strange ? 1 : 0); }

void append(Steps& steps, const HadronStates& hadrons, EndFlavour next, double weight) {
  for (const auto& [hadron, share] : hadrons) steps.push_back({{hadron, next}, weight * share});
}

double total_weight(const Steps& steps) {
  double total = 0;
  for (const auto& step : steps) total += step.weight;
  return total;
}

/// Appends `more`, scaled to the total weight `weight`.
void append(Steps& steps, const Steps& more, double weight) {
  const double total = total_weight(more);
  for (const auto& [step, share] : more) steps.push_back({step, total > 0 ? weight * share / total : 0});
}

}  // namespace

FlavourSelector::FlavourSelector(const FlavourConfig& config, const ParticleTable& particles)
    : config_(config), particles_(particles) {
  if (config.scalar_share + config.triplet_axial_share + config.tensor_share > 1) {
    throw Error(
        "flavour.scalar_share, triplet_axial_share and tensor_share (PARJ(15) to PARJ(17)) add up to more than 1");
  }
  if (config.baryon_model == BaryonModel::none) config_.diquark_suppression = 0;
  if (config.baryon_model <= BaryonModel::diquark) config_.popcorn_rate = 0;
  for (int heavier = pdg::down; heavier <= pdg::bottom; ++heavier) {
    tables_[heavier] = AliasTable(from_quark(heavier, 1));
    first_tables_[heavier] = AliasTable(from_quark(heavier, config.first_baryon_suppression));
    for (int lighter = pdg::down; lighter <= heavier; ++lighter) {
      for (int spin = lighter == heavier ? 1 : 0; spin <= 1; ++spin) {
        const int diquark = pdg::diquark(heavier, lighter, spin);
        tables_[table_index({diquark})] = AliasTable(to_baryon(diquark));
        first_curtains_[diquark_index(diquark)] = first_curtains(diquark, false);
        leading_curtains_[diquark_index(diquark)] = first_curtains(diquark, true);
        for (const int curtain : {heavier, lighter}) {
          tables_[table_index({diquark, curtain})] = AliasTable(to_popcorn_meson(diquark, curtain));
        }
      }
    }
  }
}

double FlavourSelector::quark_weight(int quark) const {
  return quark == pdg::strange ? config_.strange_suppression : 1;
}

/// Of a diquark whose baryon and antibaryon are neighbours.
double FlavourSelector::tunnelling_weight(int curtain, int quark, int spin) const {
  return state_count(curtain, quark, spin) * std::pow(config_.vector_diquark_suppression, spin) *
         std::pow(config_.strange_suppression * config_.strange_diquark_suppression, strangeness(curtain, quark));
}

/// Of the diquark on one side of a popcorn meson: it carries the square root of the diquark suppressions.
double FlavourSelector::popcorn_side_weight(int curtain, int quark, int spin) const {
  return state_count(curtain, quark, spin) * std::pow(config_.vector_diquark_suppression, 0.5 * spin) *
         std::pow(config_.strange_diquark_suppression, 0.5 * strangeness(curtain, quark)) *
         (quark == pdg::strange ? config_.strange_suppression * config_.popcorn_strange_meson : 1);
}

/// The weight of going on from a curtain quark through a meson to any diquark. The third makes a `popcorn_rate` of 0.5
/// give about as many mesons as direct neighbours.
double FlavourSelector::popcorn_side_sum(int curtain) const {
  double sum = 0;
  for_each_partner(curtain, [&](int quark, int spin) { sum += popcorn_side_weight(curtain, quark, spin); });
  return config_.popcorn_rate / 3 * (curtain == pdg::strange ? config_.popcorn_strange_pair : 1) * sum;
}

double FlavourSelector::best_su6_weight(int diquark) const {
  double best = 0;
  for (const int quark : light_quarks) best = std::max(best, total_weight(baryon_states(quark, diquark, config_)));
  return best;
}

FlavourSelector::Steps FlavourSelector::from_quark(int quark, double baryon_factor) const {
  Steps steps;
  Steps baryons;
  double best_fit = 0;  // the total of `baryons` if each diquark met the quark that suits it best
  for (const int curtain : light_quarks) {
    append(steps, meson_states(quark, curtain, config_), {curtain},
           quark_weight(curtain) / (2 + config_.strange_suppression));
    for_each_partner(curtain, [&](int other, int spin) {
      const int diquark = pdg::diquark(curtain, other, spin);
      const HadronStates states = baryon_states(quark, diquark, config_);
      const double direct = tunnelling_weight(curtain, other, spin);
      const double popcorn =
          quark_weight(curtain) * popcorn_side_weight(curtain, other, spin) * popcorn_side_sum(curtain);
      append(baryons, states, {-diquark}, direct);
      append(baryons, states, {-diquark, curtain}, popcorn);
      best_fit += (direct + popcorn) * best_su6_weight(diquark);
    });
  }
  if (config_.baryon_model >= BaryonModel::su6_popcorn) baryon_factor *= total_weight(baryons) / best_fit;
  append(steps, baryons, baryon_factor * config_.diquark_suppression);
  return steps;
}

FlavourSelector::Steps FlavourSelector::to_baryon(int diquark) const {
  Steps steps;
  for (const int quark : light_quarks)
    append(steps, baryon_states(quark, diquark, config_), {-quark}, quark_weight(quark));
  return steps;
}

FlavourSelector::Steps FlavourSelector::to_popcorn_meson(int diquark, int curtain) const {
  const int released = pdg::heavier_of_diquark(diquark) + pdg::lighter_of_diquark(diquark) - curtain;
  Steps steps;
  double tried = 0;
  for_each_partner(curtain, [&](int made, int spin) {
    const double weight = popcorn_side_weight(curtain, made, spin);
    append(steps, meson_states(released, made, config_), {pdg::diquark(curtain, made, spin)}, weight);
    tried += weight;
  });
  // Where an eta or eta' is rejected, the baryon follows at once.
  append(steps, to_baryon(diquark), tried - total_weight(steps));
  return steps;
}

/// An original diquark breaks up as if it had been made in the field, given its flavour and spin.
AliasTable<int> FlavourSelector::first_curtains(int diquark, bool is_reopened) const {
  const int heavier = pdg::heavier_of_diquark(diquark);
  const int lighter = pdg::lighter_of_diquark(diquark);
  const double own_side = std::sqrt(std::pow(config_.vector_diquark_suppression, pdg::spin_of_diquark(diquark)) *
                                    std::pow(config_.strange_diquark_suppression, strangeness(heavier, lighter)));
  std::vector<Weighted<int>> curtains{{0, 1}};
  for (const int curtain : {heavier, lighter}) {
    const double meson_factor = heavier + lighter - curtain == pdg::strange ? config_.popcorn_strange_meson : 1;
    curtains.push_back({curtain, 0.5 * meson_factor * popcorn_side_sum(curtain) / own_side});
  }
  if (!is_reopened) return AliasTable(curtains);
  // The table of a meson holds the baryons that follow its rejection, so those are taken off here.
  double& baryon = curtains[0].weight;
  baryon = total_weight(to_baryon(diquark)) / ((2 + config_.strange_suppression) * best_su6_weight(diquark));
  for (const auto& [curtain, weight] : {curtains[1], curtains[2]}) {
    const Steps steps = to_popcorn_meson(diquark, curtain);
    const double total = total_weight(steps);
    for (const auto& [step, share] : steps) baryon -= pdg::is_baryon(step.hadron) ? weight * share / total : 0;
  }
  return AliasTable(curtains);
}

int FlavourSelector::combine(int a, int b, Rng& rng) const {
  if (pdg::is_diquark(a)) std::swap(a, b);
  if (pdg::is_diquark(a)) return 0;
  const HadronStates states = pdg::is_diquark(b) ? baryon_states(pdg::unsigned_id(a), pdg::unsigned_id(b), config_)
                                                 : meson_states(std::max(a, b), -std::min(a, b), config_);
  SmallVector<double, 13> weights;
  for (const auto& state : states) weights.push_back(state.weight);
  const int hadron = states[random_index(weights, rng)].value;
  return pdg::is_diquark(b) ? pdg::sign(b) * hadron : hadron;
}

}  // namespace dodona
