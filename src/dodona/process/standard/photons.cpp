// Prompt photons, and the processes of an incoming point-like photon (manual 8.3.1, 8.4.1).
#include "dodona/process/standard/families.hpp"
#include "dodona/process/standard/new_pairs.hpp"

namespace dodona {
namespace {

using pdg::g;
using pdg::gamma;

/// Each of these is a fermion line with two massless bosons; they differ by crossing, colours and couplings.
double annihilation(const Kinematics& k) { return per_angle(k) * (k.t / k.u + k.u / k.t); }
double compton(const Kinematics& k) { return -per_angle(k) * (k.s / k.u + k.u / k.s); }

Subprocess with_jets(FlavourPairs incoming, Subprocess::TermsFunction terms) {
  return {.incoming = {std::move(incoming)}, .terms = std::move(terms), .radiation = Radiation::jets};
}

Subprocess gluon_and_photon(const ProcessContext& /*context*/) {
  return with_jets(annihilating(Fermions::quarks, 2), [](const Kinematics& k, const FlavourPair&) {
    return Terms{{2 * c_f * k.alpha_s * k.alpha_em * annihilation(k), {g, gamma}, flows::pair_to_gluon}};
  });
}

Subprocess photon_pair(const ProcessContext& /*context*/) {
  return with_jets(annihilating(Fermions::charged, 4), [](const Kinematics& k, const FlavourPair&) {
    return Terms{{square(k.alpha_em) * annihilation(k), {gamma, gamma}, flows::annihilation}};
  });
}

Subprocess quark_and_photon(const ProcessContext& /*context*/) {
  return with_jets(with_boson(Fermions::quarks, g, 2), [](const Kinematics& k, const FlavourPair& pair) {
    return Terms{{k.alpha_s * k.alpha_em / 3 * compton(k), {pair.first, gamma}, flows::absorbed_gluon}};
  });
}

Subprocess qcd_compton(const ProcessContext& /*context*/) {
  return with_jets(with_boson(Fermions::quarks, gamma, 2), [](const Kinematics& k, const FlavourPair& pair) {
    return Terms{{2 * c_f * k.alpha_s * k.alpha_em * compton(k), {pair.first, g}, {{{1, 0}, {0, 0}, {2, 0}, {1, 2}}}}};
  });
}

Subprocess qed_compton(const ProcessContext& /*context*/) {
  return with_jets(with_boson(Fermions::charged, gamma, 4), [](const Kinematics& k, const FlavourPair& pair) {
    return Terms{{2 * square(k.alpha_em) * compton(k), {pair.first, gamma}, flows::through}};
  });
}

/// A massless pair from a photon and `boson`, in each flavour that has room.
Subprocess new_pair(const ProcessContext& context, int boson) {
  const Model& model = context.model;
  return with_jets(
      {{boson, gamma}}, [&model, boson, ids = new_fermions(boson, model)](const Kinematics& k, const FlavourPair&) {
        Terms terms;
        for (const int id : ids) {
          const double threshold = pair_threshold(model.particles.mass(id), k.s);
          if (threshold == 0) continue;
          const double electric = k.alpha_em * square(Couplings::charge(id));
          const double couplings = electric * (boson == g ? k.alpha_s : 2 * electric / colour_average(id));
          terms.push_back({threshold * couplings * model.resonances.open_share(id, -id) * annihilation(k),
                           {id, -id},
                           boson == g ? ColourFlow{{{1, 2}, {0, 0}, {1, 0}, {0, 2}}} : flows::annihilation});
        }
        return terms;
      });
}

/// J. A. Bagger and J. F. Gunion, Phys. Rev. D25 (1982) 2287, with the manual's Q^2 F(Q^2) in GeV^2.
Subprocess direct_pion(const ProcessContext& /*context*/) {
  FlavourPairs pairs;
  for (const int quark : {1, 2, -1, -2}) pairs.push_back({quark, gamma, 1, {pdg::sign(quark) * 3 - quark}});
  const auto terms = [](const Kinematics& k, const FlavourPair& pair) {
    const double form_factor = 0.55 / std::log(std::max(2.0, k.hardness2));
    const double charges = Couplings::charge(pair.first) / k.s + Couplings::charge(pair.outgoing[0]) / k.u;
    const double shape = square(charges) * (k.s * k.s + k.u * k.u) / -k.t;
    return Terms{{per_angle(k) * 2.0 / 9 * k.alpha_em * k.alpha_s * form_factor * shape,
                  {pair.outgoing[0], pdg::sign(emitted_w(pair.first)) * pdg::pion},
                  flows::through}};
  };
  return {.incoming = by_type(pairs), .terms = terms, .radiation = Radiation::jets};
}

}  // namespace

void list_photons(ProcessList& list) {
  list.insert(list.end(),
              {{14, "q qbar -> g gamma", gluon_and_photon},
               {18, "f fbar -> gamma gamma", photon_pair},
               {29, "q g -> q gamma", quark_and_photon},
               {33, "q gamma -> q g", qcd_compton},
               {34, "f gamma -> f gamma", qed_compton},
               {54, "g gamma -> q qbar", [](const ProcessContext& context) { return new_pair(context, g); }},
               {58, "gamma gamma -> f fbar", [](const ProcessContext& context) { return new_pair(context, gamma); }},
               {80, "q gamma -> q' pi+-", direct_pion}});
}

}  // namespace dodona
