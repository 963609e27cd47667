#include "event_graph.hpp"

#include <fmt/format.h>

#include "run_text.hpp"

namespace dodona {
namespace {

std::string dot_escaped(std::string_view text) {
  std::string result;
  for (const char letter : text) {
    if (letter == '"' || letter == '\\') result += '\\';
    result += letter;
  }
  return result;
}

std::string_view node_colour(const Particle& particle) {
  switch (particle.status) {
    case Status::beam:
    case Status::pileup: return "#d9d9d9";
    case Status::incoming:
    case Status::resonance:
    case Status::outgoing: return "#fdae6b";
    case Status::final: return "#a1d99b";
    default: return particle.is_coloured() ? "#c6dbef" : "#ffffff";
  }
}

}  // namespace

/// Several mothers meet in a point, which is named after the first.
std::string event_graph(const Event& event, const Generator& generator) {
  const Record& record = event.particles;
  std::string text = fmt::format(
      "digraph event {{\n  label=\"Event {}\"; labelloc=t; rankdir=LR; nodesep=0.08; fontname=Helvetica;\n"
      "  node [shape=box, style=\"rounded,filled\", fontname=Helvetica, fontsize=10, height=0.25];\n"
      "  edge [arrowsize=0.5, color=\"#636363\"];\n",
      event.number);
  for (int index = 0; index < record.size(); ++index) {
    const Particle& particle = record[index];
    text += fmt::format("  p{0} [label=\"{1}  {2:.4g} GeV\", fillcolor=\"{3}\", tooltip=\"{0}: {4}\"];\n", index,
                        dot_escaped(generator.particle_name(particle.id)), particle.p.e, node_colour(particle),
                        status_name(particle.status));
    const IndexRange mothers = particle.mothers;
    if (mothers.empty()) continue;
    if (mothers.size() > 1 && record[mothers.first].daughters.first == index) {
      text += fmt::format("  v{} [shape=point, height=0.08];\n", mothers.first);
      for (int mother = mothers.first; mother < mothers.last; ++mother)
        text += fmt::format("  p{} -> v{};\n", mother, mothers.first);
    }
    text += fmt::format("  {}{} -> p{};\n", mothers.size() > 1 ? 'v' : 'p', mothers.first, index);
  }
  return text + "}\n";
}

}  // namespace dodona
