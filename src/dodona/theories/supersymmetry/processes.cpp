// The subprocesses 201 to 296: which flavours each of them joins.
#include <fmt/format.h>

#include "dodona/core/error.hpp"
#include "dodona/process/line_shapes.hpp"
#include "dodona/process/standard/new_pairs.hpp"
#include "dodona/theories/supersymmetry/pair_rates.hpp"
#include "dodona/theories/theories.hpp"

namespace dodona {
namespace {

using susy::sfermion;
using RateFunction = PairRate (*)(const RateContext&, const Reaction&);
using Products = std::array<int, 2>;

constexpr std::array light_quarks{pdg::up, pdg::charm, pdg::down, pdg::strange};

/// Collects the reactions of a subprocess. Those whose products have other masses become its variants.
class Reactions {
 public:
  explicit Reactions(const ProcessContext& context)
      : context_(context), model_(context.model), vertices_(context.model, context.model.couplings.sin2_theta_w()) {}

  /// `rated` is the reaction whose rate it has, but for `factor`.
  void add(RateFunction function, const Reaction& reaction, const Reaction& rated, double factor = 1) {
    const auto has_lepton_beam = std::ranges::any_of(context_.beams, pdg::is_lepton);
    if (pdg::is_lepton(reaction.in[0]) && !has_lepton_beam) return;
    Helicities helicities{helicities_of(reaction.in[0]), helicities_of(reaction.in[1])};
    if (reaction.in[0] != rated.in[0]) std::ranges::for_each(helicities, std::ranges::reverse);
    const PairRate rate = function({model_, vertices_, helicities}, rated);
    if (!rate.squares) return;
    const auto [a, b] = reaction.out;
    const auto shape = [&](int id) {
      return std::pair(model_.particles.mass(id),
                       std::round(10 * std::log(1e-9 + model_.resonances.nominal_width(id))));
    };
    variants_[{shape(a), shape(b)}].push_back(
        {{reaction.in[0], reaction.in[1], factor}, reaction.out, rate, {{{model_, a}, {model_, b}}}});
  }

  /// With its conjugate, unless that is itself.
  void add_both(RateFunction function, const Reaction& reaction, int rated_b = 0, double factor = 1) {
    const Reaction rated{{reaction.in[0], rated_b != 0 ? rated_b : reaction.in[1]}, reaction.out};
    const auto anti = [&](Products ids) {
      return Products{model_.particles.conjugate(ids[0]), model_.particles.conjugate(ids[1])};
    };
    add(function, reaction, rated, factor);
    if (!std::ranges::is_permutation(anti(reaction.in), reaction.in) ||
        !std::ranges::is_permutation(anti(reaction.out), reaction.out))
      add(function, {anti(reaction.in), anti(reaction.out)}, rated, factor);
  }

  /// From all pairs of a fermion and an antifermion that have their charge.
  void add_annihilations(RateFunction function, Products products) {
    const int charge3 = model_.particles.charge3(products[0]) + model_.particles.charge3(products[1]);
    for (const FlavourPair& pair : charge3 == 0 ? annihilating(Fermions::all) : charged_currents(model_.couplings)) {
      if (charge3 == 0) {
        add_both(function, {{pair.first, pair.second}, products});
      } else if (pdg::sign(emitted_w(pair.first)) == pdg::sign(charge3)) {
        add_both(function, {{pair.first, pair.second}, products}, -susy::isospin_partner(pair.first),
                 model_.couplings.mixing2(pair.first, pair.second));
      }
    }
  }

  [[nodiscard]] Subprocess subprocess() const {
    std::vector<Subprocess> all;
    all.reserve(variants_.size());
    for (const auto& [_, channels] : variants_) all.push_back(variant(channels));
    if (all.empty()) return {};
    Subprocess first = all.front();
    first.variants.assign(all.begin() + 1, all.end());
    return first;
  }

 private:
  struct Channel {
    FlavourPair pair;
    Products products;
    PairRate rate;
    std::array<ListedLine, 2> lines;
  };

  [[nodiscard]] std::array<double, 2> helicities_of(int id) const {
    double polarization = 0;
    for (const int side : {0, 1})
      polarization = pdg::is_charged_lepton(id) && context_.beams[side] == id
                         ? context_.config.beams.polarizations[side]
                         : polarization;
    return {0.5 * (1 - polarization), 0.5 * (1 + polarization)};
  }

