#pragma once

#include <cmath>
#include <optional>

#include "dodona/core/lorentz.hpp"
#include "dodona/core/record.hpp"
#include "dodona/core/rng.hpp"
#include "dodona/core/small_vector.hpp"

namespace dodona {

/// A colour line that flows through a 2 -> 2 process confines the first emission of either end (manual 10.1.3).
struct ColourCone {
  double angle2;
  Vec4 partner;
};

/// The cone of an incoming (0, 1) or outgoing (2, 3) parton of the hard record; nothing if no line flows through.
/// A gluon follows one of its two lines at random.
inline std::optional<ColourCone> colour_cone(const Record& hard, int index, Rng& rng) {
  const Particle& parton = hard[index];
  if (hard[0].daughters.size() != 2 || !parton.is_coloured()) return std::nullopt;
  SmallVector<int, 2> partners;
  for (const auto line : {&Particle::colour, &Particle::anticolour}) {
    for (const int other : {index < 2 ? 2 : 0, index < 2 ? 3 : 1}) {
      if (parton.*line != 0 && hard[other].*line == parton.*line) partners.push_back(other);
    }
  }
  if (partners.empty()) return std::nullopt;
  const Vec4& partner = hard[partners[rng.below(static_cast<int>(partners.size()))]].p;
  return ColourCone{square(std::atan2(cross3(parton.p, partner).p(), dot3(parton.p, partner))), partner};
}

}  // namespace dodona
