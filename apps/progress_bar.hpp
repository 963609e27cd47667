#pragma once

#include <fmt/format.h>
#include <unistd.h>

#include <chrono>
#include <cstdio>

namespace dodona {

using Clock = std::chrono::steady_clock;

inline double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

/// A line on a terminal that shows how far the run has come. A `total` of 0 is not known.
class ProgressBar {
 public:
  explicit ProgressBar(std::int64_t total) : total_(total), shown_(isatty(STDERR_FILENO) != 0) {}
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() { erase(); }

  void count_event() {
    ++done_;
    if (!shown_ || seconds_since(last_drawn_) < 0.1) return;
    last_drawn_ = Clock::now();
    if (total_ == 0) {
      fmt::print(stderr, "\r{} events\x1b[K", done_);
      return;
    }
    constexpr int width = 30;
    const double share = static_cast<double>(done_) / static_cast<double>(total_);
    fmt::print(stderr, "\r[{:<{}}] {:3.0f} %  {} of {} events, {:.0f} s left\x1b[K",
               std::string(static_cast<std::size_t>(share * width), '#'), width, 100 * share, done_, total_,
               seconds_since(start_) * (1 - share) / share);
  }

  void erase() const {
    if (shown_) std::fputs("\r\x1b[K", stderr);
  }

 private:
  std::int64_t total_;
  std::int64_t done_ = 0;
  bool shown_;
  Clock::time_point start_ = Clock::now();
  Clock::time_point last_drawn_ = start_;
};

}  // namespace dodona
