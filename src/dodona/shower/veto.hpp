#pragma once

#include <cmath>
#include <concepts>

#include "dodona/core/rng.hpp"

namespace dodona {

/// The veto algorithm (manual 4.2) for an overestimate `rate` per unit of ln(scale). It lowers `scale` until
/// `acceptance(scale)` keeps a trial, and returns false once `scale` has reached `cutoff`.
/// `rate` is called again after each trial, so an overestimate may tighten on the way down.
template <std::invocable<double> Rate, std::invocable<double> Acceptance>
bool evolve_down(double& scale, double cutoff, Rng& rng, const Rate& rate, const Acceptance& acceptance) {
  while (scale > cutoff) {
    const double overestimate = rate(scale);
    scale = overestimate > 0 ? scale * std::exp(std::log(rng.uniform()) / overestimate) : 0;
    if (scale <= cutoff) break;
    const double probability = acceptance(scale);
    if (probability > 0 && rng.accept(probability)) return true;
  }
  scale = cutoff;
  return false;
}

}  // namespace dodona
