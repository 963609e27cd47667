#include "dodona/process/product_angles.hpp"

#include "dodona/core/units.hpp"

namespace dodona {
namespace {

using Shape = Peak::Shape;
using Kind = Layout::Kind;

constexpr int deeply_inelastic = 10;

bool ordered_pair_passes(double a, double b, Window larger, Window smaller) {
  return larger.contains(std::max(a, b)) && smaller.contains(std::min(a, b));
}

Window rapidities(Window y, Window eta, Window cosine) {
  return intersection(intersection(y, eta), {std::atanh(cosine.min), std::atanh(cosine.max)});
}

/// One step of a chain in the t channel: a massless parton along +z turns into a product, and the rest recoils. The
/// other incoming momentum may be spacelike. Returns the Jacobian of the two-body phase space.
double map_transfer(double uniform, double s, double other2, std::array<double, 2> masses, double exchanged,
                    Vec4& product) {
  const double root = std::sqrt(s);
  const double incoming = (s - other2) / (2 * root);
  const double momentum = decay_momentum(root, masses[0], masses[1]);
  const double energy = std::hypot(momentum, masses[0]);
  // The variable is m^2 - t = 2 E(in) (E - p cos(theta)).
  const Window range{2 * incoming * square(masses[0]) / (energy + momentum), 2 * incoming * (energy + momentum)};
  if (range.is_empty()) return 0;
  const double pole = masses[0] > 0 ? 0 : -square(exchanged);
  const auto [transfer, jacobian] =
      map_to_peaks(uniform, range, {{masses[0] > 0 ? Shape::flat : Shape::double_pole, pole}, {Shape::pole, pole}});
  const double pz = energy - transfer / (2 * incoming);
  product = {clamped_sqrt((momentum - pz) * (momentum + pz)), 0, pz, energy};
  return jacobian / (8 * pi * (s - other2));
}

}  // namespace

ProductAngles::ProductAngles(const Subprocess& subprocess, const CutConfig& cuts, const ParticleTable& particles,
                             const Beams& beams)
    : layout_(subprocess.layout),
      cuts_(cuts),
      massless_rapidities_{rapidities(cuts.y_larger, cuts.eta_larger, cuts.cos_larger),
                           rapidities(cuts.y_smaller, cuts.eta_smaller, cuts.cos_smaller)} {
  const auto is_light = [&](int id) { return id == 0 || particles.mass(id) < cuts.singular_mass; };
  if (!layout_.is_resonant() && std::ranges::any_of(layout_.massive, is_light))
    cuts_.pt_hat.min = std::max(cuts_.pt_hat.min, cuts_.singular_pt);
  const bool has_two = layout_.kind == Kind::two_body || layout_.kind == Kind::resonance;
  has_product_cuts_ =
      has_two && std::ranges::any_of(massless_rapidities_, [](Window w) { return w.min > -40 || w.max < 40; });
  if (has_product_cuts_) {
    system_rapidities_ = {cuts.y_smaller.min, cuts.y_larger.max};
    const auto [larger, smaller] = massless_rapidities_;
    if (layout_.massive == std::array{0, 0})
      system_rapidities_ = {0.5 * (std::max(larger.min, smaller.min) + smaller.min),
                            0.5 * (larger.max + std::min(smaller.max, larger.max))};
  }
  if (subprocess.code == deeply_inelastic && beams[0].is_hadronic() != beams[1].is_hadronic())
    struck_side_ = beams[0].is_hadronic() ? 0 : 1;
}

double ProductAngles::lowest_s(const Kinematics& k) const {
  if (layout_.kind == Kind::three_body) {
    const double pt = std::min(cuts_.pt_side_a.min, cuts_.pt_side_b.min);
    return square(std::hypot(k.mass[0], pt) + std::hypot(k.mass[1], pt) + std::hypot(k.mass[2], cuts_.pt_central.min));
  }
  if (layout_.kind == Kind::fusion_resonance) return 1e-6;
  const double pt2 = square(std::max(cuts_.pt_hat.min, k.lowest_pt));
  const double by_pt = square(std::sqrt(square(k.mass[0]) + pt2) + std::sqrt(square(k.mass[1]) + pt2));
  const double by_transfer = layout_.is_resonant() ? 0 : cuts_.t_hat.min + cuts_.u_hat.min;
  const double by_fusion =
      layout_.kind == Kind::fusion_pair ? square(layout_.exchanged_mass[0] + layout_.exchanged_mass[1]) : 0;
  return std::max({by_pt, by_transfer, by_fusion, 1e-6});
}

double ProductAngles::map(Coordinates& next, Kinematics& k) const {
  if (layout_.kind == Kind::fusion_resonance) return 2;
  if (layout_.kind == Kind::three_body) return map_three(next, k);
  if (k.s <= square(k.mass[0] + k.mass[1])) return 0;
  k.beta = sqrt_kallen(1, square(k.mass[0]) / k.s, square(k.mass[1]) / k.s);
  const double jacobian = map_two(next(), k);
  if (jacobian > 0 && has_product_cuts_) apply_product_cuts(k);
  return k.passes[0] || k.passes[1] ? jacobian : 0;
}

/// What pT leaves of |cos(theta)|, and the rapidities of massless products, which are y +- atanh of it.
Window ProductAngles::absolute_cosines(const Kinematics& k) const {
  const double momentum2 = 0.25 * k.s * square(k.beta);
  const Window by_pt{clamped_sqrt(1 - square(cuts_.pt_hat.max) / momentum2),
                     clamped_sqrt(1 - square(std::max(cuts_.pt_hat.min, k.lowest_pt)) / momentum2)};
  if (!has_product_cuts_ || k.mass[0] + k.mass[1] > 0) return by_pt;
  const double y = 0.5 * std::log(k.x[0] / k.x[1]);
  const auto [larger, smaller] = massless_rapidities_;
  return intersection(by_pt, {std::tanh(std::max(larger.min - y, y - smaller.max)),
                              std::tanh(std::min(larger.max - y, y - smaller.min))});
}

/// What the cuts on cos(theta), t, u and W^2 leave.
Window ProductAngles::signed_cosines(const Kinematics& k) const {
  if (layout_.is_resonant()) return cuts_.cos_theta_hat;
  const double mean = 0.5 * (k.s - square(k.mass[0]) - square(k.mass[1]));
  const double spread = 0.5 * k.s * k.beta;
  Window t = cuts_.t_hat;
  if (struck_side_ >= 0) {
    const double ratio = k.x[struck_side_] / (1 - k.x[struck_side_]);
    t = intersection(t, {cuts_.w2.min * ratio, cuts_.w2.max * ratio});
  }
  return intersection(intersection(cuts_.cos_theta_hat, {(mean - t.max) / spread, (mean - t.min) / spread}),
                      {(cuts_.u_hat.min - mean) / spread, (cuts_.u_hat.max - mean) / spread});
}

/// An upper limit on pT splits the range into a backward and a forward part.
double ProductAngles::map_two(double uniform, Kinematics& k) const {
  const Window absolute = absolute_cosines(k);
  const bool forward = uniform >= 0.5;
  const Window range = intersection(signed_cosines(k), forward ? absolute : Window{-absolute.max, -absolute.min});
  if (range.is_empty()) return 0;

  const double masses2 = square(k.mass[0]) + square(k.mass[1]);
  Peaks peaks{{Shape::flat}};
  if (!layout_.is_resonant()) {
    // Where the propagator of the t or u channel diverges.
    const double exchanged2 = layout_.is_fusion() ? 0 : square(layout_.exchanged_mass[0]);
    const double pole =
        (forward ? 1 : -1) * std::max((1 + (2 * exchanged2 - masses2) / k.s) / k.beta, absolute.max + 1e-15);
    peaks = {{Shape::pole, pole}, {masses2 > 2 * exchanged2 ? Shape::flat : Shape::double_pole, pole}};
  }
  const auto [cos_theta, jacobian] = map_to_peaks(2 * uniform - (forward ? 1 : 0), range, peaks);
  k.cos_theta = cos_theta;
  k.pt2 = 0.25 * k.s * square(k.beta) * (1 - cos_theta) * (1 + cos_theta);
  // The smaller of t and u follows from their product, without cancellation.
  const double larger = -0.5 * (k.s - masses2 + k.s * k.beta * std::abs(cos_theta));
  const double smaller = (k.s * k.pt2 + square(k.mass[0] * k.mass[1])) / larger;
  k.t = forward ? smaller : larger;
  k.u = forward ? larger : smaller;
  return 2 * jacobian;
}

/// a -> 3, and then b -> 4 in the rest frame of 4 and 5 (E. Byckling and K. Kajantie, Particle Kinematics, VI.5).
double ProductAngles::map_three(Coordinates& next, Kinematics& k) const {
  const double root = std::sqrt(k.s);
  const Window range{square(k.mass[1] + k.mass[2]), square(root - k.mass[0])};
  if (range.is_empty() || root <= k.mass[0]) return 0;
  Peaks peaks{{Shape::pole, 0}};
  if (layout_.width_of_first > 0 && k.mass[0] > k.mass[1] + k.mass[2])
    peaks.push_back({Shape::breit_wigner, square(k.mass[0]), k.mass[0] * layout_.width_of_first});
  const auto [rest2, mass_jacobian] = map_to_peaks(next(), range, peaks);
  const double rest_mass = std::sqrt(rest2);
  double jacobian = mass_jacobian / (2 * pi) *
                    map_transfer(next(), k.s, 0, {k.mass[0], rest_mass}, layout_.exchanged_mass[0], k.p[0]);
  k.t = (Vec4{0, 0, 0.5 * root, 0.5 * root} - k.p[0]).mass2();
  Vec4 fourth;
  if (jacobian > 0)
    jacobian *= map_transfer(next(), rest2, k.t, {k.mass[1], k.mass[2]}, layout_.exchanged_mass[1], fourth);
  if (!(jacobian > 0)) return 0;

  const double phi = 2 * pi * next();
  const Vec4 rest = Vec4{0, 0, 0, root} - k.p[0];
  const Vec4 axis = direction(boost_to_rest({0, 0, -1, 1}, rest, rest_mass));
  const Vec4 in_frame =
      fourth.z * axis + fourth.x * Vec4{std::cos(phi) * axis.z, std::sin(phi), -std::cos(phi) * axis.x, 0};
  k.p[1] = boost_from_rest(in_frame + Vec4{0, 0, 0, fourth.e}, rest, rest_mass);
  k.p[2] = rest - k.p[1];
  k.pt2 = k.p[2].pt2();
  for (const int first : {0, 1}) {
    k.passes[first] = cuts_.pt_side_a.contains(k.p[first].pt()) && cuts_.pt_side_b.contains(k.p[1 - first].pt()) &&
                      cuts_.pt_central.contains(k.p[2].pt());
  }
  return k.passes[0] || k.passes[1] ? jacobian : 0;
}

void ProductAngles::apply_product_cuts(Kinematics& k) const {
  const Lorentz to_beam_frame = Lorentz::along_z(0.5 * std::log(k.x[0] / k.x[1]));
  const Vec4 on_side_a{std::sqrt(k.pt2), 0, 0.5 * std::sqrt(k.s) * k.beta * k.cos_theta, 0};
  for (const int first : {0, 1}) {
    const Vec4 p = to_beam_frame * on_shell(on_side_a, k.mass[first]);
    const Vec4 q = to_beam_frame * on_shell(reversed(on_side_a), k.mass[1 - first]);
    k.passes[first] = ordered_pair_passes(p.rapidity(), q.rapidity(), cuts_.y_larger, cuts_.y_smaller) &&
                      ordered_pair_passes(p.eta(), q.eta(), cuts_.eta_larger, cuts_.eta_smaller) &&
                      ordered_pair_passes(p.z / p.p(), q.z / q.p(), cuts_.cos_larger, cuts_.cos_smaller);
  }
}

}  // namespace dodona
