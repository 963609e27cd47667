#include "dodona/fragmentation/simple_popcorn.hpp"

#include <cmath>

// The manual gives the rules in words. Their normalization was measured on PYTHIA 6.4.28; docs/physics.md has it.
namespace dodona {
namespace {

int strangeness(int a, int b) { return (a == pdg::strange ? 1 : 0) + (b == pdg::strange ? 1 : 0); }

}  // namespace

SimplePopcorn::SimplePopcorn(const FlavourConfig& config, double survival) : config_(config), survival_(survival) {
  if (config.baryon_model == BaryonModel::none) config_.diquark_suppression = 0;
  if (config.baryon_model <= BaryonModel::diquark) config_.popcorn_rate = 0;
}

/// Of a diquark whose baryon and antibaryon are neighbours.
double SimplePopcorn::tunnelling_weight(int curtain, int quark, int spin) const {
  return state_count(curtain, quark, spin) * std::pow(config_.vector_diquark_suppression, spin) *
         std::pow(config_.strange_suppression * config_.strange_diquark_suppression, strangeness(curtain, quark));
}

/// Of the diquark on one side of a popcorn meson: it carries the square root of the diquark suppressions.
double SimplePopcorn::side_weight(int curtain, int quark, int spin) const {
  return state_count(curtain, quark, spin) * std::pow(config_.vector_diquark_suppression, 0.5 * spin) *
         std::pow(config_.strange_diquark_suppression, 0.5 * strangeness(curtain, quark)) *
         (quark == pdg::strange ? config_.strange_suppression * config_.popcorn_strange_meson : 1);
}

/// The weight of going on from a curtain quark through a meson to any diquark. The third makes a `popcorn_rate` of 0.5
/// give about as many mesons as direct neighbours.
double SimplePopcorn::side_sum(int curtain) const {
  double sum = 0;
  for_each_partner(curtain, [&](int quark, int spin) { sum += side_weight(curtain, quark, spin); });
  return config_.popcorn_rate / 3 * (curtain == pdg::strange ? config_.popcorn_strange_pair : 1) * sum;
}

FlavourSteps SimplePopcorn::from_quark(int quark, double baryon_factor) const {
  FlavourSteps baryons;
  double fit = 0;
  double best_fit = 0;  // if each diquark met the quark that suits it best
  for (const int curtain : light_quarks) {
    for_each_partner(curtain, [&](int other, int spin) {
      const int diquark = pdg::diquark(curtain, other, spin);
      const HadronStates states = baryon_states(quark, diquark, config_);
      const double direct = tunnelling_weight(curtain, other, spin);
      const double popcorn = quark_weight(curtain, config_) * side_weight(curtain, other, spin) * side_sum(curtain);
      append(baryons, states, {-diquark}, direct * survival_);
      append(baryons, states, with_curtain(-diquark, curtain), popcorn * survival_ * survival_);
      fit += (direct + popcorn) * total_weight(states);
      best_fit += (direct + popcorn) * best_su6_weight(diquark, config_);
    });
  }
  FlavourSteps steps = meson_steps(quark, config_);
  append(steps, baryons,
         baryon_factor * config_.diquark_suppression * total_weight(baryons) /
             (config_.baryon_model >= BaryonModel::su6_popcorn ? best_fit : fit));
  return steps;
}

FlavourSteps SimplePopcorn::from_diquark(const EndFlavour& end) const {
  if (end.curtain == 0) return baryon_steps(end.id, config_);
  FlavourSteps steps;
  double tried = 0;
  for_each_partner(end.curtain, [&](int made, int spin) {
    const double weight = side_weight(end.curtain, made, spin);
    append(steps, meson_states(released_quark(end.id, end.curtain), made, config_),
           {pdg::diquark(end.curtain, made, spin)}, weight);
    tried += weight;
  });
  // Where an eta or eta' is rejected, the baryon follows at once.
  append(steps, baryon_steps(end.id, config_), tried - total_weight(steps));
  return steps;
}

/// An original diquark breaks up as if it had been made in the field, given its flavour and spin.
EndFlavours SimplePopcorn::ends_of(int diquark, bool is_reopened) const {
  const int heavier = pdg::heavier_of_diquark(diquark);
  const int lighter = pdg::lighter_of_diquark(diquark);
  const double own_side = std::sqrt(std::pow(config_.vector_diquark_suppression, pdg::spin_of_diquark(diquark)) *
                                    std::pow(config_.strange_diquark_suppression, strangeness(heavier, lighter)));
  EndFlavours ends{{{diquark}, 1}};
  for (const int curtain : {heavier, lighter}) {
    const double meson_factor = released_quark(diquark, curtain) == pdg::strange ? config_.popcorn_strange_meson : 1;
    ends.push_back({with_curtain(diquark, curtain), 0.5 * meson_factor * side_sum(curtain) / own_side});
  }
  if (!is_reopened) return ends;
  // The table of a meson holds the baryons that follow its rejection, so those are taken off here.
  double& baryon = ends[0].weight;
  baryon = total_weight(baryon_steps(diquark, config_)) /
           ((2 + config_.strange_suppression) * best_su6_weight(diquark, config_));
  for (const auto& [end, weight] : {ends[1], ends[2]}) {
    const FlavourSteps steps = from_diquark(end);
    const double total = total_weight(steps);
    for (const auto& [step, share] : steps) baryon -= pdg::is_baryon(step.hadron) ? weight * share / total : 0;
  }
  return ends;
}

}  // namespace dodona
