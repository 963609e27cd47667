#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>

#include "dodona/core/elementary.hpp"
#include "dodona/core/rng.hpp"

namespace dodona {

/// The veto algorithm (manual 4.2) for an overestimate `rate` per unit of ln(scale). It lowers `scale` until
/// `acceptance(scale)` keeps a trial, and returns false once `scale` has reached `cutoff`.
/// `rate` is called again after each trial, so an overestimate may tighten on the way down.
template <std::invocable<double> Rate, std::invocable<double> Acceptance>
bool evolve_down(double& scale, double cutoff, Rng& rng, const Rate& rate, const Acceptance& acceptance) {
  const double per_cutoff = 1 / std::max(cutoff, 1e-100);
  while (scale > cutoff) {
    const double overestimate = rate(scale);
    const double depth = rng.exponential();
    if (!(depth < overestimate * log_above(scale * per_cutoff))) break;
    scale *= std::exp(-depth / overestimate);
    if (scale <= cutoff) break;
    const double probability = acceptance(scale);
    if (probability > 0 && rng.accept(probability)) return true;
  }
  scale = cutoff;
  return false;
}

}  // namespace dodona
