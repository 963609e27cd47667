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

/// Whether `indices` lies in a run such as "1,-5..-1".
bool in_run(const std::vector<std::string>& indices, std::string_view run) {
  const auto limits = split(run, ",");
  return std::ranges::equal(indices, limits, [](const std::string& index, std::string_view limit) {
    const auto ends = split(limit, ".");
    return is_index(index) && std::stoi(index) >= parse_integer(ends.front()) &&
           std::stoi(index) <= parse_integer(ends.back());
  });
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
      if (in_run(element.indices, run)) return value;
    }
  }
  return std::nullopt;
}

std::string_view bookkeeping_reason(const LegacyElement& element) {
  const std::string key = element.key();
  const auto is_any_of = [&](std::string_view keys) { return std::ranges::count(split(keys, " "), key) > 0; };
  if (is_any_of("mstu(11) mstu(12) mstu(13) mstu(15) mstu(25) mstu(26) mstp(122)")) {
    return "it steers a printout of the Fortran program";
  }
  if (is_any_of("mstu(21) mstu(22)")) return "every event is checked, and failures are counted without a stop";
  if (is_any_of("mstu(4) mstu(5) mstp(126)")) return "the event record grows as needed";
  if (is_any_of("mstu(16) mstj(115) mstp(125) mstp(128)")) return "the event record always keeps the full history";
  if (is_any_of("imss(20) imss(21) imss(22)")) return "slha.file and slha.decays take the place of Fortran units";
  if (is_any_of("imss(23) imss(24)")) return "`dodona widths --slha` writes the spectrum and the decays";
  if (is_any_of("rmss(40) rmss(41)")) return "it only stores a result";
  if (is_any_of("mstp(83)")) return "the rate of interactions is integrated to a fixed, higher precision";
  if (is_any_of("parp(14)")) return "the partons of a lepton are integrated to a fixed, higher precision";
  if (is_any_of("parp(43)")) return "widths are integrated to a fixed, higher precision";
  if (is_any_of("mstp(121) mstp(123) mstp(129) parp(121) parp(122)"))
    return "the sampler adapts itself, and a weight above its envelope stays with the event";
  if (is_any_of("mstu(20) mstu(123) mstj(116) parj(139)")) return "all tables are made once, at start-up";
  return "";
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
  if (element.array != "parf" || !in_run(element.indices, "201..1960")) return std::nullopt;
  const int offset = parse_integer(element.indices[0]) - 201;
  if (offset % 80 >= 75) return std::nullopt;
  return fmt::format("{} {} {}", weighted_flavours[offset / 80], weighted_flavours[offset % 80 % 25], offset % 80 / 25);
}

std::vector<std::string> legacy_particle_keys() {
  return {"PMAS(KC,1)", "MDCY(KC,1)", "MDME(IDC,1)", "BRAT(IDC)", "KFDP(IDC,1)", "MSUB(n)"};
}

}  // namespace dodona