  /// Channels that agree at one point share their weights.
  [[nodiscard]] Subprocess variant(const std::vector<Channel>& channels) const {
    const Products massive = channels[0].products;
    Kinematics probe{.cos_theta = 0.3,
                     .mass = {model_.particles.mass(massive[0]), model_.particles.mass(massive[1])},
                     .alpha_s = 0.1,
                     .alpha_em = 0.01};
    const auto [a, b] = std::pair(square(probe.mass[0]), square(probe.mass[1]));
    probe.s = 5 * (a + b);
    probe.beta = sqrt_kallen(1, a / probe.s, b / probe.s);
    probe.t = 0.5 * (a + b - probe.s * (1 - probe.beta * probe.cos_theta));
    probe.u = a + b - probe.s - probe.t;
    probe.pt2 = (probe.t * probe.u - a * b) / probe.s;
    FlavourPairs pairs;
    for (int index = 0; const Channel& channel : channels) {
      pairs.push_back(channel.pair);
      pairs.back().outgoing[0] = index++;
    }
    const auto terms = [channels](const Kinematics& k, const FlavourPair& pair) {
      const auto& [_, products, rate, lines] = channels[pair.outgoing[0]];
      const std::array<double, 2> squares = rate.squares(k);
      const double factor = per_angle(k) * lines[0](k.mass[0]) * lines[1](k.mass[1]);
      return Terms{{factor * squares[0], {products[0], products[1]}, rate.colours[0]},
                   {factor * squares[1], {products[0], products[1]}, rate.colours[1]}};
    };
    const auto key = [&](const FlavourPair& pair) {
      const Terms sample = terms(probe, pair);
      return std::pair(static_cast<float>(sample[0].weight), static_cast<float>(sample[1].weight));
    };
    std::erase_if(pairs, [&](const FlavourPair& pair) { return key(pair) == std::pair(0.0F, 0.0F); });
    const bool is_weak = model_.particles.colour(massive[0]) == 0 && model_.particles.colour(massive[1]) == 0;
    return {
        .incoming = grouped(pairs, key),
        .terms = terms,
        .layout = {.massive = massive, .resonance = is_weak && probe.mass[0] + probe.mass[1] < 100 ? pdg::z_boson : 0},
        .is_polarized = true};
  }

