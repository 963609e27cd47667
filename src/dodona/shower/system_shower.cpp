#include "dodona/shower/system_shower.hpp"

#include <algorithm>
#include <optional>

#include "dodona/model/gamma_z.hpp"
#include "dodona/process/annihilation/z_decay.hpp"
#include "dodona/shower/colour_cone.hpp"

namespace dodona {
namespace {

using Kind = DecayCorrection::Kind;
using Role = DipoleParton::Role;

bool is_fermion(int id) { return pdg::is_quark(id) || pdg::is_lepton(id); }

std::optional<DecayCorrection> fixed_correction(const FinalShowerConfig& config) {
  if (config.corrections == 0) return DecayCorrection{Kind::switched_off};
  return config.corrections > 5 ? std::optional(DecayCorrection::from_code(config.corrections, config.parity_mixing))
                                : std::nullopt;
}

bool is_fermion_pair(const Record& record, IndexRange partons) {
  return partons.size() == 2 && is_fermion(record[partons.first].id) && is_fermion(record[partons.first + 1].id);
}

/// A pair of unknown origin is taken to come from a vector.
DecayCorrection pair_correction(const FinalShowerConfig& config, const Record& record, IndexRange partons, int index) {
  if (!is_fermion_pair(record, partons) || !pdg::is_quark(record[index].id)) return {};
  return fixed_correction(config).value_or(DecayCorrection{Kind::vector_to_quarks, 1});
}

/// A pair without a parent, or with a gluino and its gluon, has that of the table in manual 10.2.6 which comes closest.
DecayCorrection sparticle_correction(int parent, int radiator, int sister, const ParticleTable& particles) {
  using Leg = DecayCorrection::Leg;
  const auto leg = [&](int id) {
    const int code = pdg::unsigned_id(id) % 100;
    const int spin = pdg::is_sparticle(id) ? (code > 20 ? 1 : 0) : code < 20 ? 1 : pdg::is_weak_boson(id) ? 2 : 0;
    return Leg{static_cast<std::int8_t>(spin), static_cast<std::int8_t>(particles.colour(id) == 2   ? 8
                                                                        : particles.colour(id) == 0 ? 1
                                                                                                    : 3)};
  };
  std::array legs{parent != 0 ? leg(parent) : Leg(), leg(radiator), leg(sister)};
  if (parent == 0 && legs[1].colours != legs[2].colours)
    legs[0].colours = static_cast<std::int8_t>(legs[2].colours == 1 ? legs[1].colours : 3);
  if (parent == 0) legs[0].twice_spin = static_cast<std::int8_t>((legs[1].twice_spin + legs[2].twice_spin) % 2);
  const int spins = legs[0].twice_spin + legs[1].twice_spin + legs[2].twice_spin;
  if (spins != 0 && spins != 2) legs[0].twice_spin = legs[1].twice_spin = legs[2].twice_spin = 0;
  return {Kind::by_legs, 0.5, legs};
}

Particle moved(const Particle& source, const Lorentz& frame) {
  return {.id = source.id,
          .colour = source.colour,
          .anticolour = source.anticolour,
          .p = frame * source.p,
          .mass = source.mass,
          .spin = source.spin};
}

/// A coloured resonance may have changed its tags by radiating. A junction in its decay takes the new one.
void follow_tags(const Particle& resonance, int index, Record& record) {
  for (const auto line : {&Particle::colour, &Particle::anticolour}) {
    const int before = resonance.*line;
    const int after = record[index].*line;
    if (before == 0 || before == after) continue;
    const auto heir = std::ranges::find(record.end() - resonance.daughters.size(), record.end(), before, line);
    if (heir != record.end()) {
      (*heir).*line = after;
      continue;
    }
    for (Junction& junction : record.junctions()) {
      if (junction.is_anti == (line == &Particle::colour)) std::ranges::replace(junction.colours, before, after);
    }
  }
}

/// Appends the showers of the first partons of the tree, which stand in the record at `partons`. Returns where the
/// line of each one ends.
SmallVector<int, most_initiators> write_system(const ShowerTree& tree, IndexRange partons, const Lorentz& frame,
                                               Record& record) {
  SmallVector<int, most_initiators> ends;
  if (std::ssize(tree) == partons.size()) {
    for (int index = partons.first; index < partons.last; ++index) ends.push_back(index);
    return ends;
  }
  const int first = record.size();
  for (int node = 0; node < partons.size(); ++node) {
    record.add(as_particle(tree[node], frame));
    record[first + node].vertex = record[partons.first].vertex;
  }
  record.add_vertex(partons, Status::outgoing, first);
  for (int node = 0; node < partons.size(); ++node)
    ends.push_back(write_shower(tree, node, frame, first + node, record));
  return ends;
}

/// Of the coupling without gamma5, in the decay of a scalar into quarks.
double even_share(int boson) {
  if (boson == pdg::higgs || boson == pdg::heavy_higgs) return 1;
  return boson == pdg::odd_higgs ? 0 : 0.5;
}

}  // namespace

SystemShower::SystemShower(const Config& config, const Model& model, double scattering_lambda, double decay_lambda)
    : config_(config.final_shower),
      has_dipoles_(config.has_dipole_shower()),
      showers_sisters_(config.initial_shower.side_showers != SideShowers::off),
      has_jets_in_z_decays_(config.annihilation.has_jets_in_z_decays() && config.source == Source::collisions),
      gamma_z_(config.process.gamma_z),
      model_(model),
      scattering_(config, scattering_lambda, model.particles),
      decay_(config, decay_lambda, model.particles),
      scattering_dipoles_(config, scattering_lambda, model.particles),
      decay_dipoles_(config, decay_lambda, model.particles) {}

SystemShower::Products SystemShower::add_system(const Job& job, const InitialCascade& cascade, const Lorentz& frame,
                                                int first_initiator, double hardness2, Role role) const {
  Record& record = job.record;
  std::vector<DipoleParton>& dipoles = job.memory.dipoles.partons;
  int sister = record.size() + 1;
  write_cascade(cascade, frame, first_initiator, record);
  for (auto emission = cascade.emissions.rbegin(); has_dipoles_ && emission != cascade.emissions.rend();
       ++emission, sister += 2)
    dipoles.push_back({sister, Role::emitted, showers_sisters_ ? emission->pt2 : 0});

  const Products products{record.size(), static_cast<int>(dipoles.size()), frame * cascade.hard_frame};
  const IndexRange sources = job.hard[0].daughters;
  for (int source = sources.first; source < sources.last; ++source) record.add(moved(job.hard[source], products.frame));
  record.add_vertex({products.first - 2, products.first}, role == Role::hard ? Status::incoming : Status::scattered,
                    products.first);
  if (has_dipoles_) {
    add_dipoles(job, sources, products.first, std::min(1.0, config_.scale_factor) * hardness2, role);
    return products;
  }
  const int showered = sources.size() == 1 ? 0 : job.showers_all ? sources.size() : 2;
  if (showered > 0)
    shower_sisters(job, {sources.first, sources.first + showered}, products.first, products.frame,
                   std::sqrt(config_.scale_factor * hardness2), false);
  for (int i = showered; i < sources.size(); ++i) add_decay(job, sources.first + i, products.first + i, products.frame);
  return products;
}

void SystemShower::finish(const Job& job, const Products& products) const {
  if (!has_dipoles_) return;
  if (config_.on) scattering_dipoles_(job.memory.dipoles, job.record, job.rng);
  decay_after_dipoles(job, job.hard[0].daughters, products.first_dipole, products.frame);
}

/// The copies of the sources stand in the record from `first` on.
void SystemShower::add_dipoles(const Job& job, IndexRange sources, int first, double highest_pt2, Role role) const {
  std::vector<DipoleParton>& dipoles = job.memory.dipoles.partons;
  const auto first_dipole = static_cast<int>(dipoles.size());
  const bool has_pair = sources.size() == 2 || (sources.size() > 2 && role == Role::hard && !job.showers_all);
  for (int i = 0; i < sources.size(); ++i) {
    DipoleParton& parton = dipoles.emplace_back(DipoleParton{first + i, role, highest_pt2});
    if (!has_pair || i >= 2) continue;
    parton.sister = first_dipole + 1 - i;
    if (role == Role::further) continue;
    parton.correction = correction(job.hard, sources.first, i);
    parton.corrects_photon =
        config_.corrections != 0 && is_fermion(job.record[first].id) && is_fermion(job.record[first + 1].id);
  }
}

/// Each resonance takes its products along from where the hard process had it to where the shower has left it.
void SystemShower::decay_after_dipoles(const Job& job, IndexRange sources, int first_dipole,
                                       const Lorentz& frame) const {
  SmallVector<int, most_initiators> ends;  // the next shower reuses the dipoles
  for (int i = 0; i < sources.size(); ++i) ends.push_back(job.memory.dipoles.partons[first_dipole + i].source);
  for (int i = 0; i < sources.size(); ++i) {
    const Particle& source = job.hard[sources.first + i];
    if (source.daughters.empty()) continue;
    add_decay(job, sources.first + i, ends[i],
              Lorentz::from_rest(job.record[ends[i]].p, source.mass) * Lorentz::to_rest(frame * source.p, source.mass) *
                  frame);
  }
}

void SystemShower::add_decay(const Job& job, int source, int index, const Lorentz& frame) const {
  const Particle& resonance = job.hard[source];
  if (resonance.daughters.empty()) return;
  const int first = job.record.size();
  const Vec4 vertex = job.record[index].vertex + resonance.lifetime / resonance.mass * job.record[index].p;
  for (int daughter = resonance.daughters.first; daughter < resonance.daughters.last; ++daughter)
    job.record[job.record.add(moved(job.hard[daughter], frame))].vertex = vertex;
  follow_tags(resonance, index, job.record);
  job.record[index].lifetime = resonance.lifetime;
  job.record.add_vertex(IndexRange::only(index), resonance.status, first);
  if (has_jets_in_z_decays_ && is_hadronic_z_decay(job.hard)) return;
  if (!has_dipoles_) {
    shower_sisters(job, resonance.daughters, first, frame, resonance.mass, true);
    return;
  }
  job.memory.dipoles.partons.clear();
  add_dipoles(job, resonance.daughters, first, HUGE_VAL, Role::decay_product);
  if (config_.on && job.showers_decays) decay_dipoles_(job.memory.dipoles, job.record, job.rng);
  decay_after_dipoles(job, resonance.daughters, 0, frame);
}

/// The copies of the sources stand in the record from `first` on.
void SystemShower::shower_sisters(const Job& job, IndexRange sources, int first, const Lorentz& frame,
                                  double largest_mass, bool is_decay) const {
  const Vec4 total = job.hard.momentum(sources);
  const Lorentz to_rest = Lorentz::to_rest(total, is_decay ? largest_mass : total.mass());
  const Lorentz from_rest = frame * to_rest.inverse();

  job.memory.tree.clear();
  for (int i = 0; i < sources.size(); ++i) {
    ShowerParton parton = shower_initiator(job.record[first + i], to_rest * job.hard[sources.first + i].p);
    if (sources.size() == 2) parton.correction = correction(job.hard, sources.first, i);
    parton.corrects_photon = config_.corrections != 0 && is_fermion_pair(job.hard, sources);
    parton.cone = first_cone(job.hard, sources.first + i, is_decay, job.rng);
    job.memory.tree.push_back(parton);
  }
  if (config_.on && (job.showers_decays || !is_decay))
    (is_decay ? decay_ : scattering_).evolve_system(job.memory.tree, 0, largest_mass, job.record, job.rng);
  const auto ends = write_system(job.memory.tree, {first, first + sources.size()}, from_rest, job.record);

  const Lorentz back = from_rest.inverse();
  for (int i = 0; i < sources.size(); ++i) {
    const Particle& source = job.hard[sources.first + i];
    if (source.daughters.empty()) continue;
    const Lorentz recoil = Lorentz::from_rest(back * job.record[ends[i]].p, source.mass) *
                           Lorentz::to_rest(to_rest * source.p, source.mass);
    add_decay(job, sources.first + i, ends[i], from_rest * recoil * to_rest);
  }
}

ColourCone SystemShower::first_cone(const Record& hard, int source, bool is_decay, Rng& rng) const {
  const int option = static_cast<int>(config_.first_cone);
  if (option == 0 || (is_decay && config_.first_cone < FirstCone::azimuth_in_decays)) return {};
  ColourCone cone = is_decay ? decay_cone(hard, source) : colour_cone(hard, source, rng);
  cone.is_limit = option % 3 != static_cast<int>(FirstCone::azimuth);
  cone.shapes_azimuth = option % 3 != static_cast<int>(FirstCone::angle);
  return cone;
}

/// Where the source is no known decay, the pair takes the correction of its closest analogue (manual 10.2.6).
DecayCorrection SystemShower::correction(const Record& hard, int first_source, int radiator) const {
  const int id = hard[first_source + radiator].id;
  const int sister = hard[first_source + 1 - radiator].id;
  if (pdg::is_sparticle(id) || pdg::is_sparticle(sister)) {
    const IndexRange mothers = hard[first_source].mothers;
    if (!hard[first_source + radiator].is_coloured()) return {};
    return fixed_correction(config_).value_or(
        sparticle_correction(mothers.size() == 1 ? hard[mothers.first].id : 0, id, sister, model_.particles));
  }
  if (pdg::is_heavy_triplet(id)) return {Kind::eikonal};
  if (!pdg::is_quark(id)) return {};
  if (const auto fixed = fixed_correction(config_)) return *fixed;
  const Particle& product = hard[first_source];
  const auto is_scalar = [&](int code) {
    return model_.resonances.is_known(code) && model_.resonances.rules(code).twice_spin == 0;
  };
  if (product.mothers.size() == 1 && pdg::is_sparticle(hard[product.mothers.first].id))
    return sparticle_correction(hard[product.mothers.first].id, id, sister, model_.particles);
  if (is_scalar(sister) && !pdg::is_octet_onium(sister)) return {Kind::quark_to_quark_and_scalar};
  if (!pdg::is_quark(sister)) return {Kind::quark_to_quark_and_vector};
  if (product.mothers.size() != 1) return {Kind::vector_to_quarks, 1};
  const Particle& boson = hard[product.mothers.first];
  if (is_scalar(boson.id)) return {Kind::scalar_to_quarks, even_share(boson.id)};
  if (boson.id != pdg::z_boson) return {Kind::vector_to_quarks, 0.5};

  const bool from_fermions = boson.mothers.size() == 2 && hard[0].daughters.size() == 1 && is_fermion(hard[0].id);
  const double z_mass = model_.particles.mass(pdg::z_boson);
  const GammaZ exchange(model_.couplings, from_fermions ? GammaZ::Source{gamma_z_, hard[0].id} : GammaZ::Source{},
                        square(boson.mass), z_mass,
                        model_.resonances.nominal_width(pdg::z_boson) * boson.mass / z_mass);
  const GammaZ::Strengths strengths = exchange.to(product.id);
  return {Kind::vector_to_quarks, strengths.vector / (strengths.vector + strengths.axial)};
}

void SystemShower::shower_partons(Record& record, IndexRange partons, double largest_mass, ShowerMemory& memory,
                                  Rng& rng) const {
  if (!config_.is_pt_ordered()) {
    shower_at_rest(decay_, record, partons, largest_mass, memory.tree, rng);
    return;
  }
  std::vector<DipoleParton>& dipoles = memory.dipoles.partons;
  dipoles.clear();
  for (int index = partons.first; index < partons.last; ++index) {
    DipoleParton& parton = dipoles.emplace_back(DipoleParton{index, Role::decay_product, 0.25 * square(largest_mass)});
    if (partons.size() == 2) parton.sister = partons.last - 1 - index;
    parton.corrects_photon = is_fermion_pair(record, partons) && config_.corrections != 0;
    parton.correction = pair_correction(config_, record, partons, index);
  }
  decay_dipoles_(memory.dipoles, record, rng);
}

void SystemShower::shower_further(Record& record, int first, double largest_mass, ShowerMemory& memory,
                                  Rng& rng) const {
  shower_at_rest(scattering_, record, {first, first + 2}, largest_mass, memory.tree, rng);
}

void SystemShower::shower_struck_quark(Record& record, int quark, double q, ShowerMemory& memory, Rng& rng) const {
  if (has_dipoles_) {
    memory.dipoles.partons = {{quark, Role::hard, q * q}, {quark + 1, Role::hard, 0}};
    decay_dipoles_(memory.dipoles, record, rng);
    return;
  }
  const IndexRange pair{quark, quark + 2};
  const Vec4 total = record.momentum(pair);
  const double mass = total.mass();
  ShowerTree& tree = memory.tree;
  tree.clear();
  for (const int index : {quark, quark + 1})
    tree.push_back(shower_initiator(record[index], boost_to_rest(record[index].p, total, mass)));
  tree.back().is_silent = true;
  decay_.evolve_system(tree, 0, 2 * q, record, rng);
  write_system(tree, pair, Lorentz::from_rest(total, mass), record);
}

void SystemShower::shower_at_rest(const FinalShower& shower, Record& record, IndexRange partons, double largest_mass,
                                  ShowerTree& tree, Rng& rng) const {
  const Vec4 total = record.momentum(partons);
  const double mass = total.mass();
  tree.clear();
  for (int index = partons.first; index < partons.last; ++index) {
    tree.push_back(shower_initiator(record[index], boost_to_rest(record[index].p, total, mass)));
    tree.back().correction = pair_correction(config_, record, partons, index);
    tree.back().corrects_photon = is_fermion_pair(record, partons) && config_.corrections != 0;
  }
  shower.evolve_system(tree, 0, largest_mass, record, rng);
  write_system(tree, partons, Lorentz::from_rest(total, mass), record);
}

void SystemShower::shower_daughters(Record& record, int parent, ShowerMemory& memory, Rng& rng) const {
  IndexRange partons = record[parent].daughters;
  while (!record[partons.first].is_coloured()) ++partons.first;
  shower_partons(record, partons, HUGE_VAL, memory, rng);
}

}  // namespace dodona
