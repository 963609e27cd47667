#include "line_writer.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "dodona/core/pdg.hpp"

namespace dodona::legacy {
namespace {

constexpr int junction_id = 88;
constexpr int cluster_id = 91;
constexpr int string_id = 92;
constexpr int independent_id = 93;
constexpr int shower_id = 94;

int tag_of(const Particle& particle, int slot) { return slot == 0 ? particle.colour : particle.anticolour; }

/// Marks a line whose particle goes on in another.
void retire(Line line) {
  if (line.exists()) line.status() += ks::gone;
}

}  // namespace

LineWriter::LineWriter(const Record& record, int known) : record_(record), lines_(record.size()) {
  std::iota(lines_.begin(), lines_.begin() + known, 1);
}

Line LineWriter::add(int index, int mother) {
  const Particle& particle = record_[index];
  const Line line = new_line();
  line.set(particle.is_final() && particle.lifetime > 0 ? ks::escaped : ks::last, particle.id, mother, particle.p,
           particle.mass);
  line.set_vertex(particle.vertex);
  line.v(5) = particle.lifetime;
  for (const int slot : {0, 1}) pyctag_.mct[slot][line.number - 1] = tag_of(particle, slot);
  lines_[index] = line.number;
  return line;
}

Line LineWriter::add_copy(int index, int mother) {
  if (lines_[index] == 0) return add(index, mother);
  const Line old{lines_[index]};
  retire(old);
  if (!old.has_pointers()) old.set_daughters(pyjets_.n + 1, pyjets_.n + 1);
  return add(index, old.number);
}

void LineWriter::add_history(int first) {
  for (int index = first; index < record_.size(); ++index) {
    const IndexRange mothers = record_[index].mothers;
    if (lines_[index] == 0 && !mothers.empty() && lines_[mothers.first] != 0) add_vertex(mothers);
  }
}

void LineWriter::add_vertex(IndexRange mothers) {
  const Particle& mother = record_[mothers.first];
  const IndexRange daughters = mother.daughters;
  if (mother.status == Status::fragmented) {
    add_string(mothers);
  } else if (mother.status == Status::outgoing) {
    add_shower_start(mothers);
  } else if (mother.status == Status::copied && daughters.size() == mothers.size()) {
    for (int i = 0; i < daughters.size(); ++i) {
      const Line line{lines_[daughters.first + i] = lines_[mothers.first + i]};
      line.set_momentum(record_[daughters.first + i].p);
    }
  } else {
    const bool showers = mother.status == Status::branched || mother.status == Status::spacelike;
    for (int index = mothers.first; index < mothers.last; ++index) {
      const Line line{lines_[index]};
      if (line.status() == ks::documentation) continue;
      if (!showers || !line.has_pointers()) line.set_daughters(pyjets_.n + 1, pyjets_.n + daughters.size());
      line.status() = showers && line.has_pointers() ? ks::branched
                                                     : ks::gone + (line.status() == ks::forced ? ks::forced : ks::last);
      line.v(5) = record_[index].lifetime;
    }
    add_daughters(daughters, lines_[mothers.first]);
  }
}

void LineWriter::add_daughters(IndexRange daughters, int mother) {
  for (int index = daughters.first; index < daughters.last; ++index) add(index, mother);
  for (int index = daughters.first; index < daughters.last; ++index) {
    if (!record_[index].is_coloured()) continue;
    Line{lines_[index]}.status() = ks::pointing;
    for (const int slot : {0, 1}) point_to_source(index, slot);
  }
}

/// A line comes from a mother, or is made together with a sister.
void LineWriter::point_to_source(int index, int slot) {
  const int tag = tag_of(record_[index], slot);
  const Line line{lines_[index]};
  const IndexRange mothers = record_[index].mothers;
  const IndexRange sisters = record_[mothers.first].daughters;
  for (int mother = mothers.first; mother < mothers.last && tag != 0; ++mother) {
    const Line source{lines_[mother]};
    if (source.number == 0 || tag_of(record_[mother], slot) != tag || !source.has_pointers()) continue;
    line.k(4 + slot) = Line::pointer_base * source.number;
    source.k(4 + slot) += line.number - source.colour_to(slot);
  }
  for (int sister = sisters.first; sister < sisters.last && tag != 0 && line.k(4 + slot) == 0; ++sister) {
    if (tag_of(record_[sister], 1 - slot) == tag) line.k(4 + slot) = Line::pointer_base * lines_[sister];
  }
}

void LineWriter::add_shower_start(IndexRange mothers) {
  const IndexRange daughters = record_[mothers.first].daughters;
  const Vec4 total = record_.momentum(mothers);
  const Line system = new_line();
  system.set(ks::gone + ks::last, shower_id, lines_[mothers.first], total, total.mass());
  system.set_daughters(system.number + 1, system.number + daughters.size());
  for (int index = mothers.first; index < mothers.last; ++index) {
    const Line line{lines_[index]};
    if (!line.has_pointers()) line.set_daughters(system.number, system.number);
    line.status() = line.has_pointers() ? ks::branched : ks::gone + ks::last;
  }
  add_daughters(daughters, system.number);
}

/// The partons stand side by side, and point to one line for the whole system. With MSTU(16) = 2 the hadrons point to
/// the end that they are nearer to.
void LineWriter::add_string(IndexRange partons) {
  bool is_in_order = true;
  for (int index = partons.first; index < partons.last; ++index)
    is_in_order = is_in_order && lines_[index] == lines_[partons.first] + index - partons.first &&
                  !Line{lines_[index]}.has_pointers();
  for (int index = partons.first; index < partons.last && !is_in_order; ++index) add_copy(index, 0);

  const IndexRange hadrons = record_[partons.first].daughters;
  const Vec4 total = record_.momentum(partons);
  const bool is_cluster = partons.size() > 1 && (hadrons.size() <= 2 || record_[hadrons.first].is_coloured());
  const Line system = new_line();
  system.set(ks::gone + ks::last,
             is_cluster                            ? cluster_id
             : mstj(1) == 2 || partons.size() == 1 ? independent_id
                                                   : string_id,
             lines_[partons.first], total, total.mass());
  system.set_vertex(record_[partons.first].vertex);
  system.set_daughters(system.number + 1, system.number + hadrons.size());
  const bool bypasses = mstu(16) == 2;
  for (int index = partons.first; index < partons.last; ++index) {
    const Line line{lines_[index]};
    line.status() = ks::gone + (index + 1 < partons.last ? ks::continued : ks::last);
    line.set_daughters(bypasses ? system.k(4) : system.number, bypasses ? system.k(5) : system.number);
  }
  for (int index = hadrons.first; index < hadrons.last; ++index) {
    const int end = 2 * (index - hadrons.first) < hadrons.size() ? partons.first : partons.last - 1;
    add(index, bypasses ? lines_[end] : system.number);
  }
}

std::vector<int> LineWriter::final_partons() const {
  std::vector<int> partons;
  for (int index = 0; index < record_.size(); ++index) {
    if (record_[index].is_final() && record_[index].is_coloured()) partons.push_back(index);
  }
  return partons;
}

void LineWriter::order_partons(const std::vector<int>& mothers) {
  const std::vector<int> partons = final_partons();
  const auto mother_of = [&](int index) { return mothers.empty() ? 0 : mothers[index]; };
  const auto is_ordered = [&](int index) { return lines_[index] != 0 && Line{lines_[index]}.status() < ks::pointing; };
  if (std::ranges::all_of(partons, is_ordered) && (partons.empty() || record_[partons.back()].mothers.empty())) return;
  if (!record_.junctions().empty()) {
    for (const int index : partons) add_copy(index, mother_of(index));
    point_at_partners();
    return;
  }
  std::map<int, int> by_anticolour;
  for (const int index : partons) by_anticolour[record_[index].anticolour] = index;
  std::vector<bool> is_listed(record_.size());
  for (const bool of_loops : {false, true}) {
    for (const int start : partons) {
      if (is_listed[start] || (record_[start].anticolour != 0 && !of_loops)) continue;
      for (int index = start; !is_listed[index];
           index = record_[index].colour == 0 ? start : by_anticolour.at(record_[index].colour)) {
        is_listed[index] = true;
        add_copy(index, mother_of(index)).status() = ks::continued;
      }
      Line{pyjets_.n}.status() = ks::last;
    }
  }
}

void LineWriter::point_at_partners() {
  const std::vector<int> partons = final_partons();
  std::array<std::map<int, int>, 2> holders;  // the line that has a tag as its colour, and as its anticolour
  for (const int index : partons) {
    for (const int slot : {0, 1}) holders[slot][tag_of(record_[index], slot)] = lines_[index];
  }
  for (Line line{1}; line.number <= pyjets_.n; ++line.number) {
    if (line.status() == ks::junction || line.status() == ks::pointing_junction) line.status() += ks::gone;
  }
  for (const Junction& junction : record_.junctions()) {
    new_line().set(ks::pointing_junction, junction_id, 0);
    for (const int tag : junction.colours) holders[junction.is_anti ? 0 : 1][tag] = pyjets_.n;
  }
  for (Line line{pyjets_.n - static_cast<int>(record_.junctions().size())};
       const Junction& junction : record_.junctions()) {
    std::map<int, int>& ends = holders[junction.is_anti ? 1 : 0];
    ++line.number;
    line.set_daughters(Line::pointer_base * (junction.is_anti ? 2 : 1) + ends[junction.colours[0]],
                       Line::pointer_base * ends[junction.colours[1]] + ends[junction.colours[2]]);
  }
  for (const int index : partons) {
    const Line line{lines_[index]};
    line.status() = ks::pointing;
    for (const int slot : {0, 1}) {
      const int tag = tag_of(record_[index], slot);
      line.k(4 + slot) = tag == 0 ? 0 : Line::pointer_base * holders[1 - slot][tag];
    }
  }
}

}  // namespace dodona::legacy
