#include "dodona/process/family.hpp"

namespace dodona {

std::vector<int> incoming_fermions(Fermions which) {
  std::vector<int> ids;
  for (const int id : {1, 2, 3, 4, 5, 11, 12, 13, 14, 15, 16}) {
    if (pdg::is_quark(id) || which == Fermions::all || (which == Fermions::charged && pdg::is_charged_lepton(id)))
      ids.insert(ids.end(), {id, -id});
  }
  return ids;
}

FlavourPairs annihilating(Fermions which, int charge_power) {
  FlavourPairs pairs;
  for (const int id : incoming_fermions(which)) {
    if (id > 0) pairs.push_back({id, -id, colour_average(id) * std::pow(Couplings::charge(id), charge_power)});
  }
  return pairs;
}

FlavourPairs with_boson(Fermions which, int boson, int charge_power) {
  FlavourPairs pairs;
  for (const int id : incoming_fermions(which))
    pairs.push_back({id, boson, std::pow(Couplings::charge(id), charge_power)});
  return pairs;
}

FlavourPairs charged_currents(const Couplings& couplings) {
  FlavourPairs pairs;
  for (const int a : incoming_fermions(Fermions::all)) {
    for (const int b : incoming_fermions(Fermions::all)) {
      const double mixing2 = a > 0 && b < 0 ? couplings.mixing2(a, b) : 0;
      if (mixing2 > 0) pairs.push_back({a, b, mixing2 * colour_average(a)});
    }
  }
  return pairs;
}

std::vector<Partner> partners(int fermion, const Model& model, bool with_top) {
  std::vector<Partner> result;
  for (const DecayChannel& channel : model.particles.channels(model.particles[fermion])) {
    if (pdg::unsigned_id(channel.products[0]) != pdg::w_boson || !channel.is_open_for(fermion)) continue;
    const int partner = pdg::sign(fermion) * channel.products[1];
    if (pdg::is_fourth_generation(partner) && model.couplings.generations() < 4) continue;
    const double mixing2 = model.couplings.mixing2(fermion, partner) * model.resonances.open_share(partner).alone();
    if (mixing2 > 0 && (with_top || !is_heavy_partner(partner))) result.push_back({partner, mixing2});
  }
  return result;
}

FlavourPairs fermion_lines(const Model& model, std::array<bool, 2> changes, bool with_top) {
  const auto ends = [&](int id, bool is_changed) {
    return is_changed ? partners(id, model, with_top) : std::vector<Partner>{{id, 1}};
  };
  FlavourPairs pairs;
  for (const int a : incoming_fermions(Fermions::all)) {
    for (const int b : incoming_fermions(Fermions::all)) {
      const bool is_ordered = changes[0] != changes[1];
      if (b > a && !is_ordered) continue;
      for (const Partner& c : ends(a, changes[0])) {
        for (const Partner& d : ends(b, changes[1]))
          pairs.push_back({a, b, c.mixing2 * d.mixing2, {c.id, d.id}, {true, a != b || is_ordered}});
      }
    }
  }
  return pairs;
}

bool has_room(const Kinematics& k, const FlavourPair& pair, const ParticleTable& particles) {
  const auto [first, second] = heavy_partners(pair);
  if (first + second == 0) return true;
  const double others = k.s < k.outer_s ? std::sqrt(k.s) : k.mass[0] + k.mass[1] + k.mass[2];
  return k.outer_s > square(others + particles.mass(first) + particles.mass(second) + particles.mass(pdg::bottom));
}

}  // namespace dodona
