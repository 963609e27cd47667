#include "dodona/io/input_file.hpp"

#define ZLIB_CONST
#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>
#include <zlib.h>
#include <zstd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>
#include <utility>

#include "dodona/core/error.hpp"
#include "dodona/io/compressor.hpp"

namespace dodona {

/// Gives the text in pieces.
class InputFile::Decoder {
 public:
  explicit Decoder(const std::filesystem::path& path)
      : descriptor_(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
    if (descriptor_ < 0)
      throw Error(fmt::format("{}: cannot be read: {}", path.string(), std::generic_category().message(errno)));
  }
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;
  ~Decoder() {
    close(descriptor_);
    inflateEnd(&gzip_);
    ZSTD_freeDStream(zstd_);
  }

  /// Empty at the end.
  std::string_view next() {
    if (!std::exchange(has_started_, true)) start();
    for (;;) {
      const bool has_ended = bytes_.empty() && !may_hold_text_ && !read_bytes(0);
      if (has_ended || compression_ == Compression::none) return std::exchange(bytes_, {});
      const std::size_t size = compression_ == Compression::gzip ? inflate_gzip() : inflate_zstd();
      may_hold_text_ = size == text_.size();
      if (size > 0) return std::string_view(text_).substr(0, size);
    }
  }

 private:
  static constexpr std::size_t piece = 1 << 16;

  bool read_bytes(std::size_t kept) {
    ssize_t count = 0;
    do count = read(descriptor_, buffer_.data() + kept, piece - kept);
    while (count < 0 && errno == EINTR);
    if (count < 0) throw Error("cannot be read: " + std::generic_category().message(errno));
    bytes_ = std::string_view(buffer_).substr(0, kept + count);
    return count > 0;
  }

  void start() {
    constexpr std::string_view gzip_mark = "\x1f\x8b";
    constexpr std::string_view zstd_mark = "\x28\xb5\x2f\xfd";
    constexpr int window_with_gzip_header = 15 + 16;
    while (bytes_.size() < zstd_mark.size() && read_bytes(bytes_.size())) {
    }
    if (bytes_.starts_with(gzip_mark)) {
      compression_ = Compression::gzip;
      if (inflateInit2(&gzip_, window_with_gzip_header) != Z_OK) throw Error("cannot start gzip decompression");
    } else if (bytes_.starts_with(zstd_mark)) {
      compression_ = Compression::zstd;
      zstd_ = ZSTD_createDStream();
    }
  }

  std::size_t inflate_gzip() {
    gzip_.next_in = reinterpret_cast<const Bytef*>(bytes_.data());
    gzip_.avail_in = static_cast<uInt>(bytes_.size());
    gzip_.next_out = reinterpret_cast<Bytef*>(text_.data());
    gzip_.avail_out = piece;
    const int status = inflate(&gzip_, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR) throw Error("the gzip data are damaged");
    bytes_.remove_prefix(bytes_.size() - gzip_.avail_in);
    if (status == Z_STREAM_END) inflateReset(&gzip_);  // another member may follow
    return piece - gzip_.avail_out;
  }

  std::size_t inflate_zstd() {
    ZSTD_inBuffer in{bytes_.data(), bytes_.size(), 0};
    ZSTD_outBuffer out{text_.data(), piece, 0};
    if (ZSTD_isError(ZSTD_decompressStream(zstd_, &out, &in)) != 0) throw Error("the zstd data are damaged");
    bytes_.remove_prefix(in.pos);
    return out.pos;
  }

  int descriptor_;
  bool has_started_ = false;
  bool may_hold_text_ = false;
  Compression compression_ = Compression::none;
  std::string buffer_ = std::string(piece, ' ');
  std::string text_ = std::string(piece, ' ');
  std::string_view bytes_;  ///< what is left of the buffer
  z_stream gzip_{};
  ZSTD_DStream* zstd_ = nullptr;
};

InputFile::InputFile(const std::filesystem::path& path) : decoder_(std::make_unique<Decoder>(path)) {}
InputFile::~InputFile() = default;

bool InputFile::next_line(std::string& line) {
  line.clear();
  for (;;) {
    if (text_.empty()) text_ = decoder_->next();
    if (text_.empty()) return !line.empty();
    if (std::exchange(follows_return_, false) && text_.front() == '\n') text_.remove_prefix(1);
    const auto* const end = std::ranges::find_if(text_, [](char letter) { return letter == '\n' || letter == '\r'; });
    line.append(text_.begin(), end);
    if (line.size() > longest_line) throw Error("a line is longer than 16 MiB");
    text_ = {end, text_.end()};
    if (text_.empty()) continue;
    follows_return_ = text_.front() == '\r';
    text_.remove_prefix(1);
    return true;
  }
}

}  // namespace dodona
