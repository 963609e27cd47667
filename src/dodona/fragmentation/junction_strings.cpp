#include "dodona/fragmentation/junction_strings.hpp"

#include <algorithm>
#include <ranges>

#include "dodona/core/lorentz.hpp"

namespace dodona {
namespace {

using Leg = JunctionStrings::Leg;
using Legs = JunctionStrings::Legs;

/// Legs point into `store`, which must have room for them.
std::optional<Leg> trace_leg(const Record& record, int tag, bool is_anti, std::vector<int>& store) {
  const auto inner = is_anti ? &Particle::anticolour : &Particle::colour;
  const auto outer = is_anti ? &Particle::colour : &Particle::anticolour;
  Leg leg{tag};
  while (tag != 0) {
    const auto parton =
        std::ranges::find_if(record, [&](const Particle& p) { return p.is_final() && p.*inner == tag; });
    if (parton == record.end() || std::ssize(leg.partons) == record.size()) break;
    store.push_back(static_cast<int>(parton - record.begin()));
    leg.partons = std::span(store).last(leg.partons.size() + 1);
    tag = (*parton).*outer;
  }
  if (tag == 0) return leg.partons.empty() ? std::nullopt : std::optional(leg);
  const std::vector<Junction>& junctions = record.junctions();
  const auto far = std::ranges::find_if(
      junctions, [&](const Junction& j) { return j.is_anti != is_anti && std::ranges::count(j.colours, tag) != 0; });
  if (far == junctions.end()) return std::nullopt;
  leg.far_junction = static_cast<int>(far - junctions.begin());
  leg.before_far_junction = leg.partons.size();
  return leg;
}

/// A leg to another junction stands last. Nothing is returned if there are more of those, or if a leg has no end.
std::optional<Legs> trace_own_legs(const Record& record, const Junction& junction, std::vector<int>& store) {
  Legs legs;
  for (std::size_t i = 0; i < legs.size(); ++i) {
    const std::optional<Leg> leg = trace_leg(record, junction.colours[i], junction.is_anti, store);
    if (!leg) return std::nullopt;
    legs[i] = *leg;
  }
  std::ranges::sort(legs, {}, &Leg::far_junction);
  return legs[1].far_junction < 0 ? std::optional(legs) : std::nullopt;
}

std::optional<Legs> trace_legs(const Record& record, const Junction& junction, std::vector<int>& store) {
  std::optional<Legs> legs = trace_own_legs(record, junction, store);
  if (!legs || legs->back().far_junction < 0) return legs;
  const std::optional<Legs> far = trace_own_legs(record, record.junctions()[legs->back().far_junction], store);
  if (!far) return std::nullopt;
  const std::size_t first = store.size();
  for (const Leg& part : {legs->back(), (*far)[0], (*far)[1]})
    std::ranges::copy(part.partons, std::back_inserter(store));
  legs->back().partons = std::span(store).subspan(first);
  return legs;
}

Vec4 momentum_of(const Record& record, const Leg& leg) {
  Vec4 total;
  for (const int index : leg.partons) total += record[index].p;
  return total;
}

/// The four-velocity of the frame in which three pulls stand at 120 degrees: the point in velocity space with the least
/// sum of rapidities to them, found by Weiszfeld's iteration.
Vec4 balance(const std::array<Vec4, 3>& pulls, Vec4 velocity) {
  for (int step = 0; step < 200; ++step) {
    Vec4 force;
    double stiffness = 0;
    for (const Vec4& pull : pulls) {
      const Vec4 p = boost_to_rest(pull, velocity, 1);
      force += direction(p);
      stiffness += p.e / std::max(p.p(), 1e-9 * p.e);
    }
    const Vec4 shift = (1 / stiffness) * force;
    velocity = on_shell(boost_from_rest(on_shell(shift, 1), velocity, 1), 1);
    if (shift.p() < 1e-4) break;
  }
  return velocity;
}

/// Replaces the last junction and its first two legs by hadrons, and by a diquark that ends the third.
void write_legs(Record& record, const Legs& legs, const std::vector<Particle>& hadrons, int diquark, const Vec4& p) {
  const int first = record.size();
  for (const int i : {0, 1}) {
    for (const int index : legs[i].partons) record.add_copy(index);
  }
  const IndexRange mothers{first, record.size()};
  for (const Particle& hadron : hadrons) record.add(hadron);
  record.add({.id = diquark,
              .colour = diquark < 0 ? legs[2].tag : 0,
              .anticolour = diquark > 0 ? legs[2].tag : 0,
              .p = p,
              .mass = std::copysign(std::sqrt(std::abs(p.mass2())), p.mass2()),
              .vertex = record[first].vertex});
  record.add_vertex(mothers, Status::fragmented, mothers.last);
  record.junctions().pop_back();
}

}  // namespace

/// What is left of two legs after their fragmentation, in the frame of the record.
struct JunctionStrings::Remainder {
  std::array<int, 2> quarks{};
  std::array<double, 2> energies{};  ///< in the rest frame of the junction
  Vec4 p;
};

/// A parton pulls less, the more energy lies between it and the junction. Those beyond another junction pull as one.
Vec4 JunctionStrings::pull(const Record& record, const Leg& leg, const Vec4& velocity) const {
  Vec4 sum;
  double energy = 0;
  for (std::size_t i = 0; i < leg.partons.size(); ++i) {
    const Vec4& p = record[leg.partons[i]].p;
    sum += std::exp(-energy / config_.pull_energy) * p;
    if (leg.far_junction < 0 || i < leg.before_far_junction) energy += dot(p, velocity);
  }
  return sum;
}

Vec4 JunctionStrings::velocity_of(const Record& record, const Legs& legs) const {
  const Vec4 total = momentum_of(record, legs[0]) + momentum_of(record, legs[1]) + momentum_of(record, legs[2]);
  Vec4 velocity = (1 / total.mass()) * total;
  for (int step = 0; step < config_.iterations; ++step) {
    const Vec4 before = velocity;
    velocity =
        balance({pull(record, legs[0], before), pull(record, legs[1], before), pull(record, legs[2], before)}, before);
    if (dot(velocity, before) < 1.01) break;
  }
  return velocity;
}

/// Replaces the last junction and its partner by two strings, if the setting asks for it. A leg has the length
/// ln(2 E) in the rest frame of its junction, and the piece between two junctions their relative rapidity.
bool JunctionStrings::annihilate(Record& record, const Legs& legs, std::vector<int>& store) const {
  const int partner = legs[2].far_junction;
  if (partner < 0 || config_.pairs == JunctionPairs::remain) return false;
  std::optional<Legs> far = trace_legs(record, record.junctions()[partner], store);
  if (!far) return false;
  const std::array velocities{velocity_of(record, legs), velocity_of(record, *far)};
  const std::array near_pulls{pull(record, legs[0], velocities[0]), pull(record, legs[1], velocities[0])};
  const std::array far_pulls{pull(record, (*far)[0], velocities[1]), pull(record, (*far)[1], velocities[1])};
  double with_junctions = std::acosh(std::max(1.0, dot(velocities[0], velocities[1])));
  for (const int i : {0, 1})
    with_junctions += std::log(4 * dot(near_pulls[i], velocities[0]) * dot(far_pulls[i], velocities[1]));
  const auto with_strings = [&](int i) {
    return std::log(4 * dot(near_pulls[0], far_pulls[i]) * dot(near_pulls[1], far_pulls[1 - i]));
  };
  if (config_.pairs == JunctionPairs::shortest && with_junctions < std::min(with_strings(0), with_strings(1)))
    return false;
  if (with_strings(1) < with_strings(0)) std::swap((*far)[0], (*far)[1]);

  // The gluons between the junctions go on the first string.
  const auto taken = record.junctions().back().is_anti ? &Particle::colour : &Particle::anticolour;
  const std::size_t gluons = legs[2].before_far_junction;
  if (gluons > 0) record[legs[2].partons[gluons - 1]].*taken = legs[0].tag;
  record[(*far)[0].partons[0]].*taken = gluons > 0 ? legs[2].tag : legs[0].tag;
  record[(*far)[1].partons[0]].*taken = legs[1].tag;
  record.junctions().pop_back();
  record.junctions().erase(record.junctions().begin() + partner);
  return true;
}

/// Each leg fragments as if it went on through the junction to a mirror image of itself.
std::optional<JunctionStrings::Remainder> JunctionStrings::fragment_two_legs(const Record& record, const Legs& legs,
                                                                             const Vec4& velocity, double used_share,
                                                                             StringFragmentation::Workspace& workspace,
                                                                             Rng& rng) const {
  Remainder remainder;
  workspace.leg_hadrons.clear();
  for (const int i : {0, 1}) {
    workspace.partons.clear();
    for (const int index : legs[i].partons | std::views::reverse)
      workspace.partons.push_back(boost_to_rest(record[index].p, velocity, 1));
    Vec4 left = momentum_of(record, legs[i]);
    const double energy = dot(left, velocity);
    constexpr double reach = 10;  // GeV beyond the energy of the leg, so that the image never runs out
    const Vec4 outwards = direction(boost_to_rest(pull(record, legs[i], velocity), velocity, 1));
    workspace.partons.push_back(on_shell(-(2 * energy + reach) * outwards, 0));
    remainder.quarks[i] = strings_.fragment_leg(record[legs[i].partons.back()].id, used_share * energy, workspace, rng);
    if (remainder.quarks[i] == 0) return std::nullopt;
    for (const StringFragmentation::Hadron& hadron : workspace.hadrons[0]) {
      workspace.leg_hadrons.push_back({.id = hadron.id,
                                       .p = on_shell(boost_from_rest(hadron.p, velocity, 1), hadron.mass),
                                       .mass = hadron.mass,
                                       .vertex = record[legs[i].partons[0]].vertex});
      left -= workspace.leg_hadrons.back().p;
    }
    remainder.energies[i] = dot(left, velocity);
    remainder.p += left;
  }
  return remainder;
}

Failure JunctionStrings::reduce(Record& record, Legs legs, StringFragmentation::Workspace& workspace, Rng& rng) const {
  const Vec4 velocity = velocity_of(record, legs);
  const auto ends_in_diquark = [&](const Leg& leg) { return pdg::is_diquark(record[leg.partons.back()].id); };
  std::ranges::sort(legs, {}, [&](const Leg& leg) {
    return std::tuple(leg.far_junction, ends_in_diquark(leg), dot(momentum_of(record, leg), velocity));
  });
  const Vec4 third = momentum_of(record, legs[2]);
  double third_mass = 0;
  for (const int index : legs[2].partons) third_mass += constituent_mass_(record[index].id);

  // Where the last string stays too light, the two legs give fewer hadrons, and in the end none.
  constexpr int most_tries = 200;
  constexpr int choosy_tries = 10;
  for (int tries = 0, leftovers = 0; tries <= most_tries; ++tries) {
    const auto remainder =
        fragment_two_legs(record, legs, velocity, std::min(1.0, 2 - 2.0 * tries / most_tries), workspace, rng);
    if (!remainder) continue;
    const auto [lower, higher] = std::ranges::minmax(remainder->energies);
    const bool leaves_much =
        lower > config_.lower_leftover || higher > config_.lower_leftover + rng.uniform() * config_.higher_leftover;
    if (leaves_much && ++leftovers <= choosy_tries && tries < most_tries) continue;
    const auto [a, b] = remainder->quarks;
    const int diquark = pdg::sign(a) * pdg::diquark(pdg::unsigned_id(a), pdg::unsigned_id(b),
                                                    a == b || rng.accept(vector_diquark_share_) ? 1 : 0);
    const double lightest = third_mass + constituent_mass_(diquark) + lightest_string_;
    const Vec4 last_string = remainder->p + third;
    const bool is_sound = last_string.e > 0 && last_string.mass() > lightest && dot(remainder->p, third) > 0;
    if (!workspace.leg_hadrons.empty() && !is_sound) continue;

    write_legs(record, legs, workspace.leg_hadrons, diquark, remainder->p);
    return Failure::none;
  }
  return Failure::string_did_not_close;
}

Failure JunctionStrings::operator()(Record& record, StringFragmentation::Workspace& workspace, Rng& rng) const {
  while (!record.junctions().empty()) {
    constexpr std::size_t most_legs = 18;  // of both junctions, each traced from either
    workspace.leg_partons.clear();
    workspace.leg_partons.reserve(most_legs * record.size());
    const std::optional<Legs> legs = trace_legs(record, record.junctions().back(), workspace.leg_partons);
    if (!legs) return Failure::not_a_colour_singlet;
    if (annihilate(record, *legs, workspace.leg_partons)) continue;
    if (const Failure failure = reduce(record, *legs, workspace, rng); failed(failure)) return failure;
  }
  return Failure::none;
}

}  // namespace dodona
