// H0, A0 and H+-, alone and in pairs (manual 8.5.3 to 8.5.5).
#include "dodona/process/line_shapes.hpp"
#include "dodona/process/standard/families.hpp"
#include "dodona/process/standard/higgs_triplets.hpp"
#include "dodona/process/yukawa_emission.hpp"
#include "dodona/theories/theories.hpp"
#include "dodona/theories/two_higgs/vertices.hpp"

namespace dodona {
namespace {

constexpr int charged = pdg::charged_higgs;

Subprocess with_top(const ProcessContext& context) {
  const auto terms = [&model = context.model, &scales = context.config.scales](const Kinematics& k,
                                                                               const FlavourPair& pair) {
    const std::array products{pdg::sign(pair.first) * pdg::top, -pdg::sign(pair.first) * charged};
    const Chiral yukawa =
        charged_yukawa(model, pdg::top, pdg::bottom, scales.pairs == PairScale::fixed ? scales.fixed_alpha_s2 : k.s);
    const double couplings = k.alpha_em * k.alpha_s / 6 * (std::norm(yukawa.left) + std::norm(yukawa.right));
    return Terms{{per_angle(k) * couplings * yukawa_emission(k, 1, 0) * line_factors(model, products, k),
                  {products[0], products[1]},
                  flows::absorbed_gluon}};
  };
  return {{{{pdg::bottom, pdg::gluon}}, {{-pdg::bottom, pdg::gluon}}},
          terms,
          {.massive = {pdg::top, charged}, .exchanged_mass = {context.model.particles.mass(pdg::top)}}};
}

/// t bbar H-, and its conjugate.
Subprocess with_top_and_bottom(const ProcessContext& context, bool from_gluons) {
  const auto terms = [&model = context.model, from_gluons](const Kinematics& k, const FlavourPair&) {
    const YukawaLine line(k.p, {k.mass[0], k.mass[1]}, charged_yukawa(model, pdg::top, pdg::bottom, square(k.mass[2])),
                          model.resonances.nominal_width(pdg::top));
    // Of two gluons, b is the one that the light quark follows, as the phase space expects.
    const double along_b = from_gluons ? (k.p[1].e - k.p[1].z) / (2 * k.p[1].e) : 1;
    const double factor = along_b * std::pow(4 * pi, 3) * k.alpha_em * square(k.alpha_s) / (2 * k.s);
    Terms result;
    for (const Term& term : quark_pair_terms(k, line, from_gluons)) {
      for (const int sign : {1, -1}) {
        const double open = model.resonances.open_share(sign * pdg::top).alone() *
                            line_factor(model, -sign * charged, k.mass[2]).alone();
        result.push_back({factor * open * term.weight,
                          {sign * pdg::top, -sign * pdg::bottom, -sign * charged},
                          sign > 0      ? term.colours
                          : from_gluons ? conjugated(term.colours)
                                        : crossed(term.colours)});
      }
    }
    return result;
  };
  return {.incoming = {from_gluons ? FlavourPairs{{.first = pdg::gluon, .second = pdg::gluon, .allowed = {true, true}}}
                                   : annihilating(Fermions::quarks)},
          .terms = terms,
          .layout = {.kind = Layout::Kind::three_body,
                     .massive = {pdg::top, -pdg::bottom},
                     .resonance = charged,
                     .width_of_first = context.model.resonances.nominal_width(pdg::top)},
          .radiation = Radiation::jets};
}

/// Through a photon and a Z, or a W. `coupling` is that of the heavy boson.
Subprocess higgs_pair(const ProcessContext& context, int first, int second, double coupling) {
  const Model& model = context.model;
  const int boson = first == charged && second != -charged ? pdg::w_boson : pdg::z_boson;
  const auto terms = [=, &model](const Kinematics& k, const FlavourPair& pair) {
    const std::array products{boson == pdg::w_boson ? pdg::sign(emitted_w(pair.first)) * first : first, second};
    const Complex heavy =
        coupling * propagator(k.s, model.particles.mass(boson), model.resonances.nominal_width(boson));
    const double photon = second == -charged ? Couplings::charge(pair.first) / k.s : 0;
    double weight = 0;
    for (const Chirality chirality : chiralities) {
      const Complex sum = photon + model.couplings.gauge_coupling(boson, pair.first, chirality) * heavy;
      weight += vector_exchange(k, chirality, vertex::vector_to_scalars(point_of(k), 4 * pi * k.alpha_em * sum));
    }
    return Terms{{weight * line_factors(model, products, k), {products[0], products[1]}, flows::annihilation}};
  };
  return {by_type(boson == pdg::z_boson ? annihilating(Fermions::all) : charged_currents(model.couplings)),
          terms,
          {.massive = {first, second}, .resonance = boson}};
}

}  // namespace

void list_two_higgs(ProcessList& list) {
  for (const int id : {pdg::heavy_higgs, pdg::odd_higgs}) {
    list_higgs_boson(list, id);
    list_higgs_jets_of(list, id);
    list_higgs_triplets_of(list, id);
  }
  for (const int i : {0, 1}) {
    const int even = neutral_higgs_ids[i];
    list.push_back({297 + i, i == 0 ? "f fbar' -> H+- h0" : "f fbar' -> H+- H0", [=](const ProcessContext& context) {
                      // The two even bosons share the coupling of the doublet.
                      const double light = context.model.higgs.w_to_charged[0];
                      const double mixing = i == 0 ? light : clamped_sqrt(1 - light * light);
                      return higgs_pair(context, charged, even, mixing * gauge_to_scalars(context.model, pdg::w_boson));
                    }});
    list.push_back({299 + i, i == 0 ? "f fbar -> A0 h0" : "f fbar -> A0 H0", [=](const ProcessContext& context) {
                      return higgs_pair(
                          context, pdg::odd_higgs, even,
                          context.model.higgs.z_to_odd[i] * gauge_to_scalars(context.model, pdg::z_boson));
                    }});
    list.push_back({401 + i, i == 0 ? "g g -> t b H+-" : "q qbar -> t b H+-",
                    [=](const ProcessContext& context) { return with_top_and_bottom(context, i == 0); }});
  }
  list.push_back({301, "f fbar -> H+ H-", [](const ProcessContext& context) {
                    return higgs_pair(context, charged, -charged,
                                      context.model.higgs.z_to_charged * z_to_charged(context.model.couplings));
                  }});
  list.push_back(listed_s_channel(143, "f fbar' -> H+-", charged));
  list.push_back({161, "b g -> t H+-", with_top});
}

}  // namespace dodona
