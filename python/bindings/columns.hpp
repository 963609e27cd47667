#pragma once

#include "bindings.hpp"

namespace dodona::python {

/// Collects events column by column. Only `take` needs the interpreter.
class Columns {
 public:
  Columns(const Generator& generator, std::int64_t events, bool with_history);

  void add(const Event& event);
  /// The offsets, the columns of the particles and those of the events, without a copy.
  py::tuple take();

 private:
  template <class Value>
  struct Column {
    const char* name;
    std::vector<Value> values{};
  };
  template <class Value>
  using Table = std::vector<Column<Value>>;

  /// Each call of `add` is one column, in the same order for each event.
  template <class Add>
  void for_particle_columns(const Add& add);
  template <class Add>
  void for_event_columns(const Event& event, const Add& add) const;
  double charge_of(int id);
  void reserve();

  const Generator& generator_;
  std::int64_t expected_events_;
  bool with_history_;
  std::vector<const Particle*> chosen_;
  std::array<std::pair<int, double>, 1021> recent_charges_{};
  std::vector<std::int64_t> offsets_{0};
  std::tuple<Table<std::int32_t>, Table<double>> particles_;
  std::tuple<Table<std::int64_t>, Table<double>> events_;
  std::vector<double> named_weights_;
};

}  // namespace dodona::python
