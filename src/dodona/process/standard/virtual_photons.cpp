// The processes of transverse and longitudinal virtual photons (manual 8.3.2), derived from their helicity amplitudes.
// With one photon they are those of G. Altarelli and G. Martinelli, Phys. Lett. B76 (1978) 89.
#include "dodona/process/standard/families.hpp"
#include "dodona/process/standard/new_pairs.hpp"

namespace dodona {
namespace {

using pdg::g;
using pdg::gamma;
constexpr bool transverse = false;
constexpr bool longitudinal = true;

/// f gamma* -> f and a massless boson, in the units in which a real photon has -(s / u + u / s).
double virtual_compton(const Kinematics& k, bool is_longitudinal) {
  const int side = k.direct_side;
  const double sum = k.s + k.photons.q2[side];
  const double x = k.photons.q2[side] / sum;
  const double share = 0.5 * (1 - k.cos_theta);
  const double shape = is_longitudinal ? 4 * x * share * k.photons.longitudinal[side]
                                       : (x * x + share * share) / ((1 - x) * (1 - share)) + 2 + 2 * x * share;
  return pi / (2 * sum) * shape;
}

/// Two bosons with these virtualities -> f fbar, in the units in which two real ones have t / u + u / t.
double virtual_fusion(const Kinematics& k, std::array<double, 2> q2, std::array<bool, 2> is_longitudinal) {
  const double s = k.s;
  const double c = k.cos_theta;
  const double sin2 = (1 - c) * (1 + c);
  const double sum = s + q2[0] + q2[1];
  const double lambda2 = sum * sum - 4 * q2[0] * q2[1];
  const double tu = 0.25 * lambda2 * sin2 + q2[0] * q2[1];
  double shape = 0;
  if (is_longitudinal[0] && is_longitudinal[1]) {
    shape = 4 * s * s * q2[0] * q2[1] * sin2 * c * c;
  } else if (is_longitudinal[0] || is_longitudinal[1]) {
    const double own = q2[is_longitudinal[0] ? 0 : 1];
    const double tilt = (s + 2 * own - q2[0] - q2[1]) * c;
    shape = 0.25 * own * s * (square((1 - c) * (sum + tilt)) + square((1 + c) * (sum - tilt)));
  } else {
    shape =
        sin2 / 8 * (square(s * sum) * (1 + c * c) + square(c * (s * sum - lambda2)) + square((q2[0] - q2[1]) * sum));
  }
  return pi / (2 * std::sqrt(lambda2)) * shape / (tu * tu);
}

Subprocess radiating(int boson, bool is_longitudinal) {
  const auto terms = [=](const Kinematics& k, const FlavourPair& pair) {
    const double couplings = 2 * k.alpha_em * (boson == g ? c_f * k.alpha_s : k.alpha_em);
    return Terms{{couplings * virtual_compton(k, is_longitudinal),
                  {pair.first, boson},
                  boson == g ? ColourFlow{{{1, 0}, {0, 0}, {2, 0}, {1, 2}}} : flows::through}};
  };
  return {.incoming = {boson == g ? with_boson(Fermions::quarks, gamma, 2) : with_boson(Fermions::charged, gamma, 4)},
          .terms = terms,
          .radiation = Radiation::jets};
}

/// The massless pairs that have room. The gluon counts as the first of the two bosons.
Subprocess virtual_new_pair(const ProcessContext& context, int boson, std::array<bool, 2> is_longitudinal) {
  const Model& model = context.model;
  std::vector<int> ids = new_fermions(boson, model);
  if (context.config.process.menu != Menu::none) std::erase_if(ids, pdg::is_lepton);
  const auto terms = [=, &model](const Kinematics& k, const FlavourPair&) {
    const std::array sides{0, boson == g ? k.direct_side : 1};
    double shape = virtual_fusion(k, {boson == g ? 0 : k.photons.q2[0], k.photons.q2[sides[1]]}, is_longitudinal);
    for (const int i : {0, 1}) shape *= is_longitudinal[i] ? k.photons.longitudinal[sides[i]] : 1;
    Terms result;
    for (const int id : ids) {
      const double threshold = pair_threshold(model.particles.mass(id), k.s);
      if (threshold == 0) continue;
      const double electric = k.alpha_em * square(Couplings::charge(id));
      const double couplings = electric * (boson == g ? k.alpha_s : 2 * electric / colour_average(id));
      result.push_back({threshold * couplings * model.resonances.open_share(id, -id) * shape,
                        {id, -id},
                        boson == g ? ColourFlow{{{1, 2}, {0, 0}, {1, 0}, {0, 2}}} : flows::annihilation});
    }
    return result;
  };
  return {.incoming = {{{boson, gamma}}}, .terms = terms, .radiation = Radiation::jets};
}

}  // namespace

void list_virtual_photons(ProcessList& list) {
  const auto line = [](int boson, bool is_longitudinal) {
    return [=](const ProcessContext&) { return radiating(boson, is_longitudinal); };
  };
  const auto pair = [](int boson, bool first, bool second) {
    return [=](const ProcessContext& context) { return virtual_new_pair(context, boson, {first, second}); };
  };
  list.insert(list.end(), {{131, "q gamma*_T -> q g", line(g, transverse)},
                           {132, "q gamma*_L -> q g", line(g, longitudinal)},
                           {133, "f gamma*_T -> f gamma", line(gamma, transverse)},
                           {134, "f gamma*_L -> f gamma", line(gamma, longitudinal)},
                           {135, "g gamma*_T -> q qbar", pair(g, transverse, transverse)},
                           {136, "g gamma*_L -> q qbar", pair(g, transverse, longitudinal)},
                           {137, "gamma*_T gamma*_T -> f fbar", pair(gamma, transverse, transverse)},
                           {138, "gamma*_T gamma*_L -> f fbar", pair(gamma, transverse, longitudinal)},
                           {139, "gamma*_L gamma*_T -> f fbar", pair(gamma, longitudinal, transverse)},
                           {140, "gamma*_L gamma*_L -> f fbar", pair(gamma, longitudinal, longitudinal)}});
}

}  // namespace dodona
