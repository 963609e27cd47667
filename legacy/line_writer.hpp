#pragma once

#include <vector>

#include "blocks.hpp"
#include "dodona/core/record.hpp"

namespace dodona::legacy {

/// Appends the history of a record to /PYJETS/, in the form of manual 5.2. Throws `Error` if that has no room.
class LineWriter {
 public:
  /// The first `known` entries are the lines that /PYJETS/ has already.
  explicit LineWriter(const Record& record, int known = 0);

  /// A new line for an entry, as one that exists.
  Line add(int index, int mother);
  /// The same for all daughters of a vertex. Partons get colour pointers.
  void add_daughters(IndexRange daughters, int mother);

  /// All vertices from that entry on whose mothers have lines, but not their daughters.
  void add_history(int first);

  /// Lists the partons that are left along their strings. `mothers` are the lines that those without one point to.
  void order_partons(const std::vector<int>& mothers = {});

  /// Gives the partons that are left pointers to each other.
  void point_at_partners();

 private:
  void add_vertex(IndexRange mothers);
  void add_string(IndexRange partons);
  void add_shower_start(IndexRange mothers);
  void point_to_source(int index, int slot);
  Line add_copy(int index, int mother);
  [[nodiscard]] std::vector<int> final_partons() const;

  const Record& record_;
  std::vector<int> lines_;
};

}  // namespace dodona::legacy
