// Single gamma*/Z and W, with the decay into the open channels (manual 7.3, 8.4.2).
#include "dodona/model/bound_states.hpp"
#include "dodona/model/standard_decays.hpp"
#include "dodona/process/line_shapes.hpp"
#include "dodona/process/standard/families.hpp"

namespace dodona {
namespace {

/// A boson that is left undecayed counts with all its channels.
double openness(const Model& model, int boson, const ResonanceChannel& channel) {
  return model.resonances.decays(boson) ? channel.open_for(boson).alone() : 1;
}

Subprocess gamma_z_production(const ProcessContext& context) {
  const auto terms = [&model = context.model, parts = context.config.process.gamma_z,
                      bound = BoundStates(context.config, context.model.couplings)](const Kinematics& k,
                                                                                    const FlavourPair& pair) {
    const MassScale scale{std::sqrt(k.s), k.alpha_s, k.alpha_em};
    const GammaZ exchange = gamma_z_at(model, {parts, pair.first}, scale);
    const double flux = pi * square(k.alpha_em) / (2 * k.s);
    const double cosine = k.cos_theta;
    Terms result;
    for (const ResonanceChannel& channel : model.resonances.channels(pdg::z_boson)) {
      const double open = openness(model, pdg::z_boson, channel);
      const double beta2 = 1 - 4 * square(channel.masses[0]) / k.s;
      if (open == 0 || beta2 <= 0) continue;
      const int product = channel.products[0];
      const double beta = std::sqrt(beta2);
      const auto [vector, axial, asymmetry] = exchange.to(product);
      const double shape = vector * (2 - beta2 * (1 - cosine * cosine)) + axial * beta2 * (1 + cosine * cosine) +
                           2 * asymmetry * beta * cosine;
      const double strong = colour_factor(product, k.alpha_s) * bound.in_decay(product, channel.masses[0], scale.mass);
      result.push_back({open * flux * strong * beta * shape, {product, -product}, flows::annihilation});
    }
    return result;
  };
  return {by_type(annihilating(Fermions::all)),
          terms,
          {.kind = Layout::Kind::resonance, .resonance = pdg::z_boson},
          Radiation::vector_boson};
}

Subprocess w_production(const ProcessContext& context) {
  const auto terms = [&model = context.model](const Kinematics& k, const FlavourPair& pair) {
    const int boson = emitted_w(pair.first);
    const double width = model.resonances.widths(boson, {std::sqrt(k.s), k.alpha_s, k.alpha_em}).total;
    const double propagator2 = 1 / (square(k.s - square(model.particles.mass(boson))) + k.s * square(width));
    const double flux = pi * square(k.alpha_em / model.couplings.sin2_theta_w()) * k.s * propagator2 / 32 *
                        model.resonances.width_factor(boson);
    Terms result;
    for (const ResonanceChannel& channel : model.resonances.channels(boson)) {
      const double open = openness(model, boson, channel);
      if (open == 0 || square(channel.masses[0] + channel.masses[1]) >= k.s) continue;
      const double r1 = square(channel.masses[0]) / k.s;
      const double r2 = square(channel.masses[1]) / k.s;
      const double beta = sqrt_kallen(1, r1, r2);
      const auto [down, up] = channel.products;  // of the W+: an antifermion and a fermion
      const double couplings = colour_factor(up, k.alpha_s) * model.couplings.mixing2(up, down);
      result.push_back({open * flux * couplings * beta * (square(1 + beta * k.cos_theta) - square(r1 - r2)),
                        boson > 0 ? std::array{up, down, 0} : std::array{-down, -up, 0}, flows::annihilation});
    }
    return result;
  };
  return {by_type(charged_currents(context.model.couplings)),
          terms,
          {.kind = Layout::Kind::resonance, .resonance = pdg::w_boson},
          Radiation::vector_boson};
}

}  // namespace

void list_drell_yan(ProcessList& list) {
  list.insert(list.end(), {{1, "f fbar -> gamma*/Z0", gamma_z_production}, {2, "f fbar' -> W+-", w_production}});
}

}  // namespace dodona
