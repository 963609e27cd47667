#pragma once

#include <memory>
#include <mutex>

#include "dodona/io/input_file.hpp"
#include "dodona/io/lhef_reader.hpp"

namespace dodona {

/// The events of a Les Houches file by their numbers, for any thread. Going back reads the file again from its start.
class EventFile {
 public:
  explicit EventFile(std::filesystem::path path);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const ExternalRun& run() const { return run_; }
  [[nodiscard]] const std::vector<std::string>& notes() const { return notes_; }

  /// False if the file has fewer events. Throws `Error` for a bad file, and for going back in a pipe.
  bool read(std::int64_t number, ExternalEvent& event);

 private:
  void open();

  std::filesystem::path path_;
  std::string name_;
  std::mutex mutex_;
  std::unique_ptr<LhefReader> reader_;
  ExternalRun run_;
  std::vector<std::string> notes_;
};

}  // namespace dodona
