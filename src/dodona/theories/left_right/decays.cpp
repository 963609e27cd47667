#include "dodona/core/error.hpp"
#include "dodona/theories/left_right/vertices.hpp"
#include "dodona/theories/theories.hpp"

namespace dodona {
namespace {

bool is_right_neutrino(int id) { return id > 9900000; }

/// Z_R couples to s^2 T3(left) + c^2 T3(right) - s^2 Q, and a Majorana neutrino has the axial part of that.
SpinWidths right_z_widths(const Couplings& couplings, const ResonanceChannel& channel, const MassScale& scale) {
  const int fermion = channel.products[0];
  const double sin2 = couplings.sin2_theta_w();
  const double unit = unit_charge(scale) / std::sqrt(sin2 * (1 - sin2) * (1 - 2 * sin2));
  if (is_right_neutrino(fermion)) return 0.5 * fermion_widths(channel, scale, 0.5 * unit * (1 - sin2) * Chiral{-1, 1});
  const double isospin = 0.5 * Couplings::axial(fermion);
  const double charge = Couplings::charge(fermion);
  return fermion_widths(
      channel, scale, unit * Chiral{sin2 * (isospin - charge), charge == 0 ? 0 : (1 - sin2) * isospin - sin2 * charge});
}

/// The rate of muon decay, with the sum of the final masses and the propagator of W_R as factors. The two charges of
/// the lepton share it.
double neutrino_width(const Model& model, const ResonanceChannel& channel, const MassScale& scale) {
  const double x = square((channel.masses[0] + channel.masses[1] + channel.third_mass) / scale.mass);
  if (x >= 1) return 0;
  const double boson2 = square(model.particles.mass(right_w));
  const double y = std::clamp(square(scale.mass) / boson2, 1e-3, 0.999);
  const double by_masses = 1 - 8 * x + 8 * x * x * x - square(x * x) - 12 * x * x * std::log(x);
  const double by_propagator = 12 * ((1 - y) * std::log1p(-y) + y - y * y / 2 - y * y * y / 6) / square(y * y);
  const double fermi = pi * scale.alpha_em / (std::numbers::sqrt2 * model.couplings.sin2_theta_w() * boson2);
  const double colours = pdg::is_quark(channel.third) ? 3 * (1 + scale.alpha_s / pi) *
                                                            model.couplings.mixing2(channel.products[1], channel.third)
                                                      : 1;
  return 0.5 * colours * square(fermi) * std::pow(scale.mass, 5) / (192 * pi * pi * pi) * by_masses * by_propagator;
}

}  // namespace

void left_right_decays(const Config& config, const Model& model, DecayList& list) {
  const auto& yukawa = config.left_right.yukawa;
  if (yukawa[0][1] != yukawa[1][0] || yukawa[0][2] != yukawa[2][0] || yukawa[1][2] != yukawa[2][1])
    throw Error("left_right.yukawa_* (PARP(181) to PARP(189)) must be a symmetric matrix");
  for (const int id : {9900012, 9900014, 9900016}) {
    list.push_back({id,
                    [&model](const ResonanceChannel& channel, const MassScale& scale) {
                      return neutrino_width(model, channel, scale);
                    },
                    [](const ResonanceChannel&) { return true; },
                    {},
                    {},
                    {},
                    1});
  }
  list.push_back(rules_of(right_z, 2, [&model](const ResonanceChannel& channel, const MassScale& scale) {
    return right_z_widths(model.couplings, channel, scale);
  }));
  list.push_back(rules_of(right_w, 2, [&model](const ResonanceChannel& channel, const MassScale& scale) {
    const auto [a, b] = channel.products;
    return (is_right_neutrino(b) ? 1 : model.couplings.mixing2(a, b)) *
           fermion_widths(channel, scale, {0, unit_charge(scale) * model.couplings.w_coupling()});
  }));
  for (const int side : {0, 1}) {
    const double to_bosons = triplet_coupling(config.left_right, model.particles, side);
    list.push_back(rules_of(
        doubly_charged[side], 0, [=, own = config.left_right](const ResonanceChannel& channel, const MassScale& scale) {
          const auto [a, b] = channel.products;
          return (a == b ? 0.5 : 1) *
                 (pdg::is_lepton(a) ? vertex::scalar_to_fermions(channel.at(scale), {lepton_yukawa(own, a, b), 0})
                                    : vertex::scalar_to_vectors(channel.at(scale), to_bosons));
        }));
  }
}

}  // namespace dodona
