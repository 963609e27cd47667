#include "variables.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>

#include <utility>
#include "blocks.hpp"
#include "dodona/core/data_file.hpp"
#include "dodona/core/units.hpp"
#include "dodona/settings/declaration.hpp"
#include "dodona/settings/text.hpp"

namespace dodona::legacy {
namespace {

/// `first` is the lowest index of the dimensions, where that is not 1.
template <class Array>
Variable variable(std::string_view name, Array& array, std::vector<int> first = {}) {
  using Element = std::remove_all_extents_t<Array>;
  using enum Variable::Type;
  const auto type = std::is_same_v<Element, int> ? integer : std::is_same_v<Element, char> ? text : real;
  Variable result{name, type, std::as_writable_bytes(std::span(&array, 1)), {}};
  const std::array extents{std::extent_v<Array, 0>, std::extent_v<Array, 1>, std::extent_v<Array, 2>};
  first.resize(extents.size(), 1);
  for (int rank = static_cast<int>(std::rank_v<Array>) - (type == text ? 2 : 1); rank >= 0; --rank) {
    const int low = first[result.bounds.size()];
    result.bounds.push_back({low, low + static_cast<int>(extents[rank]) - 1});
  }
  return result;
}

template <class Array>
Variable setting(std::string_view name, Array& array, std::vector<int> first = {}) {
  Variable result = variable(name, array, std::move(first));
  result.holds_settings = true;
  return result;
}

template <class T>
T load(std::span<const std::byte> bytes) {
  T value{};
  std::memcpy(&value, bytes.data(), sizeof value);
  return value;
}

template <class T>
void store(std::span<std::byte> bytes, T value) {
  std::memcpy(bytes.data(), &value, sizeof value);
}

std::vector<std::vector<std::byte>>& defaults() {
  static std::vector<std::vector<std::byte>> copies;
  return copies;
}

/// A run such as "1,-5..-1".
void set_run(const Variable& variable, std::string_view run, std::string_view value) {
  std::vector<int> indices;
  int last = 0;
  for (const std::string_view part : split(run, ",")) {
    const auto ends = split(part, ".");
    indices.push_back(parse_integer(ends.front()));
    last = parse_integer(ends.back());
  }
  const std::span<std::byte> first = variable.bytes_of(variable.element(indices));
  variable.set(variable.element(indices), value);
  while (++indices.back() <= last) std::ranges::copy(first, variable.bytes_of(variable.element(indices)).begin());
}

}  // namespace

int Variable::size() const {
  int count = 1;
  for (const auto [low, high] : bounds) count *= high - low + 1;
  return count;
}

std::span<std::byte> Variable::bytes_of(int element) const {
  const std::size_t width = bytes.size() / size();
  return bytes.subspan(element * width, width);
}

int Variable::element(std::span<const int> indices) const {
  if (indices.size() != bounds.size()) throw Error(fmt::format("needs {} indices", bounds.size()));
  int result = 0;
  for (std::size_t i = bounds.size(); i-- > 0;) {
    const auto [low, high] = bounds[i];
    if (indices[i] < low || indices[i] > high)
      throw Error(fmt::format("index {} runs from {} to {}", i + 1, low, high));
    result = result * (high - low + 1) + indices[i] - low;
  }
  return result;
}

std::string Variable::key(int element) const {
  std::string result;
  for (const char letter : name) result += static_cast<char>(std::toupper(letter));
  for (char mark = '('; const auto [low, high] : bounds) {
    result += fmt::format("{}{}", std::exchange(mark, ','), low + element % (high - low + 1));
    element /= high - low + 1;
  }
  return bounds.empty() ? result : result + ')';
}

std::string Variable::get(int element) const {
  const std::span<std::byte> place = bytes_of(element);
  if (type == Type::text) return std::string(fortran_text(reinterpret_cast<const char*>(place.data()), place.size()));
  return type == Type::integer ? std::to_string(load<int>(place)) : fmt::format("{}", load<double>(place));
}

void Variable::set(int element, std::string_view value) const {
  const std::span<std::byte> place = bytes_of(element);
  if (type == Type::text) set_fortran_text({reinterpret_cast<char*>(place.data()), place.size()}, value);
  if (type == Type::integer) store(place, parse_integer(value));
  if (type == Type::real) store(place, parse_real(value));
}

const std::vector<Variable>& variables() {
  static const std::vector<Variable> all{variable("n", pyjets_.n),
                                         variable("k", pyjets_.k),
                                         variable("p", pyjets_.p),
                                         variable("v", pyjets_.v),
                                         setting("mstu", pydat1_.mstu),
                                         setting("paru", pydat1_.paru),
                                         setting("mstj", pydat1_.mstj),
                                         setting("parj", pydat1_.parj),
                                         variable("kchg", pydat2_.kchg),
                                         variable("pmas", pydat2_.pmas),
                                         setting("parf", pydat2_.parf),
                                         setting("vckm", pydat2_.vckm),
                                         variable("mdcy", pydat3_.mdcy),
                                         variable("mdme", pydat3_.mdme),
                                         variable("brat", pydat3_.brat),
                                         variable("kfdp", pydat3_.kfdp),
                                         variable("chaf", pydat4_.chaf),
                                         variable("mrpy", pydatr_.mrpy),
                                         variable("rrpy", pydatr_.rrpy),
                                         setting("msel", pysubs_.msel),
                                         setting("msub", pysubs_.msub),
                                         setting("kfin", pysubs_.kfin, {1, -40}),
                                         setting("ckin", pysubs_.ckin),
                                         setting("mstp", pypars_.mstp),
                                         setting("parp", pypars_.parp),
                                         variable("msti", pypars_.msti),
                                         variable("pari", pypars_.pari),
                                         variable("mint", pyint1_.mint),
                                         variable("vint", pyint1_.vint),
                                         variable("iset", pyint2_.iset),
                                         setting("kfpr", pyint2_.kfpr),
                                         variable("mwid", pyint4_.mwid),
                                         variable("wids", pyint4_.wids),
                                         variable("ngen", pyint5_.ngen, {0}),
                                         variable("xsec", pyint5_.xsec, {0}),
                                         variable("proc", pyint6_.proc, {0}),
                                         variable("sigt", pyint7_.sigt, {0, 0, 0}),
                                         setting("imss", pymssm_.imss, {0}),
                                         setting("rmss", pymssm_.rmss, {0}),
                                         setting("rvlam", pymsrv_.rvlam),
                                         setting("rvlamp", pymsrv_.rvlamp),
                                         setting("rvlamb", pymsrv_.rvlamb),
                                         setting("itcm", pytcsm_.itcm, {0}),
                                         setting("rtcm", pytcsm_.rtcm, {0}),
                                         setting("iued", pypued_.iued, {0}),
                                         setting("rued", pypued_.rued, {0})};
  return all;
}

const Variable* find_variable(std::string_view name) {
  const auto found = std::ranges::find(variables(), name, &Variable::name);
  return found == variables().end() ? nullptr : &*found;
}

std::pair<const Variable*, int> locate(std::string_view key) {
  const std::string plain = lower_case(without_blanks(key));
  const LegacyElement element = LegacyElement::parse(plain).value_or(LegacyElement{plain, {}});
  const Variable* variable = find_variable(element.array);
  if (variable == nullptr) throw Error("is no variable of the common blocks");
  std::vector<int> indices;
  for (const std::string& index : element.indices) {
    indices.push_back(index.starts_with('c') ? species_index(parse_integer(index.substr(1))) : parse_integer(index));
    if (index.starts_with('c') && indices.back() == 0) throw Error("there is no particle with that code");
  }
  return {variable, variable->element(indices)};
}

void set_defaults() {
  for (DataReader reader(data_file("legacy_defaults.txt")); reader.next_line();) {
    const Variable* variable = find_variable(lower_case(reader.word()));
    while (variable != nullptr && reader.has_word()) {
      const std::string_view run = reader.word();
      set_run(*variable, run, reader.word());
    }
  }
  pysubs_.msel = 1;
  paru(1) = pi;
  paru(2) = 2 * pi;
  for (const Declaration& declaration : declarations()) {
    if (!declaration.alias.starts_with("KFPR")) continue;
    const auto [variable, element] = locate(declaration.alias);
    // An option has its number after its name.
    const std::size_t named = declaration.allowed.find(declaration.default_value + " (");
    const std::string_view allowed = declaration.allowed;
    variable->set(element,
                  named == std::string::npos ? declaration.default_value : split(allowed.substr(named), "()")[1]);
  }
  for (const Variable& variable : variables())
    defaults().emplace_back(variable.bytes.begin(),
                            variable.holds_settings ? variable.bytes.end() : variable.bytes.begin());
}

std::span<const std::byte> default_bytes(const Variable& variable) {
  return defaults()[&variable - variables().data()];
}

}  // namespace dodona::legacy
