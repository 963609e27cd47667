#include "dodona/io/final_state.hpp"

namespace dodona {

void drop_history(const Event& event, Event& shortened) {
  shortened = event;
  Record& record = shortened.particles;
  record.truncate();
  for (Collision& collision : shortened.collisions) {
    const IndexRange whole = collision.particles;
    const int first = record.size();
    const Status status = event.particles[whole.first].status;
    const bool has_beams = status == Status::beam || status == Status::pileup;
    for (int side = 0; has_beams && side < 2; ++side) record.add(event.particles[whole.first + side]);
    for (int index = whole.first; index < whole.last; ++index) {
      if (!event.particles[index].is_final()) continue;
      const int place = record.add(event.particles[index]);
      record[place].mothers = {};
      record[place].vertex = collision.vertex;
      for (const int side : {0, 1}) {
        if (event.exchange.lepton[side] == index) shortened.exchange.lepton[side] = place;
      }
    }
    if (has_beams) record.add_vertex({first, first + 2}, status, first + 2);
    collision.particles = {first, record.size()};
  }
}

}  // namespace dodona
