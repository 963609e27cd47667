#include "columns.hpp"

namespace dodona::python {
namespace {

template <class Value>
py::array_t<Value> as_array(std::vector<Value>& values) {
  auto owner = std::make_unique<std::vector<Value>>(std::move(values));
  const py::capsule keeper(owner.get(), [](void* kept) { delete static_cast<std::vector<Value>*>(kept); });
  const std::vector<Value>& kept = *owner.release();
  return py::array_t<Value>(std::ssize(kept), kept.data(), keeper);
}

std::vector<const char*> first_of(std::vector<const char*> names, std::size_t count, bool takes_all) {
  if (!takes_all) names.resize(count);
  return names;
}

}  // namespace

Columns::Columns(const Generator& generator, std::int64_t events, bool with_history)
    : generator_(generator),
      expected_events_(events),
      with_history_(with_history),
      particle_integers_{first_of({"id", "status", "mother_start", "mother_stop", "daughter_start", "daughter_stop"}, 1,
                                  with_history)},
      particle_reals_{first_of({"px", "py", "pz", "e", "mass", "charge", "vx", "vy", "vz", "vt"}, 6, with_history)},
      event_integers_{{"number", "code", "interactions", "id_a", "id_b"}},
      event_reals_{{"weight", "m_hat", "pt_hat", "scale", "x_a", "x_b", "w", "q2_a", "q2_b", "bjorken_x_a",
                    "bjorken_x_b", "y_a", "y_b"}} {}

void Columns::add_particle(const Particle& particle) {
  const auto& [p, at] = std::tie(particle.p, particle.vertex);
  particle_integers_.add_row(std::array{particle.id, static_cast<int>(particle.status), particle.mothers.first,
                                        particle.mothers.last, particle.daughters.first, particle.daughters.last});
  particle_reals_.add_row(
      std::array{p.x, p.y, p.z, p.e, particle.mass, generator_.particle_charge(particle.id), at.x, at.y, at.z, at.e});
}

void Columns::add(const Event& event) {
  for (const Particle& particle : event.particles) {
    if (with_history_ || particle.is_final()) add_particle(particle);
  }
  offsets_.push_back(std::ssize(particle_integers_.columns[0]));
  const HardScattering& hard = event.hard;
  const BosonExchange& exchange = event.exchange;
  event_integers_.add_row(
      std::array<std::int64_t, 5>{event.number, hard.code, event.interactions, hard.id[0], hard.id[1]});
  event_reals_.add_row(std::array{event.weight, hard.m_hat, hard.pt_hat, hard.scale, hard.x[0], hard.x[1], exchange.w,
                                  exchange.q2[0], exchange.q2[1], exchange.x[0], exchange.x[1], exchange.y[0],
                                  exchange.y[1]});
  named_weights_.insert(named_weights_.end(), event.named_weights.begin(), event.named_weights.end());

  // The first events tell the size, which saves moving the columns as they grow.
  constexpr std::int64_t sample = 200;
  constexpr std::int64_t most_events = 1 << 20;
  if (std::ssize(offsets_) != sample + 1) return;
  const std::int64_t rows = offsets_.back() * std::min(expected_events_, most_events) / sample * 5 / 4;
  particle_integers_.reserve(rows);
  particle_reals_.reserve(rows);
}

py::tuple Columns::take() {
  const auto as_dictionary = [](auto& integers, auto& reals) {
    const py::dict columns;
    for (std::size_t i = 0; i < integers.names.size(); ++i) columns[integers.names[i]] = as_array(integers.columns[i]);
    for (std::size_t i = 0; i < reals.names.size(); ++i) columns[reals.names[i]] = as_array(reals.columns[i]);
    return columns;
  };
  const py::dict events = as_dictionary(event_integers_, event_reals_);
  if (const std::ptrdiff_t count = std::ssize(generator_.info().weight_names); count > 0)
    events["named_weights"] = as_array(named_weights_).reshape({std::ssize(offsets_) - 1, count});
  return py::make_tuple(as_array(offsets_), as_dictionary(particle_integers_, particle_reals_), events);
}

}  // namespace dodona::python
