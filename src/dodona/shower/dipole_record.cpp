#include "dodona/shower/dipole_record.hpp"

#include <ranges>

namespace dodona {
namespace {

void add_node(Dipoles::Node& node, const Vec4& vertex, Record& record) {
  node.index = record.add({.id = node.id,
                           .colour = node.colours[0],
                           .anticolour = node.colours[1],
                           .p = node.p,
                           .mass = node.mass,
                           .vertex = vertex});
}

/// The partons that have moved, side by side; copied unless they stand so already.
IndexRange line_up(std::span<const DipoleParton> sources, Record& record) {
  IndexRange range;
  bool in_order = true;
  for (const DipoleParton& parton : sources) {
    if (!parton.has_moved) continue;
    in_order = in_order && (range.empty() || parton.source == range.last);
    range = {range.empty() ? parton.source : range.first, parton.source + 1};
  }
  if (in_order && range.size() >= 0) return range;
  const int first = record.size();
  for (const DipoleParton& parton : sources) {
    if (parton.has_moved) record.add_copy(parton.source);
  }
  return {first, record.size()};
}

}  // namespace

void read_dipoles(const Record& record, Dipoles& dipoles) {
  dipoles.nodes.clear();
  dipoles.by_tag.assign(record.colour_end() - Record::first_colour, -1);
  for (DipoleParton& parton : dipoles.partons) {
    const Particle& source = record[parton.source];
    parton.id = source.id;
    parton.p = source.p;
    parton.mass = source.mass;
    parton.node = static_cast<int>(dipoles.nodes.size());
    dipoles.nodes.push_back({source.id, {source.colour, source.anticolour}});
    if (source.anticolour != 0)
      dipoles.by_tag[(parton.dipole_tag != 0 ? parton.dipole_tag : source.anticolour) - Record::first_colour] =
          parton.node;
  }
  for (DipoleParton& parton : dipoles.partons) {
    const int colour = record[parton.source].colour;
    parton.partners[0] = colour == 0 ? -1 : dipoles.by_tag[colour - Record::first_colour];
    if (parton.partners[0] >= 0) dipoles.partons[parton.partners[0]].partners[1] = parton.node;
  }
}

void write_dipoles(Dipoles& dipoles, int sources, Record& record) {
  std::vector<Dipoles::Node>& nodes = dipoles.nodes;
  if (std::ssize(nodes) == sources) return;
  for (const DipoleParton& parton : dipoles.partons) {
    nodes[parton.node].p = parton.p;
    nodes[parton.node].mass = parton.mass;
  }
  for (Dipoles::Node& node : nodes | std::views::reverse) {
    if (node.first_daughter == 0) continue;
    node.p = nodes[node.first_daughter].p + nodes[node.first_daughter + 1].p;
    node.mass = node.p.mass();
  }
  const std::span first_partons = std::span(dipoles.partons).first(sources);
  const IndexRange mothers = line_up(first_partons, record);
  const Vec4 vertex = record[mothers.first].vertex;
  const int first = record.size();
  for (int i = 0; i < sources; ++i) {
    if (first_partons[i].has_moved) add_node(nodes[i], vertex, record);
  }
  record.add_vertex(mothers, Status::outgoing, first);
  for (const Dipoles::Node& node : nodes) {
    if (node.first_daughter == 0) continue;
    for (const int i : {0, 1}) add_node(nodes[node.first_daughter + i], vertex, record);
    record.add_vertex(IndexRange::only(node.index), Status::branched, record.size() - 2);
  }
  for (DipoleParton& parton : first_partons) {
    if (parton.has_moved) parton.source = nodes[parton.node].index;
  }
}

}  // namespace dodona
