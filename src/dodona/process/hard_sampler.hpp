#pragma once

#include <vector>

#include "dodona/core/alias_table.hpp"
#include "dodona/core/hooks.hpp"
#include "dodona/process/adaptive_sampler.hpp"
#include "dodona/process/phase_space.hpp"
#include "dodona/process/scattering.hpp"

namespace dodona {

/// Draws scatterings from a mixture of subprocesses, in proportion to their cross sections times any bias (manual
/// 7.4.4, 9.7).
class HardSampler {
 public:
  /// Throws `Error` if no subprocess has a cross section inside the cuts, but for a class of `photons`.
  HardSampler(const std::vector<Subprocess>& subprocesses, const Config& config, const Hooks& hooks, const Model& model,
              const Beams& beams, const PhotonFactors* photons = nullptr);

  /// In pb, for the subprocess at that index.
  [[nodiscard]] Estimate cross_section(std::size_t index) const { return channels_[index].cross_section; }

  /// False if nothing was accepted in very many trials.
  bool sample(Scattering& scattering, Rng& rng) const;

 private:
  struct Channel {
    const Subprocess* subprocess;
    PhaseSpace phase_space;
    AdaptiveSampler sampler;
    Estimate cross_section;
  };
  struct Weight {
    double cross_section = 0;  ///< in pb
    double bias = 1;
  };

  Weight weight(const Subprocess& subprocess, const PhaseSpace& space, const UnitPoint& point, Kinematics& k) const;

  ProcessConfig config_;
  const Hooks& hooks_;
  std::vector<Channel> channels_;
  AliasTable<std::size_t> by_envelope_;
  double mean_bias_ = 1;
};

}  // namespace dodona
