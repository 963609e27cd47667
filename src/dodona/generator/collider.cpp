#include "dodona/generator/collider.hpp"

#include <fmt/format.h>

#include "dodona/core/error.hpp"
#include "dodona/pdf/hadron_sets.hpp"

namespace dodona {
namespace {

/// Between two rungs, in the logarithm of the energy.
constexpr double rung_distance = 0.2;

}  // namespace

BeamStages::BeamStages(const Stages& stages, Beams highest) : beams(std::move(highest)) {
  const bool is_old = !beams.are_hadrons() || stages.config.interactions.model == InteractionModel::old;
  parton_level = is_old ? make_old_model(stages, beams) : make_correlated_model(stages, beams);
  if (beams.are_hadrons())
    diffraction.emplace(stages.config,
                        std::array<DiffractiveState, 2>{{{beams[0].id, beams[0].mass}, {beams[1].id, beams[1].mass}}},
                        stages.flavours.without_string(), stages.model.particles);
}

Colliders::Colliders(const Stages& stages, Beams beams, bool needs_soft, bool needs_interactions)
    : stages_(stages),
      needs_soft_(needs_soft),
      needs_interactions_(needs_interactions),
      jets_(stages.config, stages.model),
      nominal_stages_(stages, std::move(beams)),
      nominal_(make(nominal_stages_, nominal_stages_.beams)) {}

Collider Colliders::make(const BeamStages& stages, const Beams& beams) const {
  Collider collider{&stages, beams};
  if (!stages.diffraction || !(needs_soft_ || needs_interactions_)) return collider;
  if (beams.energy() < beams[0].mass + beams[1].mass + stages_.config.diffraction.lowest_excess)
    throw Error(
        fmt::format("{:.4g} GeV is too close to threshold for a total cross section; see diffraction.lowest_excess",
                    beams.energy()));
  collider.soft = stages.diffraction->pomeron().cross_sections(beams.energy());
  if (stages_.config.diffraction.is_by_hand && collider.soft[minimum_bias_code] == 0)
    throw Error(stages_.config.origin_of("diffraction.cross_sections") +
                ": by_hand needs diffraction.sigma_non_diffractive");
  if (needs_interactions_)
    collider.interactions.emplace(stages_.config, stages_.model, jets_, beams, collider.soft[minimum_bias_code]);
  return collider;
}

Colliders::Ladder& Colliders::ladder_of(const BeamPair& pair) const {
  const auto found = ladders_.find({pair.a, pair.b});
  if (found != ladders_.end()) return found->second;
  const ParticleTable& particles = stages_.model.particles;
  for (const int id : {pair.a, pair.b}) {
    if (!has_distribution(id) || particles.find(id) == nullptr)
      throw Error(fmt::format("the particle {} is not available as a hadron beam", id));
  }
  Config config = stages_.config;
  config.beams = {.a = std::string(particles.name(pair.a)),
                  .b = std::string(particles.name(pair.b)),
                  .cm_energy = nominal_.beams.energy()};
  auto stages = std::make_unique<BeamStages>(stages_, Beams(config, particles));
  return ladders_[{pair.a, pair.b}] = {std::move(stages), {}};
}

const Collider& Colliders::rung(Ladder& ladder, int index) const {
  auto found = ladder.rungs.find(index);
  if (found == ladder.rungs.end()) {
    const double energy =
        std::max(nominal_.beams.energy() * std::exp(-index * rung_distance), stages_.config.beams.lowest_cm_energy);
    found = ladder.rungs.emplace(index, make(*ladder.stages, ladder.stages->beams.with_momenta({.cm_energy = energy})))
                .first;
  }
  return found->second;
}

Collider Colliders::at(const BeamPair& pair) const {
  const bool are_sound = pair.a_momentum >= 0 && pair.b_momentum >= 0 && pair.a_momentum + pair.b_momentum > 0;
  if (!are_sound) throw Error("the momenta of the beams must not be negative, nor both zero");
  std::unique_lock lock(mutex_);
  Ladder& ladder = ladder_of(pair);
  Collider collider{ladder.stages.get(),
                    ladder.stages->beams.with_momenta({.a_momentum = pair.a_momentum, .b_momentum = pair.b_momentum})};
  const double energy = collider.beams.energy();
  const double highest = nominal_.beams.energy();
  if (!Window{stages_.config.beams.lowest_cm_energy, highest * (1 + 1e-9)}.contains(energy)) {
    throw Error(
        fmt::format("these beams collide at {:.6g} GeV, outside the range from beams.lowest_cm_energy = {} to the "
                    "{:.6g} GeV of the settings",
                    energy, stages_.config.beams.lowest_cm_energy, highest));
  }
  const int index = std::max(0, static_cast<int>(std::log(highest / energy) / rung_distance));
  const Collider& upper = rung(ladder, index);
  const Collider& lower = rung(ladder, index + 1);
  lock.unlock();

  const double distance = std::log(upper.beams.energy() / lower.beams.energy());
  const double share = distance > 0 ? std::log(energy / lower.beams.energy()) / distance : 1;
  for (std::size_t i = 0; i < collider.soft.parts.size(); ++i)
    collider.soft.parts[i] = std::lerp(lower.soft.parts[i], upper.soft.parts[i], share);
  if (lower.interactions && upper.interactions)
    collider.interactions.emplace(*lower.interactions, *upper.interactions, share, collider.beams);
  return collider;
}

}  // namespace dodona
