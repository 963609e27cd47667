#include "dodona/settings/legacy.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "dodona/core/data_file.hpp"
#include "dodona/core/error.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

bool is_index(std::string_view text) {
  if (text.starts_with('-')) text.remove_prefix(1);
  return !text.empty() && text.size() < 10 && text.find_first_not_of("0123456789") == std::string_view::npos;
}

struct ParticleArray {
  std::string_view name;
  bool by_channel;
  std::array<std::string_view, 5> properties;  ///< by second index
};

constexpr std::array<ParticleArray, 5> particle_arrays{{
    {"pmas", false, {"mass", "width", "mass_window", "ctau"}},
    {"mdcy", false, {"may_decay", "first_channel", "channel_count"}},
    {"mdme", true, {"switch", "matrix_element"}},
    {"kfdp", true, {"product1", "product2", "product3", "product4", "product5"}},
    {"brat", true, {"branching_ratio"}},
}};

}  // namespace

std::optional<LegacyElement> LegacyElement::parse(std::string_view key) {
  const std::size_t open = key.find('(');
  if (open == std::string_view::npos || !key.ends_with(')')) return std::nullopt;
  LegacyElement element{std::string(key.substr(0, open)), {}};
  for (const std::string_view index : split(key.substr(open + 1, key.size() - open - 2), ",")) {
    element.indices.push_back(is_index(index) ? std::to_string(parse_integer(index)) : std::string(index));
  }
  return element;
}

bool LegacyElement::lies_in(std::string_view run) const {
  const auto limits = split(run, ",");
  return std::ranges::equal(indices, limits, [](const std::string& index, std::string_view limit) {
    const auto ends = split(limit, ".");
    return is_index(index) && std::stoi(index) >= parse_integer(ends.front()) &&
           std::stoi(index) <= parse_integer(ends.back());
  });
}

std::string LegacyElement::key() const { return fmt::format("{}({})", array, fmt::join(indices, ",")); }

bool is_common_block(std::string_view word) {
  constexpr std::array blocks{"pypars", "pysubs", "pydat1", "pydat2", "pydat3", "pydatr", "pymssm", "pymsrv", "pytcsm"};
  return std::ranges::find(blocks, lower_case(word)) != blocks.end();
}

std::optional<double> legacy_default(const LegacyElement& element) {
  for (DataReader reader(data_file("legacy_defaults.txt")); reader.next_line();) {
    if (lower_case(reader.word()) != element.array) continue;
    while (reader.has_word()) {
      const std::string_view run = reader.word();
      const auto value = reader.number<double>();
      if (element.lies_in(run)) return value;
    }
  }
  return std::nullopt;
}

std::optional<ParticleEdit> legacy_particle_edit(const LegacyElement& element, std::string_view value) {
  const auto* const array = std::ranges::find(particle_arrays, element.array, &ParticleArray::name);
  if (array == particle_arrays.end()) return std::nullopt;

  const auto columns = std::ranges::count_if(array->properties, [](std::string_view name) { return !name.empty(); });
  if (element.indices.size() != (columns > 1 ? 2 : 1))
    throw Error(columns > 1 ? "needs two indices" : "needs one index");
  const int column = columns > 1 ? parse_integer(element.indices[1]) : 1;
  if (column < 1 || column > columns) throw Error(fmt::format("the second index runs from 1 to {}", columns));

  ParticleEdit edit{array->by_channel ? ParticleEdit::Target::channel_number : ParticleEdit::Target::table_index,
                    element.indices[0],
                    std::string(array->properties[column - 1]),
                    {parse_real(value)},
                    ""};
  if (!array->by_channel && edit.subject.starts_with('c')) {
    edit.target = ParticleEdit::Target::name_or_code;
    edit.subject.erase(0, 1);
  }
  parse_integer(edit.subject);
  return edit;
}

std::optional<std::string> legacy_flavour_weight(const LegacyElement& element) {
  if (element.array != "parf" || !element.lies_in("201..1960")) return std::nullopt;
  const int offset = parse_integer(element.indices[0]) - 201;
  if (offset % 80 >= 75) return std::nullopt;
  return fmt::format("{} {} {}", weighted_flavours[offset / 80], weighted_flavours[offset % 80 % 25], offset % 80 / 25);
}

std::vector<std::string> legacy_particle_keys() {
  return {"PMAS(KC,1)", "MDCY(KC,1)", "MDME(IDC,1)", "BRAT(IDC)", "KFDP(IDC,1)", "MSUB(n)"};
}

}  // namespace dodona
