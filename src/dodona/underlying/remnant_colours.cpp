#include "dodona/underlying/remnant_colours.hpp"

#include <algorithm>
#include <utility>

#include "dodona/core/samplers.hpp"

namespace dodona {
namespace {

using Parton = BeamPartons::Parton;
using Line = BeamPartons::Line;
constexpr int junction = BeamPartons::junction;
constexpr double remnant_rapidity = 100;

/// Which of `colours` points to the junction, or to the antiquark of a meson.
int inward(const BeamPartons& beam) { return pdg::is_baryon(beam.hadron) && beam.hadron < 0 ? 1 : 0; }
bool points_inward(const BeamPartons& beam, int quark) { return (quark > 0) == (inward(beam) == 0); }

/// From (1 - x)^a / sqrt(x), with a harder shape for a flavour that the hadron has twice.
double valence_x(int hadron, int count, Rng& rng) {
  const double power = !pdg::is_baryon(hadron) ? 0.8 : count == 1 ? 3.5 : 2;
  for (;;) {
    const double x = square(rng.uniform());
    if (rng.accept(std::pow(1 - x, power))) return x;
  }
}

/// Calls `visit` with the colour tags and the momentum of each parton that leaves a system, before its final shower.
template <class Visitor>
void for_each_outgoing(const PartonSystem& system, const Visitor& visit) {
  const IndexRange products = system.hard[0].daughters;
  for (int index = products.first; index < products.last; ++index) {
    const Particle& product = system.hard[index];
    visit(std::array{product.colour, product.anticolour}, system.cascade.hard_frame, product.p);
  }
  for (const InitialCascade::Emission& emission : system.cascade.emissions) {
    const ShowerParton& sister = system.cascade.tree[emission.sister];
    visit(std::array{sister.colour, sister.anticolour}, emission.sister_frame, sister.p);
  }
}

/// A line that passes through its system leads to the other remnant.
void find_ends(const PartonSystem& system, const Vec4& other_remnant, Parton& initiator) {
  initiator.ends.fill(other_remnant);
  const Lorentz boost = Lorentz::along_z(initiator.rapidity);
  for_each_outgoing(system, [&](std::array<int, 2> colours, const Lorentz& frame, const Vec4& p) {
    for (const int line : {0, 1}) {
      if (colours[line] == initiator.colours[line]) initiator.ends[line] = boost * (frame * p);
    }
  });
}

Vec4 remnant_direction(int side) { return {0, 0, Beams::z_sign(side), 1.0001}; }

void list_partons(const PartonSystems& systems, int side, BeamPartons& beam, Rng& rng) {
  const BeamContent& content = systems.contents[side];
  beam.hadron = content.valence().hadron;
  beam.initiators = systems.size();
  beam.partons.clear();
  for (int index = 0; index < systems.size(); ++index) {
    const auto& initiators = systems[index].cascade.initiators;
    const BeamContent::Parton& parton = content.partons()[index];
    beam.partons.push_back({.id = parton.id,
                            .colours = {initiators[side].colour, initiators[side].anticolour},
                            .is_valence = parton.kind == BeamContent::Kind::valence,
                            .partner = parton.partner,
                            .x = parton.x,
                            .rapidity = 0.5 * std::log(initiators[0].x / initiators[1].x)});
  }
  const auto add_remnant = [&](int id, double x, int partner) {
    beam.partons.push_back({.id = id,
                            .is_valence = partner < 0 && id != pdg::gluon,
                            .partner = partner,
                            .x = x,
                            .rapidity = Beams::z_sign(side) * remnant_rapidity,
                            .ends = {remnant_direction(side), remnant_direction(side)}});
  };
  for (std::size_t i = 0; const ValenceContent::Flavour& flavour : content.valence().flavours) {
    for (int left = content.valence_left(i++); left > 0; --left)
      add_remnant(flavour.id, valence_x(beam.hadron, flavour.count, rng), -1);
  }
  for (int index = 0; index < systems.size(); ++index) {
    const BeamContent::Parton& parton = content.partons()[index];
    if (!parton.has_companion()) continue;
    beam.partons[index].partner = static_cast<int>(beam.partons.size());
    add_remnant(-parton.id, parton.companion.sample(rng), index);
  }
  if (std::ssize(beam.partons) == beam.initiators) add_remnant(pdg::gluon, 1, -1);
}

void start_lines(BeamPartons& beam) {
  beam.lines.clear();
  int centre = junction;
  for (int index = 0; index < std::ssize(beam.partons); ++index) {
    if (!beam.partons[index].is_valence) continue;
    if (points_inward(beam, beam.partons[index].id)) {
      beam.lines.push_back({junction, index});
    } else {
      centre = index;
    }
  }
  beam.lines.front().inner = centre;
}

void assign_tags(BeamPartons& beam, JoinedTags& tags, Record& record) {
  const int in = inward(beam);
  beam.legs.clear();
  for (const auto [inner, outer] : beam.lines) {
    int& outer_tag = beam.partons[outer].colours[in];
    int leg = 0;
    int& inner_tag = inner == junction ? leg : beam.partons[inner].colours[1 - in];
    if (inner_tag != 0 && outer_tag != 0) {
      tags.join(inner_tag, outer_tag);
    } else {
      inner_tag = outer_tag = inner_tag + outer_tag != 0 ? inner_tag + outer_tag : record.new_colour();
    }
    if (inner == junction) beam.legs.push_back(leg);
  }
}

bool is_physical(const PartonSystems& systems, const CorrelatedBeams& beams) {
  bool has_singlet = false;
  const auto check = [&](std::array<int, 2> colours, const auto&... /*momentum*/) {
    has_singlet = has_singlet || (colours[0] != 0 && beams.tags(colours[0]) == beams.tags(colours[1]));
  };
  for (const PartonSystem& system : systems.all()) for_each_outgoing(system, check);
  for (const BeamPartons& beam : beams.sides) check(beam.partons.back().colours);
  return !has_singlet;
}

/// The gluons, and one quark of each sea pair.
void shuffle_gluons(const BeamPartons& beam, std::vector<int>& order, Rng& rng) {
  order.clear();
  for (int index = 0; index < std::ssize(beam.partons); ++index) {
    const Parton& parton = beam.partons[index];
    if (parton.id != pdg::gluon && (parton.is_valence || !points_inward(beam, parton.id))) continue;
    order.push_back(index);
    std::swap(order.back(), order[rng.below(static_cast<int>(order.size()))]);
  }
}

}  // namespace

/// What a gluon, with the partons that hold its inner and its outer line, costs on a line.
double RemnantColours::distance(const BeamPartons& beam, const Line& line, const Line& gluon, int side) const {
  const int in = inward(beam);
  if (config_.attachment == Attachment::by_rapidity) {
    const auto y = [&](int index) {
      return index == junction ? Beams::z_sign(side) * remnant_rapidity : beam.partons[index].rapidity;
    };
    const double own = y(std::min(gluon.inner, gluon.outer));
    return std::abs(own - y(line.inner)) + std::abs(own - y(line.outer)) - std::abs(y(line.inner) - y(line.outer));
  }
  const Vec4 a = line.inner == junction ? remnant_direction(side) : beam.partons[line.inner].ends[1 - in];
  const Vec4& b = beam.partons[line.outer].ends[in];
  return dot(a, beam.partons[gluon.inner].ends[in]) * dot(beam.partons[gluon.outer].ends[1 - in], b) / dot(a, b);
}

/// Gluons, and sea pairs as the gluons that they come from, take their places one by one in random order.
void RemnantColours::attach_gluons(CorrelatedBeams& beams, int side, Rng& rng) const {
  BeamPartons& beam = beams.sides[side];
  start_lines(beam);
  std::vector<int>& order = beams.order;
  shuffle_gluons(beam, order, rng);
  // In a random order a sea pair belongs to the hadron, and stands there before any gluon is taken.
  const auto is_pair = [&](int index) {
    return config_.attachment == Attachment::random && beam.partons[index].partner >= 0;
  };
  const auto is_own = [&](int index) { return beam.is_remnant(index) || is_pair(index); };
  std::ranges::partition(order, is_pair);
  for (const int index : order) {
    const Line gluon{index, beam.partons[index].id == pdg::gluon ? index : beam.partons[index].partner};
    const auto is_inside = [&](const Line& line) { return is_own(line.inner) && is_own(line.outer); };
    const bool all_inside = std::ranges::all_of(beam.lines, is_inside);
    std::vector<double>& weights = beams.weights;
    weights.clear();
    for (const Line& line : beam.lines) weights.push_back(is_inside(line) && !all_inside ? config_.inner_weight : 1);
    std::size_t chosen = random_index(weights, rng);
    const auto cost = [&, drawn = chosen](std::size_t i) {
      return is_inside(beam.lines[i]) && i != drawn ? HUGE_VAL : distance(beam, beam.lines[i], gluon, side);
    };
    for (std::size_t i = 0; config_.attachment != Attachment::random && i < beam.lines.size(); ++i) {
      if (cost(i) < cost(chosen)) chosen = i;
    }
    beam.lines.push_back({gluon.outer, std::exchange(beam.lines[chosen].outer, gluon.inner)});
  }
}

/// Remnant quarks that sit right at the junction form a diquark, or all three a baryon.
void RemnantColours::form_composites(BeamPartons& beam, Rng& rng) const {
  SmallVector<int, 3> quarks;
  for (const auto [inner, outer] : beam.lines) {
    const Parton& parton = beam.partons[outer];
    if (inner == junction && beam.is_remnant(outer) && parton.id != pdg::gluon &&
        (parton.is_valence || config_.composites != Composites::valence_diquarks))
      quarks.push_back(outer);
  }
  if (quarks.size() < 2) return;
  // Of three, those two form the diquark that stand first, as valence quarks do.
  std::swap(*std::ranges::max_element(quarks), quarks.back());
  Parton& first = beam.partons[quarks[0]];
  Parton& second = beam.partons[quarks[1]];
  const int in = inward(beam);
  const int third_leg = beam.legs[0] + beam.legs[1] + beam.legs[2] - first.colours[in] - second.colours[in];
  const int spin = first.id != second.id && rng.accept(0.75) ? 0 : 1;
  first.id = pdg::sign(first.id) * pdg::diquark(pdg::unsigned_id(first.id), pdg::unsigned_id(second.id), spin);
  first.colours[in] = 0;
  first.colours[1 - in] = third_leg;
  first.x += second.x;
  second.id = 0;
  if (quarks.size() == 3 && config_.composites == Composites::baryons) {
    Parton& third = beam.partons[quarks[2]];
    first.id = flavours_.combine(first.id, std::exchange(third.id, 0), rng);
    first.colours = {};
    first.mass = particles_.sample_mass(first.id, rng);
    first.x += third.x;
  }
  first.x *= config_.composite_factor;
  beam.legs.clear();
}

bool RemnantColours::operator()(const PartonSystems& systems, CorrelatedBeams& beams, Record& record, Rng& rng) const {
  beams.tags.reset(record.colour_end());
  for (const int side : {0, 1}) {
    BeamPartons& beam = beams.sides[side];
    list_partons(systems, side, beam, rng);
    for (int index = 0; index < systems.size() && config_.attachment == Attachment::by_length; ++index)
      find_ends(systems[index], remnant_direction(1 - side), beam.partons[index]);
    attach_gluons(beams, side, rng);
    assign_tags(beam, beams.tags, record);
  }
  if (!is_physical(systems, beams)) return false;
  for (BeamPartons& beam : beams.sides) form_composites(beam, rng);
  return true;
}

}  // namespace dodona
