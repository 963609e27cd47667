#pragma once

#include <filesystem>
#include <string_view>

namespace dodona {

/// A file that is written under a temporary name, and gets its own when it is complete. Standard output ("-"), pipes
/// and devices are written directly. Every failure throws `Error`.
class OutputFile {
 public:
  OutputFile(std::filesystem::path path, bool force);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  /// Removes the temporary file, unless it was committed.
  ~OutputFile();

  void write(std::string_view bytes);
  void commit();

 private:
  [[noreturn]] void fail(std::string_view action) const;

  std::filesystem::path path_;
  std::filesystem::path temporary_;
  int descriptor_ = -1;
};

}  // namespace dodona
