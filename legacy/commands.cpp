// PYGIVE and its relatives, which write to the common blocks.
#include <fmt/format.h>

#include "block_settings.hpp"
#include "dodona/settings/declaration.hpp"
#include "dodona/settings/text.hpp"
#include "dodona/settings/tunes.hpp"
#include "messages.hpp"
#include "particle_blocks.hpp"
#include "variables.hpp"

namespace dodona::legacy {
namespace {

/// Such as "23:onifany = 11 13".
void switch_channels(std::string_view command) {
  const std::string text = lower_case(command.substr(0, command.find('!')));
  const auto words = split(text, ": =\t");
  const int index = words.size() < 2 ? 0 : species_index(parse_integer(words[0]));
  if (index == 0) throw Error("expected the code of a particle, a colon and a command");
  const bool all = words[1] == "allon" || words[1] == "alloff";
  const std::string_view rule = words[1].substr(words[1].starts_with("onif")    ? 4
                                                : words[1].starts_with("offif") ? 5
                                                                                : 0);
  if (all ? words.size() > 2
          : words.size() == 2 || rule == words[1] || (rule != "any" && rule != "all" && rule != "match"))
    throw Error("expected allon, alloff, or one of onifany, onifall, onifmatch and their offif forms with codes");
  std::vector<int> wanted;
  for (const std::string_view word : std::span(words).subspan(2)) wanted.push_back(std::abs(parse_integer(word)));
  bool has_matched = false;
  for (const DecayChannel& channel : read_channels(index)) {
    if (!channel.exists() || !(all || selects(rule, wanted, channel))) continue;
    pydat3_.mdme[0][channel.number - 1] = words[1] == "allon" || words[1].starts_with("on") ? 1 : 0;
    has_matched = true;
  }
  if (!has_matched) throw Error("no decay channel matches");
}

void give(std::string_view command) {
  const std::size_t equals = std::min(command.find('='), command.size());
  const std::string key = without_blanks(command.substr(0, equals));
  const std::string_view value = trimmed(command.substr(std::min(equals + 1, command.size())));
  if (key.find(':') != std::string::npos) {
    switch_channels(command);
  } else if (key.find('.') != std::string::npos) {
    add_own_setting(key, value);
  } else {
    const auto [variable, element] = locate(key);
    const std::string before = variable->get(element);
    if (!value.empty()) variable->set(element, value);
    if (mstu(13) < 1 || key == "MSTU(12)") return;
    print(value.empty() ? fmt::format("     {:<14} is {}\n", key, before)
                        : fmt::format("     {:<14} was {}, and is {}\n", key, before, variable->get(element)));
  }
}

void guard_command(const char* routine, std::string_view command, void (*action)(std::string_view)) {
  guarded(routine, [&] {
    try {
      action(command);
    } catch (const Error& error) {
      throw Error(fmt::format("'{}' is left out: {}", command, error.what()));
    }
  });
}

}  // namespace
}  // namespace dodona::legacy

using namespace dodona;
using namespace dodona::legacy;

void pygive_(const char* commands, size_t length) {
  for (const std::string_view part : split(fortran_text(commands, length), ";")) {
    const std::string_view command = trimmed(part.substr(0, part.find('!')));
    if (!command.empty()) guard_command("PYGIVE", command, give);
  }
}

void pyonof_(const char* command, size_t length) {
  guard_command("PYONOF", fortran_text(command, length), switch_channels);
}

void pytune_(const int* tune) {
  guarded("PYTUNE", [&] {
    for (const auto& [alias, value] : find_tune(std::to_string(*tune)).values) {
      const auto [variable, element] = locate(alias);
      variable->set(element, value);
    }
  });
}
