#include "dodona/settings/declaration.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "dodona/core/error.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

using Text = std::string_view;

std::string describe_range(Window range) {
  if (std::isinf(range.max)) return std::isinf(range.min) ? "any number" : fmt::format("{} or more", range.min);
  return fmt::format("{} to {}", range.min, range.max);
}

template <class T>
T checked(T value, Window range) {
  if (range.contains(value)) return value;
  throw Error(fmt::format("{} is out of range; allowed: {}", value, describe_range(range)));
}

/// A field is one accessor for reading and writing, so reading goes through a copy.
template <class Format>
auto shown_by(Format format) {
  return [format = std::move(format)](Config config) { return format(config); };
}

template <class T>
auto shown(const Field<T>& field) {
  return shown_by([=](Config& config) { return fmt::format("{}", field(config)); });
}

std::string option_name(const std::vector<Option>& options, int number) {
  const auto option = std::ranges::find(options, number, &Option::number);
  return option != options.end() ? std::string(option->name) : std::to_string(number);
}

int parse_option(Text text, const std::vector<Option>& options, const std::string& allowed) {
  std::string word = lower_case(without_blanks(text));
  if (word == "true" || word == "yes") word = "on";
  if (word == "false" || word == "no") word = "off";
  if (const auto named = std::ranges::find(options, word, &Option::name); named != options.end()) return named->number;
  if (word.find_first_of("+-0123456789") != 0) throw Error(fmt::format("'{}' is not one of: {}", text, allowed));
  const int number = parse_integer(word);
  if (std::ranges::find(options, number, &Option::number) != options.end()) return number;
  throw Error(fmt::format("option {} is not available in this version; choose one of: {}", number, allowed));
}

}  // namespace

void Declarer::real(const Field<double>& field, Text name, Text alias, double initial, Window range, Text help) {
  add({std::string(name), std::string(alias), fmt::format("{}", initial), describe_range(range), std::string(help),
       [=](Config& config, Text text, Text) { field(config) = checked(parse_real(text), range); }, shown(field)});
}

void Declarer::integer(const Field<int>& field, Text name, Text alias, int initial, Window range, Text help) {
  add({std::string(name), std::string(alias), fmt::format("{}", initial), describe_range(range), std::string(help),
       [=](Config& config, Text text, Text) { field(config) = checked(parse_integer(text), range); }, shown(field)});
}

void Declarer::text(const Field<std::string>& field, Text name, Text help) {
  add({std::string(name), "", "", "a name", std::string(help),
       [=](Config& config, Text text, Text) { field(config) = without_blanks(text); }, shown(field)});
}

void Declarer::upper_limit(const Field<double>& field, Text name, Text alias, Text help) {
  const auto assign = [=](Config& config, Text text, Text) {
    const double value = lower_case(text) == "none" ? -1 : parse_real(text);
    field(config) = value < 0 ? unlimited : value;
  };
  const auto show = [=](Config& config) {
    return std::isinf(field(config)) ? std::string("none") : fmt::format("{}", field(config));
  };
  add({std::string(name), std::string(alias), "none", "a number; none or a negative one for no limit",
       std::string(help), assign, shown_by(show)});
}

void Declarer::add_choice(const std::function<void(Config&, int)>& store, const std::function<int(Config&)>& load,
                          Text name, Text alias, int initial, const std::vector<Option>& options, Text help) {
  std::string allowed;
  for (const Option& option : options) {
    allowed += fmt::format("{}{}", allowed.empty() ? "" : ", ", option.name);
    if (!alias.empty()) allowed += fmt::format(" ({})", option.number);
  }
  add({std::string(name), std::string(alias), option_name(options, initial), allowed, std::string(help),
       [=](Config& config, Text text, Text) { store(config, parse_option(text, options, allowed)); },
       shown_by([=](Config& config) { return option_name(options, load(config)); })});
}

void Declarer::numbered_choice(const Field<int>& field, Text name, Text alias, int initial,
                               const std::vector<Option>& options, Window range, Text help) {
  choice(field, name, alias, initial, options, help);
  Declaration& declaration = table_.back();
  declaration.allowed += ", or " + describe_range(range);
  declaration.assign = [=, by_name = declaration.assign](Config& config, Text text, Text origin) {
    if (text.find_first_of("+-0123456789") != 0) {
      by_name(config, text, origin);
    } else {
      field(config) = checked(parse_integer(text), range);
    }
  };
  declaration.show = shown_by([=](Config& config) { return option_name(options, field(config)); });
}

const std::vector<Declaration>& declarations() {
  static const std::vector<Declaration> table = [] {
    Declarer declare;
    declare_run(declare);
    declare_beams(declare);
    declare_couplings(declare);
    declare_hard_process(declare);
    declare_resonances(declare);
    declare_new_physics(declare);
    declare_supersymmetry(declare);
    declare_added_resonances(declare);
    declare_cuts(declare);
    declare_photons(declare);
    declare_parton_level(declare);
    declare_underlying(declare);
    declare_flavour(declare);
    declare_hadron_level(declare);
    declare_hadron_options(declare);
    declare_annihilation(declare);
    return declare.finish();
  }();
  return table;
}

const Declaration* find_declaration(std::string_view key) {
  for (const Declaration& declaration : declarations()) {
    if (key == declaration.name || (!key.empty() && key == lower_case(declaration.alias))) return &declaration;
  }
  return nullptr;
}

}  // namespace dodona
