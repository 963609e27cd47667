#include "dodona/process/phase_space.hpp"

#include <algorithm>
#include <cmath>

#include "dodona/core/units.hpp"

namespace dodona {
namespace {

using Shape = Peak::Shape;

Window intersection(Window a, Window b) { return {std::max(a.min, b.min), std::min(a.max, b.max)}; }
bool is_empty(Window window) { return !(window.max > window.min); }

/// CKIN(42) below CKIN(41) lifts the upper limit (manual 9.2).
Window mass_window(Window cut) { return cut.max < cut.min ? Window{cut.min, HUGE_VAL} : cut; }

bool ordered_pair_passes(double a, double b, Window larger, Window smaller) {
  return larger.contains(std::max(a, b)) && smaller.contains(std::min(a, b));
}

}  // namespace

PhaseSpace::PhaseSpace(const Subprocess& subprocess, const Config& config, const Model& model, const Beams& beams)
    : model_(model),
      beams_(beams),
      cuts_(config.cuts),
      scale_factor_(config.process.scale_factor),
      resonance_(subprocess.resonance),
      pair_(subprocess.pair),
      resolved_(beams[0].is_resolved()),
      broad_products_(model.resonances.is_broad(pair_)),
      tau_peaks_{{Shape::pole, 0}, {Shape::double_pole, 0}} {
  const double product_mass = pair_ != 0 ? model.particles.mass(pair_) : 0;
  if (resonance_ == 0 && product_mass < cuts_.singular_mass)
    cuts_.pt_hat.min = std::max(cuts_.pt_hat.min, cuts_.singular_pt);
  cuts_.lighter_resonance = mass_window(cuts_.lighter_resonance);
  cuts_.heavier_resonance = mass_window(cuts_.heavier_resonance);
  const auto narrows = [](Window cut, double limit) { return cut.min > -limit || cut.max < limit; };
  has_product_cuts_ = narrows(cuts_.y_larger, 40) || narrows(cuts_.y_smaller, 40) || narrows(cuts_.eta_larger, 40) ||
                      narrows(cuts_.eta_smaller, 40) || narrows(cuts_.cos_larger, 1) || narrows(cuts_.cos_smaller, 1);
  if (resonance_ != 0) {
    const double mass = model.particles.mass(resonance_);
    const double width = std::max(model.resonances.nominal_width(resonance_), 1e-6 * mass);
    const double tau = mass * mass / beams.s();
    resonance_region_ = {0.6 * tau, 1.5 * tau};
    resonance_peaks_ = {{Shape::breit_wigner, tau, mass * width / beams.s()}};
  }
  if (beams[0].lepton) {
    tau_peaks_.push_back({Shape::pole, 1});
    resonance_peaks_.push_back({Shape::pole, 1});
  }
}

/// The region of a resonance is mapped apart from its two sides, which would else hold a spike too narrow to adapt to.
Mapped PhaseSpace::map_tau(double uniform, Window range) const {
  SmallVector<Window, 3> parts;
  const auto [low, high] = resonance_region_;
  for (const Window part : {Window{0, low}, Window{low, high}, Window{high, 1}}) {
    if (!is_empty(intersection(part, range))) parts.push_back(intersection(part, range));
  }
  const auto count = static_cast<double>(parts.size());
  const auto index = std::min(static_cast<std::size_t>(uniform * count), parts.size() - 1);
  const Window part = parts[index];
  const bool is_resonant = part.min >= low && part.max <= high;
  const auto [tau, jacobian] =
      map_to_peaks(uniform * count - static_cast<double>(index), part, is_resonant ? resonance_peaks_ : tau_peaks_);
  return {tau, count * jacobian};
}

double PhaseSpace::map(const UnitPoint& point, Kinematics& k) const {
  double jacobian = 1;
  k.mass.fill(pair_ != 0 ? model_.particles.mass(pair_) : 0);
  if (broad_products_) jacobian *= map_masses(point[dimensions() - 2], point[dimensions() - 1], k);
  k.x = {1, 1};
  if (jacobian > 0 && resolved_) jacobian *= map_fractions(point[1], point[2], k);
  k.s = k.x[0] * k.x[1] * beams_.s();
  if (jacobian <= 0 || k.s <= square(k.mass[0] + k.mass[1])) return 0;
  k.beta = sqrt_kallen(1, square(k.mass[0]) / k.s, square(k.mass[1]) / k.s);
  jacobian *= map_angle(point[0], k);
  if (!(jacobian > 0) || !passes_cuts(k)) return 0;
  set_scales(k);
  return jacobian;
}

/// Each mass follows a Breit-Wigner shape of fixed width (manual 7.3).
double PhaseSpace::map_masses(double first, double second, Kinematics& k) const {
  const double nominal = model_.particles.mass(pair_);
  const Peak shape{Shape::breit_wigner, square(nominal), nominal * model_.resonances.nominal_width(pair_)};
  double jacobian = 1;
  for (const int i : {0, 1}) {
    const double lowest = std::max(cuts_.lighter_resonance.min, model_.resonances.threshold((1 - 2 * i) * pair_));
    const double highest = std::min({cuts_.heavier_resonance.max, cuts_.m_hat.max, beams_.energy()});
    const Window range{square(std::max(lowest, 1e-3 * nominal)), square(highest)};
    if (is_empty(range)) return 0;
    const auto [mass2, factor] = map_to_peaks(i == 0 ? first : second, range, {shape, {Shape::pole, 0}});
    k.mass[i] = std::sqrt(mass2);
    jacobian *= factor * shape.height(mass2) / pi;
  }
  return ordered_pair_passes(k.mass[0], k.mass[1], cuts_.heavier_resonance, cuts_.lighter_resonance) ? jacobian : 0;
}

double PhaseSpace::map_fractions(double for_tau, double for_y, Kinematics& k) const {
  const double gap = beams_[0].lepton ? LeptonDistribution::smallest_gap : 0;
  const Window x_a = intersection(cuts_.x_a, {0, 1 - gap});
  const Window x_b = intersection(cuts_.x_b, {0, 1 - gap});
  const double threshold = std::hypot(k.mass[0], cuts_.pt_hat.min) + std::hypot(k.mass[1], cuts_.pt_hat.min);
  constexpr double lowest_mass = 1e-3;
  const Window tau_range = intersection(
      {square(std::max({cuts_.m_hat.min, threshold, lowest_mass})) / beams_.s(), square(cuts_.m_hat.max) / beams_.s()},
      {std::max(x_a.min * x_b.min, (cuts_.t_hat.min + cuts_.u_hat.min) / beams_.s() * (resonance_ == 0 ? 1 : 0)),
       x_a.max * x_b.max});
  if (is_empty(tau_range)) return 0;
  const auto [tau, tau_jacobian] = map_tau(for_tau, tau_range);

  const double root = std::sqrt(tau);
  Window y_range = cuts_.y_hat;
  y_range = intersection(y_range, {std::log(root / x_b.max), std::log(x_a.max / root)});
  if (x_a.min > 0) y_range.min = std::max(y_range.min, std::log(x_a.min / root));
  if (x_b.min > 0) y_range.max = std::min(y_range.max, std::log(root / x_b.min));
  if (is_empty(y_range)) return 0;
  Peaks y_peaks{{Shape::flat}};
  if (beams_[0].lepton) y_peaks = {{Shape::pole, -std::log(root)}, {Shape::pole, std::log(root)}};
  const auto [y, y_jacobian] = map_to_peaks(for_y, y_range, y_peaks);
  k.x = {root * std::exp(y), root * std::exp(-y)};
  return tau_jacobian * y_jacobian / tau;
}

/// An upper limit on pT splits the range into a backward and a forward part.
double PhaseSpace::map_angle(double uniform, Kinematics& k) const {
  const double momentum2 = 0.25 * k.s * square(k.beta);
  const double outer = clamped_sqrt(1 - square(cuts_.pt_hat.min) / momentum2);
  const double inner = clamped_sqrt(1 - square(cuts_.pt_hat.max) / momentum2);
  const bool forward = uniform >= 0.5;
  const Window range = intersection(cuts_.cos_theta_hat, forward ? Window{inner, outer} : Window{-outer, -inner});
  if (is_empty(range)) return 0;

  // Where the propagator of the t or u channel diverges: that of a product, or a massless one between W bosons.
  const double offset = pair_ == pdg::w_boson ? (square(k.mass[0]) + square(k.mass[1])) / k.s : 0;
  const double pole = (forward ? 1 : -1) * std::max((1 - offset) / k.beta, outer + 1e-15);
  Peaks peaks{{Shape::flat}};
  if (resonance_ == 0) peaks = {{Shape::pole, pole}, {offset > 0 ? Shape::flat : Shape::double_pole, pole}};
  const auto [cos_theta, jacobian] = map_to_peaks(2 * uniform - (forward ? 1 : 0), range, peaks);
  k.cos_theta = cos_theta;
  k.pt2 = momentum2 * (1 - cos_theta) * (1 + cos_theta);
  return 2 * jacobian;
}

bool PhaseSpace::passes_cuts(const Kinematics& k) const {
  if (!cuts_.m_hat.contains(std::sqrt(k.s)) || !cuts_.x_feynman.contains(k.x[0] - k.x[1])) return false;
  if (!resolved_ && !(cuts_.y_hat.contains(0) && cuts_.x_a.contains(1) && cuts_.x_b.contains(1))) return false;
  if (resonance_ == 0) {
    const double mean = 0.5 * (k.s - square(k.mass[0]) - square(k.mass[1]));
    const double spread = 0.5 * k.s * k.beta * k.cos_theta;
    if (!cuts_.t_hat.contains(std::abs(mean - spread)) || !cuts_.u_hat.contains(std::abs(mean + spread))) return false;
  }
  if (!has_product_cuts_) return true;

  const Lorentz to_beam_frame = Lorentz::along_z(0.5 * std::log(k.x[0] / k.x[1]));
  const Vec4 third{std::sqrt(k.pt2), 0, 0.5 * std::sqrt(k.s) * k.beta * k.cos_theta, 0};
  const Vec4 p3 = to_beam_frame * on_shell(third, k.mass[0]);
  const Vec4 p4 = to_beam_frame * on_shell(reversed(third), k.mass[1]);
  return ordered_pair_passes(p3.rapidity(), p4.rapidity(), cuts_.y_larger, cuts_.y_smaller) &&
         ordered_pair_passes(p3.eta(), p4.eta(), cuts_.eta_larger, cuts_.eta_smaller) &&
         ordered_pair_passes(p3.z / p3.p(), p4.z / p4.p(), cuts_.cos_larger, cuts_.cos_smaller);
}

void PhaseSpace::set_scales(Kinematics& k) const {
  k.hardness2 = resonance_ != 0 ? k.s : k.pt2 + 0.5 * (square(k.mass[0]) + square(k.mass[1]));
  k.pdf_scale2 = scale_factor_ * k.hardness2;
  if (resonance_ != 0) {
    const Resonances::Scale scale = model_.resonances.at(std::sqrt(k.s));
    k.alpha_s = scale.alpha_s;
    k.alpha_em = scale.alpha_em;
    k.resonance_width = model_.resonances.width(resonance_, scale);
  } else {
    k.alpha_s = model_.couplings.alpha_s(k.pdf_scale2);
    if (pair_ == pdg::w_boson) k.alpha_em = model_.couplings.alpha_em(k.hardness2);
  }
  for (const int side : {0, 1}) k.densities[side] = beams_[side].at(k.x[side], k.pdf_scale2);
}

}  // namespace dodona
