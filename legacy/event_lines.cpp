#include "event_lines.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "dodona/generator/ancestry.hpp"
#include "dodona/process/soft_cross_sections.hpp"
#include "line_writer.hpp"
#include "messages.hpp"

namespace dodona::legacy {
namespace {

/// For PYLIST.
void end_section() {
  if (pyjets_.n > 0 && mstu(70) < 10) mstu(70 + ++mstu(70)) = pyjets_.n;
}

class CollisionLines {
 public:
  explicit CollisionLines(const Event& event)
      : event_(event),
        record_(event.particles),
        writer_(record_),
        mothers_(record_.size()),
        documented_(event.hard_process.size()) {
    trace_origins(event, origins_);
  }

  void write() {
    if (mstp(125) > 0) document();
    mint(4) = pyjets_.n;
    end_section();
    if (mstp(125) >= 2) {
      write_all_history();
    } else {
      trace_mothers();
      write_parton_level();
      end_section();
    }
    writer_.add_history(0);
    writer_.order_partons(mothers_);
  }

 private:
  int document(int index, int mother) {
    const Particle& particle = record_[index];
    const Line line = new_line();
    line.set(ks::documentation, particle.id, mother, particle.p, particle.mass);
    line.set_vertex(particle.vertex);
    return line.number;
  }

  /// The beams, any photons from them, and the hard process.
  void document() {
    std::array colliding{0, 1};
    for (const int side : {0, 1}) mothers_[side] = document(side, 0);
    end_section();
    if (record_[0].daughters != record_[1].daughters) {
      for (const int side : {0, 1}) {
        const IndexRange parts = record_[side].daughters;
        colliding[side] = side == 0 ? parts.last - 1 : parts.first;
        const int lepton = side == 0 ? parts.first : parts.last - 1;
        if (lepton != colliding[side]) mothers_[lepton] = document(lepton, mothers_[side]);
      }
      for (const int side : {0, 1}) mothers_[colliding[side]] = document(colliding[side], mothers_[side]);
    }
    const int incoming = find_incoming(record_);
    if (incoming >= 0 && incoming < event_.collisions.front().particles.last) {
      for (const int side : {0, 1})
        documented_[side] = document(find_initiator(record_, incoming + side), mothers_[colliding[side]]);
      for (const int side : {0, 1}) document(incoming + side, documented_[side]);
      document_products();
    } else if (event_.hard.code != minimum_bias_code) {
      const int first = record_[colliding[0]].daughters.first;
      for (const int side : {0, 1}) mothers_[first + side] = document(first + side, mothers_[colliding[side]]);
      std::tie(mint(7), mint(8)) = std::pair(pyjets_.n - 1, pyjets_.n);
    }
  }

  void document_products() {
    const Record& hard = event_.hard_process;
    for (int origin = 2; origin < hard.size(); ++origin) {
      const int mother = hard[origin].mothers.first;
      const auto index = static_cast<int>(std::ranges::find(origins_, origin) - origins_.begin());
      const bool is_left_out = index == record_.size() || (mother >= 2 && mstp(128) == 2);
      documented_[origin] = is_left_out ? documented_[mother] : document(index, mother < 2 ? 0 : documented_[mother]);
    }
    const IndexRange pair = hard[0].daughters.size() == 1 ? hard[2].daughters : hard[0].daughters;
    if (pair.size() == 2) std::tie(mint(7), mint(8)) = std::pair(documented_[pair.first], documented_[pair.first + 1]);
  }

  /// The line of the documentation that each entry points to.
  void trace_mothers() {
    for (int index = 0; index < record_.size(); ++index) {
      const Particle& particle = record_[index];
      const IndexRange mothers = particle.mothers;
      if (mothers_[index] != 0 || mothers.empty()) continue;
      const Particle& mother = record_[mothers.first];
      if (origins_[index] >= 0) {
        mothers_[index] = documented_[origins_[index]];
      } else if (mothers.size() == 1 || mother.status == Status::outgoing ||
                 mother.daughters.size() == mothers.size()) {
        mothers_[index] = mothers_[mothers.first + (mothers.size() == 1 ? 0 : index - mother.daughters.first)];
      } else if (particle.status != Status::spacelike && particle.status != Status::scattered) {
        // A remnant belongs to the beam that it runs along.
        const Vec4& other = record_[mothers.last - 1].p;
        mothers_[index] =
            mothers_[dot(particle.p, mother.p) < dot(particle.p, other) ? mothers.first : mothers.last - 1];
      }
    }
  }

