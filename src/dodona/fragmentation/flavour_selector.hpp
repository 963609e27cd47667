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
  /// A diquark that was not made in a string break; whether it gives such a meson is still open.
  bool original = false;

  static constexpr EndFlavour of_parton(int id) { return {id, 0, pdg::is_diquark(id)}; }
};

/// Chooses the flavour of a string break and the hadron that it closes, in the simple popcorn model (manual 12.1).
/// Each old flavour has one table of both choices together.
class FlavourSelector {
 public:
  struct Step {
    int hadron;
    EndFlavour next;  ///< what is left at the end of the string
  };

  FlavourSelector(const FlavourConfig& config, const ParticleTable& particles);

  Step step(const EndFlavour& old, Rng& rng) const {
    const auto [hadron, next] = tables_[table_index(old)](rng);
    return old.id > 0 ? Step{hadron, next} : Step{particles_.conjugate(hadron), {-next.id, next.curtain}};
  }

  /// The hadron of a colour triplet and an antitriplet, in either order; 0 for two diquarks.
  int combine(int a, int b, Rng& rng) const;

 private:
  using Steps = std::vector<Weighted<Step>>;

  /// Quarks come first; then, for each diquark, the tables without a meson, with either curtain quark, and open.
  static constexpr int table_index(const EndFlavour& end) {
    if (!pdg::is_diquark(end.id)) return pdg::unsigned_id(end.id);
    const int heavier = pdg::heavier_of_diquark(end.id);
    const int diquark = heavier * (heavier - 1) + 2 * pdg::lighter_of_diquark(end.id) + pdg::spin_of_diquark(end.id);
    return 4 * diquark + (end.original ? 3 : end.curtain == 0 ? 0 : end.curtain == heavier ? 1 : 2);
  }

  [[nodiscard]] double quark_weight(int quark) const;
  [[nodiscard]] double tunnelling_weight(int curtain, int quark, int spin) const;
  [[nodiscard]] double popcorn_side_weight(int curtain, int quark, int spin) const;
  [[nodiscard]] double popcorn_side_sum(int curtain) const;
  [[nodiscard]] Steps from_quark(int quark) const;
  [[nodiscard]] Steps to_baryon(int diquark) const;
  [[nodiscard]] Steps to_popcorn_meson(int diquark, int curtain) const;
  [[nodiscard]] Steps from_original_diquark(int diquark) const;

  FlavourConfig config_;
  const ParticleTable& particles_;
  std::array<AliasTable<Step>, 128> tables_;
};

}  // namespace dodona
