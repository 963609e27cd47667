#include "dodona/process/electroweak.hpp"

#include "dodona/core/units.hpp"
#include "dodona/model/gamma_z.hpp"

namespace dodona {
namespace {

constexpr ColourFlow singlet_exchange(int incoming, int outgoing) {
  const std::int8_t in = pdg::is_quark(incoming) ? 1 : 0;
  const std::int8_t out = pdg::is_quark(outgoing) ? 2 : 0;
  return {{{in, 0}, {0, in}, {out, 0}, {0, out}}};
}

double colour_average(int fermion) { return pdg::is_quark(fermion) ? 1.0 / 3 : 1; }

/// A boson that is left undecayed counts with all its channels.
double openness(const Model& model, int boson, const Resonances::Channel& channel) {
  return model.resonances.decays(boson) ? channel.open_for(boson) : 1;
}

}  // namespace

Subprocess gamma_z_production(const Model& model, Interference parts) {
  const auto terms = [&model, parts](const Kinematics& k, int fermion, int /*antifermion*/) {
    const GammaZ exchange(model.couplings, parts, fermion, k.s, model.particles.mass(pdg::z_boson), k.resonance_width);
    const double flux = pi * square(k.alpha_em) / (2 * k.s) * colour_average(fermion);
    const double z = k.cos_theta;
    Terms result;
    for (const Resonances::Channel& channel : model.resonances.channels(pdg::z_boson)) {
      const double open = openness(model, pdg::z_boson, channel);
      const double beta2 = 1 - 4 * square(channel.masses[0]) / k.s;
      if (open == 0 || beta2 <= 0) continue;
      const int product = channel.products[0];
      const double beta = std::sqrt(beta2);
      const auto [vector, axial, asymmetry] = exchange.to(product);
      const double shape = vector * (2 - beta2 * (1 - z * z)) + axial * beta2 * (1 + z * z) + 2 * asymmetry * beta * z;
      result.push_back({open * flux * colour_factor(product, k.alpha_s) * beta * shape, channel.products,
                        singlet_exchange(fermion, product)});
    }
    return result;
  };
  return {1,
          "f fbar -> gamma*/Z0",
          {{{1, -1}, {3, -3}, {5, -5}}, {{2, -2}, {4, -4}}, {{11, -11}, {13, -13}}},
          terms,
          pdg::z_boson};
}

Subprocess w_production(const Model& model) {
  const auto terms = [&model](const Kinematics& k, int fermion, int /*antifermion*/) {
    const int boson = fermion % 2 == 0 ? pdg::w_boson : -pdg::w_boson;
    const double propagator2 =
        1 / (square(k.s - square(model.particles.mass(boson))) + k.s * square(k.resonance_width));
    const double flux =
        pi * square(k.alpha_em / model.couplings.sin2_theta_w()) * k.s * propagator2 / 32 * colour_average(fermion);
    Terms result;
    for (const Resonances::Channel& channel : model.resonances.channels(boson)) {
      const double open = openness(model, boson, channel);
      if (open == 0 || square(channel.masses[0] + channel.masses[1]) >= k.s) continue;
      const double r1 = square(channel.masses[0]) / k.s;
      const double r2 = square(channel.masses[1]) / k.s;
      const double beta = sqrt_kallen(1, r1, r2);
      const auto [down, up] = channel.products;  // of the W+: an antifermion and a fermion
      const double couplings = colour_factor(up, k.alpha_s) * model.couplings.mixing2(up, down);
      result.push_back({open * flux * couplings * beta * (square(1 + beta * k.cos_theta) - square(r1 - r2)),
                        boson > 0 ? std::array{up, down} : std::array{-down, -up}, singlet_exchange(fermion, up)});
    }
    return result;
  };
  std::vector<FlavourPair> positive;
  std::vector<FlavourPair> negative;
  for (const int up : {pdg::up, pdg::charm}) {
    for (const int down : {pdg::down, pdg::strange, pdg::bottom}) {
      positive.push_back({up, -down, model.couplings.mixing2(up, down)});
      negative.push_back({down, -up, model.couplings.mixing2(up, down)});
    }
  }
  return {2, "f fbar' -> W+-", {positive, negative}, terms, pdg::w_boson};
}

}  // namespace dodona
