#include "dodona/process/hard_sampler.hpp"

#include "dodona/core/error.hpp"
#include "dodona/core/units.hpp"

namespace dodona {

HardSampler::Channel::Channel(const Subprocess& process, const PhaseSpace& space)
    : subprocess(&process), phase_space(space), sampler(space.dimensions(), [this](const UnitPoint& point) {
        Kinematics k;
        return weight(point, k);
      }) {}

double HardSampler::Channel::weight(const UnitPoint& point, Kinematics& k) const {
  const double jacobian = phase_space.map(point, k);
  return jacobian > 0 ? mb_gev2 * pb_per_mb * jacobian * summed_cross_section(*subprocess, k) : 0;
}

HardSampler::HardSampler(const std::vector<Subprocess>& subprocesses, const Config& config, const Model& model,
                         const Beams& beams) {
  std::vector<Weighted<std::size_t>> envelopes;
  for (const Subprocess& subprocess : subprocesses) {
    channels_.emplace_back(subprocess, PhaseSpace(subprocess, config, model, beams));
    envelopes.push_back({envelopes.size(), channels_.back().sampler.envelope()});
  }
  by_envelope_ = AliasTable(envelopes);
  if (by_envelope_.empty()) {
    throw Error("the cross section is zero: the energy, the cuts or the closed decay channels leave no phase space");
  }
}

bool HardSampler::sample(Scattering& scattering, Rng& rng) const {
  constexpr int most_trials = 100'000'000;
  for (int trial = 0; trial < most_trials; ++trial) {
    const Channel& channel = channels_[by_envelope_(rng)];
    UnitPoint point{};
    const double jacobian = channel.sampler.sample(rng, point);
    scattering.kinematics = {};
    const double ratio = jacobian * channel.weight(point, scattering.kinematics) / channel.sampler.envelope();
    if (!rng.accept(ratio)) continue;
    scattering.subprocess = channel.subprocess;
    scattering.weight = std::max(1.0, ratio);
    choose_flavours(scattering, rng);
    return true;
  }
  return false;
}

}  // namespace dodona
