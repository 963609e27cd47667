#include "dodona/underlying/photon_interactions.hpp"

namespace dodona {
namespace {

/// Between two rungs, in the logarithm of the energy.
constexpr double rung_distance = 0.25;
constexpr double lowest_energy = 1;

}  // namespace

PhotonInteractions::PhotonInteractions(const Config& config, const Model& model, const JetProcesses& jets,
                                       const Beams& beams, const MesonCrossSections& soft)
    : config_(config),
      model_(model),
      jets_(jets),
      beams_(beams),
      soft_(soft),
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

MultipleInteractions PhotonInteractions::at(const Beams& beams, double dipoles) const {
  const double place = std::clamp(std::log(beams_.energy() / beams.energy()) / rung_distance, 0.0,
                                  static_cast<double>(rungs_.size() - 2));
  const auto index = static_cast<std::size_t>(place);
  const double share = 1 - (place - static_cast<double>(index));
  MultipleInteractions interactions(rung(share < 1 ? index + 1 : index), rung(index), share, beams);

  // The partons of a vector meson fall as its dipole factor, but for the heavier phi and a shorter evolution. Those of
  // a pair are only known not to rise.
  constexpr double margin = 1.3;
  const bool are_mesons = (beams[0].hadron || beams[0].photon_class == PhotonClass::vmd) &&
                          (beams[1].hadron || beams[1].photon_class == PhotonClass::vmd);
  const double rise = are_mesons ? std::min(margin, 1 / dipoles) : 1 / dipoles;
  const double factor = config_.photons.interaction_factor;
  interactions.scale_rate(factor / dipoles, factor * rise);
  return interactions;
}

}  // namespace dodona
