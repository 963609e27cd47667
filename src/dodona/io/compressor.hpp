#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

namespace dodona {

enum class Compression : std::uint8_t { none, gzip, zstd };

/// By the ending of the name.
Compression compression_of(const std::filesystem::path& path);

/// That ending with the one before it, such as ".lhe.gz".
std::string ending_of(const std::filesystem::path& path);

/// Compresses each piece of text as a gzip member or a zstd frame of its own. Readers take a sequence of those as one
/// stream, so threads can compress side by side.
class Compressor {
 public:
  explicit Compressor(Compression compression) : compression_(compression) {}

  /// The result lasts until the next call, and no longer than `text` if there is no compression.
  std::string_view operator()(std::string_view text);

 private:
  Compression compression_;
  std::string bytes_;
};

}  // namespace dodona
