#include <fmt/format.h>

#include <algorithm>

#include "dodona/core/error.hpp"
#include "dodona/core/momentum_shifts.hpp"
#include "dodona/process/external_record.hpp"

namespace dodona {
namespace {

/// Below this, in GeV, a mass is the rounding error of a massless particle.
constexpr double no_mass = 1e-4;

/// Where mass and energy disagree, the energy counts.
void put_on_shell(ExternalRecord& record, int index, double tolerance) {
  Particle& particle = record.hard[index];
  if (particle.mass < no_mass) particle.mass = 0;
  if (distance(particle.p, on_shell(particle.p, particle.mass)) > 0.1 * tolerance) particle.mass = particle.p.mass();
  if (distance(particle.p, on_shell(particle.p, particle.mass)) > tolerance)
    throw Error(record.name(index) + " has more momentum than energy");
  particle.p = on_shell(particle.p, particle.mass);
}

/// The sum of the daughters, which must be what the input gives their mothers.
Vec4 checked_sum(const Record& hard, IndexRange mothers, double tolerance, const std::string& name) {
  const Vec4 sum = hard.momentum(hard[mothers.first].daughters);
  const double missing = distance(sum, hard.momentum(mothers));
  if (missing > tolerance)
    throw Error(fmt::format("four-momentum is not conserved in {}: {:.4g} GeV are missing", name, missing));
  if (!(sum.mass() > no_mass)) throw Error(fmt::format("the products of {} have no mass", name));
  return sum;
}

/// Showers and decays need these masses, which matrix elements often neglect.
double needed_mass(const Particle& particle, const ParticleTable& particles) {
  const int code = pdg::unsigned_id(particle.id);
  const bool is_massive = code >= pdg::charm && code != pdg::gluon;
  return particle.mass == 0 && is_massive ? particles.mass(code) : particle.mass;
}

/// Moves a set of sisters, and all that stems from them, by `frame`. They keep their directions in their rest frame.
void move(Record& hard, IndexRange sisters, const Lorentz& frame, const ParticleTable& particles) {
  const Vec4 total = hard.momentum(sisters);
  const Lorentz to_rest = Lorentz::to_rest(total, total.mass());
  const Lorentz from_rest = frame * to_rest.inverse();
  std::vector<Particle> at_rest(hard.begin() + sisters.first, hard.begin() + sisters.last);
  bool gains_mass = false;
  for (Particle& particle : at_rest) {
    particle.p = to_rest * particle.p;
    gains_mass = gains_mass || needed_mass(particle, particles) != particle.mass;
    particle.mass = needed_mass(particle, particles);
  }
  gains_mass = gains_mass && scale_to_energy(at_rest, total.mass());
  for (int index = sisters.first; index < sisters.last; ++index) {
    Particle& particle = hard[index];
    const Particle& moved = at_rest[index - sisters.first];
    if (!particle.is_final()) {
      const Lorentz shift =
          Lorentz::from_rest(moved.p, moved.mass) * Lorentz::to_rest(to_rest * particle.p, moved.mass);
      move(hard, particle.daughters, gains_mass ? from_rest * shift * to_rest : frame, particles);
    }
    if (gains_mass) particle.mass = moved.mass;
    particle.p = on_shell(gains_mass ? from_rest * moved.p : frame * particle.p, particle.mass);
  }
}

}  // namespace

void balance_momenta(const ParticleTable& particles, ExternalRecord& record) {
  Record& hard = record.hard;
  const double tolerance = input_tolerance(hard[0].p.e + hard[1].p.e);
  for (int index = hard.size() - 1; index >= 2; --index) {
    Particle& particle = hard[index];
    if (particle.is_final()) {
      put_on_shell(record, index, tolerance);
    } else {
      particle.p = checked_sum(hard, IndexRange::only(index), tolerance, "the decay of " + record.name(index));
      particle.mass = particle.p.mass();
    }
  }
  const Vec4 total = checked_sum(hard, {0, 2}, tolerance, "the scattering");
  const double mass = total.mass();
  const Lorentz along_z = Lorentz::along_z(-total.rapidity());
  const Lorentz to_rest = Lorentz::to_rest(along_z * total, mass) * along_z;
  record.to_laboratory = to_rest.inverse();
  move(hard, hard[0].daughters, to_rest, particles);
  hard[0].p = on_shell(0.5 * mass * direction(to_rest * hard[0].p), 0);
  hard[1].p = reversed(hard[0].p);
  hard[0].mass = hard[1].mass = 0;
}

}  // namespace dodona
