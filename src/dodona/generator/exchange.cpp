#include "dodona/generator/exchange.hpp"

namespace dodona {

int scattered_side(const Subprocess& subprocess, const Beams& beams) {
  if (subprocess.code != 10 && subprocess.code != 83) return -1;
  for (const int side : {0, 1}) {
    if (pdg::is_lepton(beams[side].id) && beams[1 - side].is_hadronic()) return side;
  }
  return -1;
}

void describe_photons(const PhotonPoint& point, const PhotonMomenta& momenta, const Beams& beams, Event& event) {
  BosonExchange& exchange = event.exchange = {.photon_class = {beams[0].photon_class, beams[1].photon_class},
                                              .q2 = point.q2,
                                              .y = point.y,
                                              .w = beams.energy(),
                                              .momentum = momenta.colliding};
  const double product = point.s + point.q2[0] + point.q2[1] - square(beams[0].mass) - square(beams[1].mass);
  for (const int side : {0, 1}) exchange.x[side] = point.q2[side] / product;
}

void describe_scattered_lepton(int side, const Vec4& target, Event& event) {
  const Vec4 incoming = event.hard_process[side].p;
  const Vec4 q = incoming - event.hard_process[2 + side].p;
  BosonExchange& exchange = event.exchange;
  exchange.q2[side] = -q.mass2();
  exchange.x[side] = exchange.q2[side] / (2 * dot(q, target));
  exchange.y[side] = dot(q, target) / dot(incoming, target);
  exchange.w = (q + target).mass();
  exchange.momentum[side] = q;
  exchange.momentum[1 - side] = target;
}

void add_leptons(const Beams& beams, const PhotonMomenta& momenta, Event& event, Record& scratch) {
  Record& record = event.particles;
  for (const int side : {0, 1}) record[side].p = momenta.colliding[side];
  if (!beams[0].radiates && !beams[1].radiates) return;

  // The two that collide stay side by side, between the leptons.
  scratch = record;
  record.truncate();
  const int first = beams[0].radiates ? 3 : 2;
  const int shift = first + (beams[1].radiates ? 1 : 0);
  const auto moved = [&](IndexRange range) {
    const int offset = range.empty() ? 0 : range.first < 2 ? first : shift;
    return IndexRange{range.first + offset, range.last + offset};
  };
  for (int& lepton : event.exchange.lepton) lepton += lepton >= 0 ? shift : 0;
  for (const int side : {0, 1})
    record.add({.id = beams[side].id, .p = beams[side].lab_momentum, .mass = beams[side].mass});
  const auto add_lepton = [&](int side) {
    event.exchange.lepton[side] =
        record.add({.id = beams[side].id, .p = momenta.leptons[side], .mass = beams[side].mass});
  };
  for (const int side : {0, 1}) {
    const int first_daughter = record.size();
    if (side == 0 && beams[0].radiates) add_lepton(0);
    Particle& colliding = record[record.add(scratch[side])];
    colliding.status = beams[side].radiates ? Status::exchanged : Status::copied;
    colliding.daughters = moved(colliding.daughters);
    if (side == 1 && beams[1].radiates) add_lepton(1);
    record.add_vertex(IndexRange::only(side), Status::beam, first_daughter);
  }
  for (int index = 2; index < scratch.size(); ++index) {
    Particle& particle = record[record.add(scratch[index])];
    particle.mothers = moved(particle.mothers);
    particle.daughters = moved(particle.daughters);
  }
}

}  // namespace dodona
