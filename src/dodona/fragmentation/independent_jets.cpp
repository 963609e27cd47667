#include "dodona/fragmentation/independent_jets.hpp"

#include <algorithm>

#include "dodona/core/lorentz.hpp"
#include "dodona/core/momentum_shifts.hpp"
#include "dodona/fragmentation/string_break.hpp"

namespace dodona {
namespace {

using Hadrons = std::vector<IndependentJets::Hadron>;
using NetFlavour = std::array<int, 6>;  // by quark code

void count_flavour(NetFlavour& net, int id, int sign) {
  for (int quark = pdg::down; quark <= pdg::bottom; ++quark) net[quark] += sign * pdg::net_quarks(id, quark);
}

std::size_t fewest_hadrons(const NetFlavour& net) {
  int quarks = 0;
  int antiquarks = 0;
  for (const int count : net) (count > 0 ? quarks : antiquarks) += std::abs(count);
  return std::abs(quarks - antiquarks) / 3 + std::min(quarks, antiquarks);
}

void share_imbalance(Hadrons& hadrons, Conservation scheme) {
  Vec4 excess;
  for (const auto& hadron : hadrons) excess += hadron.p;
  const Vec4 axis = direction(excess);
  const auto share = [&](const IndependentJets::Hadron& hadron) {
    if (scheme == Conservation::by_mass) return std::hypot(hadron.mass, dot3(hadron.p, axis));
    return scheme == Conservation::by_energy ? hadron.p.e : 1;
  };
  double total = 0;
  for (const auto& hadron : hadrons) total += share(hadron);
  for (auto& hadron : hadrons) hadron.p -= share(hadron) / total * excess;
}

/// Gives each jet the direction of its parton, and all of them the same share of their partons' momenta.
bool align_jets(Hadrons& hadrons, const std::vector<Vec4>& partons) {
  std::vector<Vec4> sums(partons.size());
  std::vector<int> counts(partons.size());
  for (const auto& hadron : hadrons) {
    sums[hadron.jet] += hadron.p;
    ++counts[hadron.jet];
  }
  double jet_momenta = 0;
  double parton_momenta = 0;
  for (std::size_t jet = 0; jet < partons.size(); ++jet) {
    if (dot3(sums[jet], partons[jet]) <= 0) return false;
    jet_momenta += dot3(sums[jet], direction(partons[jet]));
    parton_momenta += partons[jet].p();
  }
  for (auto& hadron : hadrons) {
    const Vec4 axis = direction(partons[hadron.jet]);
    const double jet_along = dot3(sums[hadron.jet], axis);
    const double factor = jet_momenta / parton_momenta * partons[hadron.jet].p() / jet_along;
    hadron.p +=
        (factor - 1) * dot3(hadron.p, axis) * axis - (1.0 / counts[hadron.jet]) * (sums[hadron.jet] - jet_along * axis);
  }
  return true;
}

bool restore_momentum(Hadrons& hadrons, const std::vector<Vec4>& partons, double mass, Conservation scheme) {
  if (scheme == Conservation::by_jet && !align_jets(hadrons, partons)) return false;
  share_imbalance(hadrons, scheme);
  return scale_to_energy(hadrons, mass);
}

}  // namespace

IndependentJets::IndependentJets(const Config& config, const FlavourSelector& flavours, const ParticleTable& particles)
    : config_(config.independent),
      quark_breaks_(config.strings),
      gluon_breaks_(config.strings),
      strange_suppression_(config.flavour.strange_suppression),
      vector_diquark_share_(vector_diquark_share(config.flavour)),
      flavours_(flavours),
      particles_(particles) {
  if (config_.gluon_jet != GluonJet::own_quark && config_.gluon_jet != GluonJet::own_pair) return;
  gluon_breaks_.pt_width *= config_.gluon_pt_factor;
  gluon_breaks_.lund_a = config_.gluon_lund_a;
  gluon_breaks_.lund_b = config_.gluon_lund_b;
  gluon_breaks_.z_shapes.fill(config_.gluon_z_shape);
}

int IndependentJets::light_quark(Rng& rng) const {
  return 1 + static_cast<int>(random_index(std::array{1.0, 1.0, strange_suppression_}, rng));
}

void IndependentJets::add_jet(int flavour, double plus, const StringConfig& breaks, Hadrons& hadrons, Rng& rng) const {
  EndFlavour end = flavours_.start_jet(flavour, rng);
  Vec4 pt = breaks.endpoint_pt ? break_pt(breaks, rng) : Vec4{};
  for (bool is_first = true; plus > config_.stop_energy; is_first = false) {
    const FlavourSelector::Step step = flavours_.step(end, rng, is_first);
    const double mass = particles_.sample_mass(step.hadron, rng);
    const Vec4 new_pt = break_pt(breaks, rng);
    Vec4 p = pt - new_pt;
    const double mt2 = mass * mass + p.pt2();
    const double taken = plus * hadron_fraction(breaks, end.id, step.next.id, mt2, rng);
    p.z = 0.5 * (taken - mt2 / taken);
    if (p.z > 0 || config_.conservation == Conservation::keep_backward)
      hadrons.push_back({step.hadron, mass, on_shell(p, mass), 0});
    plus -= taken;
    end = step.next;
    pt = new_pt;
  }
}

void IndependentJets::add_gluon_jet(double plus, Hadrons& hadrons, Rng& rng) const {
  const int quark = (rng.coin() ? 1 : -1) * light_quark(rng);
  double z = 1;
  if (config_.gluon_jet >= GluonJet::pair) {
    z = std::cbrt(rng.uniform());  // z^2, and (1 - z)^2 through the sign of the quark
    add_jet(-quark, (1 - z) * plus, gluon_breaks_, hadrons, rng);
  }
  add_jet(quark, z * plus, gluon_breaks_, hadrons, rng);
}

/// So many hadrons with this net flavour, and new quark pairs as needed.
std::vector<int> IndependentJets::combine_at_random(const NetFlavour& net, std::size_t count, Rng& rng) const {
  std::array<std::vector<int>, 2> pools;  // quarks and antiquarks
  for (int quark = pdg::down; quark <= pdg::bottom; ++quark) {
    pools[net[quark] > 0 ? 0 : 1].insert(pools[net[quark] > 0 ? 0 : 1].end(), std::abs(net[quark]), quark);
  }
  for (std::size_t made = fewest_hadrons(net); made < count; ++made) {
    pools[0].push_back(light_quark(rng));
    pools[1].push_back(pools[0].back());
  }
  const auto take = [&](std::vector<int>& pool) {
    const auto chosen = pool.begin() + rng.below(static_cast<int>(pool.size()));
    const int quark = *chosen;
    pool.erase(chosen);
    return quark;
  };
  std::vector<int> ids;
  while (ids.size() < count) {
    const int side = pools[0].size() >= pools[1].size() ? 0 : 1;
    const int sign = 1 - 2 * side;
    const bool is_baryon = pools[0].size() != pools[1].size();
    const int quark = take(pools[side]);
    const int second = take(pools[is_baryon ? side : 1 - side]);
    const int third = is_baryon ? take(pools[side]) : 0;
    const int partner =
        is_baryon ? pdg::diquark(second, third, second == third || rng.accept(vector_diquark_share_) ? 1 : 0) : -second;
    ids.push_back(flavours_.combine(sign * quark, sign * partner, rng));
  }
  return ids;
}

/// The slowest hadrons get new flavours, as many as are needed.
bool IndependentJets::restore_flavour(const Record& record, IndexRange partons, Hadrons& hadrons, Rng& rng) const {
  NetFlavour missing{};
  for (int i = partons.first; i < partons.last; ++i) count_flavour(missing, record[i].id, 1);
  for (const Hadron& hadron : hadrons) count_flavour(missing, hadron.id, -1);
  std::ranges::stable_sort(hadrons, {}, [](const Hadron& hadron) { return hadron.p.p2(); });
  std::size_t replaced = 0;
  for (; fewest_hadrons(missing) > replaced; ++replaced) {
    if (replaced == hadrons.size()) return false;
    count_flavour(missing, hadrons[replaced].id, 1);
  }
  const std::vector<int> ids = combine_at_random(missing, replaced, rng);
  for (std::size_t i = 0; i < replaced; ++i) {
    const double mass = particles_.sample_mass(ids[i], rng);
    hadrons[i] = {ids[i], mass, on_shell(hadrons[i].p, mass), hadrons[i].jet};
  }
  return true;
}

void IndependentJets::add_lone_jet(Record& record, int index, Rng& rng) const {
  const Particle parton = record[index];
  const double plus = parton.p.e + parton.p.p();
  Hadrons hadrons;
  for (int tries = 0; tries < 200 && hadrons.empty(); ++tries)
    parton.id == pdg::gluon ? add_gluon_jet(plus, hadrons, rng) : add_jet(parton.id, plus, quark_breaks_, hadrons, rng);
  const int first = record.size();
  for (const Hadron& hadron : hadrons)
    record.add(
        {.id = hadron.id, .p = Lorentz::z_to(parton.p) * hadron.p, .mass = hadron.mass, .vertex = parton.vertex});
  if (!hadrons.empty()) record.add_vertex(IndexRange::only(index), Status::fragmented, first);
}

Failure IndependentJets::operator()(Record& record, IndexRange partons, Rng& rng) const {
  const Vec4 total = record.momentum(partons);
  const double mass = total.mass();
  std::vector<Vec4> at_rest;
  for (int i = partons.first; i < partons.last; ++i) at_rest.push_back(boost_to_rest(record[i].p, total, mass));
  const Conservation scheme = within_system(config_.conservation);
  Hadrons hadrons;
  for (int tries = 0; tries < 200; ++tries) {
    hadrons.clear();
    for (int jet = 0; jet < partons.size(); ++jet) {
      const std::size_t first = hadrons.size();
      const int id = record[partons.first + jet].id;
      const double plus = at_rest[jet].e + at_rest[jet].p();
      if (id == pdg::gluon) add_gluon_jet(plus, hadrons, rng);
      if (id != pdg::gluon) add_jet(id, plus, quark_breaks_, hadrons, rng);
      const Lorentz turn = Lorentz::z_to(at_rest[jet]);
      for (Hadron& hadron : std::span(hadrons).subspan(first)) hadron = {hadron.id, hadron.mass, turn * hadron.p, jet};
    }
    if (hadrons.size() < 2 || (scheme > Conservation::none && !restore_flavour(record, partons, hadrons, rng)))
      continue;
    if (conserves_all(scheme) && !restore_momentum(hadrons, at_rest, mass, scheme)) continue;

    const int first = record.size();
    for (const Hadron& hadron : hadrons) {
      record.add({.id = hadron.id,
                  .p = boost_from_rest(hadron.p, total, mass),
                  .mass = hadron.mass,
                  .vertex = record[partons.first].vertex});
    }
    record.add_vertex(partons, Status::fragmented, first);
    return Failure::none;
  }
  return Failure::below_hadron_threshold;
}

}  // namespace dodona
