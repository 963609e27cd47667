// H0, A0 and H+- (manual 8.5.3, 8.5.4).
#include "dodona/model/higgs_decays.hpp"
#include "dodona/theories/theories.hpp"
#include "dodona/theories/two_higgs/vertices.hpp"

namespace dodona {
namespace {

bool is_higgs(int id) { return id == pdg::higgs || pdg::unsigned_id(id) >= pdg::heavy_higgs; }

/// The factor of a vertex with a W or Z and these two Higgs bosons.
double mixing_of(const TwoHiggsConfig& sector, int a, int b) {
  const auto [lower, higher] = std::minmax({pdg::unsigned_id(a), pdg::unsigned_id(b)});
  const int index = lower == pdg::higgs ? 0 : lower == pdg::heavy_higgs ? 1 : 2;
  return higher == pdg::charged_higgs ? sector.w_to_charged[index]
         : higher == pdg::odd_higgs   ? sector.z_to_odd[index]
                                      : 0;
}

/// Into another Higgs boson and a W, Z or third one.
double cascade_width(const Model& model, int id, const ResonanceChannel& channel, const MassScale& scale) {
  const auto [a, b] = channel.products;
  const DecayPoint at = channel.at(scale);
  if (!is_higgs(a) || !is_higgs(b)) {
    const double coupling =
        gauge_to_scalars(model, is_higgs(a) ? b : a) * mixing_of(model.higgs, id, is_higgs(a) ? a : b);
    return vertex::scalar_to_vector_and_scalar(is_higgs(a) ? at.reversed() : at, unit_charge(scale) * coupling).total();
  }
  if (id != pdg::heavy_higgs || a != b) return 0;
  const double coupling = gauge_to_scalars(model, pdg::z_boson) * model.particles.mass(pdg::z_boson) *
                          (a == pdg::higgs ? model.higgs.heavy_to_lights : model.higgs.heavy_to_odds);
  return 0.5 * vertex::scalar_to_scalars(at, unit_charge(scale) * coupling).total();
}

DecayRules neutral_decays(const Config& config, const Model& model, int id) {
  DecayRules rules = higgs_decays(config, model, id);
  rules.width = [&model, id, standard = rules.width](const ResonanceChannel& channel, const MassScale& scale) {
    return std::ranges::any_of(channel.products, is_higgs) ? cascade_width(model, id, channel, scale)
                                                           : standard(channel, scale);
  };
  rules.knows = [](const ResonanceChannel&) { return true; };
  return rules;
}

DecayRules charged_decays(const Model& model) {
  return rules_of(pdg::charged_higgs, 0, [&model](const ResonanceChannel& channel, const MassScale& scale) {
    const auto [down, up] = channel.products;
    if (is_higgs(up)) return SpinWidths{{0, 0, cascade_width(model, pdg::charged_higgs, channel, scale), 0, 0}};
    const Chiral coupling = unit_charge(scale) * charged_yukawa(model, up, down, square(scale.mass));
    if (!channel.at(scale).is_open()) return SpinWidths{};
    const auto running = [&](int id) { return model.couplings.running_mass(id, square(scale.mass)); };
    // The matrix element has the running masses, and the phase space those of the products.
    const DecayPoint at{scale.mass, {running(down), running(up)}};
    if (!at.is_open()) return SpinWidths{};
    return channel.at(scale).momentum() / at.momentum() *
           with_colours(up, scale, vertex::scalar_to_fermions(at, coupling));
  });
}

}  // namespace

void two_higgs_decays(const Config& config, const Model& model, DecayList& list) {
  list.insert(list.end(), {neutral_decays(config, model, pdg::heavy_higgs),
                           neutral_decays(config, model, pdg::odd_higgs), charged_decays(model)});
}

}  // namespace dodona
