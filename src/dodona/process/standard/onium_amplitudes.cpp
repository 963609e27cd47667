#include "dodona/process/standard/onium_amplitudes.hpp"

#include <tuple>
#include <vector>

#include "dodona/core/units.hpp"
#include "dodona/model/amplitude/bosons.hpp"
#include "dodona/model/amplitude/fermions.hpp"

// All is in the rest frame of the onium, with the z axis along that of its spin. Momenta are outgoing.
namespace dodona {
namespace {

/// A gluon, or the current of several.
struct Gluon {
  ComplexVec4 field;
  Vec4 p;
};

Gluon merged(const Gluon& a, const Gluon& b) {
  return {-1 / (a.p + b.p).mass2() * three_vectors(a.field, a.p, b.field, b.p), a.p + b.p};
}

Gluon merged(const Gluon& a, const Gluon& b, const Gluon& c) {
  const Gluon left = merged(merged(a, b), c);
  return {left.field + merged(a, merged(b, c)).field + 1 / left.p.mass2() * four_vectors(a.field, b.field, c.field),
          left.p};
}

/// The singlet, and the triplet along x, y and z.
using SpinStates = std::array<Complex, 4>;
/// By colour order.
using Amplitudes = std::array<SpinStates, 6>;

/// The pair at a relative momentum, and its projection on the states of spin.
class HeavyLine {
 public:
  explicit HeavyLine(const Vec4& relative)
      : mass_(std::sqrt(0.25 - relative.p2())),
        antiquark_(Vec4{0, 0, 0, 0.5} - relative),
        u_(u_spinors(Vec4{0, 0, 0, 0.5} + relative, mass_)),
        v_(v_spinors(antiquark_, mass_)) {}

  /// `open` takes the spinor of the antiquark through the graphs, up to that of the quark.
  template <class Open>
  [[nodiscard]] SpinStates project(const Open& open) const {
    SpinStates states{};
    for (const Ket& v : v_) {
      const Ket ket = open(v);
      for (const Ket& u : u_) {
        const Complex amplitude = bar(u) * ket;
        const ComplexVec4 triplet = amplitude * current(bar(v), u);
        states = {states[0] + amplitude * (bar(v) * (Chiral{-1, 1} * u)),
                  states[1] + Complex(triplet.real.x, triplet.imaginary.x),
                  states[2] + Complex(triplet.real.y, triplet.imaginary.y),
                  states[3] + Complex(triplet.real.z, triplet.imaginary.z)};
      }
    }
    return states;
  }

  /// After the line, from the antiquark, has emitted `before` in all.
  [[nodiscard]] Ket onward(const Ket& ket, const Vec4& before) const {
    return propagate(ket, -1 * (antiquark_ + before), mass_);
  }
  [[nodiscard]] Ket two(const Gluon& a, const Gluon& b, const Ket& v) const {
    return slash(a.field, onward(slash(b.field, v), b.p)) + slash(merged(a, b).field, v);
  }
  [[nodiscard]] Ket three(const Gluon& a, const Gluon& b, const Gluon& c, const Ket& v) const {
    return slash(a.field, onward(two(b, c, v), b.p + c.p)) + slash(merged(a, b).field, onward(slash(c.field, v), c.p)) +
           slash(merged(a, b, c).field, v);
  }

 private:
  double mass_;
  Vec4 antiquark_;
  Spinors u_;
  Spinors v_;
};

/// The three light partons in one of their eight spin states.
class LightPartons {
 public:
  LightPartons(OniumChannel channel, const std::array<Vec4, 3>& p, int state)
      : has_quarks_(channel != OniumChannel::gluons) {
    const auto physical = [&](int i) { return p[i].e > 0 ? p[i] : -1 * p[i]; };
    for (int i = 0; i < 3; ++i) gluons_[i] = {polarizations(physical(i))[(state >> i) % 2], p[i]};
    if (!has_quarks_) return;
    const int end = channel == OniumChannel::quarks ? 1 : 2;
    const Gluon real = gluons_[3 - end];
    const Ket ket = u_spinors(physical(0))[state % 2];
    const Bra bra = bar(u_spinors(physical(end))[(state >> end) % 2]);
    const Vec4 pair = p[0] + p[end];
    gluons_ = {real, {1 / pair.mass2() * current(bra, ket), pair}};
    radiated_ = {current(propagate(slash(bra, real.field), p[end] + real.p), ket),
                 current(bra, propagate(slash(real.field, ket), -1 * (p[0] + real.p)))};
  }

