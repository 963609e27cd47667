#include "dodona/model/boson_pair_width.hpp"

#include <boost/math/quadrature/gauss.hpp>

#include "dodona/core/units.hpp"
#include "dodona/model/resonances.hpp"

namespace dodona {
namespace {

// The table is densest at the nominal mass: node i lies at that times 1 + reach (i / nodes_per_side)^3.
constexpr int nodes_per_side = 8;
constexpr double reach = 0.6;

}  // namespace

BosonPairWidth::BosonPairWidth(double scalar_mass, double boson_mass, double boson_width, const Config& config)
    : scalar_mass_(scalar_mass), mass_(boson_mass), width_(boson_width) {
  if (!config.resonances.breit_wigner || boson_width <= config.resonances.narrow_width) return;
  const Window all{config.resonances.lowest_mass, HUGE_VAL};
  const MassWindows windows(config.cuts.secondary_resonance, config.cuts.heavier_secondary, true);
  const auto within = [&](Window window) { return Window{std::max(window.min, all.min), window.max}; };
  if (within(windows[0]) != all || within(windows[1]) != all) {
    const double total = folded(scalar_mass, all, all);
    window_share_ = total > 0 ? folded(scalar_mass, within(windows[0]), within(windows[1])) / total : 0;
  }
  if (scalar_mass > 2 * (boson_mass + 10 * boson_width)) return;
  for (int node = -nodes_per_side; node <= nodes_per_side; ++node) {
    const double mass = scalar_mass * (1 + reach * std::pow(static_cast<double>(node) / nodes_per_side, 3));
    logarithms_.push_back(std::log(std::max(1e-300, folded(mass, all, all))));
  }
}

double BosonPairWidth::operator()(double mass) const {
  if (logarithms_.empty()) return mass > 2 * mass_ ? boson_pair_rate(square(mass_ / mass), square(mass_ / mass)) : 0;
  const double offset = std::clamp((mass / scalar_mass_ - 1) / reach, -1.0, 1.0) * std::pow(nodes_per_side, 3);
  const int node = std::clamp(static_cast<int>(std::floor(std::cbrt(offset))), -nodes_per_side, nodes_per_side - 1);
  const double share = (offset - node * node * node) / (3 * node * (node + 1) + 1);
  const double logarithm = std::lerp(logarithms_[node + nodes_per_side], logarithms_[node + nodes_per_side + 1], share);
  return logarithm > -600 ? std::exp(logarithm) : 0;
}

double BosonPairWidth::folded(double mass, Window lighter, Window heavier) const {
  // Over a Breit-Wigner shape, in a variable that is linear in m^2 at the peak and logarithmic in the tails.
  const auto over = [&](double low, double high, const auto& function) {
    if (high <= low) return 0.0;
    const auto variable = [&](double m) { return std::asinh((m * m - mass_ * mass_) / (mass_ * width_)); };
    const auto integrand = [&](double v) {
      const double rising = 0.5 * std::exp(v);
      const double falling = 0.25 / rising;
      return function(clamped_sqrt(mass_ * (mass_ + width_ * (rising - falling)))) / (pi * (rising + falling));
    };
    return boost::math::quadrature::gauss<double, 20>::integrate(integrand, variable(low), variable(high));
  };
  return 2 * over(lighter.min, std::min(lighter.max, 0.5 * mass), [&](double first) {
           return over(std::max(heavier.min, first), std::min(heavier.max, mass - first),
                       [&](double second) { return boson_pair_rate(square(first / mass), square(second / mass)); });
         });
}

}  // namespace dodona
