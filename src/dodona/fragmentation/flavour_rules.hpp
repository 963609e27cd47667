#pragma once

#include <array>
#include <vector>

#include "dodona/core/pdg.hpp"
#include "dodona/fragmentation/hadron_states.hpp"

namespace dodona {

/// The quark or diquark at the end of a string.
struct EndFlavour {
  int id = 0;
  /// Of a diquark that must give a popcorn meson before its baryon: the quark that stays in it. Otherwise 0.
  std::int8_t curtain = 0;
  /// Advanced popcorn treats the diquark that a string began with apart, until its last meson is made.
  bool is_original = false;
};

/// Whether a quark or diquark holds charm or bottom.
constexpr bool is_heavy(int flavour) {
  const int code = pdg::unsigned_id(flavour);
  return static_cast<unsigned>(code - pdg::charm) < 2 || code >= 1000 * pdg::charm;
}

/// A break of a string: the hadron that it closes, and what is left at the end of the string.
struct FlavourStep {
  int hadron;
  EndFlavour next;
};

using FlavourSteps = std::vector<Weighted<FlavourStep>>;
using EndFlavours = std::vector<Weighted<EndFlavour>>;

/// A model of flavour production, as the weights of all breaks next to a positive flavour (manual 12.1).
class FlavourRules {
 public:
  virtual ~FlavourRules() = default;

  /// `baryon_factor` multiplies the rate of diquarks.
  [[nodiscard]] virtual FlavourSteps from_quark(int quark, double baryon_factor) const = 0;
  [[nodiscard]] virtual FlavourSteps from_diquark(const EndFlavour& end) const = 0;

  /// The ends that an original diquark may form. With `is_reopened`, a hadron that is rejected reopens that choice.
  [[nodiscard]] virtual EndFlavours ends_of(int diquark, bool is_reopened) const = 0;

  /// The hadrons of a quark and an antiquark or diquark that are both given, all as positive codes.
  [[nodiscard]] virtual HadronStates hadrons_of(int quark, int partner) const = 0;
};

inline constexpr std::array light_quarks{pdg::down, pdg::up, pdg::strange};

inline double quark_weight(int quark, const FlavourConfig& config) {
  return quark == pdg::strange ? config.strange_suppression : 1;
}

constexpr EndFlavour with_curtain(int diquark, int curtain, bool is_original = false) {
  return {diquark, static_cast<std::int8_t>(curtain), is_original};
}

/// The quark of a diquark that goes into a popcorn meson.
constexpr int released_quark(int diquark, int curtain) {
  return pdg::heavier_of_diquark(diquark) + pdg::lighter_of_diquark(diquark) - curtain;
}

/// Calls `visit(quark, spin)` for each diquark that a new light quark can form with `curtain`.
template <class Visit>
void for_each_partner(int curtain, const Visit& visit) {
  for (const int quark : light_quarks) {
    for (int spin = quark == curtain ? 1 : 0; spin <= 1; ++spin) visit(quark, spin);
  }
}

/// Spin states of a diquark, doubled for two equal quarks since each ordered pair of flavours counts.
constexpr double state_count(int a, int b, int spin) { return (2 * spin + 1) * (a == b ? 2 : 1); }

inline void append(FlavourSteps& steps, const HadronStates& hadrons, EndFlavour next, double weight) {
  for (const auto& [hadron, share] : hadrons) steps.push_back({{hadron, next}, weight * share});
}

/// Appends `more`, scaled to the total weight `weight`.
inline void append(FlavourSteps& steps, const FlavourSteps& more, double weight) {
  const double total = total_weight(more);
  for (const auto& [step, share] : more) steps.push_back({step, total > 0 ? weight * share / total : 0});
}

/// The breaks that give a meson, whose weights add up to 1 but for the suppression of eta and eta'.
inline FlavourSteps meson_steps(int quark, const FlavourConfig& config) {
  FlavourSteps steps;
  for (const int made : light_quarks) {
    append(steps, meson_states(quark, made, config), {made},
           quark_weight(made, config) / (2 + config.strange_suppression));
  }
  return steps;
}

/// The breaks that close a diquark into a baryon.
inline FlavourSteps baryon_steps(int diquark, const FlavourConfig& config) {
  FlavourSteps steps;
  for (const int made : light_quarks)
    append(steps, baryon_states(made, diquark, config), {-made}, quark_weight(made, config));
  return steps;
}

/// The SU(6) weight of a diquark with the quark that suits it best.
inline double best_su6_weight(int diquark, const FlavourConfig& config) {
  double best = 0;
  for (const int quark : light_quarks) best = std::max(best, total_weight(baryon_states(quark, diquark, config)));
  return best;
}

}  // namespace dodona
