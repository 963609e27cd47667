#include "columns.hpp"

#include <sys/mman.h>

namespace dodona::python {
namespace {

template <class Value>
py::array_t<Value> as_array(std::vector<Value>& values) {
  auto owner = std::make_unique<std::vector<Value>>(std::move(values));
  const py::capsule keeper(owner.get(), [](void* kept) { delete static_cast<std::vector<Value>*>(kept); });
  const std::vector<Value>& kept = *owner.release();
  return py::array_t<Value>(std::ssize(kept), kept.data(), keeper);
}

/// Small pages would spend a tenth of the time in faults. NumPy asks for the same.
template <class Value>
void reserve_in_huge_pages(std::vector<Value>& values, std::size_t count) {
  constexpr std::size_t page = 2 << 20;
  values.reserve(count);
  void* start = values.data();
  std::size_t bytes = count * sizeof(Value);
  if (std::align(page, page, start, bytes) != nullptr) madvise(start, bytes / page * page, MADV_HUGEPAGE);
}

/// Hands out the columns of two tables, of whole and of real numbers, in their order.
template <class Tables>
class ColumnCursor {
 public:
  explicit ColumnCursor(Tables& tables) : tables_(tables) {}

  template <class Value>
  auto& next(const char* name) {
    constexpr int kind = std::is_floating_point_v<Value> ? 1 : 0;
    auto& table = std::get<kind>(tables_);
    if (places_[kind] == table.size()) table.push_back({name});
    return table[places_[kind]++].values;
  }

 private:
  Tables& tables_;
  std::array<std::size_t, 2> places_{};
};

}  // namespace

template <class Add>
void Columns::for_particle_columns(const Add& add) {
  add("id", [](const Particle& particle) { return particle.id; });
  for (const auto& [name, part] : {std::pair{"px", &Vec4::x}, {"py", &Vec4::y}, {"pz", &Vec4::z}, {"e", &Vec4::e}})
    add(name, [component = part](const Particle& particle) { return particle.p.*component; });
  add("mass", [](const Particle& particle) { return particle.mass; });
  add("charge", [this](const Particle& particle) { return charge_of(particle.id); });
  if (!with_history_) return;
  add("status", [](const Particle& particle) { return static_cast<int>(particle.status); });
  add("mother_start", [](const Particle& particle) { return particle.mothers.first; });
  add("mother_stop", [](const Particle& particle) { return particle.mothers.last; });
  add("daughter_start", [](const Particle& particle) { return particle.daughters.first; });
  add("daughter_stop", [](const Particle& particle) { return particle.daughters.last; });
  for (const auto& [name, part] : {std::pair{"vx", &Vec4::x}, {"vy", &Vec4::y}, {"vz", &Vec4::z}, {"vt", &Vec4::e}})
    add(name, [component = part](const Particle& particle) { return particle.vertex.*component; });
}

template <class Add>
void Columns::for_event_columns(const Event& event, const Add& add) const {
  const auto add_both = [&](const char* a, const char* b, const auto& values) {
    add(a, values[0]);
    add(b, values[1]);
  };
  add("number", event.number);
  add("weight", event.weight);
  add("code", event.hard.code);
  add("m_hat", event.hard.m_hat);
  add("pt_hat", event.hard.pt_hat);
  add("scale", event.hard.scale);
  add("interactions", event.interactions);
  add("w", event.exchange.w);
  add_both("id_a", "id_b", event.hard.id);
  add_both("x_a", "x_b", event.hard.x);
  add_both("q2_a", "q2_b", event.exchange.q2);
  add_both("bjorken_x_a", "bjorken_x_b", event.exchange.x);
  add_both("y_a", "y_b", event.exchange.y);
}

/// The columns exist even if no event comes.
Columns::Columns(const Generator& generator, std::int64_t events, bool with_history)
    : generator_(generator), expected_events_(events), with_history_(with_history) {
  ColumnCursor of_particles(particles_);
  for_particle_columns([&](const char* name, auto value_of) { of_particles.next<decltype(value_of({}))>(name); });
  ColumnCursor of_events(events_);
  for_event_columns({}, [&](const char* name, auto value) { of_events.next<decltype(value)>(name); });
}

double Columns::charge_of(int id) {
  auto& recent = recent_charges_[static_cast<unsigned>(id) % recent_charges_.size()];
  if (recent.first != id) recent = {id, generator_.particle_charge(id)};
  return recent.second;
}

void Columns::add(const Event& event) {
  chosen_.resize(event.particles.size());
  std::size_t count = 0;
  for (const Particle& particle : event.particles) {
    chosen_[count] = &particle;
    count += with_history_ || particle.is_final() ? 1 : 0;
  }
  const std::int64_t first = offsets_.back();
  offsets_.push_back(first + static_cast<std::int64_t>(count));
  ColumnCursor of_particles(particles_);
  for_particle_columns([&](const char* name, auto value_of) {
    auto& values = of_particles.next<decltype(value_of({}))>(name);
    values.resize(offsets_.back());
    for (std::size_t i = 0; i < count; ++i) values[first + i] = value_of(*chosen_[i]);
  });
  ColumnCursor of_events(events_);
  for_event_columns(event,
                    [&](const char* name, auto value) { of_events.next<decltype(value)>(name).push_back(value); });
  named_weights_.insert(named_weights_.end(), event.named_weights.begin(), event.named_weights.end());
  if (offsets_.size() == 200) reserve();
}

/// The first events tell the size, which saves moving the columns as they grow.
void Columns::reserve() {
  const std::int64_t events = std::min<std::int64_t>(expected_events_, 1 << 20);
  const auto reserve_all = [](auto& tables, std::int64_t rows) {
    for (auto& column : std::get<0>(tables)) reserve_in_huge_pages(column.values, rows);
    for (auto& column : std::get<1>(tables)) reserve_in_huge_pages(column.values, rows);
  };
  reserve_all(particles_, std::min<std::int64_t>(offsets_.back() * events / std::ssize(offsets_) * 5 / 4, 1 << 27));
  reserve_all(events_, events);
}

py::tuple Columns::take() {
  const auto as_dictionary = [](auto& tables) {
    py::dict columns;
    for (auto& column : std::get<0>(tables)) columns[column.name] = as_array(column.values);
    for (auto& column : std::get<1>(tables)) columns[column.name] = as_array(column.values);
    return columns;
  };
  const py::dict events = as_dictionary(events_);
  if (const std::ptrdiff_t count = std::ssize(generator_.info().weight_names); count > 0)
    events["named_weights"] = as_array(named_weights_).reshape({std::ssize(offsets_) - 1, count});
  return py::make_tuple(as_array(offsets_), as_dictionary(particles_), events);
}

}  // namespace dodona::python
