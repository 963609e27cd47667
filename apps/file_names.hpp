#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "dodona/dodona.hpp"
#include "dodona/io/output_file.hpp"

namespace dodona {

/// An empty name stands for no file.
struct NamedFile {
  std::string_view role;
  std::string name;
};

/// Throws `Error` if an output is also another output, or an input.
void check_distinct(const std::vector<NamedFile>& outputs, const std::vector<NamedFile>& inputs);

/// top.hepmc.gz becomes top.03.hepmc.gz.
std::string with_shard_number(const std::string& name, Shard shard);

/// A text that is written at the end of a command. It is opened at the start, so that a bad name costs no work.
class ResultFile {
 public:
  ResultFile(std::string name, bool force);
  explicit operator bool() const { return !name_.empty(); }
  /// Compresses it as the name says.
  void finish(std::string_view text);

 private:
  std::string name_;
  std::unique_ptr<OutputFile> file_;
};

}  // namespace dodona
