#include "dodona/process/annihilation/partons.hpp"

#include "dodona/core/lorentz.hpp"

namespace dodona {

bool set_three_jet_momenta(AnnihilationPartons& partons, double energy, const std::array<double, 3>& x) {
  std::array<double, 3> momenta2{};
  for (std::size_t i = 0; i < 3; ++i) momenta2[i] = square(0.5 * energy * x[i]) - square(partons[i].mass);
  if (std::ranges::min(momenta2) <= 0) return false;
  const double first = std::sqrt(momenta2[0]);
  const double last_z = (momenta2[1] - momenta2[0] - momenta2[2]) / (2 * first);
  partons[0].p = on_shell({0, 0, first, 0}, partons[0].mass);
  partons[2].p = on_shell({clamped_sqrt(momenta2[2] - square(last_z)), 0, last_z, 0}, partons[2].mass);
  partons[1].p = on_shell(reversed(partons[0].p + partons[2].p), partons[1].mass);
  return square(last_z) <= momenta2[2];
}

void set_two_jet_momenta(AnnihilationPartons& partons, double energy) {
  partons[0].p = on_shell({0, 0, decay_momentum(energy, partons[0].mass, partons[1].mass), 0}, partons[0].mass);
  partons[1].p = on_shell(reversed(partons[0].p), partons[1].mass);
}

}  // namespace dodona
