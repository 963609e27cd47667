#include <fmt/format.h>

#include <algorithm>

#include "dodona/core/error.hpp"
#include "dodona/process/external_record.hpp"

namespace dodona {
namespace {

constexpr int incoming_status = -1;
constexpr int spacelike = -2;
constexpr int beam_status = -9;
constexpr int outgoing = 1;
constexpr int documentation = 3;
constexpr int unnamed_system = 90;
/// As many as one shower takes.
constexpr std::size_t most_sisters = 80;

/// The lines of an event, counted from 1, and who stems from whom.
class History {
 public:
  History(const ExternalEvent& event, const ParticleTable& particles)
      : lines_(event.particles), particles_(particles), daughters_(lines_.size() + 1) {
    for (int line = 1; line <= size(); ++line) check_line(line);
    for (int line = 1; line <= size(); ++line) {
      if (at(line).status != spacelike) daughters_[mother_of(line)].push_back(line);
    }
  }

  void write(ExternalRecord& record) const {
    const std::array<int, 2> partons = find_incoming(record.beams);
    for (const int line : partons) add(line, record);
    std::vector<int> products = daughters_[partons[0]];
    std::ranges::copy(daughters_[partons[1]], std::back_inserter(products));
    // Outgoing lines without a mother are products, unless the process balances without them.
    Vec4 missing = at(partons[0]).p + at(partons[1]).p;
    const double tolerance = input_tolerance(missing.e);
    for (const int line : products) missing -= is_idle(line) ? Vec4{} : at(line).p;
    if (distance(missing, {}) > tolerance)
      std::ranges::copy_if(daughters_[0], std::back_inserter(products), [&](int line) { return at(line).status > 0; });
    std::ranges::sort(products);
    add_vertex({0, 2}, products, record);
    for (int index = 2; index < record.hard.size(); ++index) {
      const int line = record.lines[index];
      if (at(line).status != outgoing) add_vertex(IndexRange::only(index), daughters_[line], record);
    }
    for (int line = 1; line <= size(); ++line) {
      if (at(line).status == outgoing && std::ranges::find(record.lines, line) == record.lines.end())
        record.spectators.push_back(particle_of(line));
    }
  }

 private:
  [[nodiscard]] int size() const { return static_cast<int>(lines_.size()); }
  [[nodiscard]] const ExternalParticle& at(int line) const { return lines_[line - 1]; }
  [[nodiscard]] bool is_idle(int line) const { return at(line).status == documentation && daughters_[line].empty(); }
  [[noreturn]] void refuse(int line, std::string_view fault) const {
    throw Error(fmt::format("particle {} (code {}) {}", line, at(line).id, fault));
  }

  void check_line(int line) const {
    const ExternalParticle& particle = at(line);
    if (particle.status != beam_status && (particle.status < spacelike || particle.status > 3 || particle.status == 0))
      refuse(line, fmt::format("has the unknown status {}", particle.status));
    for (const int mother : particle.mothers) {
      if (mother < 0 || mother > size()) refuse(line, fmt::format("has the mother {}, which does not exist", mother));
    }
    constexpr double highest = 1e9;
    if (!(particle.p.p() + std::abs(particle.p.e) + std::abs(particle.mass) < highest) || !(particle.lifetime >= 0))
      refuse(line, "needs a momentum below 1e9 GeV, and a lifetime that is not negative");
    if (particle.id < -999'999'999) refuse(line, "has no PDG code");
  }

  /// Looks past spacelike propagators; 0 for none.
  [[nodiscard]] int mother_of(int line) const {
    int result = 0;
    for (int steps = 0, mother = at(line).mothers[0]; mother != 0; mother = at(mother).mothers[0]) {
      if (++steps > size()) refuse(line, "is its own ancestor");
      if (result == 0 && at(mother).status != spacelike) result = mother;
    }
    if (result != 0 && at(result).status == outgoing) refuse(result, "is outgoing, and yet has daughters");
    return result;
  }

  /// Some programs mark the beams as incoming too.
  std::array<int, 2> find_incoming(std::vector<Particle>& beams) const {
    std::vector<int> partons;
    const auto is_incoming = [&](int line) { return at(line).status == incoming_status; };
    for (int line = 1; line <= size(); ++line) {
      const bool feeds_parton = is_incoming(line) && std::ranges::any_of(daughters_[line], is_incoming);
      if (is_incoming(line) && !feeds_parton) partons.push_back(line);
      if ((at(line).status == beam_status || feeds_parton) && at(line).mothers[0] == 0)
        beams.push_back(particle_of(line));
    }
    if (partons.size() != 2) throw Error(fmt::format("the event has {} incoming particles, not 2", partons.size()));
    if (!beams.empty() && beams.size() != 2) throw Error(fmt::format("the event has {} beams, not 2", beams.size()));
    if (at(partons[0]).p.z < at(partons[1]).p.z) std::swap(partons[0], partons[1]);
    std::ranges::sort(beams, std::greater(), [](const Particle& particle) { return particle.p.z; });
    return {partons[0], partons[1]};
  }

  [[nodiscard]] Particle particle_of(int line) const {
    const ExternalParticle& particle = at(line);
    const bool is_intermediate = particle.status > outgoing;
    return {.id = particle.id == 0 && is_intermediate ? unnamed_system : particle.id,
            .colour = particle.colour,
            .anticolour = particle.anticolour,
            .p = particle.p,
            .mass = particle.mass,
            .lifetime = is_intermediate ? particle.lifetime : 0,
            .spin = particle.spin};
  }

  /// A resonance with one daughter is that daughter.
  void add(int line, ExternalRecord& record) const {
    while (at(line).status > outgoing && daughters_[line].size() == 1) line = daughters_[line][0];
    if (at(line).status <= outgoing && particles_.find(at(line).id) == nullptr)
      refuse(line, "is no known particle; describe it in a QNUMBERS block, or with particles.update");
    if (!(at(line).p.e > 0)) refuse(line, "has no energy");
    record.hard.add(particle_of(line));
    record.lines.push_back(line);
  }

  void add_vertex(IndexRange mothers, const std::vector<int>& lines, ExternalRecord& record) const {
    const int first = record.hard.size();
    const int line = record.lines[mothers.first];
    if (lines.size() > most_sisters) refuse(line, fmt::format("has more than {} daughters", most_sisters));
    for (const int daughter : lines) {
      if (at(daughter).status < 0) refuse(daughter, "is incoming, and yet comes from the hard process");
      if (!is_idle(daughter)) add(daughter, record);
    }
    if (record.hard.size() - first < 3 - mothers.size()) refuse(line, "lacks its daughters");
    const int id = record.hard[mothers.first].id;
    const Status fate = pdg::is_lepton(id) || pdg::is_hadron(id) ? Status::decayed : Status::resonance;
    record.hard.add_vertex(mothers, mothers.size() == 2 ? Status::incoming : fate, first);
  }

  const std::vector<ExternalParticle>& lines_;
  const ParticleTable& particles_;
  std::vector<std::vector<int>> daughters_;
};

}  // namespace

void order_history(const ExternalEvent& event, const ParticleTable& particles, ExternalRecord& record) {
  record.hard.clear();
  record.lines.clear();
  record.beams.clear();
  record.spectators.clear();
  History(event, particles).write(record);
}

}  // namespace dodona
