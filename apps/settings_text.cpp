#include "settings_text.hpp"

#include <fmt/format.h>

#include <map>

#include "dodona/core/error.hpp"
#include "dodona/settings/bookkeeping.hpp"
#include "dodona/settings/declaration.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

/// The settings of the particle table, whose keys hold a particle or a channel.
std::vector<Declaration> particle_patterns() {
  const auto pattern = [](const char* name, const char* alias, const char* allowed, const char* help) {
    return Declaration{name, alias, "see `dodona particle NAME`", allowed, help, {}, {}};
  };
  return {pattern("PARTICLE:mass", "PMAS(KC,1)", "0 or more", "Mass of a particle, given by name or code (GeV)"),
          pattern("PARTICLE:width", "PMAS(KC,2)", "0 or more", "Width of a hadron (GeV)"),
          pattern("PARTICLE:mass_window", "PMAS(KC,3)", "0 or more", "Where its mass shape is cut (GeV)"),
          pattern("PARTICLE:ctau", "PMAS(KC,4)", "0 or more", "Mean proper lifetime (mm)"),
          pattern("PARTICLE:may_decay", "MDCY(KC,1)", "off (0), on (1)", "Whether the particle may decay"),
          pattern("PARTICLE:onifany", "MDME(IDC,1)", "codes of products",
                  "Switches decay channels; also offifany, onifall, offifall, onifmatch, offifmatch, allon, alloff")};
}

std::vector<Declaration> all_settings() {
  std::vector<Declaration> all = declarations();
  for (const Declaration& pattern : particle_patterns()) all.push_back(pattern);
  return all;
}

std::string markdown_cell(std::string_view text) {
  std::string result;
  for (const char letter : text) {
    if (letter == '|' || letter == '*' || letter == '<') result += '\\';
    result += letter;
  }
  return result;
}

std::string group_of(const std::string& name) {
  if (name.starts_with("PARTICLE")) return "particles";
  return name.find('.') == std::string::npos ? "General" : name.substr(0, name.find('.'));
}

}  // namespace

std::string describe_settings(std::string_view word) {
  const std::string wanted = lower_case(without_blanks(word));
  std::string text;
  std::vector<std::string> names;
  for (const Declaration& setting : all_settings()) {
    names.insert(names.end(), {setting.name, setting.alias.empty() ? setting.name : setting.alias});
    const std::string searched = lower_case(without_blanks(setting.name + "|" + setting.alias + "|" + setting.help));
    if (searched.find(wanted) == std::string::npos) continue;
    text += fmt::format("{}{}{}\n    {}\n    Default: {}. Allowed: {}\n", setting.name,
                        setting.alias.empty() ? "" : "    ", setting.alias, setting.help,
                        setting.default_value.empty() ? "none" : setting.default_value, setting.allowed);
  }
  if (text.empty())
    throw Error(fmt::format("no setting mentions '{}'; the nearest name is {}", word, nearest(word, names)));
  return text;
}

std::string settings_page() {
  std::map<std::string, std::string> groups;
  for (const Declaration& setting : all_settings()) {
    groups[group_of(setting.name)] +=
        fmt::format("| `{}` | {} | {} | {} | {} |\n", setting.name, setting.alias, setting.default_value,
                    markdown_cell(setting.allowed), markdown_cell(setting.help));
  }
  std::string page =
      "# Settings\n\n`dodona settings --markdown` writes this page. [Cards](cards.md) says how settings are given, and "
      "which\n"
      "options of PYTHIA 6 are missing.\n";
  for (const auto& [group, rows] : groups)
    page += fmt::format("\n## {}\n\n| Name | PYTHIA 6 | Default | Allowed | Meaning |\n|---|---|---|---|---|\n{}",
                        group, rows);
  page += "\n## Accepted without effect\n\n| PYTHIA 6 | Reason |\n|---|---|\n";
  for (const auto& [elements, reason] : bookkeeping()) page += fmt::format("| {} | {} |\n", elements, reason);
  return page;
}

}  // namespace dodona
