#include "dodona/theories/supersymmetry/three_body.hpp"

#include <boost/math/quadrature/gauss.hpp>

#include "dodona/model/amplitude/bosons.hpp"

namespace dodona {
namespace {

bool vanishes(const Chiral& coupling) { return coupling.left == 0.0 && coupling.right == 0.0; }

/// The states of two legs, by the chirality of the second.
template <class T>
using Bilinears = std::array<std::array<T, 2>, 4>;

template <class Join>
auto bilinears(const Spinors& a, const Spinors& b, const Join& join) {
  Bilinears<decltype(join(Bra(), Ket()))> result;
  for (int state = 0; state < 4; ++state) {
    const Bra end = bar(charge_conjugate(a[state / 2]));
    result[state] = {join(end, Ket{b[state % 2].left, {}}), join(end, Ket{{}, b[state % 2].right})};
  }
  return result;
}

Complex contract(Complex a, Complex b) { return a * b; }
Complex contract(const ComplexVec4& a, const ComplexVec4& b) { return dot(a, b); }

using Amplitudes = std::array<Complex, 16>;

/// Adds two lines, joined with a strength for each pair of their chiralities. The parent is leg 3.
template <class Join>
void add_lines(const std::array<Spinors, 4>& legs, int a, const std::array<Chiral, 2>& strengths, const Join& join,
               Amplitudes& sums) {
  if (vanishes(strengths[0]) && vanishes(strengths[1])) return;
  const auto [b, c] = std::pair((a + 1) % 3, (a + 2) % 3);
  const auto first = bilinears(legs[3], legs[a], join);
  const auto second = bilinears(legs[b], legs[c], join);
  for (int j = 0; j < 4; ++j) {
    const std::array ends{strengths[0].left * second[j][0] + strengths[0].right * second[j][1],
                          strengths[1].left * second[j][0] + strengths[1].right * second[j][1]};
    for (int i = 0; i < 4; ++i)
      sums[8 * (i / 2) + (i % 2 << a) + (j / 2 << b) + (j % 2 << c)] +=
          contract(first[i][0], ends[0]) + contract(first[i][1], ends[1]);
  }
}

}  // namespace

ThreeFermions::ThreeFermions(const Model& model, const SusyVertices& vertices, int parent,
                             const std::array<int, 3>& products)
    : mass_(model.particles.mass(parent)) {
  for (int i = 0; i < 3; ++i) masses_[i] = model.particles.mass(products[i]);
  for (int i = 0; i < 3 && masses_[0] + masses_[1] + masses_[2] < mass_; ++i)
    add_graphs(model, vertices, parent, products, i);
  const auto quarks = std::ranges::count_if(products, pdg::is_quark);
  if (parent == pdg::gluino) {
    factor_ = quarks == 3 ? 1 : t_r;
    overlap_ = quarks == 3 ? -0.5 : 1;
  } else {
    factor_ = quarks == 3 ? 6 : quarks == 0 ? 1 : products[0] == pdg::gluino ? 4 : 3;
  }
  if (products[0] == products[1] || products[1] == products[2] || products[0] == products[2]) factor_ /= 2;
}

void ThreeFermions::add_graphs(const Model& model, const SusyVertices& vertices, int parent,
                               const std::array<int, 3>& products, int product) {
  const ParticleTable& particles = model.particles;
  const auto incoming = [&](int offset) { return particles.conjugate(products[(product + offset) % 3]); };
  const auto add = [&](int id, const Chiral& first, const Chiral& second) {
    const bool is_resonant = particles.mass(id) + masses_[product] < mass_ &&
                             particles.mass(id) > masses_[(product + 1) % 3] + masses_[(product + 2) % 3];
    const bool is_vector = !pdg::is_sparticle(id);
    if (!is_resonant && !vanishes(first) && !vanishes(second))
      graphs_.push_back({product, is_vector, particles.mass(id), is_vector ? particles[id].width : 0, first, second});
  };
  const int own = products[product];
  if (pdg::is_sparticle(own)) {
    for (const int vector : {pdg::z_boson, pdg::w_boson, -pdg::w_boson})
      add(vector, vertices.gauge(particles.conjugate(parent), incoming(0), particles.conjugate(vector)),
          vertices.gauge(-incoming(1), incoming(2), vector));
    return;
  }
  const int flavour = susy::is_chargino(parent) ? susy::isospin_partner(own) : own;
  for (int state = 0; state < susy::states_of(flavour); ++state) {
    const int scalar = susy::sfermion(-flavour, state);
    add(scalar, vertices.yukawa(parent, incoming(0), -scalar), vertices.yukawa(incoming(1), incoming(2), scalar));
  }
}

/// A product counts as its incoming antiparticle, so that all lines read alike, and cyclic orders have one sign.
double ThreeFermions::squared(double mass, const Masses& masses, const Momenta& p) const {
  const Vec4 total{0, 0, 0, mass};
  const std::array legs{v_spinors(p[0], masses[0]), v_spinors(p[1], masses[1]), v_spinors(p[2], masses[2]),
                        u_spinors(total, mass)};
  std::array<Amplitudes, 3> amplitudes{};
  for (int a = 0; a < 3; ++a) {
    std::array<std::array<Chiral, 2>, 2> strengths{};  // of scalars and of vectors
    for (const Graph& graph : graphs_) {
      if (graph.product != a) continue;
      const Complex line = (graph.is_vector ? 1.0 : -1.0) * propagator((total - p[a]).mass2(), graph.mass, graph.width);
      for (const int side : {0, 1}) {
        Chiral& sum = strengths[graph.is_vector ? 1 : 0][side];
        const Chiral part = line * (side == 0 ? graph.first.left : graph.first.right) * graph.second;
        sum = {sum.left + part.left, sum.right + part.right};
      }
    }
    add_lines(legs, a, strengths[0], [](const Bra& end, const Ket& start) { return end * start; }, amplitudes[a]);
    add_lines(legs, a, strengths[1], current, amplitudes[a]);
  }
  double sum = 0;
  for (int state = 0; state < 16; ++state) {
    const auto [a, b, c] = std::array{amplitudes[0][state], amplitudes[1][state], amplitudes[2][state]};
    sum += overlap_ * std::norm(a + b + c) + (1 - overlap_) * (std::norm(a) + std::norm(b) + std::norm(c));
  }
  return sum;
}

/// Both coordinates crowd at the edges, where the poles are nearest.
double ThreeFermions::dalitz_point(double mass, const Masses& masses, std::array<double, 2> point, Momenta& p) {
  const auto crowded = [](double x) { return x * x * (3 - 2 * x); };
  const double range = mass - masses[0] - masses[1] - masses[2];
  const double pair = masses[1] + masses[2] + range * crowded(point[0]);
  const double cosine = 2 * crowded(point[1]) - 1;
  const double outer = decay_momentum(mass, masses[0], pair);
  const double inner = decay_momentum(pair, masses[1], masses[2]);
  p[0] = on_shell({0, 0, outer, 0}, masses[0]);
  const Vec4 rest = Vec4{0, 0, 0, mass} - p[0];
  p[1] =
      boost_from_rest(on_shell(inner * Vec4{clamped_sqrt(1 - cosine * cosine), 0, cosine, 0}, masses[1]), rest, pair);
  p[2] = rest - p[1];
  return outer * inner * range * 72 * point[0] * (1 - point[0]) * point[1] * (1 - point[1]) /
         (64 * pi * pi * pi * mass * mass);
}

double ThreeFermions::width() const {
  if (graphs_.empty()) return 0;
  using Rule = boost::math::quadrature::gauss<double, 10>;
  const auto rate = [&](double x, double y) {
    Momenta p;
    const double jacobian = dalitz_point(mass_, masses_, {x, y}, p);
    return jacobian * squared(mass_, masses_, p);
  };
  return 0.5 * factor_ *
         Rule::integrate([&](double x) { return Rule::integrate([&](double y) { return rate(x, y); }, 0.0, 1.0); }, 0.0,
                         1.0);
}

void ThreeFermions::distribute(double mass, DecayProducts& products, Rng& rng) const {
  const Masses masses{products[0].mass, products[1].mass, products[2].mass};
  constexpr int steps = 7;
  double highest = 0;
  for (int i = 0; i < steps * steps; ++i) {
    Momenta p;
    const auto place = [](int step) { return std::lerp(0.02, 0.98, step / (steps - 1.0)); };
    dalitz_point(mass, masses, {place(i / steps), place(i % steps)}, p);
    highest = std::max(highest, 1.3 * squared(mass, masses, p));
  }
  for (int tries = 0; tries < 100'000; ++tries) {
    distribute_in_phase_space(mass, products, rng);
    if (rng.uniform() * highest <= squared(mass, masses, {products[0].p, products[1].p, products[2].p})) return;
  }
}

}  // namespace dodona
