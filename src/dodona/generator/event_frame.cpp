#include "dodona/generator/event_frame.hpp"

#include "dodona/analysis/frames.hpp"
#include "dodona/analysis/particles.hpp"
#include "dodona/core/error.hpp"

namespace dodona {
namespace {

Lorentz to_rest_of(const Vec4& a, const Vec4& b) { return Lorentz::along_z(-(a + b).rapidity()); }

}  // namespace

EventFrame::EventFrame(const Config& config, const ParticleTable& particles, RunInfo& info)
    : frame_(config.beams.frame) {
  if (frame_ == BeamFrame::given) return;
  if (!info.has_beams()) throw Error(config.origin_of("beams.frame") + ": needs beams");
  if (frame_ == BeamFrame::hadronic) {
    lepton_side_ = pdg::is_lepton(info.beam_ids[0]) ? 0 : 1;
    if (!pdg::is_lepton(info.beam_ids[lepton_side_]) || !pdg::is_hadron(info.beam_ids[1 - lepton_side_]))
      throw Error(config.origin_of("beams.frame") + ": the hadronic frame needs a lepton and a hadron");
    return;
  }
  const auto beam = [&](int side) {
    const double energy = info.beam_energies[side];
    const double mass2 = square(particles.mass(info.beam_ids[side])) - config.beams.virtualities[side];
    return Vec4{0, 0, (1 - 2 * side) * clamped_sqrt(square(energy) - mass2), energy};
  };
  to_beams_at_rest_ = to_rest_of(beam(0), beam(1));
  info.beam_energies = {(to_beams_at_rest_ * beam(0)).e, (to_beams_at_rest_ * beam(1)).e};
}

void EventFrame::operator()(Event& event) const {
  if (frame_ == BeamFrame::given) return;
  Record& record = event.particles;
  if (frame_ == BeamFrame::hadronic && record.empty())
    throw Error("beams.frame = hadronic needs whole events, and so no Les Houches file");
  // The beams of an event may be its own.
  const Lorentz map = frame_ == BeamFrame::hadronic ? hadronic_frame(event, lepton_side_)
                      : record.empty()              ? to_beams_at_rest_
                                                    : to_rest_of(record[0].p, record[1].p);
  transform(record, map);
  transform(event.hard_process, map);
  for (Vec4& p : event.exchange.momentum) p = map * p;
  for (Collision& collision : event.collisions) collision.vertex = map * collision.vertex;
}

}  // namespace dodona
