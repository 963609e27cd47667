#include "dodona/fragmentation/r_hadron_formation.hpp"

#include "dodona/core/lorentz.hpp"
#include "dodona/particles/r_hadrons.hpp"

namespace dodona {
namespace {

/// The R-hadron, and the new ends of its strings.
using Bundle = SmallVector<Particle, 3>;

Bundle choose_flavours(const Particle& sparticle, double gluinoball_share, const FlavourSelector& flavours,
                       const ParticleTable& particles, Rng& rng) {
  Bundle bundle{{}};
  RHadronContent content{sparticle.id, {}};
  if (sparticle.id == pdg::gluino && rng.accept(gluinoball_share)) {
    content.partons[0] = pdg::gluon;
    bundle.push_back({.id = pdg::gluon, .colour = sparticle.colour, .anticolour = sparticle.anticolour});
  }
  const auto new_triplet = [&] {
    const int id = flavours.typical_break(rng).id;
    return pdg::is_triplet(id) ? id : -id;
  };
  std::array triplets{new_triplet(), new_triplet()};
  while (pdg::is_diquark(triplets[0]) && pdg::is_diquark(triplets[1])) triplets = {new_triplet(), new_triplet()};
  if (content.partons[0] != pdg::gluon) {
    if (sparticle.colour != 0) bundle.push_back({.id = triplets[0], .colour = sparticle.colour});
    if (sparticle.anticolour != 0) bundle.push_back({.id = -triplets[1], .anticolour = sparticle.anticolour});
    for (std::size_t i = 1; i < bundle.size(); ++i) {
      content.partons[i - 1] = -bundle[i].id;
      bundle[i].mass = particles.mass(bundle[i].id);
    }
  }
  bundle[0].id = r_hadron_code(content);
  bundle[0].mass = sparticle.mass + particles.mass(bundle[0].id) - particles.mass(sparticle.id);
  return bundle;
}

/// The parton that gives the energy: a colour neighbour if that has enough, or else the one with the most. -1 for none.
int find_donor(const Record& record, int first, int index, double needed_mass) {
  const Particle& sparticle = record[index];
  int donor = -1;
  double best = 0;
  for (int i = first; i < record.size(); ++i) {
    const Particle& parton = record[i];
    if (i == index || !parton.is_final() || (!parton.is_coloured() && !pdg::is_r_hadron(parton.id))) continue;
    const double room = (parton.p + sparticle.p).mass() - parton.mass - needed_mass;
    const bool is_neighbour = (parton.colour != 0 && parton.colour == sparticle.anticolour) ||
                              (parton.anticolour != 0 && parton.anticolour == sparticle.colour);
    if (room > 0 && is_neighbour) return i;
    if (room > best) std::tie(donor, best) = std::pair(i, room);
  }
  return donor;
}

}  // namespace

Failure form_r_hadrons(Record& record, int first, double gluinoball_share, const FlavourSelector& flavours,
                       const ParticleTable& particles, Rng& rng) {
  for (int index = first; index < record.size(); ++index) {
    const Particle sparticle = record[index];
    if (!sparticle.is_final() || std::ranges::count(hadronizing_sparticles, pdg::unsigned_id(sparticle.id)) == 0)
      continue;
    const Bundle bundle = choose_flavours(sparticle, gluinoball_share, flavours, particles, rng);
    double mass = 0;
    for (const Particle& part : bundle) mass += part.mass;
    // A new gluon takes the energy of a constituent.
    const double gluon = bundle[1].id == pdg::gluon ? bundle[0].mass - sparticle.mass : 0;
    const int donor = find_donor(record, first, index, mass + 2 * gluon);
    if (donor < 0) return Failure::below_hadron_threshold;

    Particle recoiled = record[donor];
    const Vec4 total = sparticle.p + recoiled.p;
    const double pair_mass = total.mass();
    const double bundle_mass = gluon + std::hypot(mass, gluon);
    const Vec4 axis = direction(boost_to_rest(sparticle.p, total, pair_mass));
    const double momentum = decay_momentum(pair_mass, bundle_mass, recoiled.mass);
    const Lorentz frame =
        Lorentz::from_rest(total, pair_mass) * Lorentz::from_rest(on_shell(momentum * axis, bundle_mass), bundle_mass);
    recoiled.p = boost_from_rest(on_shell(-momentum * axis, recoiled.mass), total, pair_mass);

    const int copies = record.add_copy(index);
    record.add_copy(donor);
    for (Particle part : bundle) {
      part.p = frame * on_shell((part.id == pdg::gluon ? -gluon : gluon) * axis, part.mass);
      part.vertex = sparticle.vertex;
      record.add(part);
    }
    record.add(recoiled);
    record.add_vertex({copies, copies + 2}, Status::fragmented, copies + 2);
  }
  return Failure::none;
}

}  // namespace dodona
