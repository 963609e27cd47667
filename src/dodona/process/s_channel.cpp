#include "dodona/process/s_channel.hpp"

#include "dodona/process/line_shapes.hpp"

namespace dodona {
namespace {

bool is_parton(int id) {
  const int code = pdg::unsigned_id(id);
  return code <= pdg::bottom || (code >= pdg::electron && code <= pdg::tau + 1) || code == pdg::gluon ||
         code == pdg::photon;
}

int colour_states(int colour) { return colour == 0 ? 1 : colour == 2 ? 8 : 3; }

/// Only the lines of a and b count. A triplet stands first.
ColourFlow entrance_flow(int first, int second, int resonance) {
  if (first == 2 && second == 2) return resonance == 0 ? flows::gluons_to_singlet : flows::gluons_to_gluon;
  if (first == 2 || second == 2)
    return first == 0 || second == 0 ? ColourFlow{{{1, 2}, {1, 2}}} : flows::absorbed_gluon;
  return resonance == 0 ? flows::annihilation : flows::pair_to_gluon;
}

/// A vertex through which the resonance or its antiparticle is made.
struct Entrance {
  ResonanceChannel channel;
  bool is_reversed;
  int sign;
};

std::vector<Entrance> entrances_of(const Model& model, int id, const std::function<bool(int, int)>& is_entrance) {
  std::vector<Entrance> entrances;
  for (ResonanceChannel channel : model.resonances.channels(id)) {
    const auto [a, b] = channel.products;
    if (channel.third != 0 || !is_parton(a) || !is_parton(b) || (is_entrance && !is_entrance(a, b))) continue;
    channel.masses = {};
    const bool is_reversed = pdg::is_quark(b) && !pdg::is_quark(a);
    entrances.push_back({channel, is_reversed, 1});
    if (model.particles[id].has_antiparticle()) entrances.push_back({channel, is_reversed, -1});
  }
  return entrances;
}

/// sigma = 16 pi Gamma(in) Gamma(out) / ((s - M^2)^2 + s Gamma^2), times the states of the resonance over those of a
/// and b. Identical partons make up for the half in their width.
Terms s_channel_terms(const Model& model, int id, const Entrance& entrance, const Kinematics& k,
                      const FlavourPair& pair) {
  const Resonances& resonances = model.resonances;
  const DecayRules& rules = resonances.rules(id);
  const MassScale scale = scale_of(k);
  const SpinWidths in = resonances.width_factor(id) * rules.spins(entrance.channel, scale);
  const AngularRate rate(rules.twice_spin, entrance.is_reversed ? in.reversed() : in, k.cos_theta);
  const std::array colours{model.particles.colour(pair.first), model.particles.colour(pair.second),
                           model.particles.colour(id)};
  const int signed_id = entrance.sign * id;
  Terms terms;
  double total = 0;
  for (const ResonanceChannel& channel : resonances.channels(id)) {
    const SpinWidths out = resonances.width_factor(id) * rules.spins(channel, scale);
    total += out.total();
    const double weight = rate(out) * (resonances.decays(id) ? channel.open_for(signed_id).alone() : 1);
    if (weight > 0)
      terms.push_back(
          {weight, {}, entrance_flow(colours[0], colours[1], colours[2]), Chirality::any, signed_id, &channel});
  }
  const double states = (rules.twice_spin + 1.0) * colour_states(colours[2]) * (pair.first == pair.second ? 2 : 1) /
                        (4 * colour_states(colours[0]) * colour_states(colours[1]));
  const double factor = 16 * pi * states / (square(k.s - square(model.particles.mass(id))) + k.s * total * total);
  for (Term& term : terms) term.weight *= factor;
  return terms;
}

}  // namespace

Subprocess s_channel(const ProcessContext& context, int id, Wings wings,
                     const std::function<bool(int, int)>& is_entrance) {
  const Model& model = context.model;
  const std::vector<Entrance> entrances = entrances_of(model, id, is_entrance);
  FlavourPairs pairs;
  for (int index = 0; const auto& [channel, is_reversed, sign] : entrances) {
    const auto parton = [&](int i) {
      return sign > 0 ? channel.products[i] : model.particles.conjugate(channel.products[i]);
    };
    // The place for an outgoing flavour holds the entrance.
    pairs.push_back({parton(is_reversed ? 1 : 0), parton(is_reversed ? 0 : 1), 1, {index++}});
  }
  const auto terms = [&model, id, entrances](const Kinematics& k, const FlavourPair& pair) {
    return s_channel_terms(model, id, entrances[pair.outgoing[0]], k, pair);
  };
  // Entrances with the same widths share their terms.
  const MassScale nominal = model.resonances.at(model.particles.mass(id));
  const auto shape = [&](const FlavourPair& pair) {
    const Entrance& entrance = entrances[pair.outgoing[0]];
    const SpinWidths widths = model.resonances.rules(id).spins(entrance.channel, nominal);
    return entrance.is_reversed ? widths.reversed() : widths;
  };
  std::erase_if(pairs, [&](const FlavourPair& pair) { return shape(pair).tree() == 0; });
  const auto key = [&](const FlavourPair& pair) {
    return std::tuple(entrances[pair.outgoing[0]].sign, shape(pair).by_spin, pair.first == pair.second,
                      model.particles.colour(pair.first), model.particles.colour(pair.second));
  };
  return {grouped(pairs, key),
          terms,
          {.kind = Layout::Kind::resonance, .resonance = id, .keeps_wings = wings == Wings::kept}};
}

ListedProcess listed_s_channel(int code, const char* name, int id, Wings wings) {
  return {code, name, [=](const ProcessContext& context) { return s_channel(context, id, wings); }};
}

/// sigma = 12 pi Gamma(in) Gamma(out), where a unit coupling gives Gamma(in) = M / (24 pi).
double vector_exchange(const Kinematics& k, Chirality chirality, const SpinWidths& out) {
  SpinWidths in;
  in.by_spin[2 - static_cast<int>(chirality)] = 0.5 * std::sqrt(k.s);
  return AngularRate(2, in, k.cos_theta)(out);
}

double line_factors(const Model& model, std::array<int, 2> products, const Kinematics& k) {
  const auto line = [&](int i) {
    return model.resonances.is_known(products[i]) ? line_factor(model, products[i], k.mass[i]) : OpenShare{1};
  };
  return is_pair(products[0], products[1]) ? open_pair(line(0), line(1)) : line(0).alone() * line(1).alone();
}

Complex running_propagator(const Model& model, int id, const MassScale& scale) {
  return 1.0 / Complex(square(scale.mass) - square(model.particles.mass(id)),
                       scale.mass * model.resonances.widths(id, scale).total);
}

}  // namespace dodona
