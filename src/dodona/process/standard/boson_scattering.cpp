// Gauge bosons that scatter: photons and W bosons from the beams (manual 8.4.3), and longitudinal W and Z bosons from
// fermions, in the effective W approximation (manual 8.5.2).
#include <optional>

#include "dodona/model/amplitude/bosons.hpp"
#include "dodona/model/higgs_decays.hpp"
#include "dodona/process/line_shapes.hpp"
#include "dodona/process/standard/families.hpp"
#include "dodona/process/standard/four_bosons.hpp"
#include "dodona/process/standard/new_pairs.hpp"
#include "dodona/process/standard/strong_scattering.hpp"

namespace dodona {
namespace {

using pdg::w;
using pdg::z;

/// I. F. Ginzburg, G. L. Kotkin, S. L. Panfil and V. G. Serbo, Nucl. Phys. B228 (1983) 285.
Subprocess w_pair_from_photons(const ProcessContext& context) {
  const auto terms = [open = context.model.resonances.open_share(w, -w)](const Kinematics& k, const FlavourPair&) {
    const auto [t, u, mass2] = PairInvariants(k.cos_theta, k.beta);
    const double shape = 6 - 4 * (2 + 3 * mass2) / (t * u) + 4 * (1 + 3 * mass2 * mass2) / square(t * u);
    return Terms{{open * per_angle(k) * square(k.alpha_em) * shape, {w, -w}, {}}};
  };
  return {
      {{{pdg::photon, pdg::photon}}}, terms, {.massive = {w, -w}, .exchanged_mass = {context.model.particles.mass(w)}}};
}

/// The W of a lepton beam is transverse.
Subprocess z_from_photon(const ProcessContext& context) {
  const Model& model = context.model;
  const auto terms = [&model, amplitude = FourBosons(model, BosonScattering::no_higgs)](const Kinematics& k,
                                                                                        const FlavourPair& pair) {
    if (k.s <= square(model.particles.mass(z) + model.particles.mass(w))) return Terms{};
    const auto legs_with = [&](int state) {
      return amplitude.legs({pdg::photon, w, z, w}, {state % 2, state % 2, state, state}, k.s, k.cos_theta);
    };
    const std::array legs{legs_with(0), legs_with(1), legs_with(2)};
    double sum = 0;
    for (int i = 0; i < 36; ++i) {
      // States across the scattering plane come in pairs, by parity.
      const std::array states{i % 2, i / 2 % 2, i / 4 % 3, i / 12};
      if (std::ranges::count(states, 1) % 2 == 0)
        sum += std::norm(amplitude({legs[states[0]][0], legs[states[1]][1], legs[states[2]][2], legs[states[3]][3]}));
    }
    const double sin2 = model.couplings.sin2_theta_w();
    const double cos2 = square(model.particles.mass(w) / model.particles.mass(z));
    sum *= (1 - sin2) / sin2 * (1 - cos2) / cos2;  // the coupling of the Z is a common factor
    return Terms{{model.resonances.open_share(z, pair.second) * per_angle(k) * square(k.alpha_em) * sum / 4,
                  {z, pair.second},
                  {}}};
  };
  return {{{{pdg::photon, w}}, {{pdg::photon, -w}}},
          terms,
          {.massive = {z, w}, .exchanged_mass = {model.particles.mass(w)}}};
}

int emitted(int boson, int fermion) { return boson == z ? z : emitted_w(fermion); }

/// The factor of each pair holds the strengths of both fluxes, f(x) = strength alpha (1 - x) / x.
FlavourPairs emitters(const ProcessContext& context, std::array<int, 2> bosons) {
  const Couplings& couplings = context.model.couplings;
  FlavourPairs pairs =
      fermion_lines(context.model, {bosons[0] == w, bosons[1] == w}, context.config.process.top_partners);
  for (FlavourPair& pair : pairs) {
    for (const auto [boson, fermion] : {std::array{bosons[0], pair.first}, {bosons[1], pair.second}}) {
      pair.factor *= (square(couplings.gauge_coupling(boson, fermion, Chirality::left)) +
                      square(couplings.gauge_coupling(boson, fermion, Chirality::right))) /
                     (2 * pi);
    }
  }
  return pairs;
}

bool is_neutral(const FlavourPair& pair) { return emitted_w(pair.first) == -emitted_w(pair.second); }

Subprocess heavy_higgs(const ProcessContext& context, int boson) {
  const Model& model = context.model;
  FlavourPairs pairs = emitters(context, {boson, boson});
  std::erase_if(pairs, [&](const FlavourPair& pair) { return boson == w && !is_neutral(pair); });
  const auto terms = [&model](const Kinematics& k, const FlavourPair& pair) {
    if (!has_room(k, pair, model.particles)) return Terms{};
    const MassScale scale{std::sqrt(k.s), k.alpha_s, k.alpha_em};
    // Twice the width into Z Z, or that into W W, far above threshold.
    const double entrance = 0.5 * HiggsWidths(model, pdg::higgs).unit(scale);
    return Terms{
        {square(k.alpha_em) * 8 * pi * entrance / scale.mass * running_shape(model, pdg::higgs, scale.mass).alone(),
         {pdg::higgs},
         flows::through}};
  };
  const double mass = model.particles.mass(boson);
  return {grouped(pairs, heavy_partners),
          terms,
          {.kind = Layout::Kind::fusion_resonance, .resonance = pdg::higgs, .exchanged_mass = {mass, mass}},
          Radiation::jets};
}

double longitudinal_share(const Legs& legs, const std::array<ComplexVec4, 2>& e) {
  double product = 1;
  for (const int i : {0, 1}) {
    const Vec4& own = legs.p[2 + i];
    product *= std::norm(dot(e[i], legs.p[3 - i] - dot(own, legs.p[3 - i]) / square(legs.mass[i]) * own));
  }
  return product;
}

/// The amplitudes are those on the mass shell, at the same angle.
Subprocess longitudinal_pair(const ProcessContext& context, std::array<int, 2> in, std::array<int, 2> out) {
  const Model& model = context.model;
  const WwCharges charges = out == in ? context.config.higgs.ww_charges : WwCharges::opposite;
  FlavourPairs pairs = emitters(context, in);
  std::erase_if(pairs, [&](const FlavourPair& pair) {
    return in[0] == w && charges != WwCharges::all && is_neutral(pair) != (charges == WwCharges::opposite);
  });
  // The fluxes take the mixing angle of the amplitudes.
  const double cos2 = square(model.particles.mass(w) / model.particles.mass(z));
  const double sin2 = model.couplings.sin2_theta_w();
  for (FlavourPair& pair : pairs) {
    for (const int boson : in) pair.factor *= sin2 / (1 - cos2) * (boson == z ? (1 - sin2) / cos2 : 1);
  }
  const HiggsConfig& config = context.config.higgs;
  std::optional<StrongScattering> strong;
  if (config.scatters_strongly()) strong.emplace(config, model.particles.mass(pdg::higgs));
  const auto terms = [&model, in, out, strong, amplitude = FourBosons(model, config.scattering)](
                         const Kinematics& k, const FlavourPair& pair) {
    const int a = emitted(in[0], pair.first);
    const int b = emitted(in[1], pair.second);
    const auto [c, d] = out == in ? std::array{a, b} : out;
    // Light W bosons keep their momentum, so that the cut on pT also keeps them off the pole of the photon.
    const double s =
        in[0] == w && out == in ? std::max(k.s, k.s * square(k.beta) + square(2 * model.particles.mass(w))) : k.s;
    const double in_beta = sqrt_kallen(1, square(model.particles.mass(a)) / s, square(model.particles.mass(b)) / s);
    if (k.s <= square(model.particles.mass(c) + model.particles.mass(d)) || !has_room(k, pair, model.particles))
      return Terms{};
    const double squared = std::norm(strong ? (*strong)(a, b, c, k.s, k.cos_theta) / (4 * pi * k.alpha_em)
                                            : amplitude(amplitude.legs({a, b, c, d}, {2, 2, 2, 2}, s, k.cos_theta)));
    return Terms{{square(square(k.alpha_em)) * per_angle(k) / in_beta * (c == d ? 0.5 : 1) * squared *
                      model.resonances.open_share(c, d),
                  {c, d},
                  flows::through}};
  };
  const auto key = [in](const FlavourPair& pair) {
    return std::tuple(emitted(in[0], pair.first), emitted(in[1], pair.second), heavy_partners(pair));
  };
  return {.incoming = grouped(pairs, key),
          .terms = terms,
          .layout = {.kind = Layout::Kind::fusion_pair,
                     .massive = out,
                     .resonance = pdg::higgs,
                     .exchanged_mass = {model.particles.mass(in[0]), model.particles.mass(in[1])}},
          .radiation = Radiation::jets,
          .polarized = longitudinal_share};
}

}  // namespace

void list_boson_scattering(ProcessList& list) {
  list.insert(list.end(), {{5, "Z0 Z0 -> h0", [](const ProcessContext& context) { return heavy_higgs(context, z); }},
                           {8, "W+ W- -> h0", [](const ProcessContext& context) { return heavy_higgs(context, w); }},
                           {69, "gamma gamma -> W+ W-", w_pair_from_photons},
                           {70, "gamma W+- -> Z0 W+-", z_from_photon}});
  const auto add = [&](int code, const char* name, std::array<int, 2> in, std::array<int, 2> out) {
    list.push_back({code, name, [=](const ProcessContext& context) { return longitudinal_pair(context, in, out); }});
  };
  add(71, "Z0 Z0 -> Z0 Z0, longitudinal", {z, z}, {z, z});
  add(72, "Z0 Z0 -> W+ W-, longitudinal", {z, z}, {w, -w});
  add(73, "Z0 W+- -> Z0 W+-, longitudinal", {z, w}, {z, w});
  add(76, "W+ W- -> Z0 Z0, longitudinal", {w, w}, {z, z});
  add(77, "W W -> W W, longitudinal", {w, w}, {w, w});
}

}  // namespace dodona
