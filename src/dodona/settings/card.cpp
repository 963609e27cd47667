#include "dodona/settings/card.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "dodona/settings/legacy.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

std::string_view without_comment(std::string_view line) {
  return line.substr(0, std::min(line.find_first_of("#!"), line.find("//")));
}

std::string_view first_word(std::string_view text) { return text.substr(0, text.find_first_of(" \t")); }

/// `mstp 91 1`, `mdme 190 1 0`, `MSTP (91) 1`, `beams.a p+`, `23:onifany 11 13`, `23 : alloff`.
CardEntry parse_without_equals_sign(std::string_view text) {
  std::size_t key_end = first_word(text).size();
  if (const std::size_t bracket = text.find(')'); bracket != std::string_view::npos) {
    key_end = bracket + 1;
  } else if (const std::size_t colon = text.find(':'); colon != std::string_view::npos) {
    key_end = std::min(text.find_first_of(" \t", text.find_first_not_of(" \t", colon + 1)), text.size());
  } else if (const auto words = split(text, " \t"); words.size() > 2 && words[0].find('.') == std::string_view::npos) {
    return {fmt::format("{}({})", words[0], fmt::join(words.begin() + 1, words.end() - 1, ",")),
            std::string(words.back())};
  }
  return {std::string(text.substr(0, key_end)), std::string(trimmed(text.substr(key_end)))};
}

CardEntry parse_statement(std::string_view text) {
  if (const std::string_view block = first_word(text); is_common_block(block) && block != text) {
    text = trimmed(text.substr(block.size()));
  }
  const std::size_t equals = text.find('=');
  if (equals == std::string_view::npos) return parse_without_equals_sign(text);
  return {std::string(trimmed(text.substr(0, equals))), std::string(trimmed(text.substr(equals + 1)))};
}

}  // namespace

std::vector<CardEntry> parse_card(std::string_view text) {
  std::vector<CardEntry> entries;
  for (int number = 1; !text.empty(); ++number) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    for (const std::string_view statement : split(without_comment(line), ";")) {
      if (trimmed(statement).empty()) continue;
      entries.push_back(parse_statement(trimmed(statement)));
      entries.back().line = number;
    }
  }
  return entries;
}

}  // namespace dodona
