#include "dodona/io/tagged_text.hpp"

#include <algorithm>
#include <utility>

#include "dodona/core/error.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

/// Removes and returns the first `count` letters, or all.
std::string_view take(std::string_view& text, std::size_t count) {
  const std::string_view head = text.substr(0, count);
  text.remove_prefix(head.size());
  return head;
}

}  // namespace

bool TaggedText::next_line() {
  rest_ = {};
  ++line_number_;
  if (!lines_(line_)) {
    --line_number_;
    return false;
  }
  bytes_since_event_ += line_.size() + 1;
  if (bytes_since_event_ > std::size_t{256} << 20) throw Error("there are more than 256 MiB of text without an event");
  if (line_.find('\x1b') != nowhere) {
    std::string plain;
    for (std::string_view text = line_; !text.empty(); take(text, 1)) {
      plain += take(text, text.find('\x1b'));
      take(text, text.find_first_not_of("\x1b[0123456789;"));
    }
    line_ = std::move(plain);
  }
  rest_ = line_;
  return true;
}

void TaggedText::skip_past(std::string_view end) {
  while (rest_.find(end) == nowhere) {
    if (!next_line()) return;
  }
  take(rest_, rest_.find(end) + end.size());
}

bool TaggedText::next() {
  if (std::exchange(repeats_, false)) return true;
  for (rest_ = trimmed(rest_); rest_.empty() || rest_.starts_with("<!"); rest_ = trimmed(rest_)) {
    if (!rest_.empty()) {
      skip_past(rest_.starts_with("<!--") ? "-->" : rest_.starts_with("<![") ? "]]>" : ">");
    } else if (!next_line()) {
      return false;
    }
  }
  tag_.clear();
  attributes_ = {};
  if (rest_.starts_with('<')) {
    attributes_ = take(rest_, rest_.find('>')).substr(1);
    tag_ = lower_case(take(attributes_, attributes_.find_first_of(" \t")));
    take(rest_, 1);
    if (tag_ == "event") bytes_since_event_ = 0;
  }
  text_ = trimmed(take(rest_, rest_.starts_with('#') ? nowhere : rest_.find('<')));
  return true;
}

std::string_view TaggedText::attribute(std::string_view name) const {
  for (std::string_view rest = attributes_; !rest.empty();) {
    const std::string_view key = trimmed(take(rest, rest.find('=')));
    take(rest, rest.find_first_not_of("= \t"));
    const bool is_quoted = rest.starts_with('"') || rest.starts_with('\'');
    const std::string_view end = is_quoted ? take(rest, 1) : " \t";
    const std::string_view value = take(rest, rest.find_first_of(end));
    take(rest, 1);
    if (key == name) return trimmed(value);
  }
  return {};
}

std::string TaggedText::read_up_to(std::string_view end) {
  std::string text(text_);
  for (;;) {
    text += take(rest_, lower_case(rest_).find(end));
    if (!rest_.empty() || !next_line()) return text;
    text += '\n';
    if (text.size() > std::size_t{64} << 20) throw Error("a block is longer than 64 MiB");
  }
}

}  // namespace dodona
