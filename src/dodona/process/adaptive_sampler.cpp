#include "dodona/process/adaptive_sampler.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "dodona/core/error.hpp"
#include "dodona/core/samplers.hpp"

namespace dodona {
namespace {

constexpr double envelope_margin = 1.15;
/// A spike in a remote corner must not stall the sampling; its few events keep a weight instead.
constexpr double longest_tail = 30;

UnitPoint random_point(Rng& rng) {
  UnitPoint point{};
  for (double& coordinate : point) coordinate = rng.uniform();
  return point;
}

}  // namespace

UnitPoint lattice_point(int index, int dimensions, const UnitPoint& shift) {
  // Steps are the inverse powers of the root of phi^(d+1) = phi + 1, which is the golden ratio for d = 1.
  static const UnitPoint roots = [] {
    UnitPoint found{};
    for (std::size_t d = 1; d <= found.size(); ++d) {
      for (int i = 0; i < 64; ++i) found[d - 1] = std::pow(1 + found[d - 1], 1 / static_cast<double>(d + 1));
    }
    return found;
  }();
  UnitPoint point{};
  double step = 1;
  for (int axis = 0; axis < dimensions; ++axis) {
    step /= roots[dimensions - 1];
    const double position = shift[axis] + index * step;
    point[axis] = position - static_cast<int>(position);
  }
  return point;
}

AdaptiveSampler::AdaptiveSampler(int dimensions, const Function& function, std::uint64_t seed, double precision,
                                 double effort)
    : dimensions_(dimensions), effort_(effort) {
  for (Axis& axis : edges_) {
    for (int i = 0; i <= bins; ++i) axis[i] = static_cast<double>(i) / bins;
  }
  Rng rng;
  // Tight cuts leave few points with a weight; then more are needed to see the shape.
  constexpr int most_points = 1 << 21;
  int points = std::max(24 * dimensions, points_for(128));
  for (int rounds = effort < 0.2 ? 3 : 0; rounds < 4;) {
    if (adapt(function, points, rng) || points >= most_points / 4) {
      ++rounds;
    } else {
      points *= 4;
    }
  }
  rng.reset(seed, std::numeric_limits<std::uint64_t>::max());  // the stream of no event
  const Highest highest = integrate(function, precision, rng);
  if (highest.weight > 0)
    envelope_ =
        std::min(envelope_margin * climb(function, highest, rng), longest_tail * highest.typical) / std::cbrt(effort);
}

double AdaptiveSampler::stretch(UnitPoint& point) const {
  double jacobian = 1;
  for (int axis = 0; axis < dimensions_; ++axis) {
    const double position = point[axis] * bins;
    const int bin = std::min(static_cast<int>(position), bins - 1);
    const double width = edges_[axis][bin + 1] - edges_[axis][bin];
    point[axis] = edges_[axis][bin] + (position - bin) * width;
    jacobian *= width * bins;
  }
  return jacobian;
}

double AdaptiveSampler::weight(const Function& function, UnitPoint seed) const {
  const double jacobian = stretch(seed);
  const double value = function(seed);
  if (!std::isfinite(value)) throw Error("the cross section is not finite; check the masses, couplings and cuts");
  return jacobian * value;
}

double AdaptiveSampler::sample(Rng& rng, UnitPoint& point) const {
  for (int axis = 0; axis < dimensions_; ++axis) point[axis] = rng.uniform();
  return stretch(point);
}

bool AdaptiveSampler::adapt(const Function& function, int points, Rng& rng) {
  std::array<std::array<double, bins>, std::tuple_size_v<UnitPoint>> sums{};
  const UnitPoint shift = random_point(rng);
  int hits = 0;
  for (int i = 0; i < points; ++i) {
    const UnitPoint seed = lattice_point(i, dimensions_, shift);
    const double value = weight(function, seed);
    hits += value > 0 ? 1 : 0;
    for (int axis = 0; axis < dimensions_; ++axis) sums[axis][static_cast<int>(seed[axis] * bins)] += value * value;
  }
  if (hits < points_for(32)) return false;

  for (int axis = 0; axis < dimensions_; ++axis) {
    const Axis old = edges_[axis];
    std::array<double, bins> shares{};
    for (int bin = 0; bin < bins; ++bin) {
      const auto& sum = sums[axis];
      shares[bin] = std::sqrt(sum[std::max(bin - 1, 0)] + 2 * sum[bin] + sum[std::min(bin + 1, bins - 1)]);
    }
    // A tenth stays uniform, so that no region that was missed is starved.
    const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
    for (int bin = 0; bin < bins; ++bin) shares[bin] = 0.9 * shares[bin] / total + 0.1 * (old[bin + 1] - old[bin]);
    double passed = 0;
    for (int edge = 1, bin = 0; edge < bins; ++edge) {
      const double wanted = static_cast<double>(edge) / bins;
      while (passed + shares[bin] < wanted) passed += shares[bin++];
      edges_[axis][edge] = std::lerp(old[bin], old[bin + 1], (wanted - passed) / shares[bin]);
    }
  }
  return true;
}

/// Several randomly shifted lattices grow until their scatter is small enough.
AdaptiveSampler::Highest AdaptiveSampler::integrate(const Function& function, double precision, Rng& rng) {
  constexpr int lattices = 12;
  constexpr int most_points = 1 << 18;
  std::array<UnitPoint, lattices> shifts{};
  for (UnitPoint& shift : shifts) shift = random_point(rng);
  std::array<double, lattices> sums{};
  Highest highest;
  double squares = 0;
  for (int done = 0, points = points_for(96); done < std::min<double>(most_points, 100 / precision);
       done = std::exchange(points, 3 * points / 2)) {
    for (int lattice = 0; lattice < lattices; ++lattice) {
      for (int i = done; i < points; ++i) {
        const UnitPoint seed = lattice_point(i, dimensions_, shifts[lattice]);
        const double value = weight(function, seed);
        sums[lattice] += value;
        squares += value * value;
        if (value > highest.weight) highest = {seed, value};
      }
    }
    const double mean = std::accumulate(sums.begin(), sums.end(), 0.0) / lattices;
    highest.typical = squares / (mean * lattices);
    double scatter = 0;
    for (const double sum : sums) scatter += square(sum - mean);
    integral_ = {mean / points, std::sqrt(scatter / (lattices * (lattices - 1))) / points};
    if (integral_.error < precision * integral_.value) break;
  }
  return highest;
}

double AdaptiveSampler::climb(const Function& function, Highest start, Rng& rng) const {
  for (int step = 0; step < std::max(10 * dimensions_, points_for(100)); ++step) {
    UnitPoint seed = start.seed;
    double& coordinate = seed[step % dimensions_];
    coordinate += random_logarithmic(1e-3, 0.5, rng) * (rng.coin() ? 1 : -1);
    if (coordinate <= 0 || coordinate >= 1) continue;
    if (const double value = weight(function, seed); value > start.weight) start = {seed, value};
  }
  return start.weight;
}

}  // namespace dodona
