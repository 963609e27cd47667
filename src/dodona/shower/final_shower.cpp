#include "dodona/shower/final_shower.hpp"

#include <algorithm>

#include "dodona/core/samplers.hpp"

namespace dodona {
namespace {

double opening_angle2(const ShowerParton& parton) {
  return square(parton.mass / parton.energy) / (parton.z * (1 - parton.z));
}

/// The unit vector across `axis` along which the first daughter leaves.
Vec4 transverse_direction(const ShowerParton& parton, const Vec4& axis, const Vec4& partner, Azimuth effects,
                          Rng& rng) {
  const ColourCone& cone = parton.cone;
  const Vec4 normal = cross3(axis, partner);
  if (normal.p2() <= 1e-24 * partner.p2()) return Lorentz::z_to(axis) * random_azimuth(rng);

  // The emitted gluon, or the softer of two, is drawn towards the colour partner as the eikonal dipole has it:
  // 1 + (1 - h^2) / (1 + h^2 - 2 h cos phi), with h its angle over that of the partner.
  double attraction = 0;
  if (parton.emitted == pdg::gluon &&
      (cone.is_from_scattering ? cone.shapes_azimuth : effects >= Azimuth::interference)) {
    const bool is_first = parton.id == pdg::gluon && parton.z < 0.5;
    const double h = (is_first ? 1 - parton.z : parton.z) * std::sqrt(opening_angle2(parton) / cone.angle2);
    attraction = (is_first ? 1 : -1) * std::min(0.95, h);
  }
  const bool is_polarized = parton.polarization != 0 && (effects == Azimuth::polarization || effects == Azimuth::both);
  const double asymmetry = !is_polarized ? 0 : parton.polarization * analysing_power(parton.emitted, parton.z);
  Vec4 phi;
  do {
    // The Moebius map (w + h) / (1 + h w) of a uniform phase w gives the second term.
    const double pull = attraction != 0 && rng.coin() ? attraction : 0;
    const Vec4 w = random_azimuth(rng);
    phi = (1 / (1 + pull * pull + 2 * pull * w.x)) * Vec4{(1 + pull * pull) * w.x + 2 * pull, (1 - pull * pull) * w.y};
  } while (asymmetry != 0 && !rng.accept((1 + asymmetry * (2 * phi.x * phi.x - 1)) / (1 + std::abs(asymmetry))));
  const Vec4 out_of_plane = direction(normal);
  return phi.x * cross3(out_of_plane, axis) + phi.y * out_of_plane;
}

void assign_flavours(const ShowerParton& mother, ShowerParton& b, ShowerParton& c, Record& record, Rng& rng) {
  b.id = mother.id;
  b.colour = mother.colour;
  b.anticolour = mother.anticolour;
  c.id = mother.emitted;
  if (mother.emitted == pdg::photon) return;
  // The emitted parton takes over one colour line of the mother.
  const bool takes_colour = mother.colour != 0 && (mother.anticolour == 0 || rng.coin());
  const int new_line = mother.emitted == pdg::gluon ? record.new_colour() : 0;
  c.colour = takes_colour ? mother.colour : new_line;
  c.anticolour = takes_colour ? new_line : mother.anticolour;
  (takes_colour ? b.colour : b.anticolour) = new_line;
  if (mother.emitted != pdg::gluon) {
    c.id = takes_colour ? mother.emitted : -mother.emitted;
    b.id = -c.id;
  }
}

/// Scales all three-momenta by one factor, so that the energies add up to `total_mass`.
void share_energy(std::span<ShowerParton> partons, double total_mass) {
  if (partons.size() == 2) {
    partons[0].energy = (square(total_mass) + square(partons[0].mass) - square(partons[1].mass)) / (2 * total_mass);
    partons[1].energy = total_mass - partons[0].energy;
    return;
  }
  double factor2 = 0;  // Newton's method approaches the root of this concave function from below
  for (int step = 0; step < 100; ++step) {
    double sum = 0;
    double slope = 0;
    for (ShowerParton& parton : partons) {
      parton.energy = std::sqrt(square(parton.mass) + (factor2 + 1e-30) * parton.p.p2());
      sum += parton.energy;
      slope += 0.5 * parton.p.p2() / parton.energy;
    }
    if (total_mass - sum < 1e-14 * total_mass) return;
    factor2 += (total_mass - sum) / slope;
  }
}

Vec4 along(const Vec4& axis, const ShowerParton& parton) {
  Vec4 p = clamped_sqrt((parton.energy - parton.mass) * (parton.energy + parton.mass)) * axis;
  p.e = parton.energy;
  return p;
}

}  // namespace

/// Partons are evolved apart. While their masses or their z values do not fit together, the one that is furthest
/// off its mass shell, among those at fault, is evolved further (manual 10.2.3, 10.2.4).
template <class Energies>
void FinalShower::evolve_together(std::span<ShowerParton> partons, double total_mass, const Energies& set_energies,
                                  Rng& rng) const {
  for (ShowerParton& parton : partons) {
    if (!parton.is_forced) evolve_(parton, rng);
  }
  for (;;) {
    double mass_sum = 0;
    for (const ShowerParton& parton : partons) mass_sum += parton.mass;
    SmallVector<double, most_initiators> nominal_energies;
    for (const ShowerParton& parton : partons) nominal_energies.push_back(parton.energy);
    const bool too_heavy = mass_sum >= total_mass || !set_energies();

    ShowerParton* worst = nullptr;
    for (ShowerParton& parton : partons) {
      if (!parton.branches() || parton.is_forced || (!too_heavy && evolve_.has_valid_z(parton))) continue;
      if (worst == nullptr || parton.mass * worst->largest_mass > worst->mass * parton.largest_mass) worst = &parton;
    }
    if (worst == nullptr) return;
    for (std::size_t i = 0; i < partons.size(); ++i) partons[i].energy = nominal_energies[i];
    evolve_(*worst, rng);
  }
}

void FinalShower::evolve_system(ShowerTree& tree, int first, double largest_mass, Record& record, Rng& rng) const {
  const std::span partons = std::span(tree).subspan(first);
  double total_mass = 0;
  for (const ShowerParton& parton : partons) total_mass += parton.energy;
  for (ShowerParton& parton : partons) parton.mass = parton.largest_mass = std::min(largest_mass, total_mass);
  if (partons.size() == 2) {
    for (const int i : {0, 1}) {
      if (config_.limits_first_angles) partons[i].cone.imposed2 = square(config_.first_angles[i]);
      partons[i].pair_mass = total_mass;
      partons[i].spectator_mass = partons[1 - i].shell_mass;
      partons[i].spectator_charge3 = pdg::parton_charge3(partons[1 - i].id);
    }
  }
  const auto set_energies = [&] {
    share_energy(partons, total_mass);
    return true;
  };
  evolve_together(partons, total_mass, set_energies, rng);
  if (std::ranges::none_of(partons, &ShowerParton::branches)) return;
  for (ShowerParton& parton : partons) parton.p = along(direction(parton.p), parton);
  branch_all(tree, first, record, rng);
}

void FinalShower::evolve_single(ShowerTree& tree, double largest_mass, Record& record, Rng& rng) const {
  ShowerParton& parton = tree.back();
  parton.mass = std::min(largest_mass, parton.energy);
  evolve_(parton, rng);
  parton.p = along({0, 0, 1, 0}, parton);
  branch_all(tree, static_cast<int>(tree.size()) - 1, record, rng);
}

void FinalShower::evolve_history(ShowerTree& tree, double largest_mass, Record& record, Rng& rng) const {
  evolve_sisters(tree, 0, {}, largest_mass, rng);
  branch_all(tree, 0, record, rng);
}

/// `frame` takes the two from where the history has them to where their mother has gone.
void FinalShower::evolve_sisters(ShowerTree& tree, int first, const Lorentz& frame, double largest_mass,
                                 Rng& rng) const {
  const std::span sisters = std::span(tree).subspan(first, 2);
  const double mass = (sisters[0].p + sisters[1].p).mass();
  const Lorentz to_rest = Lorentz::to_rest(sisters[0].p + sisters[1].p, mass);
  const Lorentz from_rest = frame * to_rest.inverse();
  const std::array before{to_rest * sisters[0].p, to_rest * sisters[1].p};
  for (const int i : {0, 1}) sisters[i].energy = (from_rest * before[i]).e;
  for (ShowerParton& parton : sisters) {
    if (parton.is_forced) continue;
    parton.mass = parton.largest_mass = std::min({largest_mass, mass, parton.energy});
    if (first > 0)
      parton.cone = {.angle2 = square(mass) / (sisters[0].energy * sisters[1].energy),
                     .is_limit = config_.coherence != Coherence::none};
  }
  std::array<Vec4, 2> after = before;
  const auto set_energies = [&] {
    const double momentum = decay_momentum(mass, sisters[0].mass, sisters[1].mass);
    for (const int i : {0, 1}) {
      after[i] = on_shell(momentum * direction(before[i]), sisters[i].mass);
      sisters[1 - i].cone.partner = sisters[i].p = from_rest * after[i];
      sisters[i].energy = sisters[i].p.e;
    }
    return true;
  };
  evolve_together(sisters, mass, set_energies, rng);
  for (const int i : {0, 1}) {
    if (!sisters[i].is_forced) continue;
    const Lorentz shift = Lorentz::from_rest(after[i], sisters[i].mass) * Lorentz::to_rest(before[i], sisters[i].mass);
    evolve_sisters(tree, sisters[i].first_daughter, from_rest * shift * to_rest, largest_mass, rng);
  }
}

void FinalShower::branch_all(ShowerTree& tree, int first, Record& record, Rng& rng) const {
  for (int index = first; index < std::ssize(tree); ++index) {
    if (tree[index].branches() && !tree[index].is_forced) branch(tree, index, record, rng);
  }
}

void FinalShower::branch(ShowerTree& tree, int index, Record& record, Rng& rng) const {
  tree[index].first_daughter = static_cast<int>(tree.size());
  tree.resize(tree.size() + 2);
  const ShowerParton& mother = tree[index];
  const std::span daughters = std::span(tree).last(2);
  ShowerParton& b = daughters[0];
  ShowerParton& c = daughters[1];
  b.mother = c.mother = index;
  assign_flavours(mother, b, c, record, rng);
  prepare_daughters(mother, daughters);

  const double z = mother.z;
  const auto set_energies = [&] {
    const std::array masses2{square(b.mass), square(c.mass)};
    if (evolve_.is_constrained() && branching_pt2_p2(square(mother.mass), mother.divided_energy(), z, masses2) < 0)
      return false;
    if (b.local_mass > 0) {
      b.local_energy = 0.5 * (mother.mass + (masses2[0] - masses2[1]) / mother.mass);
      c.local_energy = mother.mass - b.local_energy;
    } else if (!evolve_.is_constrained()) {
      const auto [from_b, from_c] = mass_shifts(mother.mass, b.mass, c.mass);
      b.energy = mother.energy * (z * (1 - from_b) + (1 - z) * from_c);
      c.energy = mother.energy * ((1 - z) * (1 - from_c) + z * from_b);
    }
    return true;
  };
  evolve_together(daughters, mother.mass, set_energies, rng);
  set_momenta(tree, index, rng);
}

void FinalShower::prepare_daughters(const ShowerParton& mother, std::span<ShowerParton> daughters) const {
  const ColourCone cone = mother.emitted == pdg::photon ? mother.cone
                                                        : ColourCone{.angle2 = opening_angle2(mother),
                                                                     .is_limit = config_.coherence != Coherence::none};
  for (const int i : {0, 1}) {
    ShowerParton& daughter = daughters[i];
    const double fraction = i == 0 ? mother.z : 1 - mother.z;
    daughter.shell_mass = daughter.id == mother.id ? mother.shell_mass : evolve_.shell_mass(daughter.id);
    daughter.energy = fraction * mother.energy;
    daughter.largest_mass = std::min(mother.mass, fraction * mother.divided_energy());
    daughter.cone = cone;
    daughter.cone.imposed2 = HUGE_VAL;
    if (config_.energy_fraction <= EnergyFraction::local) daughter.local_mass = mother.mass;
    if (daughter.id == pdg::gluon && config_.gluon_model != GluonModel::scalar)
      daughter.polarization = production_polarization(mother.id, fraction);
  }
  // Each leaves room for the effective mass of its sister.
  for (const int i : {0, 1}) {
    daughters[i].mass =
        std::min(daughters[i].largest_mass, mother.mass - evolve_.effective_mass(daughters[1 - i], mother));
  }
  if (mother.id != pdg::gluon) {
    daughters[0].is_primary = mother.is_primary;
    if (mother.is_primary && mother.emitted == pdg::gluon && config_.coherence >= Coherence::intermediate)
      daughters[0].cone.is_limit = false;
    daughters[0].correction = mother.correction;
    daughters[0].spectator_mass = mother.spectator_mass;
  }
}

/// The daughters take the energy fractions z and 1 - z. Unless z is constrained they are massless at first, and then
/// trade momentum for their masses.
void FinalShower::set_momenta(ShowerTree& tree, int index, Rng& rng) const {
  const ShowerParton& mother = tree[index];
  ShowerParton& b = tree[mother.first_daughter];
  ShowerParton& c = tree[mother.first_daughter + 1];
  const bool is_local = mother.local_mass > 0;
  const Vec4& frame = tree[mother.mother].p;
  const Vec4 p = is_local ? boost_to_rest(mother.p, frame, mother.local_mass) : mother.p;
  // In a local frame the sister lies straight behind, and the motion of that frame marks their plane.
  const Vec4 partner = is_local ? frame : mother.cone.partner;

  const Vec4 axis = direction(p);
  const double mass2 = square(mother.mass);
  const double energy = mother.divided_energy();
  const double momentum = std::max(p.p(), 1e-10 * mother.mass);
  const auto masses2 = evolve_.is_constrained() ? std::array{square(b.mass), square(c.mass)} : std::array{0.0, 0.0};
  const double pt = clamped_sqrt(branching_pt2_p2(mass2, energy, mother.z, masses2)) / momentum;
  c.p = ((1 - mother.z) * square(energy) - 0.5 * (mass2 + masses2[1] - masses2[0])) / momentum * axis -
        pt * transverse_direction(mother, axis, partner, config_.azimuth, rng);
  c.p.e = (1 - mother.z) * energy;
  if (!evolve_.is_constrained()) {
    const auto [from_b, from_c] = mass_shifts(mother.mass, b.mass, c.mass);
    c.p = (1 - from_c) * c.p + from_b * (p - c.p);
  }
  if (is_local) c.p = boost_from_rest(c.p, frame, mother.local_mass);
  b.p = mother.p - c.p;
  b.cone.partner = mother.emitted == pdg::photon ? mother.cone.partner : c.p;
  c.cone.partner = b.p;
}

int write_shower(const ShowerTree& tree, int node, const Lorentz& frame, int index, Record& record) {
  const ShowerParton& parton = tree[node];
  if (!parton.branches()) return index;
  const int first = record.add(as_particle(tree[parton.first_daughter], frame));
  record.add(as_particle(tree[parton.first_daughter + 1], frame));
  record[first].vertex = record[first + 1].vertex = record[index].vertex;
  record.add_vertex(IndexRange::only(index), Status::branched, first);
  write_shower(tree, parton.first_daughter + 1, frame, first + 1, record);
  return write_shower(tree, parton.first_daughter, frame, first, record);
}

}  // namespace dodona
