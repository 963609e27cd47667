#include "dodona/generator/fermion_showers.hpp"

#include <fmt/format.h>

#include "dodona/core/error.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/generator/hard_system.hpp"
#include "dodona/generator/record_checks.hpp"
#include "dodona/shower/four_partons.hpp"

namespace dodona {
namespace {

using Pair = std::array<int, 2>;

/// The final entries but for photons, of which there must be `count`.
std::vector<int> find_entries(const Record& record, std::size_t count, const ParticleTable& particles) {
  std::vector<int> entries;
  for (int index = 0; index < record.size(); ++index) {
    if (!record[index].is_final()) continue;
    check_entries(record, IndexRange::only(index), particles);
    if (record[index].id != pdg::photon) entries.push_back(index);
  }
  if (entries.size() != count)
    throw Error(fmt::format("expected {} final entries beside photons, but found {}", count, entries.size()));
  return entries;
}

std::vector<int> find_fermions(const Record& record, std::size_t count, const ParticleTable& particles) {
  std::vector<int> fermions = find_entries(record, count, particles);
  for (std::size_t i = 0; i < count; ++i) {
    const int id = (i % 2 == 0 ? 1 : -1) * record[fermions[i]].id;
    if (id < 0 || (id > pdg::bottom && !pdg::is_lepton(id)))
      throw Error(fmt::format("entry {} must be a lepton or a quark up to b; each fermion stands before an antifermion",
                              fermions[i]));
  }
  return fermions;
}

bool can_pair(const Record& record, Pair pair) {
  return pdg::is_quark(record[pair[0]].id) == pdg::is_quark(record[pair[1]].id);
}

/// The hard process that the fermions are taken to come from: a resonance for each pair.
class Resonant {
 public:
  explicit Resonant(Record& record) : record_(record) {
    for (const int id : {pdg::electron, -pdg::electron}) hard_.add({.id = id});
  }

  /// With `bottoms`, the pairs are the W bosons of two top quarks.
  bool shower(const Stages& stages, std::span<const Pair> pairs, std::optional<Pair> bottoms, Workspace& workspace) {
    std::vector<Particle> bosons;
    for (const Pair& pair : pairs) bosons.push_back(boson_of(pair));
    const int first_copy = record_.size();
    if (bottoms) {
      add_tops(*bottoms, bosons);
    } else {
      add_products({0, 2}, bosons);
    }
    const int first_boson = hard_.size() - static_cast<int>(pairs.size()) - (bottoms ? 1 : 0);
    for (int i = 0; const Pair& pair : pairs)
      add_products(IndexRange::only(first_boson + (bottoms ? 2 : 1) * i++), quarks_of(pair));

    const int first = record_.size();
    for (int index = 2; index < hard_[0].daughters.last; ++index) {
      Particle& resonance = record_[record_.add(hard_[index])];
      resonance.status = Status::final;
      resonance.daughters = {};
      resonance.vertex = record_[first_copy].vertex;
    }
    record_.add_vertex({first_copy, first}, Status::incoming, first);
    return HardSystem(stages).add_decays(hard_, first, record_, workspace);
  }

 private:
  [[nodiscard]] Particle boson_of(Pair pair) const {
    const Particle& a = record_[pair[0]];
    const Particle& b = record_[pair[1]];
    const int charge3 = pdg::parton_charge3(a.id) + pdg::parton_charge3(b.id);
    const Vec4 p = a.p + b.p;
    if (!can_pair(record_, pair) || !(p.mass() > (1 + 1e-9) * (a.mass + b.mass)))
      throw Error(fmt::format("entries {} and {} form no colour singlet with room for a shower", pair[0], pair[1]));
    return {.id = charge3 == 0 ? pdg::z_boson : pdg::sign(charge3) * pdg::w_boson, .p = p, .mass = p.mass()};
  }

  /// Moves a pair from the record to the hard process, with a colour line between two quarks.
  std::vector<Particle> quarks_of(Pair pair) {
    const int tag = pdg::is_quark(record_[pair[0]].id) ? record_.new_colour() : 0;
    std::vector<Particle> result;
    for (const int index : pair) {
      const Particle& fermion = record_[record_.add_copy(index)];
      result.push_back({.id = fermion.id,
                        .colour = fermion.id > 0 ? tag : 0,
                        .anticolour = fermion.id < 0 ? tag : 0,
                        .p = fermion.p,
                        .mass = fermion.mass});
    }
    return result;
  }

  void add_products(IndexRange mothers, const std::vector<Particle>& products) {
    const int first = hard_.size();
    for (const Particle& product : products) hard_.add(product);
    hard_.add_vertex(mothers, mothers.size() == 2 ? Status::incoming : Status::resonance, first);
  }