  const ProcessContext& context_;
  const Model& model_;
  SusyVertices vertices_;
  std::map<std::array<std::pair<double, double>, 2>, std::vector<Channel>> variants_;
};

void require_mssm(int code, const ProcessContext& context) {
  if (context.model.superpartners) return;
  throw Error(fmt::format(
      "subprocess {} needs {}", code,
      context.config.susy.is_nmssm ? "the MSSM; the NMSSM takes external events" : "a susy.model (IMSS(1))"));
}

template <class Fill>
void list_pairs(ProcessList& list, int code, std::string name, const Fill& fill) {
  list.push_back({code, std::move(name), [=](const ProcessContext& context) {
                    require_mssm(code, context);
                    Reactions reactions(context);
                    fill(reactions);
                    return reactions.subprocess();
                  }});
}

void list_annihilation(ProcessList& list, int code, const std::string& products, RateFunction function,
                       const std::vector<Products>& all, bool is_charged = false) {
  list_pairs(list, code, (is_charged ? "f fbar' -> " : "f fbar -> ") + products, [=](Reactions& reactions) {
    for (const Products& one : all) reactions.add_annihilations(function, one);
  });
}

/// The states of two sfermions in three subprocesses that follow each other.
constexpr std::array<Products, 3> state_pairs{{{0, 0}, {1, 1}, {0, 1}}};

void list_sleptons(ProcessList& list) {
  const auto add = [&](int code, const std::string& name, const std::vector<Products>& all, bool is_charged = false) {
    list_annihilation(list, code, name, sfermion_and_antisfermion, all, is_charged);
  };
  for (int n = 0; n < 12; ++n) {
    const int fermion = std::array{11, 13, 15, pdg::top}[n / 3];
    const auto [i, j] = state_pairs[n % 3];
    const char* labels = n < 6 ? "LR" : "12";
    add(n < 9 ? 201 + n : 252 + n,
        fmt::format("~{0}_{1} ~{0}_{2}*", std::array{"e", "mu", "tau", "t"}[n / 3], labels[i], labels[j]),
        {{sfermion(fermion, i), -sfermion(fermion, j)}});
  }
  add(210, "~l_L ~nu*", {{sfermion(11, 0), -sfermion(12, 0)}, {sfermion(13, 0), -sfermion(14, 0)}}, true);
  for (const int i : {0, 1})
    add(211 + i, fmt::format("~tau_{} ~nu_tau*", i + 1), {{sfermion(15, i), -sfermion(16, 0)}}, true);
  add(213, "~nu ~nu*", {{sfermion(12, 0), -sfermion(12, 0)}, {sfermion(14, 0), -sfermion(14, 0)}});
  add(214, "~nu_tau ~nu_tau*", {{sfermion(16, 0), -sfermion(16, 0)}});
}

Subprocess gluinos_from_gluons(const ProcessContext& context) {
  require_mssm(244, context);
  const auto terms = [line = ListedLine(context.model, pdg::gluino)](const Kinematics& k, const FlavourPair&) {
    const PairInvariants pair(k.cos_theta, k.beta);
    const double weight =
        9.0 / 16 * per_angle(k) * square(k.alpha_s) * line(k.mass[0]) * line(k.mass[1]) * pair.fusion();
    constexpr ColourFlow planar{{{1, 2}, {2, 3}, {1, 4}, {4, 3}}};
    constexpr std::array products{pdg::gluino, pdg::gluino, 0};
    Terms result;
    add_both_ways(result, weight * square(pair.u), products, planar);
    add_both_ways(result, weight * square(pair.t), products, crossed(planar));
    add_both_ways(result, weight, products, {{{1, 2}, {3, 4}, {1, 4}, {3, 2}}});
    return result;
  };
  return {{{{pdg::gluon, pdg::gluon}}}, terms, {.massive = {pdg::gluino, pdg::gluino}}};
}

void list_gauginos(ProcessList& list) {
  using susy::charginos;
  using susy::neutralinos;
  constexpr std::array<Products, 10> neutral{
      {{0, 0}, {1, 1}, {2, 2}, {3, 3}, {0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}}};
  for (int code = 216; const auto [i, j] : neutral)
    list_annihilation(list, code++, fmt::format("~chi_{}0 ~chi_{}0", i + 1, j + 1), two_gauginos,
                      {{neutralinos[i], neutralinos[j]}});
  for (int code = 226; const auto [i, j] : state_pairs)
    list_annihilation(list, code++, fmt::format("~chi_{}+- ~chi_{}-+", i + 1, j + 1), two_gauginos,
                      {{charginos[i], -charginos[j]}});
  for (int n = 0; n < 8; ++n)
    list_annihilation(list, 229 + n, fmt::format("~chi_{}0 ~chi_{}+-", n % 4 + 1, n / 4 + 1), two_gauginos,
                      {{neutralinos[n % 4], charginos[n / 4]}}, true);
  for (int i = 0; i < 4; ++i)
    list_annihilation(list, 237 + i, fmt::format("~chi_{}0 ~g", i + 1), two_gauginos, {{neutralinos[i], pdg::gluino}});
  for (int i = 0; i < 2; ++i)
    list_annihilation(list, 241 + i, fmt::format("~chi_{}+- ~g", i + 1), two_gauginos, {{charginos[i], pdg::gluino}},
                      true);
  list_annihilation(list, 243, "~g ~g", two_gauginos, {{pdg::gluino, pdg::gluino}});
  list.push_back({244, "g g -> ~g ~g", gluinos_from_gluons});
}

void list_squark_with_gaugino(ProcessList& list) {
  const auto add = [&](int code, const std::string& name, const std::vector<int>& quarks, int state, int gaugino) {
    list_pairs(list, code, name, [=](Reactions& reactions) {
      for (const int quark : quarks) {
        const bool changes = susy::is_chargino(gaugino);
        reactions.add_both(squark_and_gaugino, {{quark, pdg::gluon},
                                                {sfermion(changes ? susy::isospin_partner(quark) : quark, state),
                                                 changes && quark % 2 != 0 ? -gaugino : gaugino}});
      }
    });
  };
  const std::vector light(light_quarks.begin(), light_quarks.end());
  for (int n = 0; n < 8; ++n)
    add(246 + n, fmt::format("q g -> ~q_{} ~chi_{}0", "LR"[n % 2], n / 2 + 1), {1, 2, 3, 4, 5}, n % 2,
        susy::neutralinos[n / 2]);
  for (const int i : {0, 1}) {
    add(254 + 2 * i, fmt::format("q g -> ~q'_L ~chi_{}+-", i + 1), light, 0, susy::charginos[i]);
    add(258 + i, fmt::format("q g -> ~q_{} ~g", "LR"[i]), light, i, pdg::gluino);
    add(294 + i, fmt::format("b g -> ~b_{} ~g", i + 1), {pdg::bottom}, i, pdg::gluino);
  }
}

/// Each quark keeps its flavour. `sign` is that of the second.
void add_exchange(Reactions& reactions, Products quarks, int sign, Products states) {
  reactions.add_both(
      sign > 0 ? two_squarks : sfermion_and_antisfermion,
      {{quarks[0], sign * quarks[1]}, {sfermion(quarks[0], states[0]), sign * sfermion(quarks[1], states[1])}});
}

/// `sign` is -1 for a quark and an antiquark.
void list_quark_exchange(ProcessList& list, int offset, const Products& states, int sign) {
  const auto name = [&, bar = sign > 0 ? "" : "bar", star = sign > 0 ? "" : "*"](const char* form) {
    return fmt::format(fmt::runtime(form), bar, "LR"[states[0]], "LR"[states[1]], star, states[0] + 1, states[1] + 1);
  };
  const bool is_mixed = states[0] != states[1];
  list_pairs(list, 271 + offset, name("q q'{0} -> ~q_{1} ~q'_{2}{3}"), [=](Reactions& reactions) {
    for (int pair = 0; pair < 16; ++pair) {
      if (pair / 4 <= pair % 4 || is_mixed)
        add_exchange(reactions, {light_quarks[pair / 4], light_quarks[pair % 4]}, sign, states);
    }
  });
  list_pairs(list, 281 + offset,
             name(is_mixed ? "b q{0} -> ~b_1 ~q_R{3} or ~b_2 ~q_L{3}" : "b q{0} -> ~b_{4} ~q_{2}{3}"),
             [=](Reactions& reactions) {
               for (const int quark : light_quarks) {
                 add_exchange(reactions, {pdg::bottom, quark}, sign, states);
                 if (is_mixed) add_exchange(reactions, {pdg::bottom, quark}, sign, {1, 0});
               }
             });
  if (sign < 0 && !is_mixed) return;
  list_pairs(list, 291 + offset, name("b b{0} -> ~b_{4} ~b_{5}{3}"),
             [=](Reactions& reactions) { add_exchange(reactions, {pdg::bottom, pdg::bottom}, sign, states); });
}

void list_quark_exchanges(ProcessList& list) {
  for (int offset = 0; offset < 6; ++offset)
    list_quark_exchange(list, offset, state_pairs[offset % 3], offset < 3 ? 1 : -1);
}

void list_squark_pairs(ProcessList& list) {
  for (const int state : {0, 1}) {
    const auto pair_of = [=](int quark) { return Products{sfermion(quark, state), -sfermion(quark, state)}; };
    const auto fusion = [&](int code, const std::string& name, const std::vector<int>& quarks) {
      list_pairs(list, code, fmt::format("g g -> ~{0} ~{0}*", name), [=](Reactions& reactions) {
        for (const int quark : quarks)
          reactions.add_both(squarks_from_gluons, {{pdg::gluon, pdg::gluon}, pair_of(quark)});
      });
    };
    fusion(264 + state, fmt::format("t_{}", state + 1), {pdg::top});
    fusion(279 + state, fmt::format("q_{}", "LR"[state]), {1, 2, 3, 4});
    fusion(289 + state, fmt::format("b_{}", state + 1), {pdg::bottom});
    list_annihilation(list, 287 + state, fmt::format("~b_{0} ~b_{0}*", state + 1), sfermion_and_antisfermion,
                      {pair_of(pdg::bottom)});
    list_pairs(list, 277 + state, fmt::format("f fbar -> ~q'_{0} ~q'_{0}*", "LR"[state]), [=](Reactions& reactions) {
      for (const FlavourPair& pair : annihilating(Fermions::all)) {
        for (const int quark : light_quarks) {
          if (quark != pair.first)
            reactions.add_both(sfermion_and_antisfermion, {{pair.first, pair.second}, pair_of(quark)});
        }
      }
    });
  }
}

}  // namespace

void list_supersymmetry(ProcessList& list) {
  for (const auto add :
       {list_sleptons, list_gauginos, list_squark_with_gaugino, list_quark_exchanges, list_squark_pairs})
    add(list);
}

}  // namespace dodona
