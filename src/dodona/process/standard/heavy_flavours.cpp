// Pairs of massive fermions from quarks, gluons and photons (manual 8.2.2).
#include "dodona/process/standard/heavy_flavours.hpp"

#include <fmt/format.h>

#include "dodona/model/bound_states.hpp"
#include "dodona/process/standard/families.hpp"
#include "dodona/process/standard/qcd.hpp"

namespace dodona {
namespace {

using pdg::g;
using pdg::gamma;

/// `add` gets the terms, the invariants, the fermion and the factor on (s^2 / pi) d(sigma) / dt.
template <class Add>
Subprocess massive_pair(const ProcessContext& context, const std::string& from, FlavourPairs incoming,
                        double singlet_share, Add add) {
  const Model& model = context.model;
  const int id = heavy_flavour(context, incoming[0].first == gamma ? gamma : g);
  const double mass = model.particles.mass(id);
  const auto terms = [=, open = model.resonances.open_share(id, -id),
                      bound = BoundStates(context.config, model.couplings)](const Kinematics& k, const FlavourPair&) {
    const double threshold = pdg::is_quark(id) ? bound.factor(singlet_share, mass, std::sqrt(k.s), k.beta) : 1;
    Terms result;
    add(result, k, PairInvariants(k.cos_theta, k.beta), id, open * threshold * per_angle(k));
    return result;
  };
  return {.incoming = {std::move(incoming)},
          .terms = terms,
          .layout = {.massive = {id, -id}, .exchanged_mass = {mass}},
          .radiation = pdg::is_quark(id) && id < pdg::top ? Radiation::jets : Radiation::free,
          .name = fmt::format("{} -> {} {}", from, model.particles.name(id), model.particles.name(-id))};
}

Subprocess from_quarks(const ProcessContext& context) {
  return massive_pair(context, "q qbar", annihilating(Fermions::quarks), 0,
                      [](Terms& terms, const Kinematics& k, const PairInvariants& i, int id, double factor) {
                        add_annihilation(terms, i, id, 3 * factor * square(k.alpha_s));
                      });
}

Subprocess from_gluons(const ProcessContext& context) {
  return massive_pair(context, "g g", {{g, g}}, 2.0 / 7,
                      [poles = pole_factor(context.config.process.colour_interference)](
                          Terms& terms, const Kinematics& k, const PairInvariants& i, int id, double factor) {
                        add_fusion(terms, i, id, factor * square(k.alpha_s), poles);
                      });
}

Subprocess from_gluon_and_photon(const ProcessContext& context) {
  return massive_pair(context, "g gamma", {{g, gamma}}, 0,
                      [](Terms& terms, const Kinematics& k, const PairInvariants& i, int id, double factor) {
                        terms.push_back({factor * k.alpha_s * k.alpha_em * square(Couplings::charge(id)) * i.fusion(),
                                         {id, -id},
                                         {{{1, 2}, {0, 0}, {1, 0}, {0, 2}}}});
                      });
}

/// Photons of equal helicity have no angular momentum along their axis.
Subprocess from_photons(const ProcessContext& context) {
  const auto [a, b] = context.config.beams.polarizations;
  Subprocess subprocess = massive_pair(
      context, "gamma gamma", {{gamma, gamma}}, 1,
      [product = a * b](Terms& terms, const Kinematics& k, const PairInvariants& i, int id, double factor) {
        const double equal = i.mass2 * (1 - 2 * i.mass2) / square(i.t * i.u);
        const double shape = (1 + product) * equal + (1 - product) * (i.fusion() - equal);
        terms.push_back({2 * factor * square(k.alpha_em * square(Couplings::charge(id))) / colour_average(id) * shape,
                         {id, -id},
                         flows::annihilation});
      });
  subprocess.is_polarized = true;
  return subprocess;
}

}  // namespace

int heavy_flavour(const ProcessContext& context, int boson) {
  const ProcessConfig& config = context.config.process;
  const bool is_pair_menu = config.menu >= Menu::charm && config.menu <= Menu::t_prime;
  const bool is_single_menu = config.menu >= Menu::single_bottom && config.menu <= Menu::single_t_prime;
  const int chosen = is_pair_menu || is_single_menu ? static_cast<int>(config.menu) % 10 : config.heavy_flavour;
  const std::string origin =
      context.config.origin_of(is_pair_menu || is_single_menu ? "process.menu" : "process.heavy_flavour");
  if (chosen != 0 && !pdg::is_quark(chosen) && !pdg::is_charged_lepton(chosen))
    throw Error(origin + ": must be a quark or a charged lepton");
  if (pdg::is_fourth_generation(chosen) && context.config.couplings.generations < 4)
    throw Error(origin + ": needs couplings.generations = 4 (MSTP(1))");
  if (chosen != 0 && (pdg::is_quark(chosen) || boson == gamma)) return chosen;
  const std::vector<int> open = new_fermions(boson, context.model);
  if (open.empty()) throw Error("subprocesses 81 to 85 need a fermion; set process.heavy_flavour");
  return open.back();
}

void list_heavy_flavours(ProcessList& list) {
  list.insert(list.end(), {{81, "q qbar -> Q Qbar", from_quarks},
                           {82, "g g -> Q Qbar", from_gluons},
                           {84, "g gamma -> Q Qbar", from_gluon_and_photon},
                           {85, "gamma gamma -> F Fbar", from_photons}});
}

}  // namespace dodona
