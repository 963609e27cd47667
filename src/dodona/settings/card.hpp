#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace dodona {

struct CardEntry {
  std::string key;
  std::string value;
  int line = 0;
};

/// Splits a card into keys and values, in all the forms of docs/cards.md. It does not judge them.
std::vector<CardEntry> parse_card(std::string_view text);

}  // namespace dodona
