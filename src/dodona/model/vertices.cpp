#include "dodona/model/vertices.hpp"

#include <numbers>

#include "dodona/core/units.hpp"
#include "dodona/model/amplitude/bosons.hpp"

namespace dodona {
namespace {

/// |d(J, m, m')|^2 for m >= |m'|, from the squared cosine and sine of half the angle.
double rotation_squared(int twice_spin, int m, int other, double c, double s) {
  if (twice_spin == 0) return 1;
  if (twice_spin == 1) return other > 0 ? c : s;
  const double x = c - s;
  if (twice_spin == 2) return m == 0 ? x * x : std::array{s * s, 2 * c * s, c * c}[other + 1];
  if (m == 0) return square(1.5 * x * x - 0.5);
  if (m == 1) return std::array{square(s * (2 * x + 1)), 6 * c * s * x * x, square(c * (2 * x - 1))}[other + 1];
  return std::array{square(s * s), 4 * c * s * s * s, 6 * square(c * s), 4 * c * c * c * s, square(c * c)}[other + 2];
}

struct Products {
  explicit Products(const DecayPoint& at)
      : first(on_shell({0, 0, at.momentum(), 0}, at.masses[0])), second(on_shell(reversed(first), at.masses[1])) {}
  Vec4 first;
  Vec4 second;
};

/// sqrt(E + p) and sqrt(E - p): the two halves of a spinor of definite helicity.
struct SpinorHalves {
  SpinorHalves(double momentum, double mass)
      : large(std::sqrt(std::sqrt(momentum * momentum + mass * mass) + momentum)), small(mass / large) {}
  double large;
  double small;
};

/// From the sums of |M|^2 over the states of the products.
SpinWidths from_squares(const DecayPoint& at, int states, const std::array<double, 5>& squares) {
  return at.momentum() / (8 * pi * square(at.mass) * states) * SpinWidths{squares};
}

SpinWidths of_scalar(const DecayPoint& at, double squared) {
  return at.is_open() ? from_squares(at, 1, {0, 0, squared, 0, 0}) : SpinWidths{};
}

ComplexVec4 rest_polarization(int spin) {
  constexpr double half = 0.5 * std::numbers::sqrt2;
  return spin == 0 ? ComplexVec4(Vec4{0, 0, 1, 0}) : ComplexVec4({-spin * half, 0, 0, 0}, {0, -half, 0, 0});
}

/// `squared` takes the products and the polarization of the parent.
template <class Squared>
SpinWidths of_vector(const DecayPoint& at, const Squared& squared) {
  if (!at.is_open()) return {};
  const Products p(at);
  return from_squares(
      at, 3,
      {0, squared(p, rest_polarization(-1)), squared(p, rest_polarization(0)), squared(p, rest_polarization(1)), 0});
}

/// `line` takes the products and the spinor of the parent, and gives the line up to the spinor of the second product.
template <class Line>
SpinWidths of_fermion(const DecayPoint& at, int first_states, const Line& line) {
  if (!at.is_open()) return {};
  const Products p(at);
  const Spinors parent = u_spinors({0, 0, 0, at.mass}, at.mass);
  std::array<double, 5> squares{};
  for (int state = 0; state < 2 * first_states; ++state) {
    const Ket ket = line(p, parent[state % 2], state / 2);
    for (const Ket& product : u_spinors(p.second, at.masses[1]))
      squares[1 + 2 * (state % 2)] += std::norm(bar(product) * ket);
  }
  return from_squares(at, 2, squares);
}

/// `amplitude` is symmetric and linear in two polarization vectors, which are coupled to spin 2.
template <class Amplitude>
void add_tensor_squares(std::array<double, 5>& squares, const Amplitude& amplitude) {
  const auto of = [&](int a, int b) { return amplitude(rest_polarization(a), rest_polarization(b)); };
  for (const int sign : {-1, 1}) {
    squares[2 + 2 * sign] += std::norm(of(sign, sign));
    squares[2 + sign] += 2 * std::norm(of(sign, 0));
  }
  squares[2] += 2.0 / 3 * std::norm(of(1, -1) + of(0, 0));
}

/// F(mu, nu) v(nu), for a field of this momentum and polarization.
ComplexVec4 field_strength(const Vec4& p, const ComplexVec4& e, const ComplexVec4& v) {
  return dot(e, v) * ComplexVec4(p) - dot(v, p) * e;
}

int vector_states(double mass) { return mass > 0 ? 3 : 2; }

}  // namespace

SpinWidths SpinWidths::isotropic(int twice_spin) const {
  SpinWidths even{.correction = correction};
  for (int spin = -2; spin <= 2; ++spin) {
    if (twice_spin == 1 ? std::abs(spin) == 1 : 2 * std::abs(spin) <= twice_spin)
      even.by_spin[2 + spin] = tree() / (twice_spin + 1);
  }
  return even;
}

AngularRate::AngularRate(int twice_spin, const SpinWidths& in, double cos_theta) {
  const int highest = (twice_spin + 1) / 2;
  for (int m = -highest; m <= highest; ++m) {
    for (int other = -highest; other <= highest && in.by_spin[2 + m] != 0; ++other) {
      // |d| stays if the two change places, or both their signs.
      const auto [outer, inner] = std::abs(m) >= std::abs(other) ? std::pair(m, other) : std::pair(other, m);
      density_[2 + other] += 0.5 * (twice_spin + 1) * in.by_spin[2 + m] *
                             rotation_squared(twice_spin, std::abs(outer), outer < 0 ? -inner : inner,
                                              0.5 * (1 + cos_theta), 0.5 * (1 - cos_theta));
    }
  }
}

double AngularRate::operator()(const SpinWidths& out) const {
  double sum = 0;
  for (std::size_t i = 0; i < density_.size(); ++i) sum += density_[i] * out.by_spin[i];
  return out.correction * sum;
}

namespace vertex {

SpinWidths scalar_to_fermions(const DecayPoint& at, const Chiral& coupling) {
  const auto [a, b] = at.masses;
  return of_scalar(at, (std::norm(coupling.left) + std::norm(coupling.right)) * (square(at.mass) - a * a - b * b) -
                           4 * a * b * (coupling.left * std::conj(coupling.right)).real());
}

SpinWidths scalar_to_scalars(const DecayPoint& at, double coupling) { return of_scalar(at, square(coupling)); }

SpinWidths scalar_to_vectors(const DecayPoint& at, double coupling) {
  const Products p(at);
  return of_scalar(at, square(coupling) * (2 + square(dot(p.first, p.second) / (at.masses[0] * at.masses[1]))));
}

SpinWidths scalar_to_vector_and_scalar(const DecayPoint& at, double coupling) {
  return of_scalar(at, square(2 * coupling * at.mass * at.momentum() / at.masses[0]));
}

SpinWidths scalar_to_gauge_bosons(const DecayPoint& at, double coupling) {
  const Products p(at);
  return of_scalar(at, square(coupling) * (2 * square(dot(p.first, p.second)) + square(at.masses[0] * at.masses[1])));
}

/// The helicity amplitudes in closed form, since this one is hot.
SpinWidths vector_to_fermions(const DecayPoint& at, const Chiral& coupling) {
  if (!at.is_open()) return {};
  const SpinorHalves a(at.momentum(), at.masses[0]);
  const SpinorHalves b(at.momentum(), at.masses[1]);
  const auto mixed = [&](double left, double right) {
    return std::norm(left * coupling.left + right * coupling.right);
  };
  return from_squares(at, 3,
                      {0, 2 * mixed(a.large * b.large, a.small * b.small),
                       mixed(a.large * b.small, a.small * b.large) + mixed(a.small * b.large, a.large * b.small),
                       2 * mixed(a.small * b.small, a.large * b.large), 0});
}

SpinWidths vector_to_scalars(const DecayPoint& at, Complex coupling) {
  return of_vector(
      at, [&](const Products& p, const ComplexVec4& e) { return std::norm(coupling * dot(e, p.first - p.second)); });
}

SpinWidths vector_to_vectors(const DecayPoint& at, Complex coupling) {
  return of_vector(at, [&](const Products& p, const ComplexVec4& e) {
    double sum = 0;
    const auto others = polarizations(p.second, at.masses[1]);
    for (const Vec4& a : polarizations(p.first, at.masses[0])) {
      for (const Vec4& b : others) sum += std::norm(dot(e, three_vectors(a, p.first, b, p.second)));
    }
    return std::norm(coupling) * sum;
  });
}

SpinWidths vector_to_vector_and_scalar(const DecayPoint& at, Complex coupling) {
  return of_vector(at, [&](const Products& p, const ComplexVec4& e) {
    return std::norm(coupling) * (1 + std::norm(dot(e, p.first)) / square(at.masses[0]));
  });
}

/// A gauge boson across the motion takes M p from the dual coupling and M E from the other, and one along it M m.
SpinWidths vector_to_gauge_boson_and_scalar(const DecayPoint& at, Complex dual, Complex plain) {
  if (!at.is_open()) return {};
  const Vec4 boson = Products(at).first;
  const double across = std::norm(dual * boson.z) + std::norm(plain * boson.e);
  return square(at.mass) * from_squares(at, 3, {0, across, std::norm(plain * at.masses[0]), across, 0});
}

SpinWidths vector_to_gauge_boson_and_vector(const DecayPoint& at, double dual, double plain) {
  const Vec4 parent{0, 0, 0, at.mass};
  return of_vector(at, [&](const Products& p, const ComplexVec4& e) {
    double sum = 0;
    for (const Vec4& b : polarizations(p.second, at.masses[1])) {
      // The product of the other two field strengths is p (x) of_b - b (x) of_p.
      const ComplexVec4 of_b = field_strength(parent, e, b);
      const ComplexVec4 of_p = field_strength(parent, e, p.second);
      for (const Vec4& a : polarizations(p.first, at.masses[0])) {
        sum += std::norm(plain *
                         (dot(field_strength(p.first, a, of_b), p.second) - dot(field_strength(p.first, a, of_p), b))) +
               std::norm(dual * (epsilon(of_b, a, p.second, p.first) - epsilon(of_p, a, b, p.first)));
      }
    }
    return 0.25 * sum;
  });
}

SpinWidths fermion_to_vector_and_fermion(const DecayPoint& at, const Chiral& coupling) {
  return of_fermion(at, 3, [&](const Products& p, const Ket& parent, int state) {
    return slash(polarizations(p.first, at.masses[0])[state], coupling * parent);
  });
}

SpinWidths fermion_to_scalar_and_fermion(const DecayPoint& at, const Chiral& coupling) {
  return of_fermion(at, 1, [&](const Products&, const Ket& parent, int) { return coupling * parent; });
}

SpinWidths magnetic_transition(const DecayPoint& at, const Chiral& coupling) {
  return of_fermion(at, vector_states(at.masses[0]), [&](const Products& p, const Ket& parent, int state) {
    return slash(polarizations(p.first, at.masses[0])[state],
                 slash(p.first, Chiral{coupling.right, coupling.left} * parent));
  });
}

SpinWidths tensor_to_fermions(const DecayPoint& at, double coupling) {
  if (!at.is_open()) return {};
  const Products p(at);
  const Vec4 relative = p.first - p.second;
  std::array<double, 5> squares{};
  for (const Ket& u : u_spinors(p.first, at.masses[0])) {
    for (const Ket& v : v_spinors(p.second, at.masses[1])) {
      const ComplexVec4 flow = current(bar(u), v);
      add_tensor_squares(squares, [&](const ComplexVec4& a, const ComplexVec4& b) {
        return 0.25 * coupling * (dot(a, flow) * dot(b, relative) + dot(b, flow) * dot(a, relative));
      });
    }
  }
  return from_squares(at, 5, squares);
}

SpinWidths tensor_to_vectors(const DecayPoint& at, double coupling) {
  if (!at.is_open()) return {};
  const Products p(at);
  std::array<double, 5> squares{};
  for (const Vec4& first : polarizations(p.first, at.masses[0])) {
    for (const Vec4& second : polarizations(p.second, at.masses[1])) {
      const auto stress = [&](const ComplexVec4& a, const ComplexVec4& b) {
        return dot(field_strength(p.first, first, a), field_strength(p.second, second, b)) +
               at.masses[0] * at.masses[1] * dot(a, first) * dot(b, second);
      };
      add_tensor_squares(squares, [&](const ComplexVec4& a, const ComplexVec4& b) {
        return coupling * (stress(a, b) + stress(b, a));
      });
    }
  }
  return from_squares(at, 5, squares);
}

}  // namespace vertex
}  // namespace dodona
