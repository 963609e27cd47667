#include "dodona/underlying/joinings.hpp"

#include "dodona/core/units.hpp"

namespace dodona {
namespace {

/// The rate per unit of alpha_s ln(pT^2): x f of the mother over that of both daughters, times z (1 - z) P(z) / (2 pi).
double joining_rate(const BeamContent& beam, int first, int second, double pt2) {
  if (beam.partons()[first].id == pdg::gluon) std::swap(first, second);
  const BeamContent::Parton& b = beam.partons()[first];
  const BeamContent::Parton& c = beam.partons()[second];
  if (c.id != pdg::gluon && b.partner != second) return 0;
  const double z = b.x / (b.x + c.x);
  const double kernel = c.id != pdg::gluon   ? t_r * z * (1 - z) * (z * z + square(1 - z))
                        : b.id == pdg::gluon ? 2 * c_a * square(1 - z * (1 - z))
                                             : c_f * z * (1 + z * z);
  // The mother has the momentum of both to choose from.
  const double x = (b.x + c.x) * (beam.x_left() + b.x) / (beam.x_left() + b.x + c.x);
  const double daughters = beam.at(b.x, pt2, first)[b.id] * beam.at(c.x, pt2, second)[c.id];
  return daughters > 0 ? kernel / (2 * pi) * beam.at(x, pt2, first)[c.id == pdg::gluon ? b.id : pdg::gluon] / daughters
                       : 0;
}

}  // namespace

int sample_joinings(PartonSystems& systems, int side, double pt2, double weight, Rng& rng) {
  int count = 0;
  for (int first = 0; first < systems.size(); ++first) {
    for (int second = 0; second < first && !systems[first].has_joined[side]; ++second) {
      if (systems[second].has_joined[side] ||
          !rng.accept(-std::expm1(-weight * joining_rate(systems.contents[side], first, second, pt2))))
        continue;
      systems[first].has_joined[side] = systems[second].has_joined[side] = true;
      ++count;
    }
  }
  return count;
}

}  // namespace dodona
