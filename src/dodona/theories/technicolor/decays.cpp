#include <boost/math/quadrature/gauss.hpp>

#include "dodona/model/standard_decays.hpp"
#include "dodona/theories/technicolor/topcolor.hpp"
#include "dodona/theories/technicolor/vertices.hpp"
#include "dodona/theories/theories.hpp"

namespace dodona {
namespace {

/// Through its mixing with the photon and the Z, or with the W.
SpinWidths mixed_into_fermions(const Model& model, const TechniVertices& vertices, int id,
                               const ResonanceChannel& channel, const MassScale& scale) {
  const auto [a, b] = channel.products;
  const int boson = a == -b ? pdg::z_boson : pdg::w_boson;
  const double s = square(scale.mass);
  const double mass = model.particles.mass(boson);
  const Complex heavy = vertices.kinetic_mixing(boson, id, scale.alpha_em) * s /
                        Complex(s - mass * mass, s * model.resonances.nominal_width(boson) / mass);
  const double photon = a == -b ? Couplings::charge(a) * vertices.kinetic_mixing(pdg::photon, id, scale.alpha_em) : 0;
  const auto coupling = [&](Chirality chirality) {
    return unit_charge(scale) * (photon + model.couplings.gauge_coupling(boson, a, chirality) * heavy);
  };
  return (a == -b ? 1 : model.couplings.mixing2(a, b)) *
         fermion_widths(channel, scale, {coupling(Chirality::left), coupling(Chirality::right)});
}

/// pi+ -> t* bbar -> W+ b bbar, over the line shape of the top quark.
double through_top(const Model& model, double yukawa, const MassScale& scale) {
  const double top = model.particles.mass(pdg::top);
  const double bottom = model.particles.mass(pdg::bottom);
  const double w = model.particles.mass(pdg::w_boson);
  if (scale.mass <= w + 2 * bottom) return 0;
  const double damping = top * model.resonances.nominal_width(pdg::top);
  const auto angle = [&](double mass) { return std::atan((mass * mass - top * top) / damping); };
  const auto integrand = [&](double value) {
    const double mass = std::sqrt(top * top + damping * std::tan(value));
    const double decay = vertex::fermion_to_vector_and_fermion({mass, {w, bottom}},
                                                               {unit_charge(scale) * model.couplings.w_coupling(), 0})
                             .total();
    return 3 * vertex::scalar_to_fermions({scale.mass, {mass, bottom}}, {yukawa, -yukawa}).total() * mass * decay /
           (pi * damping);
  };
  return boost::math::quadrature::gauss<double, 20>::integrate(integrand, angle(w + bottom),
                                                               angle(scale.mass - bottom));
}

double technipion_width(const TechnicolorConfig& config, const Model& model, int id, const ResonanceChannel& channel,
                        const MassScale& scale) {
  const auto [a, b] = channel.products;
  if (a == pdg::gluon) return config.gluon_factors[id == techni::pi0 ? 0 : 1] * anomalous_gluon_width(config, scale);
  if (channel.third != 0)
    return through_top(model, config.pion_factors[2] * model.particles.mass(pdg::top) / (2 * config.decay_constant),
                       scale);
  const int heavier = std::max(pdg::unsigned_id(a), pdg::unsigned_id(b));
  const double factor = heavier >= pdg::tau                            ? config.pion_factors[3]
                        : heavier >= pdg::charm && heavier <= pdg::top ? config.pion_factors[heavier - pdg::charm]
                                                                       : 1;
  return square(factor) * colour_factor(a, scale.alpha_s) * technipion_fermion_width(config, model, channel, scale);
}

/// T. Appelquist and G. Triantaphyllou, Phys. Rev. Lett. 69 (1992) 2750, with their four technicolours.
SpinWidths techni_eta_widths(double decay_constant, const ResonanceChannel& channel, const MassScale& scale) {
  const double weak_scale = 2 * decay_constant;
  if (channel.products[0] == pdg::gluon)
    return {{0, 0, 5 * square(4 * scale.alpha_s / weak_scale) * std::pow(scale.mass / pi, 3) / 384, 0, 0}};
  const double yukawa = 4 * channel.masses[0] / weak_scale;
  return t_r * vertex::scalar_to_fermions(channel.at(scale), {yukawa, -yukawa});
}

}  // namespace

double anomalous_gluon_width(const TechnicolorConfig& config, const MassScale& scale) {
  return square(scale.alpha_s * config.colours / config.decay_constant) * std::pow(scale.mass / pi, 3) / 128;
}

double technipion_fermion_width(const TechnicolorConfig& config, const Model& model, const ResonanceChannel& channel,
                                const MassScale& scale) {
  const bool runs = std::ranges::any_of(channel.products, [](int id) { return pdg::unsigned_id(id) >= pdg::charm; });
  const auto running = [&](int i) {
    return runs ? model.couplings.running_mass(channel.products[i], square(scale.mass)) : channel.masses[i];
  };
  const DecayPoint at = channel.at(scale);
  return at.is_open() ? square((running(0) + running(1)) / config.decay_constant) * at.momentum() / (16 * pi) : 0;
}

void technicolor_decays(const Config& config, const Model& model, DecayList& list) {
  for (const int id : {techni::pi0, techni::pi, techni::pi_prime}) {
    list.push_back(
        rules_of(id, 0, [=, &model, own = config.technicolor](const ResonanceChannel& channel, const MassScale& scale) {
          return SpinWidths{{0, 0, technipion_width(own, model, id, channel, scale), 0, 0}};
        }));
  }
  list.push_back(rules_of(techni::eta, 0, std::bind_front(techni_eta_widths, config.technicolor.eta_decay_constant)));
  const TechniVertices vertices(config.technicolor, model.couplings);
  for (const int id : {techni::rho0, techni::rho, techni::omega, techni::a0, techni::a}) {
    list.push_back(rules_of(id, 2, [=, &model](const ResonanceChannel& channel, const MassScale& scale) {
      const auto [a, b] = channel.products;
      if (!channel.at(scale).is_open()) return SpinWidths{};
      if (is_standard_fermion(a)) return mixed_into_fermions(model, vertices, id, channel, scale);
      if (pdg::unsigned_id(b) > techni::pi0 && pdg::unsigned_id(b) % 10 == 3)
        return vertices.cascade(id, channel, scale);
      return vertices.to_bosons(id, channel.products, scale.alpha_em).widths(channel.at(scale), a == b);
    }));
  }
}

}  // namespace dodona
