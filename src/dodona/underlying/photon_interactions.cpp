#include "dodona/underlying/photon_interactions.hpp"

namespace dodona {
namespace {

/// Between two rungs, in the logarithm of the energy.
constexpr double rung_distance = 0.25;
constexpr double lowest_energy = 1;

}  // namespace

PhotonInteractions::PhotonInteractions(const Config& config, const Model& model, const JetProcesses& jets,
                                       const Beams& beams, const MesonCrossSections& soft, const PhotonFactors& factors)
    : config_(config),
      model_(model),
      jets_(jets),
      beams_(beams),
      soft_(soft),
      factors_(factors),
      rungs_(2 + static_cast<std::size_t>(std::log(std::max(1.0, beams.energy() / lowest_energy)) / rung_distance)) {}

const MultipleInteractions& PhotonInteractions::rung(std::size_t index) const {
  Rung& own = rungs_[index];
  std::call_once(own.once, [&] {
    const double energy = beams_.energy() * std::exp(-rung_distance * static_cast<double>(index));
    own.interactions = std::make_unique<MultipleInteractions>(config_, model_, jets_, beams_.at({.s = energy * energy}),
                                                              soft_.at(energy)[minimum_bias_code]);
  });
  return *own.interactions;
}

MultipleInteractions PhotonInteractions::at(const Beams& beams) const {
  const double place = std::clamp(std::log(beams_.energy() / beams.energy()) / rung_distance, 0.0,
                                  static_cast<double>(rungs_.size() - 2));
  const auto index = static_cast<std::size_t>(place);
  const double share = 1 - (place - static_cast<double>(index));
  MultipleInteractions interactions(rung(share < 1 ? index + 1 : index), rung(index), share, beams);

  // The partons of a vector meson fall as its dipole factor, but for the heavier phi and a shorter evolution. Those of
  // a pair are only known not to rise.
  constexpr double margin = 1.3;
  double rate = 1;
  double envelope = 1;
  double lowest_scale2 = 0;
  for (const int side : {0, 1}) {
    const Beam& beam = beams[side];
    if (beam.hadron) continue;
    // Beyond the heaviest pair, jets come from pairs that have no soft cross section to be measured against.
    PhotonPoint point{.s = beams.s()};
    point.q2[side] = beam.state.virtuality;
    if (beam.photon_class != PhotonClass::vmd)
      point.q2[side] = std::min(point.q2[side], square(2 * factors_.highest_kt(point)));
    const double rise = 1 / factors_.dipoles(point);
    rate *= rise;
    envelope *= beam.photon_class == PhotonClass::vmd ? std::min(margin, rise) : rise;
    if (beam.photon_class == PhotonClass::anomalous)
      lowest_scale2 = std::max(lowest_scale2, beam.photon->start(0, beam.state.virtuality));
  }
  const double factor = config_.photons.interaction_factor;
  interactions.scale_rate(factor * rate, factor * envelope, lowest_scale2);
  return interactions;
}

}  // namespace dodona
