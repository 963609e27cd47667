// A Higgs boson with two fermions: from boson fusion, or with a heavy quark pair (manual 8.5.1).
#include "dodona/process/standard/higgs_triplets.hpp"

#include <fmt/format.h>

#include "dodona/model/amplitude/bosons.hpp"
#include "dodona/process/line_shapes.hpp"
#include "dodona/process/standard/families.hpp"

namespace dodona {
namespace {

std::array<Vec4, 2> beam_momenta(const Kinematics& k) {
  const double half = 0.5 * std::sqrt(k.s);
  return {{{0, 0, half, half}, {0, 0, -half, half}}};
}

Subprocess boson_fusion(const ProcessContext& context, int higgs, int boson) {
  const Model& model = context.model;
  const double mass = model.particles.mass(boson);
  const bool is_charged = boson == pdg::w_boson;
  FlavourPairs pairs = fermion_lines(model, {is_charged, is_charged}, context.config.process.top_partners);
  std::erase_if(pairs,
                [&](const FlavourPair& pair) { return is_charged && emitted_w(pair.first) == emitted_w(pair.second); });
  const auto terms = [&model, higgs, boson, mass](const Kinematics& k, const FlavourPair& pair) {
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
    const double bosons = neutral_higgs(model.higgs, higgs).factor(boson) * model.couplings.higgs_coupling(boson) /
                          ((2 * dot(a, k.p[0]) + mass * mass) * (2 * dot(b, k.p[1]) + mass * mass));
    return Terms{{std::pow(4 * pi * k.alpha_em, 3) * currents * square(bosons) / (2 * k.s) *
                      line_factor(model, higgs, k.mass[2]).alone(),
                  {pair.outgoing[0], pair.outgoing[1], higgs},
                  flows::through}};
  };
  const auto key = [=](const FlavourPair& pair) {
    return std::tuple(heavy_partners(pair), is_charged ? 0 : 4 * fermion_type(pair.first) + fermion_type(pair.second),
                      pair.first * pair.second > 0);
  };
  return {grouped(pairs, key),
          terms,
          {.kind = Layout::Kind::three_body, .resonance = higgs, .exchanged_mass = {mass, mass}},
          Radiation::jets};
}

/// The matrix element needs one mass for both quarks. It is that which keeps their velocity (manual 7.3).
YukawaLine line_of(const Kinematics& k) {
  const Vec4 pair = k.p[0] + k.p[1];
  const Vec4 shift = 0.5 * (square(k.mass[0]) - square(k.mass[1])) / pair.mass2() * pair;
  const double mass = (k.p[0] - shift).mass();
  return {{k.p[0] - shift, k.p[1] + shift, k.p[2]}, {mass, mass}};
}

Subprocess with_quarks(const ProcessContext& context, int higgs, bool from_gluons) {
  const Model& model = context.model;
  const int quark = context.config.higgs.quarks[(higgs == pdg::higgs         ? 0
                                                 : higgs == pdg::heavy_higgs ? 2
                                                                             : 4) +
                                                (from_gluons ? 0 : 1)];
  const auto terms = [&model, higgs, quark, from_gluons, open = model.resonances.open_share(quark, -quark)](
                         const Kinematics& k, const FlavourPair&) {
    const double yukawa =
        neutral_higgs(model.higgs, higgs).factor(quark) * model.couplings.yukawa_coupling(quark, square(k.mass[2]));
    const double factor = std::pow(4 * pi, 3) * k.alpha_em * square(k.alpha_s * yukawa) / (2 * k.s) * open *
                          line_factor(model, higgs, k.mass[2]).alone();
    Terms result = quark_pair_terms(k, line_of(k), from_gluons);
    for (Term& term : result) term = {factor * term.weight, {quark, -quark, higgs}, term.colours};
    return result;
  };
  return {.incoming = {from_gluons ? FlavourPairs{{pdg::gluon, pdg::gluon}} : annihilating(Fermions::quarks)},
          .terms = terms,
          .layout = {.kind = Layout::Kind::three_body, .massive = {quark, -quark}, .resonance = higgs},
          .radiation = Radiation::jets,
          .name = fmt::format("{} -> {} {} {}", from_gluons ? "g g" : "q qbar", model.particles.name(quark),
                              model.particles.name(-quark), model.particles.name(higgs))};
}

}  // namespace

YukawaLine::YukawaLine(const std::array<Vec4, 3>& p, std::array<double, 2> masses, const Chiral& coupling, double width)
    : p_(p), masses_(masses), coupling_(coupling) {
  const double distance = (p[1] + p[2]).mass2() - square(masses[0]);
  const double pole_factor = width > 0 ? distance / std::hypot(distance, masses[0] * width) : 1;
  coupling_ = {pole_factor * coupling.left, pole_factor * coupling.right};
  const Spinors u = u_spinors(p[0], masses[0]);
  const Spinors v = v_spinors(p[1], masses[1]);
  const Chiral adjoint{std::conj(coupling_.right), std::conj(coupling_.left)};
  for (const int spin : {0, 1}) {
    quarks_[spin] = {bar(u[spin]), propagate(bar(adjoint * u[spin]), p[0] + p[2], masses[1])};
    antiquarks_[spin] = {v[spin], propagate(coupling_ * v[spin], -1 * (p[1] + p[2]), masses[0])};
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
    const Ket absorbed = propagate(slash(polarization, antiquarks_[spin][0]), k - p_[1], masses_[1]);
    const Ket both =
        propagate(slash(polarization, antiquarks_[spin][1]) + coupling_ * absorbed, k - p_[1] - p_[2], masses_[0]);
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

/// Both colour flows of two gluons are as likely (docs/physics.md). The currents of two light quarks span the plane
/// across the beams, each with the norm 2 s.
Terms quark_pair_terms(const Kinematics& k, const YukawaLine& line, bool from_gluons) {
  if (!from_gluons) {
    double sum = 0;
    for (const ComplexVec4& current : line.currents()) sum += current.real.pt2() + current.imaginary.pt2();
    return {{sum / (3 * k.s), {}, {{{1, 0}, {0, 2}, {1, 0}, {0, 2}}}}};
  }
  constexpr std::array<Vec4, 2> across{{{1, 0, 0, 0}, {0, 1, 0, 0}}};
  const GluonPairStates states(line, beam_momenta(k), {across, across});
  const double weight = (16.0 / 3 * states.squares - 4.0 / 3 * states.interference) / 512;
  return {{weight, {}, {{{1, 2}, {2, 3}, {1, 0}, {0, 3}}}}, {weight, {}, {{{1, 2}, {3, 1}, {3, 0}, {0, 2}}}}};
}

void list_higgs_triplets_of(ProcessList& list, int id) {
  const auto from = [](bool gluons) {
    return [=](const ProcessContext& context, int higgs) { return with_quarks(context, higgs, gluons); };
  };
  const auto by = [](int boson) {
    return [=](const ProcessContext& context, int higgs) { return boson_fusion(context, higgs, boson); };
  };
  list.insert(list.end(), {listed_higgs(id, {121, 181, 186}, "g g -> Q Qbar {}", from(true)),
                           listed_higgs(id, {122, 182, 187}, "q qbar -> Q Qbar {}", from(false)),
                           listed_higgs(id, {123, 173, 178}, "f f' -> f f' {} by Z0 Z0", by(pdg::z_boson)),
                           listed_higgs(id, {124, 174, 179}, "f f' -> f'' f''' {} by W+ W-", by(pdg::w_boson))});
}

}  // namespace dodona
