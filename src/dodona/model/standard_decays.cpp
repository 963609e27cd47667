#include "dodona/model/standard_decays.hpp"

#include "dodona/core/units.hpp"
#include "dodona/model/amplitude/fermions.hpp"
#include "dodona/model/bound_states.hpp"

namespace dodona {
namespace {

/// The squared masses of the products in units of the parent's, and their velocity; 0 below threshold.
struct TwoBody {
  TwoBody(const ResonanceChannel& channel, double mass)
      : r1(square(channel.masses[0] / mass)),
        r2(square(channel.masses[1] / mass)),
        beta(channel.masses[0] + channel.masses[1] < mass ? sqrt_kallen(1, r1, r2) : 0) {}
  double r1, r2, beta;
};

bool is_fermion_pair(const ResonanceChannel& channel) {
  return is_standard_fermion(channel.products[0]) && is_standard_fermion(channel.products[1]);
}

DecayRules w_decays(const Couplings& couplings) {
  const auto width = [&couplings](const ResonanceChannel& channel, const MassScale& scale) {
    const auto [r1, r2, beta] = TwoBody(channel, scale.mass);
    const auto [a, b] = channel.products;
    return scale.alpha_em * scale.mass / (24 * couplings.sin2_theta_w()) * colour_factor(a, scale.alpha_s) *
           couplings.mixing2(a, b) * beta * (2 - r1 - r2 - square(r1 - r2));
  };
  return {.id = pdg::w_boson, .width = width, .knows = is_fermion_pair, .twice_spin = 2};
}

DecayRules z_decays(const Couplings& couplings, const BoundStates& bound_states) {
  const auto width = [&couplings, bound_states](const ResonanceChannel& channel, const MassScale& scale) {
    const auto [r1, r2, beta] = TwoBody(channel, scale.mass);
    const int fermion = channel.products[0];
    const double sin2 = couplings.sin2_theta_w();
    return scale.alpha_em * scale.mass / (48 * sin2 * (1 - sin2)) * colour_factor(fermion, scale.alpha_s) * beta *
           (square(couplings.vector(fermion)) * (1 + 2 * r1) + square(beta)) *
           bound_states.in_decay(fermion, channel.masses[0], scale.mass);
  };
  return {.id = pdg::z_boson, .width = width, .knows = is_fermion_pair, .twice_spin = 2};
}

/// Of the two Yukawa couplings, only that of the product of a top quark runs.
double charged_higgs_width(int id, const Model& model, const ResonanceChannel& channel, const MassScale& scale) {
  const double unit =
      std::sqrt(4 * pi * scale.alpha_em) * model.couplings.w_coupling() / model.particles.mass(pdg::w_boson);
  const double tangent = id % 2 == 0 ? model.higgs.tan_beta : 1 / model.higgs.tan_beta;
  const double product =
      id == pdg::top ? model.couplings.running_mass(channel.products[1], square(scale.mass)) : channel.masses[1];
  return vertex::fermion_to_scalar_and_fermion(channel.at(scale),
                                               {unit * product * tangent, unit * scale.mass / tangent})
      .total();
}

/// The widths stand in the particle table.
DecayRules tabulated_decays(int id, const ParticleTable& particles) {
  const auto width = [&particles, id](const ResonanceChannel& channel, const MassScale& scale) {
    const Species& species = particles[id];
    const double ratio = particles.channels(species)[channel.number - species.first_channel].branching_ratio;
    return channel.masses[0] + channel.masses[1] < scale.mass ? ratio * species.width : 0;
  };
  return {id, width, [](const ResonanceChannel&) { return true; }};
}

}  // namespace

double colour_factor(int fermion, double alpha_s) { return pdg::is_quark(fermion) ? 3 * (1 + alpha_s / pi) : 1; }

/// A quark has the loop correction of manual 7.3 in its decay into a W.
DecayRules heavy_fermion_decays(int id, const Model& model) {
  const auto width = [id, &model](const ResonanceChannel& channel, const MassScale& scale) {
    if (!pdg::is_weak_boson(channel.products[0])) return charged_higgs_width(id, model, channel, scale);
    const auto [r1, r2, beta] = TwoBody(channel, scale.mass);
    return scale.alpha_em * scale.mass / (16 * model.couplings.sin2_theta_w() * r1) *
           (pdg::is_quark(id) ? 1 - 2.5 * scale.alpha_s / pi : 1) * model.couplings.mixing2(id, channel.products[1]) *
           beta * (square(1 - r2) + (1 + r2) * r1 - 2 * r1 * r1);
  };
  const auto knows = [](const ResonanceChannel& channel) {
    const int boson = pdg::unsigned_id(channel.products[0]);
    return (boson == pdg::w_boson || boson == pdg::charged_higgs) && is_standard_fermion(channel.products[1]);
  };
  const auto polarized = [](const Legs& legs, const std::array<ComplexVec4, 2>& polarizations) {
    if (!pdg::is_weak_boson(legs.id[2])) return 1.0;
    // Read against its arrow, the line of an antitop is right-handed.
    const Chiral vertex = legs.id[0] > 0 ? Chiral{1, 0} : Chiral{0, 1};
    double sum = 0;
    for (const Ket& top : u_spinors(legs.p[0], legs.p[0].mass())) {
      const Ket emitted = slash(polarizations[0], vertex * top);
      for (const Ket& quark : u_spinors(legs.p[3], legs.mass[1])) sum += std::norm(bar(quark) * emitted);
    }
    return sum;
  };
  return {.id = id, .width = width, .knows = knows, .polarized = polarized, .twice_spin = 1};
}

std::vector<DecayRules> standard_decays(const Config& config, const Model& model) {
  const ParticleTable& particles = model.particles;
  std::vector rules{w_decays(model.couplings), z_decays(model.couplings, BoundStates(config, model.couplings)),
                    heavy_fermion_decays(pdg::top, model)};
  for (const int id : {9900441, 9900443, 9910441, 9900551, 9900553, 9910551})
    rules.push_back(tabulated_decays(id, particles));
  return rules;
}

}  // namespace dodona
