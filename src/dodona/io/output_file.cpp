#include "dodona/io/output_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <system_error>
#include <utility>

#include "dodona/core/error.hpp"

namespace dodona {

namespace fs = std::filesystem;

OutputFile::OutputFile(fs::path path, bool force) : path_(std::move(path)) {
  std::error_code ignored;
  if (path_ == "-") {
    descriptor_ = dup(STDOUT_FILENO);
  } else if (fs::exists(path_, ignored) && !fs::is_regular_file(path_, ignored)) {
    descriptor_ = open(path_.c_str(), O_WRONLY | O_CLOEXEC);
  } else {
    if (fs::exists(path_, ignored)) {
      if (!force && !fs::is_empty(path_, ignored)) {
        throw Error(fmt::format("{} exists; choose another name, or replace it with --force", path_.string()));
      }
      path_ = fs::canonical(path_);  // so that a link stays a link
    }
    temporary_ = fmt::format("{}.{}.part", path_.string(), getpid());
    descriptor_ = open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  }
  if (descriptor_ < 0) fail("open");
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) close(descriptor_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
}

void OutputFile::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail("write");
    if (written > 0) bytes.remove_prefix(written);
  }
}

void OutputFile::commit() {
  if (close(std::exchange(descriptor_, -1)) != 0) fail("write");
  if (temporary_.empty()) return;
  // From here on the temporary file is complete, and is kept whatever happens.
  const fs::path complete = std::exchange(temporary_, {});
  if (std::rename(complete.c_str(), path_.c_str()) != 0) fail(fmt::format("rename {} to", complete.string()));
}

void OutputFile::fail(std::string_view action) const {
  const std::string cause = std::generic_category().message(errno);
  throw Error(fmt::format("cannot {} {}: {}", action, path_ == "-" ? "standard output" : path_.string(), cause));
}

}  // namespace dodona
