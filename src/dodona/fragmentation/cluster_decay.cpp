#include "dodona/fragmentation/cluster_decay.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "dodona/core/lorentz.hpp"
#include "dodona/fragmentation/string_break.hpp"

// E. Norrbin and T. Sjostrand, Eur. Phys. J. C17 (2000) 137.
namespace dodona {
namespace {

using StringPiece = std::array<int, 2>;  // the partons with a colour and its anticolour

/// The diquark that a junction leaves may be spacelike, and then has no momentum to give.
bool can_recoil(const Record& record, int index, IndexRange cluster) {
  return record[index].is_final() && record[index].mass >= 0 && record[index].p.e > 0 &&
         (index < cluster.first || index >= cluster.last) && record[index].vertex == record[cluster.first].vertex;
}

/// The piece to which the cluster, taken as a gluon, would add least length.
std::optional<StringPiece> nearest_piece(const Record& record, IndexRange cluster, const Vec4& p,
                                         std::span<const int> ordered) {
  std::optional<StringPiece> nearest;
  double shortest = HUGE_VAL;
  for (std::size_t i = 0, first = 0; i < ordered.size(); ++i) {
    const int a = ordered[i];
    const bool goes_on =
        i + 1 < ordered.size() && record[a].colour != 0 && record[a].colour == record[ordered[i + 1]].anticolour;
    const int b = ordered[goes_on ? i + 1 : std::exchange(first, i + 1)];  // a loop closes on its first gluon
    const double distance = dot(p, record[a].p) * dot(p, record[b].p) / std::max(dot(record[a].p, record[b].p), 1e-12);
    if (distance >= shortest || record[a].colour == 0 || !can_recoil(record, a, cluster) ||
        !can_recoil(record, b, cluster))
      continue;
    shortest = distance;
    nearest = {a, b};
  }
  return nearest;
}

/// Appends copies of the cluster and of the recoilers, side by side, to be the mothers of one vertex.
IndexRange gather(Record& record, IndexRange cluster, std::initializer_list<int> recoilers) {
  const int first = record.size();
  for (int i = cluster.first; i < cluster.last; ++i) record.add_copy(i);
  for (const int index : recoilers) record.add_copy(index);
  return {first, record.size()};
}

/// The excess of a cluster over its hadron becomes a gluon on the piece.
void give_to_piece(Record& record, IndexRange cluster, StringPiece piece, Particle hadron) {
  const double share = hadron.mass / hadron.p.mass();
  const IndexRange mothers = gather(record, cluster, {piece[1]});
  Particle neighbour = record[mothers.last - 1];
  const int new_line = record.new_colour();
  record.add({.id = pdg::gluon,
              .colour = new_line,
              .anticolour = neighbour.anticolour,
              .p = (1 - share) * hadron.p,
              .mass = (1 - share) * hadron.p.mass(),
              .vertex = hadron.vertex});
  neighbour.anticolour = new_line;
  record.add(neighbour);
  hadron.p *= share;
  record.add(hadron);
  record.add_vertex(mothers, Status::fragmented, mothers.last);
}

/// A deficit is taken from the ends of the piece, mostly from the one that moves with the cluster.
bool take_from_piece(Record& record, IndexRange cluster, StringPiece piece, Particle hadron, ClusterModel model) {
  std::array closeness{dot(hadron.p, record[piece[1]].p), dot(hadron.p, record[piece[0]].p)};
  if (model == ClusterModel::even_recoil) closeness = {1, 1};
  const Vec4 donor = closeness[0] * record[piece[0]].p + closeness[1] * record[piece[1]].p;
  const double deficit = square(hadron.mass) - hadron.p.mass2();
  const double overlap = dot(hadron.p, donor);
  const double factor = deficit / (overlap + std::sqrt(overlap * overlap + deficit * donor.mass2()));
  if (!(factor * std::max(closeness[0], closeness[1]) < 0.9)) return false;

  const IndexRange mothers = gather(record, cluster, {piece[0], piece[1]});
  for (const int i : {0, 1}) {
    Particle end = record[mothers.last - 2 + i];
    end.p *= 1 - factor * closeness[i];
    end.mass *= 1 - factor * closeness[i];
    record.add(end);
  }
  hadron.p += factor * donor;
  record.add(hadron);
  record.add_vertex(mothers, Status::fragmented, mothers.last);
  return true;
}

/// Without a string nearby, the particle that is furthest away in mass recoils along their common axis.
bool recoil_against_particle(Record& record, IndexRange cluster, Particle hadron) {
  int partner = -1;
  double most_room = 0;
  for (int index = 0; index < record.size(); ++index) {
    if (!can_recoil(record, index, cluster)) continue;
    const double room = (hadron.p + record[index].p).mass() - hadron.mass - record[index].mass;
    if (room <= most_room) continue;
    most_room = room;
    partner = index;
  }
  if (partner < 0) return false;

  const IndexRange mothers = gather(record, cluster, {partner});
  Particle recoiler = record[mothers.last - 1];
  const Vec4 total = hadron.p + recoiler.p;
  const double mass = total.mass();
  const Vec4 p = decay_momentum(mass, hadron.mass, recoiler.mass) * direction(boost_to_rest(hadron.p, total, mass));
  hadron.p = boost_from_rest(on_shell(p, hadron.mass), total, mass);
  recoiler.p = boost_from_rest(on_shell(reversed(p), recoiler.mass), total, mass);
  record.add(recoiler);
  record.add(hadron);
  record.add_vertex(mothers, Status::fragmented, mothers.last);
  return true;
}

}  // namespace

std::array<int, 2> ClusterDecay::end_flavours(const Record& record, IndexRange partons, Rng& rng) const {
  if (record[partons.first].id != pdg::gluon) return {record[partons.first].id, record[partons.last - 1].id};
  const int flavour = flavours_.typical_break(rng).id;
  return {flavour, -flavour};
}

/// Isotropic at threshold, and at higher mass with the pT and the rapidity order of a string.
Vec4 ClusterDecay::decay_direction(double momentum, double mass, Rng& rng) const {
  if (config_.cluster_model == ClusterModel::isotropic) return random_direction(rng);
  // exp(-k sin^2 theta) d(cos theta), sampled as exp(-k (1 - cos theta)).
  const double k = std::max(1e-12, square(momentum) / std::max(2 * square(config_.pt_width), 1e-12));
  double cos_theta = 0;
  do cos_theta = 1 + std::log1p(rng.uniform() * std::expm1(-k)) / k;
  while (!rng.accept(std::exp(-k * (1 - cos_theta) * cos_theta)));
  const bool reverse = rng.accept(reverse_order_chance(config_, 2 * mass * momentum * cos_theta));
  return random_on_cone(reverse ? -cos_theta : cos_theta, rng);
}

bool ClusterDecay::into_two(Record& record, IndexRange partons, int tries, Rng& rng) const {
  const Vec4 total = record.momentum(partons);
  const double mass = total.mass();
  // Flavours that give no two hadrons at all, such as a diquark pair beside a diquark, do not count as a try.
  for (int draws = 100 * tries; draws > 0 && tries > 0; --draws) {
    const std::array<int, 2> ends = end_flavours(record, partons, rng);
    // A diquark stays whole, so the break is made from the quark end.
    const int side = pdg::is_diquark(ends[0]) || (!pdg::is_diquark(ends[1]) && rng.coin()) ? 1 : 0;
    const FlavourSelector::Step step = flavours_.step({ends[side]}, rng);
    std::array<int, 2> ids{};
    ids[side] = step.hadron;
    ids[1 - side] = flavours_.join(step.next, {ends[1 - side]}, rng);
    if (ids[1 - side] == 0) continue;
    const std::array masses{particles_.sample_mass(ids[0], rng), particles_.sample_mass(ids[1], rng)};
    if (masses[0] + masses[1] >= mass) {
      --tries;
      continue;
    }

    // The first hadron follows the colour end, with the gluons that are closer to it than to the other end.
    Vec4 colour_side = record[partons.first].p;
    for (int i = partons.first + 1; i + 1 < partons.last; ++i) {
      const double to_first = dot(record[i].p, record[partons.first].p);
      const double to_last = dot(record[i].p, record[partons.last - 1].p);
      if (to_first + to_last > 0) colour_side += to_last / (to_first + to_last) * record[i].p;
    }
    const double momentum = decay_momentum(mass, masses[0], masses[1]);
    const Vec4 p =
        momentum * (Lorentz::z_to(boost_to_rest(colour_side, total, mass)) * decay_direction(momentum, mass, rng));
    const int first = record.size();
    for (const int i : {0, 1}) {
      record.add({.id = ids[i],
                  .p = boost_from_rest(on_shell(i == 0 ? p : reversed(p), masses[i]), total, mass),
                  .mass = masses[i],
                  .vertex = record[partons.first].vertex});
    }
    record.add_vertex(partons, Status::fragmented, first);
    return true;
  }
  return false;
}

bool ClusterDecay::into_one(Record& record, IndexRange partons, std::span<const int> ordered, Rng& rng) const {
  std::array<int, 2> ends = end_flavours(record, partons, rng);
  if (record[partons.first].id == pdg::gluon) {
    while (pdg::is_diquark(ends[0])) ends = end_flavours(record, partons, rng);
  }
  const int id = flavours_.combine(ends[0], ends[1], rng);
  if (id == 0) return false;
  const Particle hadron{.id = id,
                        .p = record.momentum(partons),
                        .mass = particles_.sample_mass(id, rng),
                        .vertex = record[partons.first].vertex};
  if (const auto piece = nearest_piece(record, partons, hadron.p, ordered);
      piece && config_.cluster_model != ClusterModel::isotropic) {
    if (hadron.mass <= hadron.p.mass()) {
      give_to_piece(record, partons, *piece, hadron);
      return true;
    }
    if (take_from_piece(record, partons, *piece, hadron, config_.cluster_model)) return true;
  }
  return recoil_against_particle(record, partons, hadron);
}

}  // namespace dodona
