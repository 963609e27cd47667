#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "dodona/core/error.hpp"
#include "dodona/process/external_record.hpp"

namespace dodona {
namespace {

/// The colour and the anticolour lines that leave a set of particles.
class OpenLines {
 public:
  void add(int colour, int anticolour) {
    add_end(0, colour);
    add_end(1, anticolour);
  }

  std::array<std::vector<int>, 2> tags;

 private:
  void add_end(int kind, int tag) {
    if (tag == 0) return;
    const auto partner = std::ranges::find(tags[1 - kind], tag);
    if (partner == tags[1 - kind].end()) {
      tags[kind].push_back(tag);
    } else {
      tags[1 - kind].erase(partner);
    }
  }
};

void check_tags(const ExternalRecord& record, int index, const ParticleTable& particles) {
  const Particle& particle = record.hard[index];
  const int colour = particles.colour(particle.id);
  if ((particle.colour != 0) != (colour >= 1) || (particle.anticolour != 0) != (colour == -1 || colour == 2))
    throw Error(record.name(index) + " has colour tags that do not fit its kind");
  if (colour == 2 && particle.colour == particle.anticolour)
    throw Error(record.name(index) + " has the same tag as colour and as anticolour");
}

/// Three lines that no partner takes meet in a junction. A resonance without tags gets those of its daughters.
void connect_vertex(Record& hard, IndexRange mothers, const std::string& name) {
  OpenLines open;
  Particle& mother = hard[mothers.first];
  for (int index = mother.daughters.first; index < mother.daughters.last; ++index)
    open.add(hard[index].colour, hard[index].anticolour);
  const auto& [colours, anticolours] = open.tags;
  if (mothers.size() == 1 && !mother.is_coloured() && colours.size() <= 1 && anticolours.size() <= 1) {
    mother.colour = colours.empty() ? 0 : colours[0];
    mother.anticolour = anticolours.empty() ? 0 : anticolours[0];
  }
  for (int index = mothers.first; index < mothers.last; ++index) open.add(hard[index].anticolour, hard[index].colour);
  for (const int kind : {0, 1}) {
    const std::vector<int>& tags = open.tags[kind];
    if (tags.size() == 3) hard.junctions().push_back({{tags[0], tags[1], tags[2]}, kind == 1});
    if (tags.size() != 3 && !tags.empty())
      throw Error(fmt::format("colour is not conserved in {}: the tag {} has no partner", name, tags[0]));
  }
}

void renumber(Record& hard) {
  std::map<int, int> tags{{0, 0}};
  std::map<int, int> ends;
  const auto rename = [&](int& tag, bool is_end) {
    if (is_end && tag != 0 && ++ends[tag] > 2) throw Error(fmt::format("the colour tag {} marks two lines", tag));
    if (!tags.contains(tag)) tags[tag] = hard.new_colour();
    tag = tags[tag];
  };
  for (Particle& particle : hard) {
    for (int* tag : {&particle.colour, &particle.anticolour})
      rename(*tag, particle.is_final() || particle.status == Status::incoming);
  }
  for (Junction& junction : hard.junctions()) {
    for (int& tag : junction.colours) rename(tag, true);
  }
}

}  // namespace

void connect_colours(const ParticleTable& particles, ExternalRecord& record) {
  Record& hard = record.hard;
  int charge3 = 0;
  for (int index = hard.size() - 1; index >= 0; --index) {
    if (index >= 2 && !hard[index].is_final()) {
      connect_vertex(hard, IndexRange::only(index), "the decay of " + record.name(index));
      continue;
    }
    check_tags(record, index, particles);
    charge3 += (index < 2 ? -1 : 1) * particles.charge3(hard[index].id);
  }
  if (charge3 != 0) throw Error("charge is not conserved");
  connect_vertex(hard, {0, 2}, "the scattering");
  renumber(hard);
}

}  // namespace dodona
