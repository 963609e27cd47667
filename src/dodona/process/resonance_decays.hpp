#pragma once

#include <functional>

#include <array>

#include "dodona/core/failure.hpp"
#include "dodona/core/record.hpp"
#include "dodona/model/model.hpp"

namespace dodona {

/// Decays W, Z and top in the record of a hard process, down to particles that are no resonances (manual 7.6).
class ResonanceDecays {
 public:
  ResonanceDecays(const Config& config, const Model& model);

  /// Decays every final resonance of the record that may decay.
  Failure operator()(Record& record, Rng& rng) const;

  /// The same, made again until `weight` accepts the decays. An empty function accepts all.
  Failure operator()(Record& record, const std::function<double(const Record&)>& weight, Rng& rng) const;

  /// Masses of two decay products: a Breit-Wigner shape for a resonance, times the phase space.
  Failure choose_masses(double parent_mass, std::array<int, 2> products, std::array<double, 2>& masses, Rng& rng) const;

 private:
  Failure decay(Record& record, int index, Rng& rng) const;

  const Model& model_;
  Window secondary_masses_;
  bool correlations_;
};

}  // namespace dodona
