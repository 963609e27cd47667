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
  struct Table {
    std::vector<const char*> names;
    std::vector<std::vector<Value>> columns = std::vector<std::vector<Value>>(names.size());

    /// Values beyond the last column are dropped.
    template <std::size_t Size>
    void add_row(const std::array<Value, Size>& row) {
      for (std::size_t i = 0; i < std::min(Size, columns.size()); ++i) columns[i].push_back(row[i]);
    }
    void reserve(std::size_t rows) {
      for (std::vector<Value>& column : columns) column.reserve(rows);
    }
  };

  void add_particle(const Particle& particle);

  const Generator& generator_;
  std::int64_t expected_events_;
  bool with_history_;
  std::vector<std::int64_t> offsets_{0};
  Table<std::int32_t> particle_integers_;
  Table<double> particle_reals_;
  Table<std::int64_t> event_integers_;
  Table<double> event_reals_;
  std::vector<double> named_weights_;
};

}  // namespace dodona::python
