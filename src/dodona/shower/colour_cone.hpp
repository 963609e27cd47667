#pragma once

#include <cmath>

#include "dodona/core/lorentz.hpp"
#include "dodona/core/pdg.hpp"
#include "dodona/core/record.hpp"
#include "dodona/core/rng.hpp"
#include "dodona/shower/shower_parton.hpp"

namespace dodona {

/// A colour line that flows through a scattering confines the first emission of either end (manual 10.1.3). Returns
/// the cone of an incoming parton of the hard record, or of one of two outgoing ones. A gluon follows one of its two
/// lines at random.
inline ColourCone colour_cone(const Record& hard, int index, Rng& rng) {
  const Particle& parton = hard[index];
  const IndexRange others = index < 2 ? hard[0].daughters : IndexRange{0, 2};
  if (hard[0].daughters.size() == 1 || (index >= 2 && hard[0].daughters.size() != 2) || !parton.is_coloured())
    return {};
  const bool follows_colour = parton.id == pdg::gluon || parton.id == pdg::gluino ? rng.coin() : parton.colour != 0;
  const auto line = follows_colour ? &Particle::colour : &Particle::anticolour;
  for (int other = others.first; other < others.last; ++other) {
    if (hard[other].*line != parton.*line) continue;
    const Vec4& partner = hard[other].p;
    return {square(std::atan2(cross3(parton.p, partner).p(), dot3(parton.p, partner))), partner, true};
  }
  return {};
}

/// The cone of a quark from a coloured resonance, whose colour line comes from an incoming parton. It is given in the
/// rest frame of the resonance.
inline ColourCone decay_cone(const Record& hard, int index) {
  const Particle& parton = hard[index];
  const Particle& parent = hard[parton.mothers.first];
  const auto line = parton.colour != 0 ? &Particle::colour : &Particle::anticolour;
  for (const int other : {0, 1}) {
    if (!parton.is_coloured() || hard[other].status != Status::incoming || hard[other].*line != parton.*line) continue;
    const Vec4 own = boost_to_rest(parton.p, parent.p, parent.mass);
    const Vec4 partner = boost_to_rest(hard[other].p, parent.p, parent.mass);
    return {square(std::atan2(cross3(own, partner).p(), dot3(own, partner))), partner, true};
  }
  return {};
}

}  // namespace dodona
