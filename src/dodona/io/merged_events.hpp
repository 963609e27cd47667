#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "dodona/io/output_file.hpp"
#include "dodona/io/shard_mark.hpp"

namespace dodona {

/// The line that follows the header in the event file of a shard. One that was stopped has a second before its footer.
std::string shard_line(const ShardMark& mark, bool is_lhef);

/// The HepMC3 or Les Houches files of all shards of a sample.
class ShardedEvents {
 public:
  /// Reads their headers. Throws `Error` as `order_shards` does.
  explicit ShardedEvents(const std::vector<std::string>& names);

  [[nodiscard]] const ShardMark& mark() const { return mark_; }
  [[nodiscard]] bool is_lhef() const { return header_.starts_with('<'); }

  /// Writes the text of one run, compressed as `name` says. Throws `Error` for a file that is incomplete.
  void merge(const std::filesystem::path& name, OutputFile& output) const;

 private:
  std::vector<std::string> names_;
  ShardMark mark_;
  std::string header_;
};

}  // namespace dodona
