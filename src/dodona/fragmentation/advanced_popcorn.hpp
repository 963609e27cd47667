#pragma once

#include <optional>

#include "dodona/fragmentation/flavour_rules.hpp"
#include "dodona/particles/particle_table.hpp"

namespace dodona {

/// Any number of mesons between baryon and antibaryon, suppressed by exp(-beta M) for their transverse mass M
/// (manual 12.1.3; P. Eden and G. Gustafson, Z. Phys. C75 (1997) 41).
///
/// The flavours are drawn for the lowest mass that each meson can have. A string then keeps a system with the
/// chance exp(-beta M), times `correction` for each meson.
class AdvancedPopcorn : public FlavourRules {
 public:
  /// Without a string, typical values stand in for its rejections.
  struct Averages {
    double survival;  ///< of a break that makes a diquark
    double pt2;       ///< of a meson
  };

  AdvancedPopcorn(const FlavourConfig& config, const ParticleTable& particles, std::optional<Averages> averages = {});

  [[nodiscard]] FlavourSteps from_quark(int quark, double baryon_factor) const override;
  [[nodiscard]] FlavourSteps from_diquark(const EndFlavour& end) const override;
  [[nodiscard]] EndFlavours ends_of(int diquark, bool is_reopened) const override;
  [[nodiscard]] HadronStates hadrons_of(int quark, int partner) const override {
    return hadron_states(quark, partner, config_);
  }

  /// The breaks of a quark that give a baryon. Their weights add up to the share that the SU(6) weights accept.
  [[nodiscard]] FlavourSteps baryon_steps_of(int quark) const;
  [[nodiscard]] double beta(const EndFlavour& end) const;
  /// The true weight of a step from `end` to a meson, but for exp(-beta M), over the one that it was drawn with.
  [[nodiscard]] double correction(const EndFlavour& end, const FlavourStep& step) const;

 private:
  enum class Meson : std::uint8_t { inner, last };

  /// What is summed once for a curtain quark.
  struct Curtain {
    /// Of `meson_steps`, by kind of meson and released quark.
    std::array<std::array<double, 6>, 2> sums{};
    /// The largest of those for a last meson: each further meson is tried with this chance.
    double estimate = 0;
  };

  [[nodiscard]] const Curtain& curtain_of(const EndFlavour& end) const {
    return curtains_[end.is_original ? 1 : 0][end.curtain];
  }
  [[nodiscard]] double lowest_mass(int meson) const;
  [[nodiscard]] double spanned_mass(int curtain, int quark, int spin) const;
  [[nodiscard]] double side_weight(const EndFlavour& end, int quark, int spin) const;
  [[nodiscard]] double closing_sum(int curtain) const;
  [[nodiscard]] FlavourSteps popcorn_steps(const EndFlavour& end, int released, Meson kind, double pt2 = -1) const;
  [[nodiscard]] double popcorn_weight(const EndFlavour& end) const;

  FlavourConfig config_;
  FlavourConfig symmetric_;  ///< without the suppression of spin 3/2
  const ParticleTable& particles_;
  std::optional<Averages> averages_;
  std::array<std::array<Curtain, 6>, 2> curtains_{};
};

}  // namespace dodona
