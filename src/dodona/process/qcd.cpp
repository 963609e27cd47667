#include "dodona/process/qcd.hpp"

#include <fmt/format.h>

#include "dodona/core/error.hpp"
#include "dodona/core/units.hpp"

namespace dodona {
namespace {

using Pairs = std::vector<FlavourPair>;
constexpr int g = pdg::gluon;

/// t and u less the squared mass of the products, in units of s; and the factor from |M|^2 to d(sigma) / d(cos theta).
struct Invariants {
  Invariants(const Kinematics& k, double beta)
      : t(-0.5 * (1 - beta * k.cos_theta)),
        u(-0.5 * (1 + beta * k.cos_theta)),
        mass2(0.25 * (1 - beta * beta)),
        flux(pi * square(k.alpha_s) * beta / (2 * k.s)) {}
  double t, u, mass2, flux;
};

double velocity(const Kinematics& k, const QcdJets::NewQuark& quark) { return clamped_sqrt(1 - 4 * quark.mass2 / k.s); }

// Squared matrix elements, for s = 1. Where there are two colour flows, the other follows from t <-> u.
double gluon_exchange(double t, double u) { return 4.0 / 9 * (1 + u * u) / (t * t); }
double identical_quarks(double t, double u) { return 0.5 * (gluon_exchange(t, u) - 4.0 / 27 / (t * u)); }
double same_flavour_interference(double t, double u) { return -8.0 / 27 * u * u / t; }
double quarks_to_gluons(double t, double u) { return 16.0 / 27 * u / t - 4.0 / 3 * u * u; }
double quark_gluon(double s, double t, double u) { return u * u / (t * t) - 4.0 / 9 * u / s; }
double gluon_gluon(double a, double b) { return 9.0 / 8 * square(a / b + 1 + b / a); }
double annihilation(const Invariants& i) { return 4.0 / 9 * (i.t * i.t + i.u * i.u + 2 * i.mass2); }
double fusion(const Invariants& i) {
  const double tu = i.t * i.u;
  return (1 / (6 * tu) - 3.0 / 8) * (i.t * i.t + i.u * i.u + 4 * i.mass2 * (1 - i.mass2 / tu));
}

Terms quark_scattering(const Kinematics& k, int a, int b) {
  const Invariants i(k, 1);
  constexpr ColourFlow exchanged{{{1, 0}, {2, 0}, {2, 0}, {1, 0}}};
  if (a == b) {
    return {{i.flux * identical_quarks(i.t, i.u), {a, b}, exchanged},
            {i.flux * identical_quarks(i.u, i.t), {a, b}, {{{1, 0}, {2, 0}, {1, 0}, {2, 0}}}}};
  }
  const double weight = i.flux * (gluon_exchange(i.t, i.u) + (a == -b ? same_flavour_interference(i.t, i.u) : 0));
  return {{weight, {a, b}, a * b > 0 ? exchanged : ColourFlow{{{1, 0}, {0, 1}, {2, 0}, {0, 2}}}}};
}

void add_annihilation(Terms& terms, const Invariants& i, int quark, double open_share) {
  terms.push_back({open_share * i.flux * annihilation(i), {quark, -quark}, {{{1, 0}, {0, 2}, {1, 0}, {0, 2}}}});
}

/// The two colour-ordered amplitudes share the cross section as u^2 to t^2.
void add_fusion(Terms& terms, const Invariants& i, int quark, double open_share) {
  const double weight = open_share * i.flux * fusion(i) / (i.t * i.t + i.u * i.u);
  terms.push_back({weight * i.u * i.u, {quark, -quark}, {{{1, 2}, {2, 3}, {1, 0}, {0, 3}}}});
  terms.push_back({weight * i.t * i.t, {quark, -quark}, {{{1, 2}, {3, 1}, {3, 0}, {0, 2}}}});
}

Terms gluon_pair(const Kinematics& k, int /*a*/, int /*b*/) {
  const Invariants i(k, 1);
  return {{i.flux * quarks_to_gluons(i.t, i.u), {g, g}, {{{1, 0}, {0, 2}, {1, 3}, {3, 2}}}},
          {i.flux * quarks_to_gluons(i.u, i.t), {g, g}, {{{1, 0}, {0, 2}, {3, 2}, {1, 3}}}}};
}

Terms compton(const Kinematics& k, int quark, int /*gluon*/) {
  const Invariants i(k, 1);
  return {{i.flux * quark_gluon(1, i.t, i.u), {quark, g}, {{{1, 0}, {2, 1}, {3, 0}, {2, 3}}}},
          {i.flux * quark_gluon(i.u, i.t, 1), {quark, g}, {{{1, 0}, {2, 3}, {2, 0}, {1, 3}}}}};
}

Terms gluon_scattering(const Kinematics& k, int /*a*/, int /*b*/) {
  const Invariants i(k, 1);
  Terms terms{{0.5 * i.flux * gluon_gluon(i.t, 1), {g, g}, {{{1, 2}, {2, 3}, {1, 4}, {4, 3}}}},
              {0.5 * i.flux * gluon_gluon(i.u, 1), {g, g}, {{{1, 2}, {3, 1}, {3, 4}, {4, 2}}}},
              {0.5 * i.flux * gluon_gluon(i.t, i.u), {g, g}, {{{1, 2}, {3, 4}, {1, 4}, {3, 2}}}}};
  for (std::size_t flow = 0; flow < 3; ++flow) {
    terms.push_back(terms[flow]);
    for (auto& [colour, anticolour] : terms.back().colours) std::swap(colour, anticolour);
  }
  return terms;
}

/// All pairs of quarks and antiquarks that `select` takes, each unordered pair once.
Pairs quark_pairs(bool (*select)(int, int)) {
  Pairs pairs;
  for (int a = pdg::bottom; a >= -pdg::bottom; --a) {
    for (int b = a; b >= -pdg::bottom; --b) {
      if (a != 0 && b != 0 && select(a, b)) pairs.push_back({a, b});
    }
  }
  return pairs;
}

Pairs quark_antiquark() {
  return quark_pairs([](int a, int b) { return a == -b; });
}

}  // namespace

QcdJets::QcdJets(const ParticleTable& particles) {
  for (const DecayChannel& channel : particles.channels(particles[g])) {
    const int id = channel.products[0];
    if (!channel.is_open_for(g) || id == g) continue;
    if (id > pdg::top) throw Error("a fourth generation is not available in this version");
    new_quarks_.push_back({id, id >= pdg::charm ? square(particles.mass(id)) : 0});
  }
}

std::vector<Subprocess> QcdJets::subprocesses() const {
  if (heaviest_new_quark() == pdg::top) {
    throw Error("top is not available in subprocesses 12 and 53; switch g -> t tbar off and use 81 and 82");
  }
  const auto new_pairs = [this](auto add) {
    return [add, quarks = new_quarks_](const Kinematics& k, int /*a*/, int /*b*/) {
      Terms terms;
      for (const NewQuark& quark : quarks) add(terms, Invariants(k, velocity(k, quark)), quark.id, 1);
      return terms;
    };
  };
  Pairs with_gluon;
  for (int quark = pdg::down; quark <= pdg::bottom; ++quark)
    with_gluon.insert(with_gluon.end(), {{quark, g}, {-quark, g}});
  const std::vector<Pairs> any_quarks{quark_pairs([](int a, int b) { return a != b && a != -b; }),
                                      quark_pairs([](int a, int b) { return a == b; }), quark_antiquark()};

  std::vector<Subprocess> all{{11, "q q -> q q", any_quarks, quark_scattering},
                              {12, "q qbar -> q' qbar'", {quark_antiquark()}, new_pairs(add_annihilation)},
                              {13, "q qbar -> g g", {quark_antiquark()}, gluon_pair},
                              {28, "q g -> q g", {with_gluon}, compton},
                              {53, "g g -> q qbar", {{{g, g}}}, new_pairs(add_fusion)},
                              {68, "g g -> g g", {{{g, g}}}, gluon_scattering}};
  for (Subprocess& subprocess : all) subprocess.is_qcd_jets = true;
  return all;
}

double QcdJets::summed(const Kinematics& k) const {
  const auto& [a, b] = k.densities;
  double identical = 0;
  double opposite = 0;
  for (int quark = pdg::down; quark <= pdg::bottom; ++quark) {
    identical += a[quark] * b[quark] + a[-quark] * b[-quark];
    opposite += a[quark] * b[-quark] + a[-quark] * b[quark];
  }
  const Invariants i(k, 1);
  const double t = i.t;
  const double u = i.u;
  double sum =
      i.flux * (a[g] * b[g] * (gluon_gluon(t, 1) + gluon_gluon(u, 1) + gluon_gluon(t, u)) +
                (a.quarks() * b[g] + a[g] * b.quarks()) * (quark_gluon(1, t, u) + quark_gluon(u, t, 1)) +
                (a.quarks() * b.quarks() - identical) * gluon_exchange(t, u) +
                identical * (identical_quarks(t, u) + identical_quarks(u, t)) +
                opposite * (same_flavour_interference(t, u) + quarks_to_gluons(t, u) + quarks_to_gluons(u, t)));
  for (const NewQuark& quark : new_quarks_) {
    const Invariants massive(k, velocity(k, quark));
    sum += massive.flux * (opposite * annihilation(massive) + a[g] * b[g] * fusion(massive));
  }
  return sum;
}

std::vector<Subprocess> heavy_quark_pair(int quark, const Model& model) {
  const double open_share = model.resonances.open_share(quark) * model.resonances.open_share(-quark);
  const auto pair = [=](auto add) {
    return [=](const Kinematics& k, int /*a*/, int /*b*/) {
      Terms terms;
      add(terms, Invariants(k, k.beta), quark, open_share);
      return terms;
    };
  };
  const std::string products = fmt::format("{} {}", model.particles.name(quark), model.particles.name(-quark));
  return {{81, "q qbar -> " + products, {quark_antiquark()}, pair(add_annihilation), 0, quark},
          {82, "g g -> " + products, {{{g, g}}}, pair(add_fusion), 0, quark}};
}

}  // namespace dodona
