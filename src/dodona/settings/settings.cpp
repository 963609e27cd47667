#include "dodona/settings/settings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "dodona/core/error.hpp"
#include "dodona/settings/bookkeeping.hpp"
#include "dodona/settings/card.hpp"
#include "dodona/settings/declaration.hpp"
#include "dodona/settings/legacy.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

std::string normal_key(std::string_view key) {
  const std::string plain = lower_case(without_blanks(key));
  const auto element = LegacyElement::parse(plain);
  return element ? element->key() : plain;
}

std::string unknown_setting(std::string_view key) {
  std::vector<std::string> names = legacy_particle_keys();
  for (const Declaration& declaration : declarations()) {
    names.push_back(declaration.name);
    if (!declaration.alias.empty()) names.push_back(declaration.alias);
  }
  return fmt::format("unknown setting; the nearest name is {}", nearest(key, names));
}

/// `23:mass = 91`, `Z0:onifany = 11 13`, `23:alloff`.
ParticleEdit particle_edit(std::string_view key, std::string_view value) {
  const std::size_t colon = key.rfind(':');
  ParticleEdit edit{ParticleEdit::Target::name_or_code,
                    without_blanks(key.substr(0, colon)),
                    lower_case(without_blanks(key.substr(colon + 1))),
                    {},
                    ""};
  const std::string word = lower_case(value);
  if (word == "on" || word == "off") {
    edit.values.push_back(word == "on" ? 1 : 0);
  } else {
    for (const std::string_view number : split(value, " \t")) edit.values.push_back(parse_real(number));
  }
  return edit;
}

}  // namespace

Settings::Settings() {
  for (const Declaration& declaration : declarations()) {
    if (!declaration.default_value.empty()) declaration.assign(config_, declaration.default_value, "");
  }
}

void Settings::set(std::string_view key, std::string_view value) { assign(trimmed(key), trimmed(value), ""); }

void Settings::set(std::string_view key, double value) { set(key, fmt::format("{}", value)); }

void Settings::read(std::string_view text, std::string_view name) {
  Settings changed = *this;  // so that a bad line leaves these settings as they were
  for (const CardEntry& entry : parse_card(text)) {
    changed.assign(entry.key, entry.value, fmt::format("{}:{}: ", name, entry.line));
  }
  *this = std::move(changed);
}

void Settings::assign(std::string_view key, std::string_view value, const std::string& origin) {
  const std::string place = fmt::format("{}{}", origin, key.substr(0, 100));
  std::string included;
  const bool is_particle_edit = key.find(':') != std::string_view::npos;
  try {
    if (is_particle_edit) {
      config_.particle_edits.push_back(particle_edit(key, value));
      config_.particle_edits.back().origin = place;
    } else if (const Declaration* declaration = find_declaration(normal_key(key))) {
      if (value.empty()) throw Error(fmt::format("needs a value: {}", declaration->allowed));
      if (declaration->takes_file) value = included = with_file_included(value, *declaration);
      if (std::error_code ignored; declaration->takes_path && !folder_.empty() && exists(folder_ / value, ignored))
        value = included = absolute(folder_ / value).string();
      declaration->assign(config_, value, place);
      config_.origins[declaration->name] = place;
    } else {
      assign_undeclared(normal_key(key), value, place);
    }
  } catch (const Error& error) {
    throw Error(fmt::format("{}: {}", place, error.what()));
  }
  card_ += fmt::format("{}{}{}\n", without_blanks(key), value.empty() ? "" : " = ", value);
}

/// The stored card must make the sample again, so it holds the lines of a file rather than its name.
std::string Settings::with_file_included(std::string_view value, const Declaration& declaration) const {
  if (value.starts_with(line_mark)) return std::string(value);
  std::string lines = read_text_file(folder_ / value);
  if (declaration.condense != nullptr) lines = declaration.condense(lines);
  if (lines.find_first_of("|#!;") != std::string::npos || lines.find("//") != std::string::npos) {
    throw Error(fmt::format("{}: must not hold any of | # ! ; //", value));
  }
  std::ranges::replace(lines, '\n', line_mark);
  return fmt::format("{}{}", line_mark, fmt::join(split(lines, " \t"), " "));
}

void Settings::assign_undeclared(const std::string& key, std::string_view value, const std::string& origin) {
  const auto element = LegacyElement::parse(key);
  if (!element) throw Error(unknown_setting(key));

  if (element->array == "msub" && element->indices.size() == 1) {
    const int on = parse_integer(value);
    if (on != 0 && on != 1) throw Error("must be 0 or 1");
    find_declaration(on == 1 ? "process.enable" : "process.disable")->assign(config_, element->indices[0], origin);
  } else if (element->array == "kfin" && legacy_default(*element) == 1.0) {
    const int on = parse_integer(value);
    if (on != 0 && on != 1) throw Error("must be 0 or 1");
    const std::string name =
        fmt::format("process.{}_{}", on == 1 ? "allow" : "exclude", element->indices[0] == "1" ? "a" : "b");
    find_declaration(name)->assign(config_, element->indices[1], origin);
    config_.origins[name] = origin;
  } else if (const auto flavours = legacy_flavour_weight(*element)) {
    find_declaration("flavour_weights.add")
        ->assign(config_, fmt::format("{} {}", *flavours, parse_real(value)), origin);
    config_.origins["flavour_weights.add"] = origin;
  } else if (auto edit = legacy_particle_edit(*element, value)) {
    edit->origin = origin;
    config_.particle_edits.push_back(*edit);
  } else if (const std::string_view reason = bookkeeping_reason(*element); !reason.empty()) {
    parse_real(value);
    notes_.push_back(fmt::format("{} has no effect: {}", origin, reason));
  } else if (const auto initial = legacy_default(*element)) {
    if (std::abs(parse_real(value) - *initial) > 1e-6 * std::abs(*initial)) {
      throw Error(
          fmt::format("only its default, {}, is available in this version; remove the line or restore that", *initial));
    }
  } else {
    throw Error(unknown_setting(key));
  }
}

std::string Settings::get(std::string_view key) const {
  if (const Declaration* declaration = find_declaration(normal_key(key))) return declaration->show(config_);
  throw Error(fmt::format("{}: {}", key, unknown_setting(key)));
}

Settings read_card(const std::filesystem::path& path) {
  Settings settings;
  settings.folder_ = path.parent_path();
  settings.read(read_text_file(path), path.string());
  settings.folder_.clear();
  return settings;
}

}  // namespace dodona
