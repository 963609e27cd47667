#pragma once

#include "dodona/core/failure.hpp"
#include "dodona/core/phase_space_decay.hpp"
#include "dodona/core/record.hpp"
#include "dodona/model/model.hpp"

namespace dodona {

/// Resonances whose branching ratios come from a table. Their products follow phase space, but for the
/// three-body decays that the MSSM has calculated.
class ListedDecays {
 public:
  ListedDecays(const Config& config, const Model& model)
      : config_(config.resonances),
        lowest_mass_(config.cuts.secondary_resonance.min),
        r_hadron_width_(config.susy.r_hadrons ? config.susy.r_hadron_width : 0),
        model_(model) {}

  [[nodiscard]] bool decays(int id) const {
    const Species& species = model_.particles[id];
    return species.has_listed_widths() && config_.lets_decay(species.may_decay);
  }
  [[nodiscard]] bool hadronizes_first(int id) const;
  [[nodiscard]] bool has_open_channel(int id) const;

  /// Appends the products with their colours, and a junction where baryon number changes.
  Failure operator()(Record& record, int index, Rng& rng) const;
  /// The same for products whose codes are given.
  Failure add_products(Record& record, int index, DecayProducts products, Rng& rng,
                       const DecayChannel& channel = {}) const;

 private:
  [[nodiscard]] double width_of(int id) const;
  [[nodiscard]] double lightest(int id) const;
  [[nodiscard]] const DecayChannel* choose_channel(const Particle& parent, Rng& rng) const;
  bool choose_masses(double parent_mass, DecayProducts& products, Rng& rng) const;

  ResonanceConfig config_;
  double lowest_mass_;
  double r_hadron_width_;
  const Model& model_;
};

}  // namespace dodona
