// The first Randall-Sundrum graviton (manual 8.6.8; J. Bijnens, P. Eerola, M. Maul, A. Mansson and T. Sjostrand, Phys.
// Lett. B503 (2001) 341).
#include <numbers>

#include "dodona/theories/theories.hpp"

namespace dodona {
namespace {

constexpr int graviton = 5000039;

/// 1 / Lambda.
double graviton_coupling(const Config& config, const Model& model) {
  return config.graviton_coupling / (std::numbers::sqrt2 * model.particles.mass(graviton));
}

/// F1 and F3 of G. F. Giudice, R. Rattazzi and J. D. Wells, Nucl. Phys. B544 (1999) 3, in x = t / s and y = m^2 / s.
double quark_shape(double x, double y) {
  return (-4 * x * (1 + x) * (1 + 2 * x + 2 * x * x) + y * (1 + x * (6 + x * (18 + 16 * x))) -
          6 * y * y * x * (1 + 2 * x) + y * y * y * (1 + 4 * x)) /
         (x * (y - 1 - x));
}
double gluon_shape(double x, double y) {
  return (square(1 + x + x * x) - 2 * y * (1 + x * x * x) + 3 * y * y * (1 + x * x) - 2 * y * y * y * (1 + x) +
          square(y * y)) /
         (x * (y - 1 - x));
}

/// `add` gets the terms, the invariants of the graviton and the factor on the shape.
template <class Add>
Subprocess graviton_jet(const ProcessContext& context, FlavourPairs incoming, Add add) {
  const auto terms = [=, &model = context.model, coupling = graviton_coupling(context.config, context.model)](
                         const Kinematics& k, const FlavourPair& pair) {
    const double factor = 0.5 * k.beta * k.alpha_s * square(coupling) * model.resonances.width_factor(graviton) *
                          line_factors(model, {0, graviton}, k);
    Terms result;
    add(result, pair, k.u / k.s, square(k.mass[1]) / k.s, factor);
    return result;
  };
  return {{std::move(incoming)}, terms, {.massive = {0, graviton}}, Radiation::jets};
}

Subprocess graviton_from_quarks(const ProcessContext& context) {
  return graviton_jet(
      context, annihilating(Fermions::quarks), [](Terms& terms, const FlavourPair&, double x, double y, double factor) {
        terms.push_back({factor / 12 * quark_shape(x, y), {pdg::gluon, graviton}, flows::pair_to_gluon});
      });
}

Subprocess graviton_from_quark_and_gluon(const ProcessContext& context) {
  return graviton_jet(context, with_boson(Fermions::quarks, pdg::gluon),
                      [](Terms& terms, const FlavourPair& pair, double x, double y, double factor) {
                        const double crossed = y - 1 - x;
                        terms.push_back({-factor / 96 * crossed * quark_shape(x / crossed, y / crossed),
                                         {pair.first, graviton},
                                         flows::absorbed_gluon});
                      });
}

Subprocess graviton_from_gluons(const ProcessContext& context) {
  return graviton_jet(
      context, {{pdg::gluon, pdg::gluon}}, [](Terms& terms, const FlavourPair&, double x, double y, double factor) {
        add_both_ways(terms, 3 * factor / 16 * gluon_shape(x, y), {pdg::gluon, graviton}, flows::gluons_to_gluon);
      });
}

}  // namespace

/// Its decays into W and Z bosons are isotropic, and a neutrino counts as any other fermion.
void graviton_decays(const Config& config, const Model& model, DecayList& list) {
  list.push_back(
      rules_of(graviton, 4,
               [coupling = graviton_coupling(config, model)](const ResonanceChannel& channel, const MassScale& scale) {
                 const auto [a, b] = channel.products;
                 if (a < pdg::gluon)
                   return with_colours(a, scale, vertex::tensor_to_fermions(channel.at(scale), coupling));
                 const SpinWidths widths = (a == pdg::gluon ? 4
                                            : a == b        ? 0.5
                                                            : 1) *
                                           vertex::tensor_to_vectors(channel.at(scale), coupling);
                 return pdg::is_weak_boson(a) ? widths.isotropic(4) : widths;
               }));
}

void list_graviton(ProcessList& list) {
  const auto fusion = [](bool of_gluons) {
    return [=](const ProcessContext& context) {
      return s_channel(context, graviton, Wings::kept,
                       [=](int a, int) { return of_gluons ? a == pdg::gluon : a < pdg::gluon; });
    };
  };
  list.insert(list.end(), {{391, "f fbar -> G*", fusion(false)},
                           {392, "g g -> G*", fusion(true)},
                           {393, "q qbar -> g G*", graviton_from_quarks},
                           {394, "q g -> q G*", graviton_from_quark_and_gluon},
                           {395, "g g -> g G*", graviton_from_gluons}});
}

}  // namespace dodona
