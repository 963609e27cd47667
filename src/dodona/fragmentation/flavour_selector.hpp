#pragma once

#include <array>
#include <vector>

#include "dodona/core/alias_table.hpp"
#include "dodona/particles/particle_table.hpp"

namespace dodona {

/// The quark or diquark at the end of a string.
struct EndFlavour {
  int id = 0;
  /// Of a diquark that must give a popcorn meson before its baryon: the quark that stays in it. Otherwise 0.
  int curtain = 0;
};

/// The chance of spin 1 for two unequal quarks that are joined into a diquark.
inline double vector_diquark_share(const FlavourConfig& config) {
  return 1 - 1 / (1 + 3 * config.vector_diquark_suppression);
}

/// Chooses the flavour of a string break and the hadron that it closes, in the simple popcorn model (manual 12.1).
/// Each old flavour has one table of both choices together.
class FlavourSelector {
 public:
  struct Step {
    int hadron;
    EndFlavour next;  ///< what is left at the end of the string
  };

  /// Throws `Error` if the shares of the meson multiplets exceed 1.
  FlavourSelector(const FlavourConfig& config, const ParticleTable& particles);

  /// The end that a parton forms. For a diquark this decides whether a meson comes before its baryon.
  EndFlavour start(int parton, Rng& rng) const {
    return {parton, pdg::is_diquark(parton) ? first_curtains_[diquark_index(parton)](rng) : 0};
  }

  /// The same for the end of a string or jet, where a hadron that its SU(6) weight or the suppression of eta and eta'
  /// rejects reopens that decision.
  EndFlavour start_jet(int parton, Rng& rng) const {
    return {parton, pdg::is_diquark(parton) ? leading_curtains_[diquark_index(parton)](rng) : 0};
  }

  /// `is_first` marks the break next to the original end of a string or jet.
  Step step(const EndFlavour& old, Rng& rng, bool is_first = false) const {
    const int index = table_index(old);
    const auto [hadron, next] = (is_first && index <= pdg::bottom ? first_tables_[index] : tables_[index])(rng);
    return old.id > 0 ? Step{hadron, next} : Step{particles_.conjugate(hadron), {-next.id, next.curtain}};
  }

  /// The colour triplet of a break far from any end, such as the first one in a closed string.
  EndFlavour typical_break(Rng& rng) const { return step({1 + rng.below(2)}, rng).next; }

  /// The hadron of a colour triplet and an antitriplet, in either order; 0 for two diquarks.
  int combine(int a, int b, Rng& rng) const;

  /// The same for two ends of a string; 0 also where a diquark would have had to give a popcorn meson first.
  int join(const EndFlavour& a, const EndFlavour& b, Rng& rng) const {
    return a.curtain != 0 || b.curtain != 0 ? 0 : combine(a.id, b.id, rng);
  }

 private:
  using Steps = std::vector<Weighted<Step>>;

  static constexpr int diquark_index(int id) {
    const int heavier = pdg::heavier_of_diquark(id);
    return heavier * (heavier - 1) + 2 * pdg::lighter_of_diquark(id) + pdg::spin_of_diquark(id);
  }
  /// Quarks come first; then, for each diquark, the tables without a meson and with either curtain quark.
  static constexpr int table_index(const EndFlavour& end) {
    if (!pdg::is_diquark(end.id)) return pdg::unsigned_id(end.id);
    return 3 * diquark_index(end.id) + (end.curtain == 0 ? 0 : end.curtain == pdg::heavier_of_diquark(end.id) ? 1 : 2);
  }

  [[nodiscard]] double quark_weight(int quark) const;
  [[nodiscard]] double tunnelling_weight(int curtain, int quark, int spin) const;
  [[nodiscard]] double popcorn_side_weight(int curtain, int quark, int spin) const;
  [[nodiscard]] double popcorn_side_sum(int curtain) const;
  [[nodiscard]] double best_su6_weight(int diquark) const;
  [[nodiscard]] Steps from_quark(int quark, double baryon_factor) const;
  [[nodiscard]] Steps to_baryon(int diquark) const;
  [[nodiscard]] Steps to_popcorn_meson(int diquark, int curtain) const;
  [[nodiscard]] AliasTable<int> first_curtains(int diquark, bool is_reopened) const;

  FlavourConfig config_;
  const ParticleTable& particles_;
  std::array<AliasTable<Step>, 96> tables_;
  std::array<AliasTable<Step>, 6> first_tables_;
  std::array<AliasTable<int>, 32> first_curtains_;
  std::array<AliasTable<int>, 32> leading_curtains_;
};

}  // namespace dodona
