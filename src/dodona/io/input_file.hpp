#pragma once

#include <filesystem>
#include <memory>
#include <string>

namespace dodona {

/// The lines of a file or a pipe that is plain, or compressed with gzip or zstd. "-" is standard input.
class InputFile {
 public:
  static constexpr std::size_t longest_line = 16 << 20;

  /// Throws `Error` if it cannot be opened.
  explicit InputFile(const std::filesystem::path& path);
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  /// False at the end, also that of a file that is cut short. Throws `Error` for damaged data.
  bool next_line(std::string& line);

 private:
  class Decoder;

  std::unique_ptr<Decoder> decoder_;
  std::string_view text_;
  bool follows_return_ = false;
};

}  // namespace dodona
