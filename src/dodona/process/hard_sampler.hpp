#pragma once

#include <vector>

#include "dodona/core/alias_table.hpp"
#include "dodona/process/adaptive_sampler.hpp"
#include "dodona/process/scattering.hpp"

namespace dodona {

/// Draws scatterings from a mixture of subprocesses, in proportion to their cross sections (manual 7.4.4).
class HardSampler {
 public:
  /// Throws `Error` if no subprocess has a cross section inside the cuts.
  HardSampler(const std::vector<Subprocess>& subprocesses, const Config& config, const Model& model,
              const Beams& beams);

  /// In pb, for the subprocess at that index.
  [[nodiscard]] Estimate cross_section(std::size_t index) const { return channels_[index].sampler.integral(); }

  /// False if nothing was accepted in very many trials.
  bool sample(Scattering& scattering, Rng& rng) const;

 private:
  struct Channel {
    Channel(const Subprocess& process, const PhaseSpace& space);
    /// In pb.
    double weight(const UnitPoint& point, Kinematics& k) const;

    const Subprocess* subprocess;
    PhaseSpace phase_space;
    AdaptiveSampler sampler;
  };

  std::vector<Channel> channels_;
  AliasTable<std::size_t> by_envelope_;
};

}  // namespace dodona
