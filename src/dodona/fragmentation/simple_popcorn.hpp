#pragma once

#include "dodona/fragmentation/flavour_rules.hpp"

namespace dodona {

/// Diquarks, with at most one meson between baryon and antibaryon (manual 12.1.3).
class SimplePopcorn : public FlavourRules {
 public:
  /// `survival` is a factor on each break that makes a diquark.
  SimplePopcorn(const FlavourConfig& config, double survival);

  [[nodiscard]] FlavourSteps from_quark(int quark, double baryon_factor) const override;
  [[nodiscard]] FlavourSteps from_diquark(const EndFlavour& end) const override;
  [[nodiscard]] EndFlavours ends_of(int diquark, bool is_reopened) const override;
  [[nodiscard]] HadronStates hadrons_of(int quark, int partner) const override {
    return hadron_states(quark, partner, config_);
  }

 private:
  [[nodiscard]] double tunnelling_weight(int curtain, int quark, int spin) const;
  [[nodiscard]] double side_weight(int curtain, int quark, int spin) const;
  [[nodiscard]] double side_sum(int curtain) const;

  FlavourConfig config_;
  double survival_;
};

}  // namespace dodona
