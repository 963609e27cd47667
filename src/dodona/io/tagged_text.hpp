#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace dodona {

/// Gives the next line, or false at the end.
using LineSource = std::function<bool(std::string&)>;

/// Text that looks like XML and need not be: a sequence of pieces, each a tag with the text after it on its line, or
/// text alone. Nothing has to nest. Comments and the colour codes of terminals are dropped.
class TaggedText {
 public:
  explicit TaggedText(LineSource lines) : lines_(std::move(lines)) {}

  /// Steps to the next piece; false at the end.
  bool next();
  /// Makes `next` stay on this piece once.
  void repeat() { repeats_ = true; }

  /// In lower case, with the slash of a closing tag; empty for plain text.
  [[nodiscard]] const std::string& tag() const { return tag_; }
  [[nodiscard]] std::string_view text() const { return text_; }
  /// Empty if the tag has none of that name.
  [[nodiscard]] std::string_view attribute(std::string_view name) const;
  [[nodiscard]] std::int64_t line() const { return line_number_; }

  /// All that stands before `end`, as it is. Throws `Error` for more than 64 MiB.
  std::string read_up_to(std::string_view end);

 private:
  bool next_line();
  void skip_past(std::string_view end);

  LineSource lines_;
  std::string line_;
  std::int64_t line_number_ = 0;
  std::string_view rest_;
  std::string tag_;
  std::string_view attributes_;
  std::string_view text_;
  std::size_t bytes_since_event_ = 0;
  bool repeats_ = false;
};

}  // namespace dodona
