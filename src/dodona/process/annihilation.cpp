#include "dodona/process/annihilation.hpp"

#include "dodona/core/lorentz.hpp"
#include "dodona/core/samplers.hpp"

namespace dodona {

void set_three_jet_momenta(AnnihilationPartons& partons, double energy, const std::array<double, 3>& x) {
  std::array<double, 3> momenta2{};
  for (std::size_t i = 0; i < 3; ++i) momenta2[i] = square(0.5 * energy * x[i]) - square(partons[i].mass);
  const double first = std::sqrt(momenta2[0]);
  const double last_z = (momenta2[1] - momenta2[0] - momenta2[2]) / (2 * first);
  partons[0].p = on_shell({0, 0, first, 0}, partons[0].mass);
  partons[2].p = on_shell({clamped_sqrt(momenta2[2] - square(last_z)), 0, last_z, 0}, partons[2].mass);
  partons[1].p = on_shell(reversed(partons[0].p + partons[2].p), partons[1].mass);
}

void set_two_jet_momenta(AnnihilationPartons& partons, double energy) {
  partons[0].p = on_shell({0, 0, decay_momentum(energy, partons[0].mass, partons[1].mass), 0}, partons[0].mass);
  partons[1].p = on_shell(reversed(partons[0].p), partons[1].mass);
}

void turn_at_random(AnnihilationPartons& partons, Rng& rng) {
  const Vec4 phi = random_azimuth(rng);
  const Lorentz tilt = Lorentz::z_to(random_direction(rng));
  for (Particle& parton : partons) {
    const Vec4& p = parton.p;
    parton.p = tilt * Vec4{phi.x * p.x - phi.y * p.y, phi.y * p.x + phi.x * p.y, p.z, p.e};
  }
}

}  // namespace dodona
