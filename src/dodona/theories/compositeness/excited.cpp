// Excited fermions (manual 8.6.6; U. Baur, M. Spira and P. M. Zerwas, Phys. Rev. D42 (1990) 815).
#include "dodona/theories/theories.hpp"

namespace dodona {
namespace {

constexpr int excitation = 4'000'000;

/// g f of the magnetic transition, with the root of its colour factor.
double transition_coupling(const CompositenessConfig& config, const Couplings& couplings, int fermion, int boson,
                           const MassScale& scale) {
  const auto [weak, hyper, strong] = config.excited;
  if (boson == pdg::gluon) return std::sqrt(4 * pi * scale.alpha_s * c_f) * strong;
  if (pdg::unsigned_id(boson) == pdg::w_boson) return unit_charge(scale) * couplings.w_coupling() * weak;
  const double isospin = 0.5 * Couplings::axial(fermion);
  const double hypercharge = Couplings::charge(fermion) - isospin;
  const double tangent = std::sqrt(couplings.sin2_theta_w() / (1 - couplings.sin2_theta_w()));
  return unit_charge(scale) * (boson == pdg::photon ? weak * isospin + hyper * hypercharge
                                                    : weak * isospin / tangent - hyper * hypercharge * tangent);
}

/// (s^2 / pi) d(sigma) / dt of a contact term of left-handed fermions. `invariant` is that of the two that both come
/// in, once antifermions are crossed.
double contact_rate(const Kinematics& k, double invariant, double scale) {
  return per_angle(k) * invariant * (invariant - square(k.mass[0])) / square(scale * scale);
}

/// A quark of that flavour is excited by any other, or a pair annihilates.
Subprocess excited_quark(const ProcessContext& context, int quark) {
  FlavourPairs pairs;
  for (const int a : incoming_fermions(Fermions::quarks)) {
    const int own = pdg::sign(a) * quark;
    // Two graphs interfere where all flavours are one.
    if (a != own) pairs.push_back({a, -a, 1, {own, -own}});
    for (const int b : a == own ? incoming_fermions(Fermions::quarks) : std::vector<int>())
      pairs.push_back({a, b, pdg::unsigned_id(b) == quark ? 8.0 / 3 : 1, {a, b}});
  }
  const auto terms = [&model = context.model, scale = context.config.compositeness.scale](const Kinematics& k,
                                                                                          const FlavourPair& pair) {
    const std::array products{pair.outgoing[0] + pdg::sign(pair.first) * excitation, pair.outgoing[1]};
    return Terms{{contact_rate(k, pair.first * pair.second > 0 ? k.s : k.u, scale) * line_factors(model, products, k),
                  {products[0], products[1]},
                  flows::through}};
  };
  return {grouped(pairs, [](const FlavourPair& pair) { return std::pair(pair.first > 0, pair.second > 0); }),
          terms,
          {.massive = {excitation + quark, 0}},
          Radiation::jets};
}

Subprocess excited_electron(const ProcessContext& context) {
  std::vector<FlavourPairs> incoming(2);
  for (const int a : incoming_fermions(Fermions::quarks)) incoming[a > 0 ? 0 : 1].push_back({a, -a, colour_average(a)});
  const auto terms = [&model = context.model, scale = context.config.compositeness.scale](const Kinematics& k,
                                                                                          const FlavourPair& pair) {
    const std::array products{pdg::sign(pair.first) * (excitation + pdg::electron),
                              -pdg::sign(pair.first) * pdg::electron};
    return Terms{{contact_rate(k, k.u, scale) * line_factors(model, products, k),
                  {products[0], products[1]},
                  flows::annihilation}};
  };
  return {incoming, terms, {.massive = {excitation + pdg::electron, 0}}};
}

}  // namespace

void excited_decays(const Config& config, const Model& model, DecayList& list) {
  for (const int fermion : {pdg::down, pdg::up, pdg::electron, pdg::electron + 1}) {
    list.push_back(rules_of(
        excitation + fermion, 1,
        [=, &model, own = config.compositeness](const ResonanceChannel& channel, const MassScale& scale) {
          const double coupling = transition_coupling(own, model.couplings, fermion, channel.products[0], scale);
          return vertex::magnetic_transition(channel.at(scale), {coupling / own.scale, 0});
        }));
  }
}

void list_excited(ProcessList& list) {
  list.push_back(listed_s_channel(146, "e gamma -> e*", excitation + pdg::electron, Wings::cut));
  for (const int quark : {pdg::down, pdg::up}) {
    list.push_back({146 + quark, quark == pdg::down ? "d g -> d*" : "u g -> u*", [=](const ProcessContext& context) {
                      return s_channel(context, excitation + quark, Wings::cut,
                                       [](int boson, int) { return boson == pdg::gluon; });
                    }});
    list.push_back({166 + quark, quark == pdg::down ? "q q' -> d* q''" : "q q' -> u* q''",
                    [=](const ProcessContext& context) { return excited_quark(context, quark); }});
  }
  list.push_back({169, "q qbar -> e* e", excited_electron});
}

}  // namespace dodona
