#include "dodona/shower/final_shower.hpp"

#include <algorithm>

#include "dodona/core/samplers.hpp"

namespace dodona {
namespace {

double opening_angle2(const ShowerParton& parton) {
  return square(parton.mass / parton.energy) / (parton.z * (1 - parton.z));
}

/// Whether z lies in the range that mass and energy allow.
bool has_valid_z(const ShowerParton& parton) { return !parton.branches() || opening_angle2(parton) <= 4; }

/// The fractions that two massless daughters hand each other to gain their masses (manual 10.2.2).
std::array<double, 2> mass_shifts(double mother_mass, double b_mass, double c_mass) {
  const double rb = square(b_mass / mother_mass);
  const double rc = square(c_mass / mother_mass);
  const double root = sqrt_kallen(1, rb, rc);
  return {2 * rc / (1 + rc - rb + root), 2 * rb / (1 + rb - rc + root)};
}

/// The linear polarization of a gluon that takes the energy fraction x (B. R. Webber, Ann. Rev. Nucl. Part. Sci. 36
/// (1986) 253), and the analysing power of its own branching.
double production_polarization(int mother_id, double x) {
  return mother_id == pdg::gluon ? square((1 - x) / (1 - x * (1 - x))) : 2 * (1 - x) / (1 + square(1 - x));
}
double analysing_power(const ShowerParton& gluon) {
  const double sharing = gluon.z * (1 - gluon.z);
  return gluon.emitted == pdg::gluon ? square(sharing / (1 - sharing)) : -2 * sharing / (1 - 2 * sharing);
}

/// The unit vector across `axis` along which the first daughter leaves.
Vec4 transverse_direction(const ShowerParton& parton, const Vec4& axis, Rng& rng) {
  const ColourCone& cone = parton.cone;
  const Vec4 normal = cross3(axis, cone.partner);
  if (normal.p2() <= 1e-24 * cone.partner.p2()) return Lorentz::z_to(axis) * random_azimuth(rng);

  // The emitted gluon, or the softer of two, is drawn towards the colour partner as the eikonal dipole has it:
  // 1 + (1 - h^2) / (1 + h^2 - 2 h cos phi), with h its angle over that of the partner.
  double attraction = 0;
  if (parton.emitted == pdg::gluon) {
    const bool is_first = parton.id == pdg::gluon && parton.z < 0.5;
    const double h = (is_first ? 1 - parton.z : parton.z) * std::sqrt(opening_angle2(parton) / cone.angle2);
    attraction = (is_first ? 1 : -1) * std::min(0.95, h);
  }
  const double asymmetry = parton.polarization == 0 ? 0 : parton.polarization * analysing_power(parton);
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
  const bool takes_colour = mother.id == pdg::gluon ? rng.coin() : mother.id > 0;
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
  for (ShowerParton& parton : partons) evolve_(parton, rng);
  for (;;) {
    double mass_sum = 0;
    for (const ShowerParton& parton : partons) mass_sum += parton.mass;
    const bool too_heavy = mass_sum >= total_mass;
    SmallVector<double, 8> nominal_energies;
    for (const ShowerParton& parton : partons) nominal_energies.push_back(parton.energy);
    if (!too_heavy) set_energies();

    ShowerParton* worst = nullptr;
    for (ShowerParton& parton : partons) {
      if (!parton.branches() || (!too_heavy && has_valid_z(parton))) continue;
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
      partons[i].pair_mass = total_mass;
      partons[i].spectator_mass = partons[1 - i].shell_mass;
      partons[i].spectator_charge3 = pdg::parton_charge3(partons[1 - i].id);
    }
  }
  evolve_together(partons, total_mass, [&] { share_energy(partons, total_mass); }, rng);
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

void FinalShower::branch_all(ShowerTree& tree, int first, Record& record, Rng& rng) const {
  for (int index = first; index < std::ssize(tree); ++index) {
    if (tree[index].branches()) branch(tree, index, record, rng);
  }
}

void FinalShower::branch(ShowerTree& tree, int index, Record& record, Rng& rng) const {
  tree[index].first_daughter = static_cast<int>(tree.size());
  tree.resize(tree.size() + 2);
  const ShowerParton& mother = tree[index];
  const std::span daughters = std::span(tree).last(2);
  ShowerParton& b = daughters[0];
  ShowerParton& c = daughters[1];
  assign_flavours(mother, b, c, record, rng);

  const bool is_qed = mother.emitted == pdg::photon;
  const std::array fractions{mother.z, 1 - mother.z};
  for (const int i : {0, 1}) {
    ShowerParton& daughter = daughters[i];
    daughter.shell_mass = daughter.id == mother.id ? mother.shell_mass : evolve_.shell_mass(daughter.id);
    daughter.energy = fractions[i] * mother.energy;
    daughter.largest_mass = std::min(mother.mass, daughter.energy);
    daughter.cone = is_qed ? mother.cone : ColourCone{opening_angle2(mother)};
    if (daughter.id == pdg::gluon) daughter.polarization = production_polarization(mother.id, fractions[i]);
  }
  // Each leaves room for the effective mass of its sister.
  b.mass = std::min(b.largest_mass, mother.mass - evolve_.effective_mass(c, mother));
  c.mass = std::min(c.largest_mass, mother.mass - evolve_.effective_mass(b, mother));
  if (mother.id != pdg::gluon) {
    b.correction = mother.correction;
    b.spectator_mass = mother.spectator_mass;
  }
  const auto set_energies = [&] {
    const auto [from_b, from_c] = mass_shifts(mother.mass, b.mass, c.mass);
    b.energy = mother.energy * (fractions[0] * (1 - from_b) + fractions[1] * from_c);
    c.energy = mother.energy * (fractions[1] * (1 - from_c) + fractions[0] * from_b);
  };
  evolve_together(daughters, mother.mass, set_energies, rng);

  // Two massless daughters with energy fractions z and 1 - z, which then trade momentum for their masses.
  const Vec4 axis = direction(mother.p);
  const double mass2 = square(mother.mass);
  const double momentum = std::max(mother.p.p(), 1e-10 * mother.mass);
  const double pt =
      mother.mass * clamped_sqrt(fractions[0] * fractions[1] * square(mother.energy) - 0.25 * mass2) / momentum;
  Vec4 massless_c = (fractions[1] * square(mother.energy) - 0.5 * mass2) / momentum * axis -
                    pt * transverse_direction(mother, axis, rng);
  massless_c.e = fractions[1] * mother.energy;
  const auto [from_b, from_c] = mass_shifts(mother.mass, b.mass, c.mass);
  c.p = (1 - from_c) * massless_c + from_b * (mother.p - massless_c);
  b.p = mother.p - c.p;
  b.cone.partner = is_qed ? mother.cone.partner : c.p;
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
