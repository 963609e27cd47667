#include "dodona/process/hard_sampler.hpp"

#include <fmt/format.h>

#include "dodona/core/error.hpp"
#include "dodona/core/units.hpp"
#include "dodona/settings/declaration.hpp"

namespace dodona {
namespace {

bool has_phase_space(const std::vector<Subprocess>& subprocesses, const Config& config, const Model& model,
                     const Beams& beams) {
  return std::ranges::any_of(subprocesses, [&](const Subprocess& subprocess) {
    const PhaseSpace space(subprocess, config, model, beams);
    Kinematics k;
    for (int i = 1; i < 5000; ++i) {
      if (space.map(lattice_point(i, space.dimensions(), {}), k) > 0 && summed_cross_section(subprocess, k) > 0)
        return true;
    }
    return false;
  });
}

/// Whether the matrix element is zero all over a phase space that is open, as for a coupling that is switched off.
bool vanishes(const Subprocess& subprocess, const PhaseSpace& space) {
  constexpr int enough = 20'000;
  Kinematics k;
  int inside = 0;
  for (int i = 1; i <= 20 * enough && inside < enough; ++i) {
    if (space.map(lattice_point(i, space.dimensions(), {}), k) <= 0) continue;
    if (summed_cross_section(subprocess, k) != 0) return false;
    ++inside;
  }
  return inside == enough;
}

/// Names each cut whose default would open the phase space.
std::string closing_cause(const std::vector<Subprocess>& subprocesses, const Config& config, const Model& model,
                          const Beams& beams) {
  if (has_phase_space(subprocesses, config, model, beams)) return "the hooks of the program leave no phase space";
  std::vector<std::string> singly;
  std::vector<std::string> all;
  Config without_any = config;
  for (const auto& [name, origin] : config.origins) {
    if (!name.starts_with("cuts.")) continue;
    const Declaration& cut = *find_declaration(name);
    Config without = config;
    for (Config* changed : {&without, &without_any}) cut.assign(*changed, cut.default_value, "");
    if (without.cuts != config.cuts) all.push_back(origin);
    if (has_phase_space(subprocesses, without, model, beams)) singly.push_back(origin);
  }
  if (singly.empty() && !has_phase_space(subprocesses, without_any, model, beams))
    return "the energy or the closed decay channels leave no phase space, or a coupling is zero";
  return fmt::format("these cuts leave no phase space: {}", fmt::join(singly.empty() ? all : singly, "; "));
}

/// Among very many subprocesses, or parts of either sign, the rough share of each in the cross section, by which it
/// gets its effort. Otherwise 1, as where a first look finds nothing of a whole subprocess.
std::vector<double> rough_shares(const std::vector<Subprocess>& subprocesses, const Config& config, const Model& model,
                                 const Beams& beams, const PhotonFactors* photons) {
  constexpr std::size_t many = 40;
  std::vector<double> shares(subprocesses.size(), 0);
  double total = 0;
  const bool has_signs = std::ranges::any_of(subprocesses, &Subprocess::is_negative);
  for (std::size_t i = 0; i < shares.size() && (has_signs || (shares.size() > many && !config.process.is_biased()));
       ++i) {
    const PhaseSpace space(subprocesses[i], config, model, beams, photons);
    Kinematics k;
    for (int point = 1; point <= 48; ++point) {
      const double jacobian = space.map(lattice_point(point, space.dimensions(), {}), k);
      shares[i] += jacobian > 0 ? jacobian * summed_cross_section(subprocesses[i], k) : 0;
    }
    total += shares[i];
  }
  constexpr double smallest_part = 1e-4;
  for (double& share : shares) {
    if (has_signs && total > 0) share = std::max(share, smallest_part * total);
    share = share > 0 ? share / total : 1;
  }
  return shares;
}

}  // namespace

HardSampler::HardSampler(const std::vector<Subprocess>& subprocesses, const Config& config, const Hooks& hooks,
                         const Model& model, const Beams& beams, const PhotonFactors* photons)
    : config_(config.process), hooks_(hooks) {
  check_hook(config_.cut_hook, hooks.cut != nullptr, config.origin_of("process.cut_hook"), "cut");
  check_hook(config_.weight_hook != WeightHook::off, hooks.weight != nullptr, config.origin_of("process.weight_hook"),
             "weight");
  std::vector<Weighted<std::size_t>> envelopes;
  double plain_sum = 0;
  double biased_sum = 0;
  const std::vector<double> shares = rough_shares(subprocesses, config, model, beams, photons);
  for (const Subprocess& subprocess : subprocesses) {
    const auto variant =
        std::ranges::count(channels_, subprocess.code, [](const Channel& channel) { return channel.subprocess->code; });
    const double share = shares[channels_.size()];
    const PhaseSpace space(subprocess, config, model, beams, photons);
    Kinematics k;
    const auto sampler_of = [&](bool with_bias) {
      if (space.is_out_of_reach() || vanishes(subprocess, space)) return AdaptiveSampler();
      const auto function = [&](const UnitPoint& point) {
        const auto [cross_section, bias] = weight(subprocess, space, point, k);
        return with_bias ? cross_section * bias : cross_section;
      };
      return AdaptiveSampler(space.dimensions(), function, config.seed + 1000 * subprocess.code + variant,
                             config_.precision / std::sqrt(share), std::clamp(4 * share, 0.03, 1.0));
    };
    const AdaptiveSampler sampler = sampler_of(true);
    channels_.push_back(
        {&subprocess, space, sampler, config_.is_biased() ? sampler_of(false).integral() : sampler.integral()});
    if (subprocess.is_negative) channels_.back().cross_section.value *= -1;
    envelopes.push_back({envelopes.size(), sampler.envelope()});
    biased_sum += sampler.integral().value;
    plain_sum += channels_.back().cross_section.value;
  }
  by_envelope_ = AliasTable(envelopes);
  if (by_envelope_.empty() && photons == nullptr) {
    throw Error(fmt::format("the cross section of subprocess {}{} is zero: {}", subprocesses.front().code,
                            subprocesses.size() > 1 ? " and all others" : "",
                            closing_cause(subprocesses, config, model, beams)));
  }
  mean_bias_ = biased_sum / plain_sum;
}

HardSampler::Weight HardSampler::weight(const Subprocess& subprocess, const PhaseSpace& space, const UnitPoint& point,
                                        Kinematics& k) const {
  const double jacobian = space.map(point, k);
  if (jacobian <= 0 || (config_.cut_hook && !hooks_.cut(describe(subprocess, k)))) return {};
  Weight result{mb_gev2 * pb_per_mb * jacobian * summed_cross_section(subprocess, k)};
  if (config_.bias_power != 0) result.bias = std::pow(k.pt2, 0.5 * config_.bias_power);
  if (config_.weight_hook == WeightHook::off) return result;
  const double factor = hooks_.weight(describe(subprocess, k));
  const bool is_bias = config_.weight_hook == WeightHook::bias;
  if (!(is_bias ? factor > 0 : factor >= 0))
    throw Error(fmt::format("the weight hook gave {}; a bias must be positive, and a factor not negative", factor));
  (is_bias ? result.bias : result.cross_section) *= factor;
  return result;
}

bool HardSampler::sample(Scattering& scattering, Rng& rng) const {
  constexpr int most_trials = 100'000'000;
  for (int trial = 0; trial < most_trials; ++trial) {
    const Channel& channel = channels_[by_envelope_(rng)];
    UnitPoint point{};
    const double jacobian = channel.sampler.sample(rng, point);
    const auto [cross_section, bias] = weight(*channel.subprocess, channel.phase_space, point, scattering.kinematics);
    const double ratio = jacobian * cross_section * bias / channel.sampler.envelope();
    if (!rng.accept(ratio)) continue;
    scattering.subprocess = channel.subprocess;
    scattering.is_overweight = ratio > 1;
    scattering.weight = std::max(1.0, ratio) * mean_bias_ / (channel.subprocess->is_negative ? -bias : bias);
    choose_flavours(scattering, rng);
    return true;
  }
  return false;
}

}  // namespace dodona
