#include <fmt/format.h>

#include "dodona/process/line_shapes.hpp"
#include "dodona/process/yukawa_emission.hpp"
#include "dodona/theories/left_right/vertices.hpp"
#include "dodona/theories/theories.hpp"

namespace dodona {
namespace {

constexpr std::array charged_leptons{11, 13, 15};

/// l- gamma -> l'+ H--.
Subprocess from_photon(const ProcessContext& context, int higgs, int lepton) {
  std::vector<FlavourPairs> incoming;
  for (const int sign : {1, -1}) {
    FlavourPairs& group = incoming.emplace_back();
    for (const int id : charged_leptons)
      group.push_back({sign * id, pdg::photon, square(lepton_yukawa(context.config.left_right, id, lepton))});
  }
  const auto terms = [=, &model = context.model](const Kinematics& k, const FlavourPair& pair) {
    const std::array products{-pdg::sign(pair.first) * lepton, -pdg::sign(pair.first) * higgs};
    return Terms{{per_angle(k) * k.alpha_em / (4 * pi) * yukawa_emission(k, 1, -2) * line_factors(model, products, k),
                  {products[0], products[1]},
                  {}}};
  };
  return {incoming, terms, {.massive = {lepton, higgs}}};
}

/// Leptons of its own chirality also exchange a lepton.
Subprocess doubly_charged_pair(const ProcessContext& context, int side) {
  const int higgs = doubly_charged[side];
  const auto terms = [=, &model = context.model, own = context.config.left_right](const Kinematics& k,
                                                                                  const FlavourPair& pair) {
    const double sin2 = model.couplings.sin2_theta_w();
    const Complex heavy =
        (1 - side - 2 * sin2) / std::sqrt(sin2 * (1 - sin2)) *
        propagator(k.s, model.particles.mass(pdg::z_boson), model.resonances.nominal_width(pdg::z_boson));
    double exchange = 0;
    for (const int id : charged_leptons)
      exchange += pdg::is_charged_lepton(pair.first) ? square(lepton_yukawa(own, pair.first, id)) / (2 * k.t) : 0;
    double weight = 0;
    for (const Chirality chirality : chiralities) {
      const Complex gauge =
          2 * Couplings::charge(pair.first) / k.s + model.couplings.z_coupling(pair.first, chirality) * heavy;
      const Complex sum = -4 * pi * k.alpha_em * gauge + (chirality == chiralities[side] ? exchange : 0);
      weight += vector_exchange(k, chirality, vertex::vector_to_scalars(point_of(k), sum));
    }
    return Terms{{weight * line_factors(model, {-higgs, higgs}, k), {-higgs, higgs}, flows::annihilation}};
  };
  const auto key = [](const FlavourPair& pair) {
    return pdg::is_charged_lepton(pair.first) ? pair.first : fermion_type(pair.first);
  };
  return {grouped(annihilating(Fermions::all), key), terms, {.massive = {-higgs, higgs}}};
}

/// Two fermions emit W bosons of one charge. A lepton cannot emit W_R without turning into a heavy neutrino.
Subprocess same_sign_fusion(const ProcessContext& context, int side) {
  const Model& model = context.model;
  const int higgs = doubly_charged[side];
  const double mass = model.particles.mass(side == 0 ? pdg::w_boson : right_w);
  const double coupling = 0.5 * square(context.config.left_right.gauge[side]) *
                          triplet_coupling(context.config.left_right, model.particles, side);
  FlavourPairs pairs = fermion_lines(model, {true, true}, context.config.process.top_partners);
  std::erase_if(pairs, [&](const FlavourPair& pair) {
    return emitted_w(pair.first) != emitted_w(pair.second) ||
           (side == 1 && (pdg::is_lepton(pair.first) || pdg::is_lepton(pair.second)));
  });
  // Equal fermions may trade their places, for quarks only if their colours are the same.
  const auto overlap = [](const FlavourPair& pair) {
    return pair.first == pair.second && pair.outgoing[0] == pair.outgoing[1] ? colour_average(pair.first) : 0;
  };
  const auto terms = [=, &model](const Kinematics& k, const FlavourPair& pair) {
    if (!has_room(k, pair, model.particles)) return Terms{};
    const Vec4 a = 0.5 * std::sqrt(k.s) * Vec4{0, 0, 1, 1};
    const Vec4 b = reversed(a);
    const auto bosons = [&](int i) {
      return 1 / ((2 * dot(a, k.p[i]) + mass * mass) * (2 * dot(b, k.p[1 - i]) + mass * mass));
    };
    const double currents =
        4 * (pair.first * pair.second > 0 ? dot(a, b) * dot(k.p[0], k.p[1]) : dot(a, k.p[1]) * dot(b, k.p[0]));
    const int product = pdg::sign(emitted_w(pair.first)) * higgs;
    return Terms{{square(coupling) * currents * bosons(0) * (bosons(0) + overlap(pair) * bosons(1)) / (2 * k.s) *
                      line_factor(model, product, k.mass[2]).alone(),
                  {pair.outgoing[0], pair.outgoing[1], product},
                  flows::through}};
  };
  const auto key = [&](const FlavourPair& pair) {
    return std::tuple(emitted_w(pair.first), pair.first * pair.second > 0, overlap(pair), heavy_partners(pair));
  };
  return {grouped(pairs, key),
          terms,
          {.kind = Layout::Kind::three_body, .resonance = higgs, .exchanged_mass = {mass, mass}},
          Radiation::jets};
}

}  // namespace

void list_left_right(ProcessList& list) {
  for (const int side : {0, 1}) {
    const int higgs = doubly_charged[side];
    const char letter = "LR"[side];
    list.push_back(listed_s_channel(341 + side, side == 0 ? "l l -> H_L++--" : "l l -> H_R++--", higgs));
    for (int i = 0; i < 3; ++i) {
      list.push_back({343 + 2 * i + side,
                      fmt::format("l gamma -> {} H_{}++--", std::array{"e", "mu", "tau"}[i], letter),
                      [=](const ProcessContext& context) { return from_photon(context, higgs, charged_leptons[i]); }});
    }
    list.push_back({349 + side, fmt::format("f fbar -> H_{0}++ H_{0}--", letter),
                    [=](const ProcessContext& context) { return doubly_charged_pair(context, side); }});
    list.push_back({351 + side, fmt::format("f f' -> f'' f''' H_{}++--", letter),
                    [=](const ProcessContext& context) { return same_sign_fusion(context, side); }});
  }
  list.push_back(listed_s_channel(353, "f fbar -> Z_R0", right_z));
  list.push_back(listed_s_channel(354, "f fbar' -> W_R+-", right_w));
}

}  // namespace dodona
