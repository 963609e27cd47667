#include "dodona/settings/tunes.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "dodona/core/data_file.hpp"
#include "dodona/core/error.hpp"
#include "dodona/settings/declaration.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

const Declaration& declaration_of(const std::string& alias) { return *find_declaration(lower_case(alias)); }

/// Without case and punctuation, and with a star spelt out.
std::string plain(std::string_view name) {
  std::string result;
  for (const char letter : lower_case(name)) {
    if (letter == '*') result += "star";
    if (std::isalnum(static_cast<unsigned char>(letter)) != 0) result += letter;
  }
  return result.starts_with("tune") ? result.substr(4) : result;
}

}  // namespace

const std::vector<Tune>& tunes() {
  static const std::vector<Tune> all = [] {
    std::vector<Tune> list{{0, "none", {}}};
    for (DataReader reader(data_file("tunes.txt")); reader.next_line();) {
      Tune tune{reader.number<int>(), std::string(reader.word()), {}};
      tune.values = std::ranges::find(list, reader.number<int>(), &Tune::number)->values;
      while (reader.has_word()) {
        const auto sides = split(reader.word(), "=");
        tune.values[std::string(sides[0])] = sides[1];
      }
      list.push_back(std::move(tune));
    }
    return list;
  }();
  return all;
}

const Tune& find_tune(std::string_view text) {
  static const Tune none{0, "none", {}};
  if (text == "0") return none;  // the default, which must not cost the table
  const std::string wanted = plain(text);
  std::vector<std::string> names;
  for (const Tune& tune : tunes()) {
    if (text == std::to_string(tune.number) || wanted == plain(tune.name)) return tune;
    names.push_back(tune.name);
  }
  throw Error(fmt::format("there is no tune '{}'; the nearest name is {}, and `dodona tunes` lists all", text,
                          nearest(text, names)));
}

void apply_tune(Config& config, std::string_view text, std::string_view /*origin*/) {
  const Tune& tune = find_tune(text);
  const InteractionConfig before = config.interactions;
  const auto assign = [&](const Declaration& setting, const std::string& value) {
    if (!config.origins.contains(setting.name)) setting.assign(config, value, "");
  };
  for (const auto& [alias, _] : find_tune(std::to_string(config.tune)).values)
    assign(declaration_of(alias), declaration_of(alias).default_value);
  for (const auto& [alias, value] : tune.values) assign(declaration_of(alias), value);
  // These two are parts of MSTP(81).
  if (config.origins.contains("interactions.on")) config.interactions.on = before.on;
  if (config.origins.contains("interactions.model")) config.interactions.model = before.model;
  config.tune = tune.number;
}

std::vector<std::string> tune_notes(const Config& config) {
  std::vector<std::string> notes;
  const Tune& tune = find_tune(std::to_string(config.tune));
  for (const auto& [alias, value] : tune.values) {
    if (const auto set = config.origins.find(declaration_of(alias).name); set != config.origins.end())
      notes.push_back(fmt::format("{} replaces the value {} of the tune {}; in PYTHIA 6 the tune would win",
                                  set->second, value, tune.name));
  }
  return notes;
}

}  // namespace dodona
