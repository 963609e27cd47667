#include "dodona/pdf/regge_continuation.hpp"

#include <algorithm>
#include <cmath>

#include "dodona/core/units.hpp"

namespace dodona {
namespace {

/// x f = residue x^(1 - intercept) (Q^2 / (Q^2 + mass2))^intercept.
struct Trajectory {
  double intercept;
  double mass2;

  [[nodiscard]] double in_x(double x) const { return std::pow(x, 1 - intercept); }
  [[nodiscard]] double in_q2(double q2) const { return std::pow(q2 / (q2 + mass2), intercept); }
};
constexpr Trajectory reggeon{0.55, 0.92};
constexpr Trajectory pomeron{1.08, 0.38};
constexpr double valence_residue = 0.121;
constexpr double sea_residue = 0.0441;

// Partons saturate below Q^2 = 2 + 0.052^2 exp(3.56 sqrt(ln(1 / 3x))).
constexpr double saturation_offset = 2;
constexpr double saturation_lambda2 = 0.052 * 0.052;
constexpr double saturation_growth = 3.56;

double saturation_q2(double x) {
  return saturation_offset + saturation_lambda2 * std::exp(saturation_growth * std::sqrt(-std::log(3 * x)));
}
double saturation_x(double q2) {
  return std::exp(-square(std::log((q2 - saturation_offset) / saturation_lambda2) / saturation_growth)) / 3;
}

void add_scaled(Densities& sum, const ValenceAndSea& partons, double valence_factor, double sea_factor) {
  for (int slot = 0; slot < Densities::hadron_slots; ++slot)
    sum.values[slot] +=
        static_cast<float>(valence_factor * partons.valence.values[slot] + sea_factor * partons.sea.values[slot]);
}

}  // namespace

ReggeContinuation::ReggeContinuation(double lowest_q2, const Densities& valence_counts, double weight)
    : matching_q2_(std::max(3.0, lowest_q2)), matching_x_(saturation_x(matching_q2_)) {
  const auto sea = static_cast<float>(weight * sea_residue);
  limit_.sea.of(pdg::gluon) = 5 * sea;
  for (const int quark : {-3, -2, -1, 1, 2, 3}) {
    limit_.valence.of(quark) = static_cast<float>(valence_residue * valence_counts[quark]);
    limit_.sea.of(quark) = pdg::unsigned_id(quark) == pdg::strange ? sea / 2 : sea;
  }
}

bool ReggeContinuation::is_perturbative(double x, double q2) const {
  return q2 > matching_q2_ && (x >= matching_x_ || q2 >= saturation_q2(x));
}

Densities ReggeContinuation::operator()(double x, double q2, const Source& source) const {
  if (x < matching_x_) return at_low_x(x, q2, source);
  // Valence quarks at x = 1 keep their value.
  const double damping = reggeon.in_q2(q2) / reggeon.in_q2(matching_q2_);
  Densities xf;
  add_scaled(xf, source(x, matching_q2_), std::pow(damping, (1 - x) / (1 - matching_x_)),
             pomeron.in_q2(q2) / pomeron.in_q2(matching_q2_));
  return xf;
}

/// The partons of the matching point follow the Regge powers. Above its Q^2 they give way to those on the line of
/// saturation, and below it to the limit.
Densities ReggeContinuation::at_low_x(double x, double q2, const Source& source) const {
  const double low_q2 = std::min(q2, matching_q2_);
  const double share = q2 > matching_q2_ ? std::log(q2 / matching_q2_) / std::log(saturation_q2(x) / matching_q2_)
                                         : (1 - x / matching_x_) * (1 - q2 / matching_q2_);
  const auto from_matching = [&](const Trajectory& trajectory) {
    return (1 - share) * trajectory.in_x(x / matching_x_) * trajectory.in_q2(low_q2) / trajectory.in_q2(matching_q2_);
  };
  Densities xf;
  add_scaled(xf, source(matching_x_, matching_q2_), from_matching(reggeon), from_matching(pomeron));
  if (q2 > matching_q2_) {
    add_scaled(xf, source(x, saturation_q2(x)), share, share);
  } else {
    add_scaled(xf, limit_, share * reggeon.in_x(x) * reggeon.in_q2(q2), share * pomeron.in_x(x) * pomeron.in_q2(q2));
  }
  return xf;
}

}  // namespace dodona
