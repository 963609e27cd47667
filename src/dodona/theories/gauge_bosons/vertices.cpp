#include "dodona/theories/gauge_bosons/vertices.hpp"

#include "dodona/model/standard_decays.hpp"
#include "dodona/theories/theories.hpp"
#include "dodona/theories/two_higgs/vertices.hpp"

namespace dodona {

Chiral GaugeVertices::to_fermion(int boson, int fermion) const {
  const Couplings& couplings = model_.couplings;
  const int code = pdg::unsigned_id(fermion);
  if (boson == pdg::photon) return {Couplings::charge(code), Couplings::charge(code)};
  if (boson == pdg::z_boson) return z_couplings(couplings, code);
  if (boson == horizontal_boson) return {couplings.w_coupling(), couplings.w_coupling()};
  if (boson == w_prime) {
    const auto [vector, axial] = config_.w_prime[pdg::is_quark(code) ? 0 : 1];
    return 0.5 * couplings.w_coupling() * Chiral{vector - axial, vector + axial};
  }
  // A fourth generation couples as the third.
  const auto [vector, axial] =
      config_.z_prime[std::min(2, (code % 10 - 1) / 2)][(code + 1) % 2 + (pdg::is_lepton(code) ? 2 : 0)];
  return 0.5 * couplings.z_coupling(12, Chirality::left) * Chiral{vector + axial, vector - axial};
}

/// G. Altarelli, B. Mele and M. Ruiz-Altaba, Z. Phys. C45 (1989) 109, for W W and W Z; D. Cocolicchio et al., Phys.
/// Lett. B255 (1991) 599, for a boson with h0.
double GaugeVertices::to_bosons(int boson, std::array<int, 2> products, double mass) const {
  const auto [a, b] = products;
  const double sin2 = model_.couplings.sin2_theta_w();
  const bool is_new = boson == z_prime || boson == w_prime;
  if (a == pdg::charged_higgs)
    return boson == pdg::photon
               ? 1
               : z_to_charged(model_.couplings) * (is_new ? config_.to_charged_higgs : model_.higgs.z_to_charged);
  if (b == pdg::odd_higgs && boson != pdg::photon)
    return gauge_to_scalars(model_, pdg::z_boson) *
           (is_new ? config_.to_odd_higgs : model_.higgs.z_to_odd)[a == pdg::higgs ? 0 : 1];
  if (!is_new || b == pdg::photon) return 0;
  const int index = boson == z_prime ? 0 : 1;
  if (b == pdg::higgs)
    return config_.to_higgs[index] * model_.particles.mass(a) *
           std::sqrt((index == 0 ? (1 - 2 * sin2) / (1 - sin2) : 1) / sin2);
  return config_.to_bosons[index] * std::sqrt((1 - sin2) / sin2) * square(model_.particles.mass(pdg::w_boson) / mass);
}

Chiral GaugeVertices::to_channel(int boson, const ResonanceChannel& channel, double mass) const {
  const auto [a, b] = channel.products;
  if (!is_standard_fermion(a)) return {to_bosons(boson, channel.products, mass), 0};
  return (boson == w_prime ? std::sqrt(model_.couplings.mixing2(a, b)) : 1) * to_fermion(boson, a);
}

SpinWidths GaugeVertices::widths(const ResonanceChannel& channel, const MassScale& scale, const Chiral& coupling) {
  const auto [a, b] = channel.products;
  if (is_standard_fermion(a)) return fermion_widths(channel, scale, coupling);
  if (!pdg::is_weak_boson(a)) return vertex::vector_to_scalars(channel.at(scale), coupling.left);
  return (pdg::is_weak_boson(b) ? vertex::vector_to_vectors : vertex::vector_to_vector_and_scalar)(channel.at(scale),
                                                                                                   coupling.left);
}

void gauge_boson_decays(const Config& config, const Model& model, DecayList& list) {
  for (const int id : {z_prime, w_prime, horizontal_boson}) {
    list.push_back(rules_of(
        id, 2, [id, vertices = GaugeVertices(config, model)](const ResonanceChannel& channel, const MassScale& scale) {
          return GaugeVertices::widths(channel, scale,
                                       unit_charge(scale) * vertices.to_channel(id, channel, scale.mass));
        }));
  }
}

}  // namespace dodona
