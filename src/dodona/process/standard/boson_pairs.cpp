// Z Z, Z W and W W from a fermion pair, off their mass shells and with the correlations of their decays (manual 8.4.3).
#include "dodona/process/standard/boson_pairs.hpp"

#include "dodona/model/loop_functions.hpp"
#include "dodona/process/line_shapes.hpp"
#include "dodona/process/standard/families.hpp"
#include "dodona/process/standard/fermion_line.hpp"

namespace dodona {
namespace {

using pdg::w;
using pdg::z;

BosonPairGraphs zw_graphs(const Model& model, int fermion, int antifermion, double s) {
  const Couplings& couplings = model.couplings;
  const double first = couplings.w_coupling() * couplings.z_coupling(fermion, Chirality::left);
  const double second = couplings.w_coupling() * couplings.z_coupling(antifermion, Chirality::left);
  return {first, second, (first - second) * propagator(s, model.particles.mass(w), model.resonances.nominal_width(w))};
}

/// Boson 3 is the W+.
BosonPairGraphs ww_graphs(const Model& model, int fermion, Chirality chirality, double s) {
  const double exchange = chirality == Chirality::left ? square(model.couplings.w_coupling()) : 0;
  const Complex z_propagator = propagator(s, model.particles.mass(z), model.resonances.nominal_width(z));
  const Complex s_channel =
      Couplings::charge(fermion) * (1 / s - z_propagator) + Couplings::axial(fermion) * exchange * z_propagator;
  return emitted_w(fermion) > 0 ? BosonPairGraphs{exchange, 0, s_channel} : BosonPairGraphs{0, exchange, s_channel};
}

/// V. S. Fadin, V. A. Khoze, A. D. Martin and W. J. Stirling, Phys. Lett. B363 (1995) 112.
double coulomb_factor(Coulomb mode, const Kinematics& k, double alpha, double mass, double width) {
  if (mode == Coulomb::none) return 1;
  const double strength = alpha / k.beta;
  if (mode == Coulomb::stable) return 1 + 0.5 * pi * strength;
  const Complex kappa = std::sqrt(Complex(mass * mass - 0.25 * k.s, -mass * width));
  const Complex ip(0, 0.5 * std::sqrt(k.s) * k.beta);
  const Complex ratio = (kappa + ip) / (kappa - ip);
  if (mode == Coulomb::first_order) return 1 + strength * std::arg(ratio);
  if (mode == Coulomb::damped) return 1 + strength * std::lerp(0.5 * pi, std::arg(ratio), square(1 - k.beta));
  return std::norm(1.0 + alpha * std::sqrt(k.s) / (4.0 * ip) * std::log(ratio) +
                   alpha * alpha * k.s / (16.0 * ip * kappa) * (dilogarithm(-1.0 / ratio) - dilogarithm(-ratio)));
}

Subprocess z_pair(const ProcessContext& context) {
  static constexpr BosonPairGraphs graphs{1, 1};
  const Interference parts = context.config.process.gamma_z;
  const auto terms = [&model = context.model, parts](const Kinematics& k, const FlavourPair& pair) {
    const double weight = 0.5 * per_angle(k) * square(k.alpha_em) * graphs.summed(k);
    const std::array lines{GammaZLine(model, parts, k.mass[0]), GammaZLine(model, parts, k.mass[1])};
    Terms result;
    for (const Chirality chirality : chiralities) {
      const double couplings =
          open_pair(lines[0].factor(pair.first, chirality), lines[1].factor(pair.first, chirality));
      result.push_back({weight * couplings, {z, z}, flows::annihilation, chirality});
    }
    return result;
  };
  return {.incoming = by_type(annihilating(Fermions::all)),
          .terms = terms,
          .layout = {.massive = {z, z}},
          .polarized = [](const Legs& legs,
                          const std::array<ComplexVec4, 2>& e) { return std::norm(graphs.amplitude(legs, e)); },
          .z_parts = parts};
}

Subprocess z_and_w(const ProcessContext& context) {
  const Model& model = context.model;
  const auto terms = [&model](const Kinematics& k, const FlavourPair& pair) {
    const int boson = emitted_w(pair.first);
    const double lines = line_factor(model, z, k.mass[0]).alone() * line_factor(model, boson, k.mass[1]).alone();
    return Terms{{per_angle(k) * square(k.alpha_em) * lines * zw_graphs(model, pair.first, pair.second, k.s).summed(k),
                  {z, boson},
                  flows::annihilation,
                  Chirality::left}};
  };
  const auto polarized = [&model](const Legs& legs, const std::array<ComplexVec4, 2>& e) {
    return std::norm(zw_graphs(model, legs.id[0], legs.id[1], 2 * dot(legs.p[0], legs.p[1])).amplitude(legs, e));
  };
  return {.incoming = by_type(charged_currents(model.couplings)),
          .terms = terms,
          .layout = {.massive = {z, w}},
          .polarized = polarized};
}

Subprocess w_pair(const ProcessContext& context) {
  const Model& model = context.model;
  const Config& config = context.config;
  const bool is_polarized = config.process.polarized_w_pairs && pdg::is_charged_lepton(context.beams[0]);
  const double antilepton = is_polarized ? config.beams.polarizations[0] : 0;
  const double lepton = is_polarized ? config.beams.polarizations[1] : 0;
  const auto terms = [=, &model, coulomb = config.process.coulomb, alpha = config.couplings.alpha_em_zero](
                         const Kinematics& k, const FlavourPair& pair) {
    const double weight = per_angle(k) * square(k.alpha_em) *
                          open_pair(line_factor(model, w, k.mass[0]), line_factor(model, -w, k.mass[1])) *
                          coulomb_factor(coulomb, k, alpha, model.particles.mass(w), model.resonances.nominal_width(w));
    Terms result;
    for (const Chirality chirality : chiralities) {
      const double sign = static_cast<int>(chirality);
      const double share = (1 - sign * lepton) * (1 + sign * antilepton);
      result.push_back({share * weight * ww_graphs(model, pair.first, chirality, k.s).summed(k),
                        {w, -w},
                        flows::annihilation,
                        chirality});
    }
    return result;
  };
  const auto polarized = [&model](const Legs& legs, const std::array<ComplexVec4, 2>& e) {
    return std::norm(ww_graphs(model, legs.id[0], legs.chirality, 2 * dot(legs.p[0], legs.p[1])).amplitude(legs, e));
  };
  return {.incoming = by_type(annihilating(Fermions::all)),
          .terms = terms,
          .layout = {.massive = {w, -w}},
          .polarized = polarized,
          .is_polarized = is_polarized};
}

}  // namespace

double BosonPairGraphs::summed(const Kinematics& k) const {
  const double s = k.s;
  const double sum = square(k.mass[0]) + square(k.mass[1]);
  const double product = square(k.mass[0] * k.mass[1]);
  const double transverse = s * k.pt2 / product;
  const double longitudinal = 0.5 * s * sum / product;
  const auto exchange = [&](double t) { return transverse * (0.25 + product / (t * t)) + longitudinal; };
  const auto interference = [&](double t) {
    return 0.25 * transverse * (1 - sum / s - 4 * product / (s * t)) +
           longitudinal * (1 - sum / s + 2 * product / (s * t));
  };
  const double annihilation =
      transverse * (0.25 * square(1 - sum / s) + 2 * product / (s * s)) + longitudinal * square(k.beta);
  const double both_exchanges = s * sum / (k.t * k.u) - 0.25 * transverse - longitudinal;
  return square(t_channel) * exchange(k.t) + square(u_channel) * exchange(k.u) +
         2 * t_channel * u_channel * both_exchanges + std::norm(s * s_channel) * annihilation -
         2 * s * s_channel.real() * (t_channel * interference(k.t) - u_channel * interference(k.u));
}

Complex BosonPairGraphs::amplitude(const Legs& legs, const std::array<ComplexVec4, 2>& e) const {
  const FermionLine line(legs, 1);
  return t_channel * line.emitting(e[0], legs.p[2], e[1]) + u_channel * line.emitting(e[1], legs.p[3], e[0]) +
         s_channel * dot(line.current(), three_vectors(e[0], legs.p[2], e[1], legs.p[3]));
}

void list_boson_pairs(ProcessList& list) {
  list.insert(list.end(), {{22, "f fbar -> gamma*/Z0 gamma*/Z0", z_pair},
                           {23, "f fbar' -> Z0 W+-", z_and_w},
                           {25, "f fbar -> W+ W-", w_pair}});
}

}  // namespace dodona
