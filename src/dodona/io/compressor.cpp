#include "dodona/io/compressor.hpp"

#define ZLIB_CONST
#include <zlib.h>
#include <zstd.h>

#include "dodona/core/error.hpp"

namespace dodona {
namespace {

// The digits of momenta are random, so higher levels gain little.
constexpr int level = 1;

void gzip(std::string_view text, std::string& bytes) {
  constexpr int window_with_gzip_header = 15 + 16;
  z_stream stream{};
  if (deflateInit2(&stream, level, Z_DEFLATED, window_with_gzip_header, 8, Z_DEFAULT_STRATEGY) != Z_OK) {
    throw Error("cannot start gzip compression");
  }
  bytes.resize(deflateBound(&stream, text.size()));
  stream.next_in = reinterpret_cast<const Bytef*>(text.data());
  stream.avail_in = static_cast<uInt>(text.size());
  stream.next_out = reinterpret_cast<Bytef*>(bytes.data());
  stream.avail_out = static_cast<uInt>(bytes.size());
  const int status = deflate(&stream, Z_FINISH);
  bytes.resize(stream.total_out);
  deflateEnd(&stream);
  if (status != Z_STREAM_END) throw Error("gzip compression failed");
}

void zstd(std::string_view text, std::string& bytes) {
  bytes.resize(ZSTD_compressBound(text.size()));
  const std::size_t size = ZSTD_compress(bytes.data(), bytes.size(), text.data(), text.size(), level);
  if (ZSTD_isError(size) != 0) throw Error(std::string("zstd compression failed: ") + ZSTD_getErrorName(size));
  bytes.resize(size);
}

}  // namespace

Compression compression_of(const std::filesystem::path& path) {
  if (path.extension() == ".gz") return Compression::gzip;
  return path.extension() == ".zst" ? Compression::zstd : Compression::none;
}

std::string ending_of(const std::filesystem::path& path) {
  return (compression_of(path) != Compression::none ? path.stem().extension().string() : "") +
         path.extension().string();
}

std::string_view Compressor::operator()(std::string_view text) {
  if (compression_ == Compression::none) return text;
  (compression_ == Compression::gzip ? gzip : zstd)(text, bytes_);
  return bytes_;
}

}  // namespace dodona
