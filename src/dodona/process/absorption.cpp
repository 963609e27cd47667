#include "dodona/process/absorption.hpp"

#include "dodona/core/samplers.hpp"
#include "dodona/core/units.hpp"
#include "dodona/process/photon_classes.hpp"

namespace dodona {

double Absorption::bjorken_x(const PhotonPoint& point) const {
  return point.q2[side_] / (point.s + point.q2[0] + point.q2[1] - square(beams_[1 - side_].mass));
}

Densities Absorption::charges(const PhotonPoint& point) const {
  Densities xf = beams_[1 - side_].at(bjorken_x(point), point.q2[side_], point.q2[1 - side_]);
  for (int id = -pdg::bottom; id <= pdg::bottom; ++id) xf.of(id) *= static_cast<float>(square(Couplings::charge(id)));
  return xf;
}

double Absorption::cross_section(const PhotonPoint& point) const {
  const double x = bjorken_x(point);
  const double q2 = point.q2[side_];
  if (x <= 0 || x >= 1) return 0;
  return mb_gev2 * pb_per_mb * alpha_em_ * factors_.absorption(point, side_, x) * factors_.resolved(point, q2) *
         charges(point).quarks();
}

void Absorption::scatter(const PhotonPoint& point, const Beams& beams, Event& event, Rng& rng) const {
  const Densities weights = charges(point);
  const int quark = static_cast<int>(random_index(weights.values, rng)) - Densities::slot(pdg::gluon);
  const int target = 1 - side_;
  const double q2 = point.q2[side_];

  // The massless quark takes away the light-cone component that makes the photon spacelike.
  Record& record = event.hard_process;
  record.clear();
  const int tag = record.new_colour();
  std::array<Particle, 2> incoming;
  const Vec4 q = (incoming[side_] = beams.particle(side_)).p;
  const double energy = 0.5 * q2 / (q.e + std::abs(q.z));
  incoming[target] = {.id = quark,
                      .colour = quark > 0 ? tag : 0,
                      .anticolour = quark > 0 ? 0 : tag,
                      .p = {0, 0, Beams::z_sign(target) * energy, energy}};
  for (const Particle& particle : incoming) record.add(particle);
  record[record.add(incoming[target])].p += q;
  record.add_vertex({0, 2}, Status::incoming, 2);

  HardScattering& hard = event.hard = {.code = absorption_code,
                                       .id = {incoming[0].id, incoming[1].id},
                                       .x = {1, 1},
                                       .xf = {1, 1},
                                       .scale = std::sqrt(q2),
                                       .alpha_em = alpha_em_,
                                       .hardness = std::sqrt(q2),
                                       .products = {2, 3}};
  hard.x[target] = bjorken_x(point);
  hard.xf[target] = weights[quark] / square(Couplings::charge(quark));
}

}  // namespace dodona
