#include "dodona/fragmentation/advanced_popcorn.hpp"

#include <algorithm>
#include <cmath>

// The normalization was measured on PYTHIA 6.4.28; docs/physics.md has the formulas.
namespace dodona {

AdvancedPopcorn::AdvancedPopcorn(const FlavourConfig& config, const ParticleTable& particles,
                                 std::optional<Averages> averages)
    : config_(config), symmetric_(config), particles_(particles), averages_(averages) {
  symmetric_.decuplet_suppression = 1;
  for (const bool is_original : {false, true}) {
    for (int quark = pdg::down; quark <= pdg::bottom; ++quark) {
      Curtain& curtain = curtains_[is_original ? 1 : 0][quark];
      for (int released = pdg::down; released <= pdg::bottom; ++released) {
        for (const Meson kind : {Meson::inner, Meson::last}) {
          curtain.sums[static_cast<int>(kind)][released] =
              total_weight(popcorn_steps(with_curtain(0, quark, is_original), released, kind));
        }
      }
      curtain.estimate = std::ranges::max(curtain.sums[static_cast<int>(Meson::last)]);
    }
  }
}

double AdvancedPopcorn::beta(const EndFlavour& end) const {
  if (end.is_original) return config_.popcorn_leading_beta;
  return config_.popcorn_beta + (end.curtain == pdg::strange ? config_.popcorn_strange_beta : 0);
}

double AdvancedPopcorn::lowest_mass(int meson) const { return particles_.mass(meson) - particles_[meson].mass_window; }

/// The curtain quark must also span the mass of the diquark, beyond that of its quarks. A heavy one counts as strange.
double AdvancedPopcorn::spanned_mass(int curtain, int quark, int spin) const {
  curtain = std::min(curtain, pdg::strange);
  return particles_.mass(pdg::diquark(curtain, quark, curtain == quark ? 1 : spin)) -
         particles_.mass(pdg::diquark(pdg::up, pdg::down, 0)) + config_.popcorn_diquark_mass;
}

double AdvancedPopcorn::side_weight(const EndFlavour& end, int quark, int spin) const {
  return state_count(end.curtain, quark, spin) * quark_weight(quark, config_) *
         std::exp(-beta(end) * spanned_mass(end.curtain, quark, spin));
}

/// Over all baryons that can close a system with this curtain quark.
double AdvancedPopcorn::closing_sum(int curtain) const {
  double sum = 0;
  for_each_partner(curtain, [&](int quark, int spin) {
    sum += side_weight(with_curtain(0, curtain), quark, spin) *
           total_weight(baryon_steps(pdg::diquark(curtain, quark, spin), config_));
  });
  return sum;
}

/// The mesons of a released quark, whose weights add up to 1 for beta = 0. Their masses are the lowest possible, or
/// the transverse ones if `pt2` is given.
FlavourSteps AdvancedPopcorn::popcorn_steps(const EndFlavour& end, int released, Meson kind, double pt2) const {
  FlavourSteps steps;
  for_each_partner(end.curtain, [&](int made, int spin) {
    const int diquark = pdg::diquark(end.curtain, made, spin);
    const HadronStates mesons = meson_states(released, made, config_);
    if (kind == Meson::last) {
      append(steps, mesons, {diquark}, side_weight(end, made, spin) * total_weight(baryon_steps(diquark, config_)));
    } else if (spin == 1) {  // the spin of an inner diquark has no meaning
      append(steps, mesons, with_curtain(diquark, end.curtain, end.is_original), quark_weight(made, config_));
    }
  });
  const double total = total_weight(steps);
  for (auto& [step, weight] : steps) {
    const double mass = pt2 < 0 ? lowest_mass(step.hadron) : std::sqrt(square(particles_.mass(step.hadron)) + pt2);
    weight *= std::exp(-beta(end) * mass) / total;
  }
  return steps;
}

/// Of one or more mesons, relative to none.
double AdvancedPopcorn::popcorn_weight(const EndFlavour& end) const {
  const double estimate = curtain_of(end).estimate;
  if (!averages_) return estimate / (1 - estimate);
  return averages_->survival * total_weight(popcorn_steps(end, pdg::up, Meson::last, averages_->pt2));
}

FlavourSteps AdvancedPopcorn::baryon_steps_of(int quark) const {
  // Each of the two kinds of system is normalized to a light curtain quark.
  std::array<double, 2> norms{};
  const auto weights = [&](int curtain, int other, int spin) {
    const EndFlavour end = with_curtain(0, curtain);
    const double side = side_weight(end, other, spin);
    return std::array{side * std::exp(-beta(end) * spanned_mass(curtain, other, spin)), side * closing_sum(curtain)};
  };
  for_each_partner(pdg::up, [&](int other, int spin) {
    for (const int i : {0, 1})
      norms[i] += weights(pdg::up, other, spin)[i] * best_su6_weight(pdg::diquark(pdg::up, other, spin), config_);
  });

  FlavourSteps baryons;
  double tried = 0;
  for (const int curtain : light_quarks) {
    for_each_partner(curtain, [&](int other, int spin) {
      const int diquark = pdg::diquark(curtain, other, spin);
      const EndFlavour end = with_curtain(-diquark, curtain);
      const auto [direct, popcorn] = weights(curtain, other, spin);
      const HadronStates states = baryon_states(quark, diquark, config_);
      append(baryons, states, {-diquark}, direct / norms[0]);
      append(baryons, states, end, popcorn / norms[1] * popcorn_weight(end));
      const double estimate = curtain_of(end).estimate;
      tried += (direct / norms[0] + popcorn / norms[1] * estimate / (1 - estimate)) * best_su6_weight(diquark, config_);
    });
  }
  for (auto& step : baryons) step.weight /= tried;
  return baryons;
}

FlavourSteps AdvancedPopcorn::from_quark(int quark, double baryon_factor) const {
  const FlavourSteps baryons = baryon_steps_of(quark);
  FlavourSteps steps = meson_steps(quark, config_);
  append(steps, baryons,
         baryon_factor * config_.diquark_suppression * (averages_ ? averages_->survival : 1) * total_weight(baryons));
  return steps;
}

FlavourSteps AdvancedPopcorn::from_diquark(const EndFlavour& end) const {
  if (end.curtain == 0) return baryon_steps(end.id, end.is_original ? symmetric_ : config_);
  const int released = released_quark(end.id, end.curtain);
  if (averages_) return popcorn_steps(end, released, Meson::last, averages_->pt2);
  FlavourSteps steps;
  append(steps, popcorn_steps(end, released, Meson::inner), curtain_of(end).estimate);
  append(steps, popcorn_steps(end, released, Meson::last), 1 - curtain_of(end).estimate);
  return steps;
}

EndFlavours AdvancedPopcorn::ends_of(int diquark, bool /*is_reopened*/) const {
  EndFlavours ends;
  for (const int curtain : {pdg::heavier_of_diquark(diquark), pdg::lighter_of_diquark(diquark)}) {
    ends.push_back({with_curtain(diquark, curtain, true), 0});
    for_each_partner(curtain,
                     [&](int quark, int spin) { ends.back().weight += side_weight(ends.back().value, quark, spin); });
  }
  const double total = total_weight(ends);
  for (auto& [end, weight] : ends) weight *= popcorn_weight(end) / total;
  ends.push_back({with_curtain(diquark, 0, true),
                  total_weight(baryon_steps(diquark, symmetric_)) / (2 + config_.strange_suppression)});
  return ends;
}

double AdvancedPopcorn::correction(const EndFlavour& end, const FlavourStep& step) const {
  const Curtain& curtain = curtain_of(end);
  const Meson kind = step.next.curtain == 0 ? Meson::last : Meson::inner;
  return curtain.sums[static_cast<int>(kind)][released_quark(end.id, end.curtain)] / curtain.estimate *
         std::exp(beta(end) * lowest_mass(step.hadron));
}

}  // namespace dodona
