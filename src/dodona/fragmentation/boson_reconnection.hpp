#pragma once

#include "dodona/core/record.hpp"
#include "dodona/core/rng.hpp"
#include "dodona/model/model.hpp"

namespace dodona {

/// Colour rearrangement between the strings of two W or Z bosons (manual 12.4.2).
class BosonReconnection {
 public:
  BosonReconnection(const ReconnectionConfig& config, const Model& model) : config_(config), model_(model) {}

  /// Whether both bosons of this hard process decay into light quarks, and the event is among those that may reconnect.
  bool applies_to(const Record& hard, Rng& rng) const;

  /// Lets at most one string piece of each boson trade their ends. Looks at the entries from `first` on.
  /// Returns whether they did.
  bool operator()(Record& record, int first, Rng& rng) const;

 private:
  ReconnectionConfig config_;
  const Model& model_;
};

}  // namespace dodona
