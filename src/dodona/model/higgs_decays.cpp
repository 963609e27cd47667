#include "dodona/model/higgs_decays.hpp"

#include <memory>

#include "dodona/core/units.hpp"
#include "dodona/model/amplitude/bosons.hpp"
#include "dodona/model/boson_pair_width.hpp"
#include "dodona/model/higgs_loops.hpp"
#include "dodona/model/standard_decays.hpp"

namespace dodona {
namespace {

bool is_boson_pair(const ResonanceChannel& channel) {
  return std::ranges::all_of(channel.products, pdg::is_weak_boson);
}

/// The vertex of an even scalar is g(mu, nu), and that of an odd one epsilon(mu, nu, p, q) / m_V^2.
PolarizedSquare boson_pair_angles(const HiggsConfig& config, bool is_odd_boson, const ParticleTable& particles) {
  const bool is_odd = config.parity == HiggsParity::odd || (config.parity == HiggsParity::natural && is_odd_boson);
  const double even = is_odd ? 0 : 1;
  const double odd = is_odd ? 1 : config.parity == HiggsParity::mixed ? config.odd_admixture : 0;
  return [even, odd, &particles](const Legs& legs, const std::array<ComplexVec4, 2>& e) {
    if (!is_pair(legs.id[2], legs.id[3]) || !pdg::is_weak_boson(legs.id[2])) return 1.0;
    const double odd_coupling = odd / square(particles.mass(legs.id[2]));
    return std::norm(even * dot(e[0], e[1]) + odd_coupling * epsilon(e[0], e[1], legs.p[2], legs.p[3]));
  };
}

}  // namespace

double HiggsWidths::unit(const MassScale& scale) const {
  return scale.alpha_em * scale.mass * square(scale.mass / particles_.mass(pdg::w_boson)) /
         (8 * couplings_.sin2_theta_w());
}

double HiggsWidths::yukawa(int fermion, const MassScale& scale) const {
  return unit(scale) *
         square(higgs_.factor(fermion) * couplings_.running_mass(fermion, square(scale.mass)) / scale.mass);
}

double HiggsWidths::gluons(const MassScale& scale) const {
  return unit(scale) * square(scale.alpha_s / pi) * std::norm(loops_.gluons(square(scale.mass)));
}

double HiggsWidths::photons(const MassScale& scale) const {
  return unit(scale) * square(scale.alpha_em / pi) / 32 * std::norm(loops_.photons(square(scale.mass)));
}

double HiggsWidths::photon_and_z(const MassScale& scale) const {
  const double z_mass = particles_.mass(pdg::z_boson);
  if (scale.mass <= z_mass) return 0;
  return unit(scale) * square(scale.alpha_em / pi) / 16 * std::pow(1 - square(z_mass / scale.mass), 3) *
         std::norm(loops_.photon_and_z(square(scale.mass), square(z_mass)));
}

namespace {

double fermion_width(const HiggsWidths& widths, bool is_odd, const ResonanceChannel& channel, const MassScale& scale) {
  const int fermion = channel.products[0];
  const double beta = clamped_sqrt(1 - square(2 * channel.masses[0] / scale.mass));
  if (beta == 0) return 0;
  return widths.yukawa(fermion, scale) * colour_factor(fermion, scale.alpha_s) * beta * (is_odd ? 1 : beta * beta);
}

}  // namespace

DecayRules higgs_decays(const Config& config, const Model& model, int id) {
  const ParticleTable& particles = model.particles;
  const NeutralHiggs higgs = neutral_higgs(model.higgs, id);
  const double nominal = particles.mass(id);
  const auto pair_of = [&](int boson) {
    return BosonPairWidth(nominal, particles.mass(boson),
                          higgs.factor(boson) == 0 ? 0 : model.resonances.nominal_width(boson), config);
  };
  const auto pairs =
      std::make_shared<const std::array<BosonPairWidth, 2>>(std::array{pair_of(pdg::z_boson), pair_of(pdg::w_boson)});
  const auto width = [widths = HiggsWidths(model, id), higgs, pairs, nominal, is_linear = config.higgs.linear_width](
                         const ResonanceChannel& channel, const MassScale& scale) {
    const auto [a, b] = channel.products;
    if (a == pdg::gluon) return widths.gluons(scale);
    if (a == pdg::photon) return b == pdg::photon ? widths.photons(scale) : widths.photon_and_z(scale);
    if (is_boson_pair(channel)) {
      return widths.unit(scale) * square(higgs.factor(a)) * (a == pdg::z_boson ? 0.25 : 0.5) *
             (*pairs)[a - pdg::z_boson](scale.mass) * (is_linear ? square(nominal / scale.mass) : 1);
    }
    return fermion_width(widths, higgs.is_odd(), channel, scale);
  };
  return {.id = id,
          .width = width,
          .knows =
              [](const ResonanceChannel& channel) {
                const int first = channel.products[0];
                return is_standard_fermion(first) || (first >= pdg::gluon && first <= pdg::w_boson);
              },
          .polarized = boson_pair_angles(config.higgs, higgs.is_odd(), particles),
          .off_shell =
              [](std::array<int, 2> products, double r1, double r2) {
                return std::ranges::all_of(products, pdg::is_weak_boson) ? boson_pair_rate(r1, r2)
                                                                         : sqrt_kallen(1, r1, r2);
              },
          .window_share =
              [pairs](const ResonanceChannel& channel) {
                return is_boson_pair(channel) ? (*pairs)[channel.products[0] - pdg::z_boson].window_share() : 1;
              }};
}

}  // namespace dodona
