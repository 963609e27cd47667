#include "dodona/process/w_pair.hpp"

#include "dodona/core/lorentz.hpp"
#include "dodona/core/units.hpp"
#include "dodona/model/amplitude/bosons.hpp"
#include "dodona/model/amplitude/fermions.hpp"

namespace dodona {
namespace {

/// The t-channel exchange of the fermion's partner, and the photon and Z in the s channel, in units of e^2.
class WPairAmplitude {
 public:
  /// The fermion and the antifermion, then W+ and W-.
  WPairAmplitude(const Model& model, int fermion, const std::array<Vec4, 4>& p)
      : first_(fermion % 2 == 0 ? 0 : 1),
        bosons_{p[2 + first_], p[3 - first_]},
        exchanged_(p[0] - bosons_[0]),
        in_(u_spinors(p[0])[0]),
        out_(bar(v_spinors(p[1])[1])),
        current_(current(out_, in_)) {
    const double sin2 = model.couplings.sin2_theta_w();
    const double s = (p[0] + p[1]).mass2();
    const double z_mass = model.particles.mass(pdg::z_boson);
    const Complex z_propagator =
        1.0 / Complex(s - z_mass * z_mass, z_mass * model.resonances.nominal_width(pdg::z_boson));
    const double sign = Couplings::axial(fermion);
    t_channel_ = 0.5 / (sin2 * exchanged_.mass2());
    right_ = sign * Couplings::charge(fermion) * (1 / s - z_propagator);
    left_ = right_ + 0.5 / sin2 * z_propagator;
  }

  /// Summed over the helicities of the fermions, for the polarization vectors of W+ and W-.
  [[nodiscard]] double squared(const std::array<ComplexVec4, 2>& polarizations) const {
    const ComplexVec4& a = polarizations[first_];
    const ComplexVec4& b = polarizations[1 - first_];
    const auto three_bosons = [&](const ComplexVec4& current) {
      return dot(a, b) * dot(current, bosons_[0] - bosons_[1]) + 2.0 * dot(a, bosons_[1]) * dot(current, b) -
             2.0 * dot(b, bosons_[0]) * dot(current, a);
    };
    const Complex exchange = out_ * slash(b, slash(exchanged_, slash(a, in_)));
    return std::norm(t_channel_ * exchange + left_ * three_bosons(current_)) +
           std::norm(right_ * three_bosons({current_.real, -1 * current_.imaginary}));
  }

  [[nodiscard]] double summed() const {
    const std::array frames{frame_of(bosons_[first_]), frame_of(bosons_[1 - first_])};
    constexpr std::array<Vec4, 3> axes{{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}};
    double sum = 0;
    for (const Vec4& a : axes) {
      for (const Vec4& b : axes) sum += squared({{{frames[0] * a}, {frames[1] * b}}});
    }
    return sum;
  }

 private:
  static Lorentz frame_of(const Vec4& p) { return Lorentz::from_rest(p, p.mass()); }

  int first_;                   ///< which W the fermion emits
  std::array<Vec4, 2> bosons_;  ///< that one, then the other
  Vec4 exchanged_;
  Ket in_;
  Bra out_;
  ComplexVec4 current_;
  double t_channel_;
  Complex left_;
  Complex right_;
};

/// The current of the decay products, taken as massless, with unit norm.
ComplexVec4 decay_polarization(const Record& hard, int boson) {
  const Particle& w = hard[boson];
  const int fermion = w.daughters.first + (hard[w.daughters.first].id > 0 ? 0 : 1);
  const Vec4 p = on_shell(direction(boost_to_rest(hard[fermion].p, w.p, w.mass)), 0);
  const ComplexVec4 j = current(bar(u_spinors(p)[0]), v_spinors(reversed(p))[1]);
  const auto moved = [&](const Vec4& part) { return boost_from_rest((1 / std::sqrt(8.0)) * part, w.p, w.mass); };
  return {moved(j.real), moved(j.imaginary)};
}

}  // namespace

Subprocess w_pair_production(const Model& model) {
  const auto terms = [&model](const Kinematics& k, int fermion, int /*antifermion*/) {
    const double half = 0.5 * std::sqrt(k.s);
    const Vec4 p = half * k.beta * Vec4{clamped_sqrt(1 - square(k.cos_theta)), 0, k.cos_theta, 0};
    const WPairAmplitude amplitude(
        model, fermion,
        {{{0, 0, half, half}, {0, 0, -half, half}, on_shell(p, k.mass[0]), on_shell(reversed(p), k.mass[1])}});
    const double open = model.resonances.open_share(pdg::w_boson) * model.resonances.open_share(-pdg::w_boson);
    const std::int8_t line = pdg::is_quark(fermion) ? 1 : 0;
    const double flux = pi * square(k.alpha_em) * k.beta / (8 * k.s) / (line == 1 ? 3 : 1);
    // The phase space has shapes of fixed width, but the rate of a decay grows with the squared mass.
    const double off_shell = square(k.mass[0] * k.mass[1] / square(model.particles.mass(pdg::w_boson)));
    return Terms{{open * flux * off_shell * amplitude.summed(),
                  {pdg::w_boson, -pdg::w_boson},
                  {{{line, 0}, {0, line}, {0, 0}, {0, 0}}}}};
  };
  // At most 1, by the Cauchy-Schwarz inequality.
  const auto decay_weight = [&model](const Record& hard) {
    const int fermion = hard[0].id > 0 ? 0 : 1;
    const int plus = hard[2].id > 0 ? 2 : 3;
    const WPairAmplitude amplitude(model, hard[fermion].id,
                                   {hard[fermion].p, hard[1 - fermion].p, hard[plus].p, hard[5 - plus].p});
    return amplitude.squared({decay_polarization(hard, plus), decay_polarization(hard, 5 - plus)}) / amplitude.summed();
  };
  return {.code = 25,
          .name = "f fbar -> W+ W-",
          .incoming = {{{1, -1}, {3, -3}, {5, -5}}, {{2, -2}, {4, -4}}, {{11, -11}, {13, -13}}},
          .terms = terms,
          .pair = pdg::w_boson,
          .decay_weight = decay_weight};
}

}  // namespace dodona
