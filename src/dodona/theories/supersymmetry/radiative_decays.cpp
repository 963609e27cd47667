#include "dodona/theories/supersymmetry/radiative_decays.hpp"

#include <boost/math/quadrature/gauss.hpp>

namespace dodona {
namespace {

/// The magnetic moment between two neutralinos, from loops of a fermion and a scalar (H. E. Haber and D.
/// Wyler, Nucl. Phys. B323 (1989) 267).
class TransitionMoment {
 public:
  TransitionMoment(double heavy, double light) : heavy_(heavy), light_(light) {}

  /// `in` couples the parent to the loop, and `out` the product; both have the neutralino coming in. The fermion has
  /// the charge `charge`. The loop with all arrows reversed counts too.
  void add_scalar(double fermion, double boson, double charge, const Chiral& in, const Chiral& out) {
    const Complex kept = std::conj(out.left) * in.left - out.right * std::conj(in.right);
    const Complex flipped = std::conj(out.right) * in.left;
    const Complex flipped_back = std::conj(out.left) * in.right;
    const Integrals on_fermion = integrals(fermion, boson);
    const Integrals on_boson = integrals(boson, fermion);
    sum_ += charge * (-heavy_ * std::conj(kept) * (on_fermion.heavy + on_boson.heavy) +
                      light_ * kept * (on_fermion.light + on_boson.light) +
                      fermion * (flipped - std::conj(flipped_back)) * (on_fermion.pair + on_boson.single));
  }

  /// The coefficient of sigma(mu, nu) q(nu) P_L, over e.
  [[nodiscard]] Complex value() const { return sum_ / (16 * pi * pi); }

 private:
  /// Over the Feynman parameters x of the line that emits the photon and 1 - x of the other, with the denominator
  /// D. They hold x / D, (1 - x) / D, and x (1 - x) / D times the shares of the two ends.
  struct Integrals {
    Complex pair, single, heavy, light;
  };

  [[nodiscard]] Integrals integrals(double emitter, double other) const {
    using Rule = boost::math::quadrature::gauss<double, 30>;
    Integrals sums{};
    for (std::size_t node = 0; node < 2 * Rule::abscissa().size(); ++node) {
      const double t = 0.5 * (1 + (node % 2 == 0 ? 1 : -1) * Rule::abscissa()[node / 2]);
      const double x = t * t * (3 - 2 * t);
      const double weight = 3 * t * (1 - t) * Rule::weights()[node / 2] * x;
      const auto denominator = [&](double mass) {
        return Complex(x * emitter * emitter + (1 - x) * (other * other - x * mass * mass),
                       -1e-3 * x * (1 - x) * mass * mass);
      };
      const Complex low = denominator(light_);
      const Complex rise = denominator(heavy_) - low;
      const bool is_flat = std::abs(rise) < 1e-3 * std::abs(low);
      const Complex plain = is_flat ? 1.0 / low : (std::log(low + rise) - std::log(low)) / rise;
      const Complex tilted = is_flat ? 0.5 / low : (1.0 - low * plain) / rise;
      sums = {sums.pair + weight * x * plain, sums.single + weight * (1 - x) * plain,
              sums.heavy + weight * x * (1 - x) * tilted, sums.light + weight * x * (1 - x) * (plain - tilted)};
    }
    return sums;
  }

  double heavy_;
  double light_;
  Complex sum_ = 0;
};

}  // namespace

/// As in the manual, it counts for tan(beta) up to 2, where the tree graphs can be small, and is approximate: the
/// loops of charginos are left out.
double radiative_width(const Model& model, const SusyVertices& vertices, const MassScale& scale, int parent,
                       int lighter) {
  const ParticleTable& particles = model.particles;
  if (model.superpartners->soft.tan_beta > 2 || particles.mass(lighter) >= scale.mass) return 0;
  TransitionMoment moment(scale.mass, particles.mass(lighter));
  const auto add = [&](int fermion, int scalar, double colours) {
    moment.add_scalar(particles.mass(fermion), particles.mass(scalar), colours * particles.charge3(fermion) / 3,
                      vertices.yukawa(-fermion, parent, scalar), vertices.yukawa(-fermion, lighter, scalar));
  };
  for (const int fermion : susy::fermions) {
    for (int state = 0; state < 2 && susy::states_of(fermion) == 2; ++state)
      add(fermion, susy::sfermion(fermion, state), pdg::is_quark(fermion) ? 3 : 1);
  }
  const Complex coupling = unit_charge(scale) * moment.value();
  return vertex::magnetic_transition({scale.mass, {0, particles.mass(lighter)}}, {coupling, coupling}).total();
}

/// K. Hikasa and M. Kobayashi, Phys. Rev. D36 (1987) 724, give 0.3 to 3 times this.
double stop_to_charm_width(const Model& model) {
  const double mass = model.particles.mass(susy::sfermion(pdg::top, 0));
  const double neutralino = model.particles.mass(susy::neutralinos[0]);
  return mass > neutralino + ConstituentMasses()(pdg::charm) ? 1e-10 * mass * square(1 - square(neutralino / mass)) : 0;
}

}  // namespace dodona
