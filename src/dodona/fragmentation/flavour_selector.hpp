#pragma once

#include <array>
#include <memory>

#include "dodona/fragmentation/flavour_rules.hpp"
#include "dodona/particles/particle_table.hpp"

namespace dodona {

/// The chance of spin 1 for two unequal quarks that are joined into a diquark.
inline double vector_diquark_share(const FlavourConfig& config) {
  return 1 - 1 / (1 + 3 * config.vector_diquark_suppression);
}

/// Whether a string rejects some of the diquarks that it draws.
inline bool suppresses_early_diquarks(const FlavourConfig& config) {
  return config.baryon_model >= BaryonModel::late_popcorn;
}

/// Chooses the flavour of a string break and the hadron that it closes (manual 12.1). Each old flavour has one table of
/// both choices together.
class FlavourSelector {
 public:
  using Step = FlavourStep;
  /// Clusters and decays have no string to reject a diquark, so their tables hold the mean effect of that.
  enum class Use : std::uint8_t { in_string, without_string };

  /// Throws `Error` for shares or weights that do not fit together.
  FlavourSelector(const Config& config, const ParticleTable& particles, Use use = Use::in_string);

  /// The end that a parton forms. For a diquark this decides whether a meson comes before its baryon.
  EndFlavour start(int parton, Rng& rng) const { return start(first_ends_, parton, rng); }

  /// The same for the end of a string or jet, where a hadron that its SU(6) weight or the suppression of eta and eta'
  /// rejects reopens that decision.
  EndFlavour start_jet(int parton, Rng& rng) const { return start(leading_ends_, parton, rng); }

  /// `is_first` marks the break next to the original end of a string or jet.
  Step step(const EndFlavour& old, Rng& rng, bool is_first = false) const {
    const int index = table_index(old);
    const auto& [step, antihadron] =
        tables_[index + first_offset * static_cast<int>(is_first && index <= pdg::bottom)](rng);
    Step result = step;
    result.hadron += (antihadron - step.hadron) * static_cast<int>(old.id < 0);
    result.next.id *= pdg::sign(old.id);
    return result;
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
  static constexpr int diquark_slots = 32;
  /// Of the tables for the first break of each quark.
  static constexpr int first_offset = 6 * diquark_slots;
  struct Entry {
    Step step;
    int antihadron;
  };
  using EndTables = std::array<AliasTable<EndFlavour>, diquark_slots>;

  static constexpr int diquark_index(int id) {
    const int heavier = pdg::heavier_of_diquark(id);
    return heavier * (heavier - 1) + 2 * pdg::lighter_of_diquark(id) + pdg::spin_of_diquark(id);
  }
  /// Quarks come first; then, for each diquark, the tables without a meson and with either curtain quark.
  static constexpr int table_index(const EndFlavour& end) {
    if (pdg::unsigned_id(end.id) <= pdg::bottom) return pdg::unsigned_id(end.id);
    return 3 * (diquark_index(end.id) + (end.is_original ? diquark_slots : 0)) +
           (end.curtain == 0                                 ? 0
            : end.curtain == pdg::heavier_of_diquark(end.id) ? 1
                                                             : 2);
  }
  static EndFlavour start(const EndTables& tables, int parton, Rng& rng) {
    EndFlavour end = pdg::is_diquark(parton) ? tables[diquark_index(parton)](rng) : EndFlavour{};
    end.id = parton;
    return end;
  }

  [[nodiscard]] AliasTable<int> hadron_table(int quark, int partner) const;
  [[nodiscard]] AliasTable<Entry> step_table(const FlavourSteps& steps) const;
  void tabulate(int diquark);

  std::unique_ptr<const FlavourRules> rules_;
  const ParticleTable& particles_;
  std::array<AliasTable<Entry>, first_offset + pdg::bottom + 1> tables_;
  std::array<std::array<AliasTable<int>, pdg::bottom>, pdg::bottom> mesons_;
  std::array<std::array<AliasTable<int>, diquark_slots>, pdg::bottom> baryons_;
  EndTables first_ends_;
  EndTables leading_ends_;
};

/// The selectors for both uses, which are one and the same in most models.
class Flavours {
 public:
  Flavours(const Config& config, const ParticleTable& particles) : in_string_(config, particles) {
    if (!suppresses_early_diquarks(config.flavour)) return;
    averaged_ = std::make_unique<FlavourSelector>(config, particles, FlavourSelector::Use::without_string);
  }

  [[nodiscard]] const FlavourSelector& in_string() const { return in_string_; }
  [[nodiscard]] const FlavourSelector& without_string() const { return averaged_ ? *averaged_ : in_string_; }

 private:
  FlavourSelector in_string_;
  std::unique_ptr<const FlavourSelector> averaged_;
};

}  // namespace dodona
