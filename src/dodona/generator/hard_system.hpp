#pragma once

#include "dodona/fragmentation/boson_reconnection.hpp"
#include "dodona/generator/stages.hpp"

namespace dodona {

/// The showers of a hard process whose two bosons may trade their colours, before those showers or after them.
class HardSystem {
 public:
  explicit HardSystem(const Stages& stages)
      : stages_(stages), reconnection_(stages.config.reconnection, stages.model) {}

  /// Appends the cascade of the workspace below the entries 2 and 3, and the products of the hard process with their
  /// showers and decays. Returns the first product.
  int add(const Scattering& scattering, const Lorentz& frame, Event& event, Workspace& workspace) const;

  /// Appends the decays of the products of `hard`, which stand in the record from `first` on. Returns whether their
  /// strings have reconnected.
  bool add_decays(const Record& hard, int first, Record& record, Workspace& workspace) const;

 private:
  [[nodiscard]] bool reconnects_first() const {
    return stages_.config.reconnection.model == ReconnectionModel::instantaneous;
  }
  bool reconnect(Record& record, int first, Workspace& workspace) const;

  const Stages& stages_;
  BosonReconnection reconnection_;
};

}  // namespace dodona
