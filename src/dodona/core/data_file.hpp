#pragma once

#include <algorithm>
#include <charconv>
#include <stdexcept>
#include <string>
#include <string_view>

namespace dodona {

/// The text of a file of data/, which the build compiles in.
std::string_view data_file(std::string_view name);
bool has_data_file(std::string_view name);

/// Reads the blank-separated words of a data file, a line at a time. `#` starts a comment line.
class DataReader {
 public:
  explicit DataReader(std::string_view text) : rest_(text) {}

  bool next_line() {
    do {
      if (rest_.empty()) return false;
      line_ = take(rest_, '\n');
    } while (line_.empty() || line_.front() == '#');
    return true;
  }

  [[nodiscard]] bool has_word() const { return !line_.empty(); }
  std::string_view word() { return take(line_, ' '); }

  /// Skips the next word if it is `expected`.
  bool skip(std::string_view expected) {
    if (!line_.starts_with(expected) || (line_.size() > expected.size() && line_[expected.size()] != ' ')) return false;
    word();
    return true;
  }

  template <class T>
  T number() {
    const std::string_view text = word();
    T value{};
    const char* const end = text.data() + text.size();
    if (text.empty() || std::from_chars(&text.front(), end, value).ptr != end) {
      throw std::logic_error("built-in data: '" + std::string(text) + "' is not a number");
    }
    return value;
  }

 private:
  static std::string_view take(std::string_view& text, char separator) {
    const std::string_view head = text.substr(0, std::ranges::find(text, separator) - text.begin());
    text.remove_prefix(std::min(text.size(), head.size() + 1));
    return head;
  }

  std::string_view rest_;
  std::string_view line_;
};

}  // namespace dodona