  /// Three gluons have the even orders first. With quarks, the real gluon leaves the heavy line before or after the
  /// virtual one, or the light line.
  [[nodiscard]] Amplitudes amplitudes(const HeavyLine& line) const {
    Amplitudes result{};
    for (int i = 0; i < (has_quarks_ ? 2 : 6); ++i) {
      const int step = i < 3 ? 1 : 2;
      result[i] = line.project([&](const Ket& v) {
        return has_quarks_ ? line.two(gluons_[i], gluons_[1 - i], v)
                           : line.three(gluons_[i % 3], gluons_[(i + step) % 3], gluons_[(i + 2 * step) % 3], v);
      });
      if (has_quarks_) result[2 + i] = line.project([&](const Ket& v) { return slash(radiated_[i], v); });
    }
    return result;
  }

  /// The sum over colours, by the Fierz identity.
  [[nodiscard]] double squared(const std::array<Complex, 6>& a, bool octet) const {
    if (has_quarks_) {
      const auto [x, y, singlet] = std::tuple(a[0] + a[3], a[1] + a[2], a[0] + a[1]);
      if (!octet) return std::norm(singlet) / 3;
      return (8 * (std::norm(x) + std::norm(y)) - 2 * (x * std::conj(y) + (x + y) * std::conj(singlet)).real() +
              std::norm(singlet)) /
             3;
    }
    double sum = 0;
    for (int i = 0; i < 36; ++i) {
      const auto [first, second] = std::pair(i / 6, i % 6);
      const bool is_cyclic = first / 3 == second / 3;
      const bool is_reversed = (std::min(first, second) + 2) % 3 == std::max(first, second) % 3;
      const double singlet = is_cyclic ? 7 : -2;
      const double both = first == second ? 64 : is_cyclic ? 1 : is_reversed ? 10 : -8;
      sum += (octet ? both - singlet : singlet) / 9 * (a[first] * std::conj(a[second])).real();
    }
    return sum;
  }

