// S. Dawson, E. Eichten and C. Quigg, Phys. Rev. D31 (1985) 1581; S. Y. Choi et al., Eur. Phys. J. C22 (2001) 563, for
// the charges of gaugino pairs. Quarks exchange gluinos alone, and leptons neutralinos and charginos.
#include "dodona/theories/supersymmetry/pair_rates.hpp"

#include "dodona/model/amplitude/bosons.hpp"
#include "dodona/process/standard/new_pairs.hpp"
#include "dodona/process/yukawa_emission.hpp"

namespace dodona {
namespace {

/// A sum of propagators, each with its couplings.
class Poles {
 public:
  void add(Complex residue, double mass, double width = 0) {
    if (std::abs(residue) > 1e-12) poles_.push_back({residue, mass, width});
  }
  [[nodiscard]] bool empty() const { return poles_.empty(); }
  Complex operator()(double invariant) const {
    Complex sum = 0;
    for (const Pole& pole : poles_) sum += pole.residue * propagator(invariant, pole.mass, pole.width);
    return sum;
  }

 private:
  struct Pole {
    Complex residue;
    double mass;
    double width;
  };
  std::vector<Pole> poles_;
};

Complex side_of(const Chiral& coupling, int side) { return side == 0 ? coupling.left : coupling.right; }

/// By the helicities of a and b, as 2 a + b.
using ByHelicities = std::array<Poles, 4>;

bool has_none(const ByHelicities& poles) { return std::ranges::all_of(poles, &Poles::empty); }

/// a turns into `first` and b into `second`. Equal helicities take the mass of the gaugino, and the others its
/// momentum.
ByHelicities gaugino_exchange(const RateContext& context, std::array<int, 2> in, int first, int second) {
  const ParticleTable& particles = context.model.particles;
  std::vector<int> exchanged{pdg::gluino};
  if (!pdg::is_quark(in[0])) {
    exchanged.assign(susy::neutralinos.begin(), susy::neutralinos.end());
    for (const int id : susy::charginos) exchanged.insert(exchanged.end(), {id, -id});
  }
  ByHelicities poles;
  for (const int id : exchanged) {
    const Chiral a = context.vertices.yukawa(in[0], id, -first);
    const Chiral b = context.vertices.yukawa(in[1], particles.conjugate(id), -second);
    for (int state = 0; state < 4; ++state)
      poles[state].add(
          side_of(a, state / 2) * side_of(b, state % 2) * (state / 2 == state % 2 ? particles.mass(id) : 1),
          particles.mass(id));
  }
  return poles;
}

/// The sum over the spinors of that state, and its share of the beams.
double spinor_factor(const Helicities& helicities, int state, const Kinematics& k) {
  return helicities[0][state / 2] * helicities[1][state % 2] * k.s * (state / 2 == state % 2 ? 1 : k.pt2);
}

/// The photon, Z or W that a and b make, by the chirality of a. `to_products` takes the vector.
template <class ToProducts>
std::array<Poles, 2> annihilation(const RateContext& context, std::array<int, 2> in, const ToProducts& to_products) {
  const Model& model = context.model;
  std::array<Poles, 2> poles;
  for (const int vector : {pdg::photon, pdg::z_boson, pdg::w_boson, -pdg::w_boson}) {
    const Chiral source = context.vertices.gauge(-in[1], in[0], model.particles.conjugate(vector));
    for (const int side : {0, 1}) {
      if (side_of(source, side) != 0.0)
        poles[side].add(side_of(source, side) * to_products(vector, side), model.particles.mass(vector),
                        vector == pdg::photon ? 0 : model.resonances.nominal_width(vector));
    }
  }
  return poles;
}

/// a turns into `first` and a sfermion, which turns b into `second`; by the chirality of a, after the Fierz identity.
std::array<Poles, 2> sfermion_exchange(const RateContext& context, std::array<int, 2> in, int first, int second) {
  const ParticleTable& particles = context.model.particles;
  const int flavour = susy::is_chargino(first) ? susy::isospin_partner(in[0]) : in[0];
  std::array<Poles, 2> poles;
  for (int state = 0; state < susy::states_of(flavour); ++state) {
    const int scalar = susy::sfermion(flavour, state);
    const Chiral a = context.vertices.yukawa(in[0], particles.conjugate(first), -scalar);
    const Chiral b = context.vertices.yukawa(in[1], particles.conjugate(second), scalar);
    for (const int side : {0, 1})
      poles[side].add(0.5 * side_of(a, side) * side_of(b, 1 - side), particles.mass(scalar));
  }
  return poles;
}

/// |M|^2 of two currents, whose charges are for equal and for opposite chiralities.
double current_square(const Kinematics& k, Complex equal, Complex opposite) {
  const auto [a, b] = std::pair(square(k.mass[0]), square(k.mass[1]));
  return 4 * (std::norm(equal) * (k.u - a) * (k.u - b) + std::norm(opposite) * (k.t - a) * (k.t - b) +
              2 * (equal * std::conj(opposite)).real() * k.mass[0] * k.mass[1] * k.s);
}

std::array<double, 2> shared(double total, double first, double second) {
  return first + second > 0 ? std::array{total * first / (first + second), total * second / (first + second)}
                            : std::array{0.0, 0.0};
}

}  // namespace

PairRate sfermion_and_antisfermion(const RateContext& context, const Reaction& reaction) {
  const auto [in, out] = reaction;
  const bool from_quarks = pdg::is_quark(in[0]);
  const bool to_squarks = pdg::is_quark(susy::fermion_of(out[0]));
  const bool has_gluon = from_quarks && to_squarks && in[0] == -in[1] && out[0] == -out[1];
  const ByHelicities exchange =
      from_quarks == to_squarks ? gaugino_exchange(context, in, out[0], out[1]) : ByHelicities();
  std::array<Poles, 2> weak;
  if (!from_quarks || !to_squarks || (!has_gluon && has_none(exchange) && in[0] == -in[1]))
    weak = annihilation(context, in, [&, out = out](int vector, int) {
      return context.vertices.gauge_scalars(out[0], -out[1], vector);
    });
  if (!has_gluon && has_none(exchange) && weak[0].empty() && weak[1].empty()) return {};
  const double colours = (to_squarks ? 3 : 1) * colour_average(in[0]);
  const auto squares = [=, helicities = context.helicities](const Kinematics& k) {
    std::array<double, 2> flows{};
    double total = 0;
    for (int state = 0; state < 4; ++state) {
      const double factor = spinor_factor(helicities, state, k);
      const bool annihilates = state / 2 != state % 2;
      const Complex exchanged = exchange[state](k.t);
      if (!from_quarks || !to_squarks || !weak[0].empty() || !weak[1].empty()) {
        total +=
            factor * colours * std::norm(k.alpha_em * (exchanged + (annihilates ? 2.0 * weak[state / 2](k.s) : 0)));
        flows[0] = 1;
        continue;
      }
      const double gluon = has_gluon && annihilates ? 2 / k.s : 0;
      flows = {flows[0] + factor * std::norm(exchanged), flows[1] + factor * gluon * gluon};
      total += factor * square(k.alpha_s) *
               (2.0 / 9 * (std::norm(exchanged) + gluon * gluon) - 4.0 / 27 * gluon * exchanged.real());
    }
    return shared(total, flows[0], flows[1]);
  };
  return {squares, {flows::annihilation, flows::through}};
}

PairRate two_squarks(const RateContext& context, const Reaction& reaction) {
  const ByHelicities in_t = gaugino_exchange(context, reaction.in, reaction.out[0], reaction.out[1]);
  const ByHelicities in_u = gaugino_exchange(context, reaction.in, reaction.out[1], reaction.out[0]);
  const double symmetry = reaction.out[0] == reaction.out[1] ? 0.5 : 1;
  const auto squares = [=, helicities = context.helicities](const Kinematics& k) {
    std::array<double, 2> flows{};
    double interference = 0;
    for (int state = 0; state < 4; ++state) {
      const double factor = symmetry * square(k.alpha_s) * spinor_factor(helicities, state, k);
      const Complex t = in_t[state](k.t);
      const Complex u = (state / 2 == state % 2 ? 1.0 : -1.0) * in_u[state](k.u);
      flows = {flows[0] + factor * std::norm(t), flows[1] + factor * std::norm(u)};
      interference += factor * (t * std::conj(u)).real();
    }
    return shared(2.0 / 9 * (flows[0] + flows[1]) - 4.0 / 27 * interference, flows[0], flows[1]);
  };
  return {squares, {crossed(flows::through), flows::through}};
}

PairRate two_gauginos(const RateContext& context, const Reaction& reaction) {
  const auto [in, out] = reaction;
  const auto gluinos = std::ranges::count(out, pdg::gluino);
  if (gluinos > 0 && !pdg::is_quark(in[0])) return {};
  const auto charge = [&, out = out](int flip) {
    return [&, flip](int vector, int side) {
      return side_of(context.vertices.gauge(out[0], context.model.particles.conjugate(out[1]), vector), side ^ flip);
    };
  };
  const std::array<Poles, 2> equal = annihilation(context, in, charge(0));
  const std::array<Poles, 2> opposite = annihilation(context, in, charge(1));
  const std::array<Poles, 2> in_t = sfermion_exchange(context, in, out[0], out[1]);
  const std::array<Poles, 2> in_u = sfermion_exchange(context, in, out[1], out[0]);
  const double factor = (out[0] == out[1] ? 0.5 : 1) * (gluinos == 2   ? 1.0 / 9
                                                        : gluinos == 1 ? 4.0 / 9
                                                                       : colour_average(in[0]));
  const auto squares = [=, helicities = context.helicities](const Kinematics& k) {
    const double couplings = factor * (gluinos > 0 ? k.alpha_s : k.alpha_em) * (gluinos > 1 ? k.alpha_s : k.alpha_em);
    std::array<double, 2> flows{};
    double total = 0;
    for (const int side : {0, 1}) {
      const double weight = couplings * helicities[0][side] * helicities[1][1 - side];
      const Complex t = in_t[side](k.t);
      const Complex u = in_u[side](k.u);
      const double abelian = current_square(k, equal[side](k.s) - u, opposite[side](k.s) + t);
      if (gluinos == 2)
        flows = {flows[0] + weight * current_square(k, 1 / k.s, 1 / k.s + t),
                 flows[1] + weight * current_square(k, 1 / k.s + u, 1 / k.s)};
      total += weight * abelian;
    }
    return gluinos == 2 ? shared(6 * (flows[0] + flows[1]) - 2.0 / 3 * total, flows[0], flows[1])
                        : std::array{total, 0.0};
  };
  constexpr ColourFlow two_octets{{{1, 0}, {0, 2}, {1, 3}, {3, 2}}};
  if (gluinos == 2) return {squares, {two_octets, crossed(two_octets)}};
  return {squares,
          {gluinos == 0            ? flows::annihilation
           : out[0] == pdg::gluino ? flows::pair_to_gluon
                                   : crossed(flows::pair_to_gluon)}};
}

PairRate squark_and_gaugino(const RateContext& context, const Reaction& reaction) {
  const Chiral yukawa =
      context.vertices.yukawa(reaction.in[0], context.model.particles.conjugate(reaction.out[1]), -reaction.out[0]);
  const double coupling = (std::norm(yukawa.left) + std::norm(yukawa.right)) / 6;
  if (reaction.out[1] != pdg::gluino) {
    return {[=](const Kinematics& k) {
              return std::array{coupling * k.alpha_em * k.alpha_s * yukawa_emission(k, 0, 1, 1), 0.0};
            },
            {flows::absorbed_gluon}};
  }
  // The gluon stands between the quark and the gluino, or between the gluino and the squark.
  const auto squares = [=](const Kinematics& k) {
    const std::array orders{yukawa_emission(k, 1, 0, 1), yukawa_emission(k, -1, 1, 1)};
    return shared(coupling * square(k.alpha_s) * (1.5 * (orders[0] + orders[1]) - yukawa_emission(k, 0, 1, 1) / 6),
                  orders[0], orders[1]);
  };
  return {squares, {{{{{1, 0}, {2, 1}, {3, 0}, {2, 3}}}, {{{1, 0}, {2, 3}, {2, 0}, {1, 3}}}}}};
}

PairRate squarks_from_gluons(const RateContext& /*context*/, const Reaction& /*reaction*/) {
  const auto squares = [](const Kinematics& k) {
    const PairInvariants pair(k.cos_theta, k.beta);
    return shared(square(k.alpha_s) * pair.scalar_triplets(), square(pair.u), square(pair.t));
  };
  return {squares, {{{{{1, 2}, {2, 3}, {1, 0}, {0, 3}}}, {{{1, 2}, {3, 1}, {3, 0}, {0, 2}}}}}};
}

}  // namespace dodona
