#include "dodona/process/flux_sampler.hpp"

#include <limits>

#include "dodona/core/samplers.hpp"

namespace dodona {

FluxSampler::FluxSampler(const PhotonFlux& flux, CrossSections cross_sections, std::uint64_t seed, double precision)
    : flux_(flux), cross_sections_(std::move(cross_sections)) {
  PhotonPoint point;
  Parts parts{};
  if (flux.dimensions() == 0) {
    weigh({}, point, parts);
    for (std::size_t i = 0; i < parts.size(); ++i) parts_[i].value = parts[i];
    return;
  }
  const AdaptiveSampler& sampler = sampler_.emplace(
      flux.dimensions(), [&](const UnitPoint& unit) { return weigh(unit, point, parts); }, seed, precision);

  // The shares of the parts vary slowly, so few points fix them.
  constexpr int points = 4000;
  Rng rng(seed, std::numeric_limits<std::uint64_t>::max() - 1);
  Parts sums{};
  double total = 0;
  for (int i = 0; i < points; ++i) {
    UnitPoint unit{};
    const double jacobian = sampler.sample(rng, unit);
    total += jacobian * weigh(unit, point, parts);
    for (std::size_t part = 0; part < parts.size(); ++part) sums[part] += jacobian * parts[part];
  }
  const auto [value, error] = sampler.integral();
  for (std::size_t part = 0; part < parts.size() && total > 0; ++part)
    parts_[part] = {value * sums[part] / total, error * std::sqrt(sums[part] / total)};
}

double FluxSampler::weigh(const UnitPoint& unit, PhotonPoint& point, Parts& parts) const {
  Coordinates next(unit);
  const double flux = flux_.map(next, point);
  parts = flux > 0 ? cross_sections_(point) : Parts{};
  double sum = 0;
  for (double& part : parts) sum += part *= flux;
  return sum;
}

std::optional<FluxSampler::Draw> FluxSampler::sample(Rng& rng) const {
  constexpr int most_trials = 10'000'000;
  Draw draw;
  Parts parts{};
  for (int trial = 0; trial < most_trials; ++trial) {
    UnitPoint unit{};
    const double jacobian = sampler_ ? sampler_->sample(rng, unit) : 1;
    const double sum = weigh(unit, draw.point, parts);
    const double ratio = sampler_ ? jacobian * sum / sampler_->envelope() : 1;
    if (!rng.accept(ratio)) continue;
    draw.part = static_cast<int>(random_index(parts, rng));
    draw.weight = std::max(1.0, ratio);
    return draw;
  }
  return std::nullopt;
}

}  // namespace dodona
