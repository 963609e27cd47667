// A Higgs boson with two fermions: from boson fusion, or with a heavy quark pair (manual 8.5.1).
#include "dodona/process/standard/higgs_triplets.hpp"

#include <fmt/format.h>

#include "dodona/model/amplitude/bosons.hpp"
#include "dodona/process/line_shapes.hpp"
#include "dodona/process/standard/families.hpp"

namespace dodona {
namespace {

using pdg::h;

std::array<Vec4, 2> beam_momenta(const Kinematics& k) {
  const double half = 0.5 * std::sqrt(k.s);
  return {{{0, 0, half, half}, {0, 0, -half, half}}};
}

Subprocess boson_fusion(const ProcessContext& context, int boson) {
  const Model& model = context.model;
  const double mass = model.particles.mass(boson);
  const bool is_charged = boson == pdg::w_boson;
  FlavourPairs pairs = fermion_lines(model, {is_charged, is_charged}, context.config.process.top_partners);
  std::erase_if(pairs,
                [&](const FlavourPair& pair) { return is_charged && emitted_w(pair.first) == emitted_w(pair.second); });
  const auto terms = [&model, boson, mass](const Kinematics& k, const FlavourPair& pair) {
    if (!has_room(k, pair, model.particles)) return Terms{};
    const auto [a, b] = beam_momenta(k);
    double currents = 0;
    for (const Chirality first : chiralities) {
      for (const Chirality second : chiralities) {
        const bool is_equal = (first == second) == (pair.first * pair.second > 0);
        currents += square(model.couplings.gauge_coupling(boson, pair.first, first) *
                           model.couplings.gauge_coupling(boson, pair.second, second)) *
                    4 * (is_equal ? dot(a, b) * dot(k.p[0], k.p[1]) : dot(a, k.p[1]) * dot(b, k.p[0]));
      }
    }
    const double bosons = model.couplings.higgs_coupling(boson) /
                          ((2 * dot(a, k.p[0]) + mass * mass) * (2 * dot(b, k.p[1]) + mass * mass));
    return Terms{{std::pow(4 * pi * k.alpha_em, 3) * currents * square(bosons) / (2 * k.s) *
                      line_factor(model, h, k.mass[2]).alone(),
                  {pair.outgoing[0], pair.outgoing[1], h},
                  flows::through}};
  };
  const auto key = [=](const FlavourPair& pair) {
    return std::tuple(is_charged ? top_count(pair) : 4 * fermion_type(pair.first) + fermion_type(pair.second),
                      pair.first * pair.second > 0);
  };
  return {grouped(pairs, key),
          terms,
          {.kind = Layout::Kind::three_body, .resonance = h, .exchanged_mass = {mass, mass}},
          Radiation::jets};
}

/// The matrix element needs one mass for both quarks. It is that which keeps their velocity (manual 7.3).
YukawaLine line_of(const Kinematics& k) {
  const Vec4 pair = k.p[0] + k.p[1];
  const Vec4 shift = 0.5 * (square(k.mass[0]) - square(k.mass[1])) / pair.mass2() * pair;
  return {{k.p[0] - shift, k.p[1] + shift, k.p[2]}, (k.p[0] - shift).mass()};
}

/// Both colour flows are as likely (docs/physics.md).
Terms gluon_terms(const Kinematics& k, int quark, double factor) {
  constexpr std::array<Vec4, 2> across{{{1, 0, 0, 0}, {0, 1, 0, 0}}};
  const GluonPairStates states(line_of(k), beam_momenta(k), {across, across});
  const double weight = factor / 512 * (16.0 / 3 * states.squares - 4.0 / 3 * states.interference);
  return {{weight, {quark, -quark, h}, {{{1, 2}, {2, 3}, {1, 0}, {0, 3}}}},
          {weight, {quark, -quark, h}, {{{1, 2}, {3, 1}, {3, 0}, {0, 2}}}}};
}

/// The currents of the light quarks span the plane across the beams, each with the norm 2 s.
Terms quark_terms(const Kinematics& k, int quark, double factor) {
  double sum = 0;
  for (const ComplexVec4& current : line_of(k).currents()) sum += current.real.pt2() + current.imaginary.pt2();
  return {{factor * sum / (3 * k.s), {quark, -quark, h}, {{{1, 0}, {0, 2}, {1, 0}, {0, 2}}}}};
}

Subprocess with_quarks(const ProcessContext& context, bool from_gluons) {
  const Model& model = context.model;
  const int quark = context.config.higgs.quarks[from_gluons ? 0 : 1];
  const auto terms = [&model, quark, from_gluons, open = model.resonances.open_share(quark, -quark)](
                         const Kinematics& k, const FlavourPair&) {
    const double yukawa = model.couplings.yukawa_coupling(quark, square(k.mass[2]));
    const double factor = std::pow(4 * pi, 3) * k.alpha_em * square(k.alpha_s * yukawa) / (2 * k.s) * open *
                          line_factor(model, h, k.mass[2]).alone();
    return from_gluons ? gluon_terms(k, quark, factor) : quark_terms(k, quark, factor);
  };
  return {.incoming = {from_gluons ? FlavourPairs{{pdg::gluon, pdg::gluon}} : annihilating(Fermions::quarks)},
          .terms = terms,
          .layout = {.kind = Layout::Kind::three_body, .massive = {quark, -quark}, .resonance = h},
          .radiation = Radiation::jets,
          .name = fmt::format("{} -> {} {} h0", from_gluons ? "g g" : "q qbar", model.particles.name(quark),
                              model.particles.name(-quark))};
}

}  // namespace

YukawaLine::YukawaLine(const std::array<Vec4, 3>& p, double mass) : p_(p), mass_(mass) {
  const Spinors u = u_spinors(p[0], mass);
  const Spinors v = v_spinors(p[1], mass);
  for (const int spin : {0, 1}) {
    quarks_[spin] = {bar(u[spin]), propagate(bar(u[spin]), p[0] + p[2], mass)};
    antiquarks_[spin] = {v[spin], propagate(v[spin], -1 * (p[1] + p[2]), mass)};
  }
}

std::array<ComplexVec4, 4> YukawaLine::currents() const {
  std::array<ComplexVec4, 4> result;
  for (int state = 0; state < 4; ++state) {
    const auto& [quark, antiquark] = std::tie(quarks_[state / 2], antiquarks_[state % 2]);
    result[state] = current(quark[0], antiquark[1]) + current(quark[1], antiquark[0]);
  }
  return result;
}

std::array<ComplexVec4, 4> YukawaLine::currents(const Vec4& polarization, const Vec4& k) const {
  std::array<ComplexVec4, 4> result;
  for (const int spin : {0, 1}) {
    const Ket absorbed = propagate(slash(polarization, antiquarks_[spin][0]), k - p_[1], mass_);
    const Ket both = propagate(slash(polarization, antiquarks_[spin][1]) + absorbed, k - p_[1] - p_[2], mass_);
    for (const int other : {0, 1})
      result[2 * other + spin] = current(quarks_[other][0], both) + current(quarks_[other][1], absorbed);
  }
  return result;
}

GluonPairStates::GluonPairStates(const YukawaLine& line, const std::array<Vec4, 2>& k,
                                 const std::array<std::array<Vec4, 2>, 2>& polarizations) {
  const std::array<ComplexVec4, 4> single = line.currents();
  const auto& [a, b] = polarizations;
  const std::array after_a{line.currents(a[0], k[0]), line.currents(a[1], k[0])};
  const std::array after_b{line.currents(b[0], k[1]), line.currents(b[1], k[1])};
  for (const auto [i, j] : {std::array{0, 0}, {0, 1}, {1, 0}, {1, 1}}) {
    const ComplexVec4 merged = 1 / (k[0] + k[1]).mass2() * three_vectors(a[i], k[0], b[j], k[1]);
    for (int state = 0; state < 4; ++state) {
      const Complex s_channel = dot(single[state], merged);
      const Complex first = dot(after_b[j][state], a[i]) + s_channel;
      const Complex second = dot(after_a[i][state], b[j]) - s_channel;
      squares += std::norm(first) + std::norm(second);
      interference += (first * std::conj(second)).real();
    }
  }
}

void list_higgs_triplets(ProcessList& list) {
  list.insert(list.end(),
              {{121, "g g -> Q Qbar h0", [](const ProcessContext& context) { return with_quarks(context, true); }},
               {122, "q qbar -> Q Qbar h0", [](const ProcessContext& context) { return with_quarks(context, false); }},
               {123, "f f' -> f f' h0 by Z0 Z0",
                [](const ProcessContext& context) { return boson_fusion(context, pdg::z_boson); }},
               {124, "f f' -> f'' f''' h0 by W+ W-",
                [](const ProcessContext& context) { return boson_fusion(context, pdg::w_boson); }}});
}

}  // namespace dodona