  /// What there is before strings break and hadrons decay: resonances, particles, and then partons.
  /// The resonances, the colourless particles and the partons from before hadronization.
  [[nodiscard]] std::array<std::vector<int>, 3> parton_level() const {
    std::array<std::vector<int>, 3> groups;
    std::vector<char> is_later(record_.size());
    for (int index = 0; index < record_.size(); ++index) {
      const Particle& particle = record_[index];
      const int mother = particle.mothers.empty() ? index : particle.mothers.first;
      const auto ends = [](Status status) { return status == Status::decayed || status == Status::fragmented; };
      is_later[index] = static_cast<char>(mother != index && (is_later[mother] != 0 || ends(record_[mother].status)));
      if (is_later[index] != 0) continue;
      if (particle.status == Status::resonance || (particle.status == Status::pileup && mstp(125) > 0))
        groups[0].push_back(index);
      if (ends(particle.status) || (particle.is_final() && !particle.is_coloured()))
        groups[particle.is_coloured() ? 2 : 1].push_back(index);
    }
    return groups;
  }

  void write_parton_level() {
    const std::array<std::vector<int>, 3> groups = parton_level();
    resonance_lines_.assign(documented_.size(), 0);
    for (const int index : groups[0]) {
      const Particle& particle = record_[index];
      const Line line = new_line();
      line.set(particle.status == Status::pileup ? ks::documentation : ks::gone + ks::last, particle.id,
               mother_of(index), particle.p, particle.mass);
      line.set_vertex(particle.vertex);
      line.v(5) = particle.lifetime;
      adopt(index, line.number);
      if (origins_[index] >= 0) resonance_lines_[origins_[index]] = line.number;
    }
    for (const int group : {1, 2}) {
      for (const int index : groups[group]) adopt(index, writer_.add(index, mother_of(index)).number);
    }
    for (int index = 0; index < record_.size(); ++index) mothers_[index] = mother_of(index);
  }

  /// The line of the resonance that an entry comes from directly; 0 if there is none.
  [[nodiscard]] int resonance_of(int index) const {
    return origins_[index] < 2 ? 0 : resonance_lines_[event_.hard_process[origins_[index]].mothers.first];
  }
  [[nodiscard]] int mother_of(int index) const {
    return resonance_of(index) != 0 && (mstp(128) > 0 || mstp(125) == 0) ? resonance_of(index) : mothers_[index];
  }

  /// A resonance points to those of its products that stand side by side from the first one on.
  void adopt(int index, int number) const {
    const Line resonance{resonance_of(index)};
    if (resonance.number == 0) return;
    if (resonance.k(4) == 0) resonance.set_daughters(number, number);
    if (resonance.k(5) == number - 1) resonance.k(5) = number;
  }

  void write_all_history() {
    while (pyjets_.n < mstp(126)) new_line().set(0, 0, 0);
    for (int index = 0; index < record_.size(); ++index) {
      if (record_[index].mothers.empty()) writer_.add(index, 0).status() = ks::documentation;
    }
  }

  const Event& event_;
  const Record& record_;
  LineWriter writer_;
  std::vector<int> origins_;
  std::vector<int> mothers_;
  std::vector<int> documented_;  ///< the line of each entry of the hard process
  std::vector<int> resonance_lines_;
};

void write_annihilation_lines(const Event& event) {
  const Record& record = event.particles;
  LineWriter writer(record);
  const int parent = record[0].daughters.last - 1;
  const auto document = [&](int index, int mother) {
    new_line().set(ks::documentation, record[index].id, mother, record[index].p, record[index].mass);
  };
  for (int beam = 0; beam < 2 && mstj(115) >= 2; ++beam) document(beam, 0);
  if (parent > 2 && mstj(115) >= 1) writer.add(2, mstj(115) >= 2 ? 1 : 0);
  if (mstj(115) >= 3) document(parent, 1);
  const int mother = mstj(115) >= 3 ? pyjets_.n : 0;
  writer.add_daughters(record[parent].daughters, mother);
  writer.add_history(record[parent].daughters.last);
  writer.order_partons();
}

template <class Write>
void write_event(const Event& event, const Write& write) {
  pyjets_.n = mstu(1) = mstu(2) = mstu(3) = mstu(70) = 0;
  ++mstu(31);
  try {
    write();
  } catch (const LegacyError&) {
    pyjets_.n = mint(4) = mint(7) = mint(8) = mstu(70) = 0;
    const auto finals = std::ranges::count_if(event.particles, &Particle::is_final);
    const bool fits = finals <= most_lines - mstu(32) && event.particles.junctions().empty();
    report_error(static_cast<int>(Fault::overflow),
                 fmt::format("an event with {} final particles is too long for /PYJETS/, which holds {}", finals,
                             fits ? "only those" : "nothing"));
    if (!fits) return;
    LineWriter writer(event.particles);
    for (int index = 0; index < event.particles.size(); ++index) {
      if (event.particles[index].is_final() && !event.particles[index].is_coloured()) writer.add(index, 0);
    }
    writer.order_partons();
  }
}

}  // namespace

void write_collision(const Event& event) {
  mint(7) = mint(8) = 0;
  write_event(event, [&] { CollisionLines(event).write(); });
}

void write_annihilation(const Event& event) {
  write_event(event, [&] { write_annihilation_lines(event); });
}

}  // namespace dodona::legacy
