#include "dodona/generator/ancestry.hpp"

#include <algorithm>

namespace dodona {

int find_incoming(const Record& record) {
  const auto found = std::ranges::find(record, Status::incoming, &Particle::status);
  return found == record.end() ? -1 : static_cast<int>(found - record.begin());
}

int find_initiator(const Record& record, int incoming) {
  while (record[record[incoming].mothers.first].status == Status::spacelike) incoming = record[incoming].mothers.first;
  return incoming;
}

void trace_origins(const Event& event, std::vector<int>& origins) {
  const Record& record = event.particles;
  const Record& hard = event.hard_process;
  origins.assign(record.size(), -1);
  const int incoming = find_incoming(record);
  if (incoming < 0) return;
  for (const int side : {0, 1}) origins[find_initiator(record, incoming + side)] = side;
  for (int index = 0; index < record.size(); ++index) {
    const IndexRange mothers = record[index].mothers;
    if (mothers.empty() || origins[index] >= 0) continue;
    const Particle& mother = record[mothers.first];
    const int place = index - mother.daughters.first;
    const int origin = origins[mothers.first];
    if (mother.status == Status::outgoing ||
        (mother.status == Status::copied && mother.daughters.size() == mothers.size())) {
      origins[index] = origins[mothers.first + place];  // a recoil keeps the order
    } else if (origin >= 0 && mother.status == hard[origin].status && place < hard[origin].daughters.size()) {
      origins[index] = hard[origin].daughters.first + place;
    } else if (mother.status != Status::fragmented) {
      origins[index] = origin;
    }
  }
}

void list_showered(const Event& event, Record& showered) {
  showered = event.hard_process;
  for (Particle& particle : showered) {
    if (particle.is_final()) particle.status = Status::outgoing;
  }
  std::vector<int> origins;
  trace_origins(event, origins);
  for (int index = 0; index < event.particles.size(); ++index) {
    if (!event.particles[index].is_final() || origins[index] < 0) continue;
    showered[showered.add(event.particles[index])].mothers = IndexRange::only(origins[index]);
  }
}

}  // namespace dodona
