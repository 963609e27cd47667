#include "dodona/shower/emission_weights.hpp"

#include <array>

#include "dodona/core/vec4.hpp"
#include "dodona/shower/sparticle_emission.hpp"

// The massive matrix elements are the spin sums of the two Feynman graphs, written as Born term times eikonal factor
// plus a hard remainder. y1 and y2 are twice the products of the gluon momentum with those of the coloured particles.
namespace dodona {
namespace {

using Kind = DecayCorrection::Kind;

struct BornAndReal {
  double born;
  double real;
};

/// A singlet into two quarks. A coupling with gamma5 has the sign of m1 reversed.
BornAndReal quark_pair(Kind kind, double m1, double m2, double y1, double y2) {
  const double r1 = m1 * m1;
  const double r2 = m2 * m2;
  const double per_y = 1 / (y1 * y2);
  const double eikonal = (1 - r1 - r2 - y1 - y2 - (r1 * y2 * y2 + r2 * y1 * y1) * per_y) * per_y;
  const double collinear = (y1 * y1 + y2 * y2) * per_y;
  if (kind == Kind::eikonal) return {1, eikonal};
  if (kind == Kind::scalar_to_quarks) {
    const double born = 1 - square(m1 + m2);
    return {born, born * eikonal + 0.5 * collinear + 1};
  }
  const double born = 2 - r1 - r2 - square(r1 - r2) + 6 * m1 * m2;
  return {born, born * eikonal + (1 + 0.5 * square(m1 - m2)) * collinear + square(m1 - m2)};
}

/// A quark of unit mass into a quark and a boson.
BornAndReal quark_decay(Kind kind, double m1, double m2, double y1, double y2) {
  const double r1 = m1 * m1;
  const double r2 = m2 * m2;
  const double eikonal = (1 + r1 - r2 + y1 - y2) / (y1 * y2) - r1 / (y1 * y1) - 1 / (y2 * y2);
  const double collinear = y1 / y2 + y2 / y1;
  if (kind == Kind::quark_to_quark_and_scalar) {
    const double born = square(1 + m1) - r2;
    return {born, born * eikonal + 0.5 * collinear - 1};
  }
  const double born = square(1 - r1) + r2 * (1 + r1 - 6 * m1) - 2 * r2 * r2;
  return {born, born * eikonal + (0.5 * square(1 - m1) + r2) * collinear - square(1 - m1)};
}

}  // namespace

DecayCorrection DecayCorrection::from_code(int code, double mixing) {
  const double share = std::array{0.5, 1.0, 0.0, 0.5, mixing}[code % 5];
  if (code < 30) return {static_cast<Kind>(static_cast<int>(Kind::switched_off) + code / 5), share};
  constexpr std::array<std::array<Leg, 3>, 11> rows{{{{{2, 1}, {0, 3}, {0, 3}}},
                                                     {{{0, 3}, {0, 3}, {2, 1}}},
                                                     {{{0, 1}, {0, 3}, {0, 3}}},
                                                     {{{0, 3}, {0, 3}, {0, 1}}},
                                                     {{{1, 1}, {1, 3}, {0, 3}}},
                                                     {{{0, 3}, {1, 3}, {1, 1}}},
                                                     {{{1, 3}, {0, 3}, {1, 1}}},
                                                     {{{1, 8}, {1, 3}, {0, 3}}},
                                                     {{{0, 3}, {1, 3}, {1, 8}}},
                                                     {{{1, 3}, {0, 3}, {1, 8}}},
                                                     {{{0, 1}, {0, 8}, {0, 8}}}}};
  return {Kind::by_legs, share, rows[code / 5 - 6]};
}

double gluon_emission_weight(const DecayCorrection& correction, const ThreeBodyPoint& point) {
  const auto [m1, m2, y1, x3] = point;
  const Kind kind = correction.kind;
  const bool from_quark = kind == Kind::quark_to_quark_and_vector || kind == Kind::quark_to_quark_and_scalar;
  const double y2 = from_quark || (kind == Kind::by_legs && correction.legs[2].colours == 1) ? x3 : x3 - y1;
  const double velocity = sqrt_kallen(1, m1 * m1, m2 * m2);
  if (velocity == 0 || y2 <= 0) return 0;
  if (kind == Kind::by_legs) {
    const auto [born, real] = decay_with_gluon(correction, point);
    return real / (4 * (correction.has_octet() ? c_a : c_f) * born * velocity) * y1 * y2;
  }
  const BornAndReal even = from_quark ? quark_decay(kind, m1, m2, y1, y2) : quark_pair(kind, m1, m2, y1, y2);
  const BornAndReal odd = from_quark ? quark_decay(kind, -m1, m2, y1, y2) : quark_pair(kind, -m1, m2, y1, y2);
  const double share = correction.vector_share;
  return (odd.real + share * (even.real - odd.real)) / ((odd.born + share * (even.born - odd.born)) * velocity) * y1 *
         y2;
}

double photon_emission_weight(double radiator_x, double spectator_x, double radiator_charge, double spectator_charge) {
  const double x3 = 2 - radiator_x - spectator_x;
  const double own = (1 - radiator_x) / x3;
  const double other = (1 - spectator_x) / x3;
  const double shower = square(radiator_charge) * own * (1 + square(radiator_x / (2 - spectator_x))) +
                        square(spectator_charge) * other * (1 + square(spectator_x / (2 - radiator_x)));
  return square(radiator_charge * own - spectator_charge * other) * (square(radiator_x) + square(spectator_x)) / shower;
}

double ProductionCorrection::operator()(bool is_gluon, bool converts, double q2, double z) const {
  if (kind == Kind::none) return 1;
  // With s = 1, the squared mass is z.
  const double t2 = square(q2 * z / mass2);
  const double u = q2 * z / mass2 - (1 - z);
  if (kind == Kind::vector_boson)
    return converts ? (1 + t2 + 2 * z * u) / (square(1 - z) + z * z) : (t2 + u * u + 2 * z) / (1 + z * z);
  if (!is_gluon) return converts ? (z * z + u * u) / (square(1 - z) + z * z) : 1;
  return converts ? (1 + u * u) / (1 + square(1 - z))
                  : (1 + t2 * t2 + square(u * u) + square(z * z)) / (2 * square(1 - z * (1 - z)));
}

}  // namespace dodona