 private:
  bool has_quarks_;
  std::array<Gluon, 3> gluons_;
  std::array<ComplexVec4, 2> radiated_;
};

/// A real state, as weights of spin (singlet, x, y, z) and orbit (S wave, x, y, z).
using Combination = std::vector<std::tuple<int, int, double>>;

/// Helicity +-1 is -(x +- i y) / sqrt(2), which gives rho_1,-1 the sign that it has in PYTHIA 6.
struct Multiplet {
  Combination zero{};
  Combination x{};
  Combination y{};
  std::array<Combination, 2> two{};
};

std::vector<Multiplet> multiplets(FockState state) {
  const double half = std::sqrt(0.5);
  const double third = std::sqrt(1.0 / 3);
  const auto mixed = [&](int a, int b, double sign) { return Combination{{a, b, half}, {b, a, sign * half}}; };
  const auto triplet = [](int orbit) { return Multiplet{{{3, orbit, 1}}, {{1, orbit, 1}}, {{2, orbit, 1}}}; };
  switch (state) {
    case FockState::octet_1s0: return {Multiplet{.zero = {{0, 0, 1}}}};
    case FockState::singlet_3p0: return {Multiplet{.zero = {{1, 1, third}, {2, 2, third}, {3, 3, third}}}};
    case FockState::singlet_3p1: return {{mixed(1, 2, -1), mixed(2, 3, -1), mixed(3, 1, -1)}};
    case FockState::singlet_3p2:
      return {{{{1, 1, half * third}, {2, 2, half * third}, {3, 3, -2 * half * third}},
               {{1, 3, -half}, {3, 1, -half}},
               {{2, 3, -half}, {3, 2, -half}},
               {mixed(1, 2, 1), {{1, 1, half}, {2, 2, -half}}}}};
    case FockState::octet_3pj: return {triplet(1), triplet(2), triplet(3)};
    default: return {triplet(0)};
  }
}

/// The squared amplitude of a real state counts with a factor.
struct Projection {
  double factor;
  Combination parts;
};

/// Re rho_10 = -Re(A_x A_0*) / sqrt(2) is a difference of two squares.
std::vector<Projection> projections_of(const Multiplet& multiplet, OniumState option) {
  const auto& [zero, x, y, two] = multiplet;
  if (option == OniumState::helicity_0 || option == OniumState::rho_00) return {{1, zero}};
  if (option == OniumState::helicity_1) return {{1, x}, {1, y}};
  if (option == OniumState::helicity_2) return {{1, two[0]}, {1, two[1]}};
  if (option == OniumState::rho_11) return {{0.5, x}, {0.5, y}};
  if (option == OniumState::rho_1m1) return {{0.5, x}, {-0.5, y}};
  if (x.empty()) return {};
  Combination sum = zero;
  Combination difference = zero;
  for (const auto& [spin_state, orbit, weight] : x) {
    sum.emplace_back(spin_state, orbit, weight);
    difference.emplace_back(spin_state, orbit, -weight);
  }
  return {{std::sqrt(1.0 / 32), difference}, {-std::sqrt(1.0 / 32), sum}};
}

/// All states, or those of one option.
std::vector<Projection> projections(FockState state, const std::optional<OniumSpin>& spin) {
  const std::vector options = spin
                                  ? std::vector{spin->state}
                                  : std::vector{OniumState::helicity_0, OniumState::helicity_1, OniumState::helicity_2};
  std::vector<Projection> result;
  for (const Multiplet& multiplet : multiplets(state)) {
    for (const OniumState option : options)
      std::ranges::move(projections_of(multiplet, option), std::back_inserter(result));
  }
  std::erase_if(result, [](const Projection& projection) { return projection.parts.empty(); });
  return result;
}

/// a, b and the outgoing parton.
std::array<Vec4, 3> light_momenta(double s, double t, const OniumSpin& spin) {
  const double half = 0.5 * std::sqrt(s);
  const double cos_theta = 1 + 2 * t / (s - 1);
  const Vec4 parton = (s - 1) / (4 * half) * Vec4{clamped_sqrt(1 - square(cos_theta)), 0, cos_theta, 1};
  const Lorentz to_rest = Lorentz::to_rest(Vec4{0, 0, 0, 2 * half} - parton, 1);
  const std::array p{to_rest * Vec4{0, 0, half, half}, to_rest * Vec4{0, 0, -half, half}, to_rest * parton};
  const std::array axes{spin.x[1] * p[0] + spin.x[0] * p[1], p[spin.is_mirrored ? 1 : 0], p[spin.is_mirrored ? 0 : 1],
                        direction(p[0]) - direction(p[1])};
  Lorentz turn = Lorentz::z_to(axes[static_cast<int>(spin.frame) - 1]).inverse();
  // The y axis lies along the cross product of the beams a and b.
  if (cross3(turn * p[spin.is_mirrored ? 1 : 0], turn * p[spin.is_mirrored ? 0 : 1]).y < 0)
    turn = Lorentz::x_to({-1, 0, 0, 0}) * turn;
  return {turn * (-1 * p[0]), turn * (-1 * p[1]), turn * p[2]};
}

/// For the S wave, or the derivatives by the relative momentum.
std::array<Amplitudes, 4> orbits(const LightPartons& partons, bool is_p_wave) {
  constexpr double step = 2e-5;
  std::array<Amplitudes, 4> result{};
  if (!is_p_wave) return {partons.amplitudes(HeavyLine({}))};
  for (int axis = 1; const Vec4& shift : {Vec4{step, 0, 0, 0}, Vec4{0, step, 0, 0}, Vec4{0, 0, step, 0}}) {
    const Amplitudes ahead = partons.amplitudes(HeavyLine(shift));
    const Amplitudes behind = partons.amplitudes(HeavyLine(-1 * shift));
    for (int i = 0; i < 24; ++i) result[axis][i / 4][i % 4] = (ahead[i / 4][i % 4] - behind[i / 4][i % 4]) / (2 * step);
    ++axis;
  }
  return result;
}

}  // namespace

double projected_onium(FockState state, OniumChannel channel, double s, double t, std::optional<OniumSpin> spin) {
  const std::array<Vec4, 3> p = light_momenta(s, t, spin.value_or(OniumSpin{OniumFrame::recoil, {}}));
  const std::vector<Projection> states = projections(state, spin);
  double sum = 0;
  for (int light_state = 0; light_state < 8; ++light_state) {
    const LightPartons partons(channel, p, light_state);
    const std::array<Amplitudes, 4> waves = orbits(partons, state >= FockState::octet_3pj);
    for (const Projection& projection : states) {
      std::array<Complex, 6> amplitudes{};
      for (const auto& [spin_state, orbit, weight] : projection.parts) {
        for (std::size_t i = 0; i < amplitudes.size(); ++i) amplitudes[i] += weight * waves[orbit][i][spin_state];
      }
      sum += projection.factor * partons.squared(amplitudes, is_octet(state));
    }
  }
  const double incoming_states = std::array{256, 96, 36}[static_cast<int>(channel)];
  const double onium_states = (is_octet(state) ? 8 : 6) * (state <= FockState::octet_3s1 ? 3 : 1);
  return 4 * pi * sum / (incoming_states * onium_states);
}

}  // namespace dodona
