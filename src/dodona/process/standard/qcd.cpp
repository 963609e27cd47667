#include "dodona/process/standard/qcd.hpp"

#include <numeric>
#include <utility>

#include "dodona/process/standard/families.hpp"

namespace dodona {
namespace {

using pdg::g;

// Squared matrix elements, for s = 1. Where there are two colour flows, the other follows from t <-> u.
double gluon_exchange(double t, double u) { return 4.0 / 9 * (1 + u * u) / (t * t); }
double gluon_gluon(double a, double b) { return 9.0 / 8 * square(a / b + 1 + b / a); }
double fusion(const PairInvariants& i, double pole_factor) {
  return 1.0 / 6 * (1 - pole_factor * i.t * i.u) * i.fusion();
}

/// All pairs of quarks and antiquarks that `select` takes, each unordered pair once.
FlavourPairs quark_pairs(bool (*select)(int, int)) {
  FlavourPairs pairs;
  for (const int a : incoming_fermions(Fermions::quarks)) {
    for (const int b : incoming_fermions(Fermions::quarks)) {
      if (b <= a && select(a, b)) pairs.push_back({a, b});
    }
  }
  return pairs;
}

std::vector<FlavourPairs> incoming_of(int code) {
  const FlavourPairs opposite = quark_pairs([](int a, int b) { return a == -b; });
  if (code == 12 || code == 13) return {opposite};
  if (code == 28) return {with_boson(Fermions::quarks, g)};
  if (code != 11) return {{{g, g}}};
  return {quark_pairs([](int a, int b) { return a != b && a * b > 0; }),
          quark_pairs([](int a, int b) { return a != -b && a * b < 0; }),
          quark_pairs([](int a, int b) { return a == b; }), opposite};
}

}  // namespace

void add_annihilation(Terms& terms, const PairInvariants& i, int quark, double factor) {
  terms.push_back({factor * 4 / 9 * i.annihilation(), {quark, -quark}, {{{1, 0}, {0, 2}, {1, 0}, {0, 2}}}});
}

/// The two colour-ordered amplitudes share the cross section as u^2 to t^2.
void add_fusion(Terms& terms, const PairInvariants& i, int quark, double factor, double pole_factor) {
  const double weight = factor * fusion(i, pole_factor) / (i.t * i.t + i.u * i.u);
  terms.push_back({weight * i.u * i.u, {quark, -quark}, {{{1, 2}, {2, 3}, {1, 0}, {0, 3}}}});
  terms.push_back({weight * i.t * i.t, {quark, -quark}, {{{1, 2}, {3, 1}, {3, 0}, {0, 2}}}});
}

void add_gluon_flows(Terms& terms, double t, double u, std::array<int, 3> products, double factor) {
  add_both_ways(terms, factor * gluon_gluon(t, 1), products, {{{1, 2}, {2, 3}, {1, 4}, {4, 3}}});
  add_both_ways(terms, factor * gluon_gluon(u, 1), products, {{{1, 2}, {3, 1}, {3, 4}, {4, 2}}});
  add_both_ways(terms, factor * gluon_gluon(t, u), products, {{{1, 2}, {3, 4}, {1, 4}, {3, 2}}});
}

double summed_gluon_flows(double t, double u) { return gluon_gluon(t, 1) + gluon_gluon(u, 1) + gluon_gluon(t, u); }

QcdJets::QcdJets(const Config& config, const Model& model)
    : interferes_(config.process.colour_interference),
      pole_factor_(pole_factor(interferes_)),
      k_factor_(k_factor(config.scales, false)),
      annihilation_k_(k_factor(config.scales, true)) {
  for (const int id : new_fermions(g, model))
    new_quarks_.push_back(
        {id, id >= pdg::charm ? square(model.particles.mass(id)) : 0, model.resonances.open_share(id, -id)});
}

double QcdJets::identical_quarks(double t, double u) const {
  return 0.5 * (gluon_exchange(t, u) - (interferes_ ? 4.0 / 27 / (t * u) : 0));
}
double QcdJets::same_flavour_interference(double t, double u) const { return interferes_ ? -8.0 / 27 * u * u / t : 0; }
double QcdJets::quarks_to_gluons(double t, double u) const { return 16.0 / 27 * (u / t - pole_factor_ * u * u); }
double QcdJets::quark_gluon(double s, double t, double u) const {
  return 4.0 / 9 * (pole_factor_ * u * u / (t * t) - u / s);
}

Terms QcdJets::quark_scattering(const Kinematics& k, int a, int b) const {
  const auto [t, u, _] = PairInvariants(k.cos_theta, 1);
  const double flux = pi * square(k.alpha_s) / (2 * k.s);
  constexpr ColourFlow exchanged = crossed(flows::through);
  if (a == b)
    return {{flux * identical_quarks(t, u), {a, b}, exchanged},
            {flux * identical_quarks(u, t), {a, b}, flows::through}};
  return {{flux * (gluon_exchange(t, u) + (a == -b ? same_flavour_interference(t, u) : 0)),
           {a, b},
           a * b > 0 ? exchanged : flows::annihilation}};
}

Terms QcdJets::terms(int code, const Kinematics& k, const FlavourPair& pair) const {
  if (code == 11) return quark_scattering(k, pair.first, pair.second);
  const auto [t, u, _] = PairInvariants(k.cos_theta, 1);
  const double flux = pi * square(k.alpha_s) / (2 * k.s);
  Terms result;
  if (code == 13) {
    constexpr ColourFlow flow{{{1, 0}, {0, 2}, {1, 3}, {3, 2}}};
    result.push_back({flux * quarks_to_gluons(t, u), {g, g}, flow});
    result.push_back({flux * quarks_to_gluons(u, t), {g, g}, crossed(flow)});
  } else if (code == 28) {
    result.push_back({flux * quark_gluon(1, t, u), {pair.first, g}, {{{1, 0}, {2, 1}, {3, 0}, {2, 3}}}});
    result.push_back({flux * quark_gluon(u, t, 1), {pair.first, g}, {{{1, 0}, {2, 3}, {2, 0}, {1, 3}}}});
  } else if (code == 68) {
    add_gluon_flows(result, t, u, {g, g}, flux);
  } else {
    for (const NewQuark& quark : new_quarks_) {
      const double beta = clamped_sqrt(1 - 4 * quark.mass2 / k.s);
      const PairInvariants massive(k.cos_theta, beta);
      if (code == 12) add_annihilation(result, massive, quark.id, quark.open_share * beta * flux);
      if (code == 53) add_fusion(result, massive, quark.id, quark.open_share * beta * flux, pole_factor_);
    }
  }
  return result;
}

Subprocess QcdJets::subprocess(int code) const {
  return {.incoming = incoming_of(code),
          .terms = [*this, code](const Kinematics& k, const FlavourPair& pair) { return terms(code, k, pair); },
          .radiation = Radiation::qcd_jets};
}

std::array<double, 6> QcdJets::by_subprocess(const Kinematics& k) const {
  const auto& [a, b] = k.densities;
  double identical = 0;
  double opposite = 0;
  for (int quark = pdg::down; quark <= pdg::bottom; ++quark) {
    identical += a[quark] * b[quark] + a[-quark] * b[-quark];
    opposite += a[quark] * b[-quark] + a[-quark] * b[quark];
  }
  const double quarks = a.quarks() * b.quarks();
  const double mixed = a.quarks() * b[g] + a[g] * b.quarks();
  const double gluons = a[g] * b[g];
  // The formulas above with their t <-> u partners, over the common denominator.
  const auto [t, u, _] = PairInvariants(k.cos_theta, 1);
  const double per_tu = 1 / (t * u);
  const double per_t = u * per_tu;
  const double per_u = t * per_tu;
  const double exchange_t = 4.0 / 9 * (1 + u * u) * square(per_t);
  const double exchange_u = 4.0 / 9 * (1 + t * t) * square(per_u);
  const double interference = interferes_ ? 4.0 / 27 * (identical * per_tu + 2 * opposite * u * u * per_t) : 0;
  std::array<double, 6> sums{
      k_factor_ * (quarks * exchange_t + 0.5 * identical * (exchange_u - exchange_t) - interference),
      0,
      k_factor_ * opposite * (16.0 / 27) * (t * t + u * u) * (per_tu - pole_factor_),
      mixed * (4.0 / 9) *
          (annihilation_k_ * (pole_factor_ * square(u * per_t) - u) +
           k_factor_ * (pole_factor_ * square(per_t) - per_u)),
      0,
      gluons * (9.0 / 8) *
          (annihilation_k_ * (square(t + 1 + per_t) + square(u + 1 + per_u)) +
           k_factor_ * square(t * per_u + 1 + u * per_t))};
  const double per_s = 1 / k.s;
  double last_mass2 = -1;
  std::array<double, 2> pair{};
  for (const NewQuark& quark : new_quarks_) {
    if (4 * quark.mass2 >= k.s) continue;
    if (std::exchange(last_mass2, quark.mass2) != quark.mass2) {
      const double beta = clamped_sqrt(1 - 4 * quark.mass2 * per_s);
      const PairInvariants massive(k.cos_theta, beta);
      pair = {beta * massive.annihilation(), beta * fusion(massive, pole_factor_)};
    }
    sums[1] += quark.open_share * pair[0];
    sums[4] += quark.open_share * pair[1];
  }
  sums[1] *= 4.0 / 9 * k_factor_ * opposite;
  sums[4] *= annihilation_k_ * gluons;
  return sums;
}

double QcdJets::summed(const Kinematics& k) const {
  const std::array<double, 6> sums = by_subprocess(k);
  return pi * square(k.alpha_s) / (2 * k.s) * std::accumulate(sums.begin(), sums.end(), 0.0);
}

void list_qcd(ProcessList& list) {
  constexpr std::array names{"q q -> q q", "q qbar -> q' qbar'", "q qbar -> g g",
                             "q g -> q g", "g g -> q qbar",      "g g -> g g"};
  for (std::size_t i = 0; i < names.size(); ++i) {
    list.push_back({QcdJets::codes[i], names[i], [i](const ProcessContext& context) {
                      return QcdJets(context.config, context.model).subprocess(QcdJets::codes[i]);
                    }});
  }
}

}  // namespace dodona
