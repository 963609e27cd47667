#include "read_lines.hpp"

#include <fmt/format.h>

#include <numeric>

#include <optional>
#include <utility>
#include "blocks.hpp"

namespace dodona::legacy {
namespace {

[[noreturn]] void refuse(Line line, std::string_view fault, Fault kind = Fault::flavour) {
  throw LegacyError(kind, fmt::format("line {} (code {}) {}", line.number, line.id(), fault));
}

int& tag_of(Particle& particle, int slot) { return slot == 0 ? particle.colour : particle.anticolour; }
bool has_slot(int id, int slot) { return colour_of(id) == 2 || colour_of(id) == 1 - 2 * slot; }

/// A system whose lines stand in colour order, with up to two junctions: q g q g J g q, or q g q g J g J g qbar g qbar.
class OrderedSystem {
 public:
  OrderedSystem(Record& record, Line first)
      : record_(record), first_(first), slot_(colour_of(first.id()) == -1 ? 1 : 0) {}

  void add(Line line) {
    if (line.status() == ks::junction) {
      add_junction(line);
      return;
    }
    Particle& parton = record_[line.number - 1];
    const bool is_gluon = colour_of(parton.id) == 2;
    const bool starts_leg = junctions_ == 0 && !is_gluon && has_slot(parton.id, slot_);
    if (starts_leg && open_ != 0) legs_.push_back(open_);
    if (!starts_leg && line.number != first_.number) {
      if (open_ == 0 || !has_slot(parton.id, 1 - slot_)) refuse(line, "does not continue the string before it");
      tag_of(parton, 1 - slot_) = open_;
    }
    open_ = starts_leg || is_gluon ? tag_of(parton, slot_) = record_.new_colour() : std::exchange(next_leg_, 0);
  }

  void close(Line last) {
    const bool is_loop = colour_of(first_.id()) == 2 && open_ != 0;
    if (is_loop) tag_of(record_[first_.number - 1], 1) = open_;
    if (!is_loop && (open_ != 0 || !legs_.empty() || colour_of(first_.id()) == 2))
      refuse(last, "ends a system that is no colour singlet");
  }

 private:
  void add_junction(Line line) {
    ++junctions_;
    if (junctions_ > 2 || open_ == 0 || legs_.size() != (junctions_ == 1 ? 1U : 0U))
      refuse(line, "is a junction without three legs");
    const int other = junctions_ == 1 ? legs_[0] : next_leg_ = record_.new_colour();
    const int onward = record_.new_colour();
    record_.junctions().push_back({{other, std::exchange(open_, onward), onward}, slot_ == 1});
    legs_.clear();
    slot_ = 1 - slot_;
  }

  Record& record_;
  Line first_;
  int slot_;  ///< in which a parton hands its line to the next
  int open_ = 0;
  int next_leg_ = 0;
  int junctions_ = 0;
  std::vector<int> legs_;
};

void read_ordered(Record& record) {
  std::optional<OrderedSystem> system;
  for (Line line{1}; line.number <= record.size(); ++line.number) {
    const bool is_parton = (line.status() == ks::last || line.status() == ks::continued) && colour_of(line.id()) != 0;
    if ((!is_parton && line.status() != ks::junction) || (!system && line.status() == ks::last)) continue;
    if (!system) system.emplace(record, line);
    system->add(line);
    if (line.status() != ks::last) continue;
    system->close(line);
    system.reset();
  }
  if (system) refuse({record.size()}, "ends the record inside a string");
}

/// The ends of colour lines that the pointers join, as a union-find forest.
class PointedLines {
 public:
  explicit PointedLines(Record& record) : record_(record), parents_(2 * (record.size() + 1)), tags_(parents_.size()) {
    std::iota(parents_.begin(), parents_.end(), 0);
    for (Line line{1}; line.number <= record.size(); ++line.number) {
      for (const int slot : {0, 1}) {
        if (line.has_pointers() && has_slot(line.id(), slot)) join(line, slot);
      }
    }
  }

  void assign(Line line) {
    for (const int slot : {0, 1}) {
      if (has_slot(line.id(), slot)) tag_of(record_[line.number - 1], slot) = tag(line.number, slot);
    }
  }

  /// A leg that leads to another junction takes the slot of the colour at the line of the true junction.
  void add_junction(Line line) {
    const int kind = line.colour_from(0);
    if (kind < 1 || kind > 2) refuse(line, "must be a junction of three outgoing colours or anticolours");
    Junction junction{.is_anti = kind == 2};
    for (int leg = 0; const int end : {line.colour_to(0), line.colour_from(1), line.colour_to(1)}) {
      const bool is_junction = used_line(end).status() == ks::pointing_junction;
      junction.colours[leg++] = is_junction ? tag(junction.is_anti ? end : line.number, 0) : tag(end, kind - 1);
    }
    record_.junctions().push_back(junction);
  }

 private:
  /// The line that a colour comes from is the mother if it points back, and otherwise the partner.
  void join(Line line, int slot) {
    const Line source{line.colour_from(slot)};
    if (source.number < 1 || source.number > record_.size() || !source.has_pointers()) return;
    const int own = root(2 * line.number + slot);
    parents_[own] = root(2 * source.number + (source.colour_to(slot) == line.number ? slot : 1 - slot));
  }

  int root(int end) {
    while (parents_[end] != end) end = parents_[end] = parents_[parents_[end]];
    return end;
  }

  int tag(int number, int slot) {
    int& result = tags_[root(2 * number + slot)];
    return result != 0 ? result : result = record_.new_colour();
  }

  Record& record_;
  std::vector<int> parents_;
  std::vector<int> tags_;
};

/// Hosts often keep single precision, so the energy follows from the mass where the two nearly agree.
void read_existing(Line line, Particle& particle) {
  if (species_index(particle.id) == 0) refuse(line, "is no known particle");
  const Vec4 shell = on_shell(particle.p, particle.mass);
  if (!(particle.p.e > 0 && std::isfinite(shell.e + particle.p.e)))
    refuse(line, "has no sound momentum", Fault::kinematics);
  if (std::abs(shell.e - particle.p.e) > 1e-6 * shell.e) particle.mass = particle.p.mass();
  particle.p = on_shell(particle.p, particle.mass);
  particle.status = Status::final;
  if (line.status() == ks::escaped || line.status() == ks::forced) particle.lifetime = line.v(5);
}

}  // namespace

void read_lines(Record& record) {
  record.clear();
  for (Line line{1}; line.number <= line_count(); ++line.number) {
    Particle particle{
        .id = line.id(), .status = Status::copied, .p = line.momentum(), .mass = line.mass(), .vertex = line.vertex()};
    if (line.mother() > 0 && line.mother() < line.number) particle.mothers = IndexRange::only(line.mother() - 1);
    if (line.status() == ks::gone + ks::last && line.k(4) > line.number && line.k(5) >= line.k(4) &&
        line.k(5) <= pyjets_.n)
      particle.daughters = {line.k(4) - 1, line.k(5)};
    if (line.exists()) read_existing(line, particle);
    record.add(particle);
  }
}

void read_colours(Record& record) {
  read_ordered(record);
  std::optional<PointedLines> pointed;
  for (Line line{1}; line.number <= record.size(); ++line.number) {
    if (line.status() != ks::pointing && line.status() != ks::pointing_junction) continue;
    if (!pointed) pointed.emplace(record);
    line.status() == ks::pointing ? pointed->assign(line) : pointed->add_junction(line);
  }
}

}  // namespace dodona::legacy
