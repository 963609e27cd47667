#include "dodona/analysis/frames.hpp"

#include "dodona/core/error.hpp"

namespace dodona {

Lorentz hadronic_frame(const Event& event, int side) {
  const BosonExchange& exchange = event.exchange;
  if (side != 0 && side != 1) throw Error("the side of a frame is 0 for beam a, or 1 for beam b");
  if (exchange.w == 0) throw Error("the hadronic frame needs a photon beam, or a lepton that scatters on a quark");
  const Lorentz to_rest = Lorentz::to_rest(exchange.momentum[0] + exchange.momentum[1], exchange.w);
  const Lorentz along_z = Lorentz::z_to(to_rest * exchange.momentum[side]).inverse() * to_rest;
  if (exchange.q2[side] == 0) return along_z;
  // A lepton along the beam has the same pT about the boson as the scattered one.
  const Vec4 lepton =
      along_z * (event.particles.empty() ? Vec4{0, 0, side == 0 ? 1.0 : -1.0, 1} : event.particles[side].p);
  return Lorentz::x_to(direction({lepton.x, lepton.pt2() > 0 ? -lepton.y : 1, 0, 0})) * along_z;
}

Lorentz breit_frame(const Event& event, int side) {
  const Lorentz hadronic = hadronic_frame(event, side);
  const double q2 = event.exchange.q2[side];
  if (q2 <= 0) throw Error("the Breit frame needs a virtual boson from that beam");
  const Vec4 q = hadronic * event.exchange.momentum[side];
  return Lorentz::along_z(std::log(std::sqrt(q2) / (q.e + q.z))) * hadronic;
}

}  // namespace dodona
