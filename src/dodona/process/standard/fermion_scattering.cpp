// Two fermions that exchange a photon, Z or W in the t channel (manual 8.3.2).
#include <fmt/format.h>

#include "dodona/process/standard/families.hpp"
#include "dodona/process/standard/heavy_flavours.hpp"

namespace dodona {
namespace {

bool conserves_charge(const FlavourPair& pair) { return emitted_w(pair.first) == -emitted_w(pair.second); }

/// Fermions of equal helicity scatter as s^2, and those of opposite helicity as u^2.
double neutral_current(const Model& model, Exchange exchange, const Kinematics& k, const FlavourPair& pair) {
  const double photon =
      exchange == Exchange::z ? 0 : Couplings::charge(pair.first) * Couplings::charge(pair.second) / k.t;
  const double weak = exchange == Exchange::photon ? 0 : 1 / (k.t - square(model.particles.mass(pdg::z_boson)));
  double sum = 0;
  for (const Chirality a : chiralities) {
    for (const Chirality b : chiralities) {
      const double amplitude =
          photon + weak * model.couplings.z_coupling(pair.first, a) * model.couplings.z_coupling(pair.second, b);
      sum += square(amplitude * ((a == b) == (pair.first * pair.second > 0) ? k.s : k.u));
    }
  }
  return sum;
}

/// The first product may be massive.
double charged_current(const Model& model, const Kinematics& k, const FlavourPair& pair) {
  const double invariant = pair.first * pair.second > 0 ? k.s : k.u;
  return square(square(model.couplings.w_coupling()) / (k.t - square(model.particles.mass(pdg::w_boson)))) * invariant *
         (invariant - square(k.mass[0]));
}

Subprocess any_exchange(const ProcessContext& context) {
  const Model& model = context.model;
  const Exchange exchange = context.config.process.exchange;
  FlavourPairs pairs;
  if (exchange == Exchange::all || exchange == Exchange::charged)
    std::ranges::copy_if(fermion_lines(model, {true, true}, context.config.process.top_partners),
                         std::back_inserter(pairs), conserves_charge);
  if (exchange != Exchange::none && exchange != Exchange::charged)
    std::ranges::copy(fermion_lines(model, {false, false}, false), std::back_inserter(pairs));
  const auto terms = [&model, exchange](const Kinematics& k, const FlavourPair& pair) {
    if (!has_room(k, pair, model.particles)) return Terms{};
    const double shape =
        pair.outgoing[0] == pair.first ? neutral_current(model, exchange, k, pair) : charged_current(model, k, pair);
    return Terms{{per_angle(k) * square(k.alpha_em) * shape, {pair.outgoing[0], pair.outgoing[1]}, flows::through}};
  };
  const auto key = [](const FlavourPair& pair) {
    const int types = pair.outgoing[0] == pair.first ? 4 * fermion_type(pair.first) + fermion_type(pair.second) : -1;
    return std::tuple(types, pair.first * pair.second > 0, heavy_partners(pair));
  };
  const bool is_massive = exchange == Exchange::z || exchange == Exchange::charged;
  return {grouped(pairs, key),
          terms,
          {.exchanged_mass = {is_massive ? model.particles.mass(pdg::w_boson) : 0}},
          Radiation::jets};
}

Subprocess single_heavy_quark(const ProcessContext& context) {
  const Model& model = context.model;
  const int heavy = heavy_flavour(context, pdg::gluon);
  FlavourPairs pairs;
  for (FlavourPair pair : fermion_lines(model, {false, true}, false)) {
    pair.outgoing[0] = pdg::sign(pair.first) * heavy;
    pair.factor *= model.couplings.mixing2(pair.first, heavy) * model.resonances.open_share(pair.outgoing[0]).alone();
    if (pair.factor > 0 && conserves_charge(pair)) pairs.push_back(pair);
  }
  const auto terms = [&model](const Kinematics& k, const FlavourPair& pair) {
    return Terms{{per_angle(k) * square(k.alpha_em) * charged_current(model, k, pair),
                  {pair.outgoing[0], pair.outgoing[1]},
                  flows::through}};
  };
  return {.incoming = grouped(pairs, [](const FlavourPair& pair) { return pair.first * pair.second > 0; }),
          .terms = terms,
          .layout = {.massive = {heavy, 0}, .exchanged_mass = {model.particles.mass(pdg::w_boson)}},
          .radiation = Radiation::jets,
          .name = fmt::format("q f -> {} f'", model.particles.name(heavy))};
}

}  // namespace

void list_fermion_scattering(ProcessList& list) {
  list.insert(list.end(),
              {{10, "f f' -> f f' by gamma, Z0 or W", any_exchange}, {83, "q f -> Q f'", single_heavy_quark}});
}

}  // namespace dodona