  void add_tops(Pair pair, const std::vector<Particle>& bosons) {
    if (!pdg::is_quark(record_[pair[0]].id) || !can_pair(record_, pair) || bosons[0].id != pdg::w_boson ||
        bosons[1].id != -pdg::w_boson)
      throw Error("a top pair needs b and bbar, the products of a W+, and those of a W-, in that order");
    const std::vector<Particle> bottoms = quarks_of(pair);
    std::vector<Particle> tops = bottoms;
    for (const int i : {0, 1}) {
      tops[i].id = i == 0 ? pdg::top : -pdg::top;
      tops[i].p += bosons[i].p;
      tops[i].mass = tops[i].p.mass();
    }
    add_products({0, 2}, tops);
    for (const int i : {0, 1}) add_products(IndexRange::only(2 + i), {bottoms[i], bosons[i]});
  }

  Record& record_;
  Record hard_;
};

double direct_share(const FourFermionAmplitudes& amplitudes) {
  using enum FourFermionAmplitudes::Interference;
  const auto [total, first, second, favoured] = amplitudes;
  if (!(std::min(first, second) >= 0 && first + second > 0 && (favoured == neither || total > 0)))
    throw Error("the squared amplitudes must not be negative, nor all zero");
  if (favoured == neither) return first / (first + second);
  return (favoured == direct ? std::max(first, total - second) : std::min(first, total - second)) / total;
}

}  // namespace

void shower_two_fermions(const Stages& stages, Record& record, Workspace& workspace) {
  const std::vector<int> f = find_fermions(record, 2, stages.model.particles);
  Resonant(record).shower(stages, std::array<Pair, 1>{{{f[0], f[1]}}}, std::nullopt, workspace);
}

bool shower_four_fermions(const Stages& stages, const FourFermionAmplitudes& amplitudes, Record& record,
                          Workspace& workspace) {
  const std::vector<int> f = find_fermions(record, 4, stages.model.particles);
  const bool is_direct = !can_pair(record, {f[0], f[3]}) ||
                         (can_pair(record, {f[0], f[1]}) && workspace.rng.accept(direct_share(amplitudes)));
  const std::array pairs{Pair{f[0], f[is_direct ? 1 : 3]}, Pair{f[2], f[is_direct ? 3 : 1]}};
  return Resonant(record).shower(stages, pairs, std::nullopt, workspace);
}

void shower_six_fermions(const Stages& stages, const SixFermionOdds& odds, Record& record, Workspace& workspace) {
  const std::vector<int> f = find_fermions(record, 6, stages.model.particles);
  if (!Window{0, 1}.contains(odds.top)) throw Error("the chance of a top pair must lie from 0 to 1");
  if (workspace.rng.accept(odds.top)) {
    Resonant(record).shower(stages, std::array{Pair{f[2], f[3]}, Pair{f[4], f[5]}}, Pair{f[0], f[1]}, workspace);
    return;
  }
  std::array<std::array<Pair, 3>, 6> pairings{};
  std::array<double, 6> weights = odds.pairings;
  std::array antifermions{f[1], f[3], f[5]};
  for (std::size_t i = 0; i < pairings.size(); ++i, std::ranges::next_permutation(antifermions)) {
    pairings[i] = {{{f[0], antifermions[0]}, {f[2], antifermions[1]}, {f[4], antifermions[2]}}};
    if (!std::ranges::all_of(pairings[i], [&](Pair pair) { return can_pair(record, pair); })) weights[i] = 0;
  }
  if (!(std::ranges::min(weights) >= 0 && std::ranges::max(weights) > 0))
    throw Error("no pairing of quarks with quarks and leptons with leptons has a positive chance");
  Resonant(record).shower(stages, pairings[random_index(weights, workspace.rng)], std::nullopt, workspace);
}

void shower_four_partons(const Stages& stages, double largest_mass, Record& record, Workspace& workspace) {
  const std::vector<int> entries = find_entries(record, 4, stages.model.particles);
  const auto is_pair = [&](int first) {
    const int id = record[entries[first]].id;
    return id > 0 && id <= pdg::bottom && record[entries[first + 1]].id < 0 &&
           record[entries[first + 1]].id >= -pdg::bottom;
  };
  const bool has_gluons = record[entries[2]].id == pdg::gluon && record[entries[3]].id == pdg::gluon;
  if (!is_pair(0) || !(has_gluons || (is_pair(2) && record[entries[2]].id == -record[entries[3]].id)))
    throw Error("the partons must be q qbar g g or q qbar q' qbar', in that order");
  const int first = record.size();
  for (const int index : entries) record.add_copy(index);
  const bool is_given = largest_mass >= stages.config.final_shower.qcd_cutoff;
  shower_four_partons(stages.system_shower.decay_shower(), record, first, is_given ? largest_mass : 0,
                      workspace.showers.tree, workspace.rng);
}

}  // namespace dodona
