#include "dodona/generator/parton_collision.hpp"

#include "dodona/generator/exchange.hpp"

namespace dodona {
namespace {

/// A boost along z, in light-cone components.
void boost(Record& record, double rapidity) {
  if (rapidity == 0) return;
  const double factor = std::exp(rapidity);
  for (Particle& particle : record) {
    for (Vec4* v : {&particle.p, &particle.vertex}) {
      const double plus = (v->e + v->z) * factor;
      const double minus = (v->e - v->z) / factor;
      v->z = 0.5 * (plus - minus);
      v->e = 0.5 * (plus + minus);
    }
  }
}

}  // namespace

Failure collide_partons(const Stages& stages, const HardChoice& choice, Event& event, Workspace& workspace) {
  const Collider& collider = *choice.collider;
  const HardCollision collision{collider.beams, collider.interactions ? &*collider.interactions : nullptr,
                                choice.scattering, choice.enhancement};
  if (const Failure failure = (*collider.stages->parton_level)(collision, event, workspace); failed(failure))
    return failure;
  // The boosts leave rounding errors in the masses of fast partons.
  for (Particle& particle : event.particles) {
    if (particle.is_final()) particle.p = on_shell(particle.p, particle.mass);
  }
  workspace.annealing(stages.config.colours, event.interactions, collider.beams.are_hadrons(), event.particles,
                      workspace.rng);
  return Failure::none;
}

void boost_collision(const HardChoice& choice, Event& event) {
  const Beams& beams = choice.collider->beams;
  const Subprocess* subprocess = choice.scattering.subprocess;
  if (const int side = subprocess != nullptr ? scattered_side(*subprocess, beams) : -1; side >= 0)
    describe_scattered_lepton(side, beams, Lorentz::along_z(beams.rapidity()), event);
  boost(event.hard_process, event.hard.rapidity + beams.rapidity());
  if (event.particles.empty()) return;
  boost(event.particles, beams.rapidity());
  for (const int side : {0, 1}) event.particles[side].p = beams[side].lab_momentum;
}

}  // namespace dodona
