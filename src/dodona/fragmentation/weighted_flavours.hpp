#pragma once

#include "dodona/fragmentation/simple_popcorn.hpp"

namespace dodona {

/// Breaks by a user's own weights (manual 14.4, PARF(201) to PARF(1960)). A flavour without any follows simple popcorn.
class WeightedFlavours : public SimplePopcorn {
 public:
  /// Throws `Error` if a weight is given for a hadron that does not exist, or none for any hadron.
  explicit WeightedFlavours(const Config& config);

  [[nodiscard]] FlavourSteps from_quark(int quark, double baryon_factor) const override;
  [[nodiscard]] FlavourSteps from_diquark(const EndFlavour& end) const override;
  [[nodiscard]] EndFlavours ends_of(int diquark, bool is_reopened) const override;
  [[nodiscard]] HadronStates hadrons_of(int quark, int partner) const override;

 private:
  std::map<int, FlavourSteps> steps_;  ///< by old flavour
};

}  // namespace dodona
