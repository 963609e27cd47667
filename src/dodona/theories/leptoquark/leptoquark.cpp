// A scalar leptoquark, whose flavours are those of its one channel (manual 8.6.4; J. L. Hewett and S. Pakvasa, Phys.
// Rev. D37 (1988) 3165).
#include "dodona/process/standard/new_pairs.hpp"
#include "dodona/process/yukawa_emission.hpp"
#include "dodona/theories/theories.hpp"

namespace dodona {
namespace {

using pdg::leptoquark;

std::array<int, 2> flavours_of(const Model& model) {
  const DecayChannel& channel = model.particles.channels(model.particles[leptoquark])[0];
  return {channel.products[0], channel.products[1]};
}

Subprocess with_lepton(const ProcessContext& context) {
  const auto [quark, lepton] = flavours_of(context.model);
  const auto terms = [&model = context.model, lepton, coupling = context.config.leptoquark_coupling](
                         const Kinematics& k, const FlavourPair& pair) {
    const std::array products{-pdg::sign(pair.first) * lepton, pdg::sign(pair.first) * leptoquark};
    return Terms{{per_angle(k) * coupling * k.alpha_em * k.alpha_s / 6 * yukawa_emission(k, 0, 1) *
                      line_factors(model, products, k),
                  {products[0], products[1]},
                  crossed(flows::absorbed_gluon)}};
  };
  if (quark > pdg::bottom) return {};
  return {{{{quark, pdg::gluon}}, {{-quark, pdg::gluon}}}, terms, {.massive = {0, leptoquark}}, Radiation::jets};
}

/// The two colour flows have equal shares.
Subprocess gluon_fusion(const ProcessContext& context) {
  const auto terms = [&model = context.model](const Kinematics& k, const FlavourPair&) {
    const double weight = per_angle(k) * square(k.alpha_s) * PairInvariants(k.cos_theta, k.beta).scalar_triplets() *
                          line_factors(model, {leptoquark, -leptoquark}, k);
    return Terms{{weight / 2, {leptoquark, -leptoquark}, {{{1, 2}, {2, 3}, {1, 0}, {0, 3}}}},
                 {weight / 2, {leptoquark, -leptoquark}, {{{1, 2}, {3, 1}, {3, 0}, {0, 2}}}}};
  };
  return {{{{pdg::gluon, pdg::gluon}}}, terms, {.massive = {leptoquark, -leptoquark}}};
}

/// Its own quark may also exchange the lepton.
Subprocess quark_annihilation(const ProcessContext& context) {
  const int quark = flavours_of(context.model)[0];
  const auto terms = [&model = context.model, quark, coupling = context.config.leptoquark_coupling](
                         const Kinematics& k, const FlavourPair& pair) {
    const double gluon = k.alpha_s / k.s;
    const double lepton = pair.first == quark ? coupling * k.alpha_em / k.t : 0;
    const double weight = 3 * per_angle(k) * k.s * k.pt2 * (4.0 / 9 * gluon * (gluon + lepton) + 0.25 * square(lepton));
    return Terms{{weight * line_factors(model, {leptoquark, -leptoquark}, k),
                  {leptoquark, -leptoquark},
                  {{{1, 0}, {0, 2}, {1, 0}, {0, 2}}}}};
  };
  return {grouped(annihilating(Fermions::quarks), [&](const FlavourPair& pair) { return pair.first == quark; }),
          terms,
          {.massive = {leptoquark, -leptoquark}}};
}

}  // namespace

void leptoquark_decays(const Config& config, const Model& /*model*/, DecayList& list) {
  list.push_back(rules_of(
      leptoquark, 0,
      [coupling = std::sqrt(config.leptoquark_coupling)](const ResonanceChannel& channel, const MassScale& scale) {
        return vertex::scalar_to_fermions(channel.at(scale), {coupling * unit_charge(scale), 0});
      }));
}

void list_leptoquark(ProcessList& list) {
  list.insert(list.end(), {listed_s_channel(145, "q l -> LQ", leptoquark, Wings::cut),
                           {162, "q g -> l LQ", with_lepton},
                           {163, "g g -> LQ LQbar", gluon_fusion},
                           {164, "q qbar -> LQ LQbar", quark_annihilation}});
}

}  // namespace dodona
