#include "dodona/generator/exchange.hpp"

#include "dodona/underlying/light_cone.hpp"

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

std::optional<LeptonLine> generated_lepton(int side, const Beams& beams, const Event& event) {
  const Record& hard = event.hard_process;
  const Particle& lepton = hard[2 + side];
  if (hard.size() != 4 || !pdg::is_lepton(lepton.id)) return std::nullopt;
  const Vec4 direction = on_shell(1 / lepton.p.p() * lepton.p, 0);
  const Vec4 q = hard[side].p - (event.hard.code == 10 ? 0.5 * event.hard.m_hat * direction : lepton.p);
  const double q2 = -q.mass2();
  const double transfer = 2 * dot(q, hard[1 - side].p) / event.hard.x[1 - side];  // Q^2 / x

  // Light-cone components along the lepton, and against it.
  const auto along = [&](int beam) { return beams.particle(beam).p.e + std::abs(beams.particle(beam).p.z); };
  const double share = event.hard.x[side];
  const LightCone k{share * along(side), share * beams[side].mass2() / along(side)};
  const LightCone target{beams[1 - side].mass2() / along(1 - side), along(1 - side)};
  // Q^2 fixes 2 k.k', and x fixes 2 P.k'.
  const double with_lepton = q2 + k[0] * k[1] + square(lepton.mass);
  const double with_target = k[0] * target[1] + k[1] * target[0] - transfer;
  const double determinant = k[0] * target[1] - k[1] * target[0];
  const double forward = (k[0] * with_target - target[0] * with_lepton) / determinant;
  const double backward = (target[1] * with_lepton - k[1] * with_target) / determinant;
  const double pt2 = forward * backward - square(lepton.mass);
  if (forward <= 0 || pt2 <= 0) return std::nullopt;
  return LeptonLine{share * beams.particle(side).p,
                    with_pt(side == 0 ? LightCone{forward, backward} : LightCone{backward, forward},
                            std::sqrt(pt2) / lepton.p.pt() * lepton.p)};
}

void describe_scattered_lepton(int side, const Beams& beams, const Lorentz& to_laboratory, Event& event) {
  const Lorentz to_beams = Lorentz::along_z(event.hard.rapidity);
  const auto [incoming, outgoing] =
      generated_lepton(side, beams, event)
          .value_or(LeptonLine{to_beams * event.hard_process[side].p, to_beams * event.hard_process[2 + side].p});
  const Vec4 q = incoming - outgoing;
  const Vec4 target = beams.particle(1 - side).p;
  BosonExchange& exchange = event.exchange;
  exchange.q2[side] = -q.mass2();
  exchange.x[side] = exchange.q2[side] / (2 * dot(q, target));
  exchange.y[side] = dot(q, target) / dot(incoming, target);
  exchange.w = (q + target).mass();
  exchange.momentum[side] = to_laboratory * q;
  exchange.momentum[1 - side] = to_laboratory * target;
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
