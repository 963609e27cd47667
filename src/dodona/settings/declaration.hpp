#pragma once

#include <functional>
#include <limits>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "dodona/settings/config.hpp"

namespace dodona {

/// All that is known of one setting. Cards, `dodona settings` and the stored settings of a run derive from it.
struct Declaration {
  std::string name;
  std::string alias;  ///< its name in PYTHIA 6; may be empty
  std::string default_value;
  std::string allowed;
  std::string help;
  /// Throws `Error` with the cause if the text is no allowed value. `origin` names the place in the card.
  std::function<void(Config&, std::string_view text, std::string_view origin)> assign;
  std::function<std::string(const Config&)> show;
  /// Its value is a file. `assign` gets the lines of that, each after a `line_mark`, which a card may also give.
  bool takes_file = false;
  /// Its value may be a path, which a card gives relative to itself.
  bool takes_path = false;
  /// What is kept of its file; all of it if this is null.
  std::string (*condense)(std::string_view) = nullptr;
};

inline constexpr char line_mark = '|';

const std::vector<Declaration>& declarations();

/// By name or alias, in lower case and without blanks; null if there is none.
const Declaration* find_declaration(std::string_view key);

inline constexpr double unlimited = std::numeric_limits<double>::infinity();
inline constexpr Window probability{0, 1};
inline constexpr Window non_negative{0, unlimited};
inline constexpr Window any_value{-unlimited, unlimited};

/// One named value of a switch, with its number in PYTHIA 6.
struct Option {
  template <class Value>
  Option(std::string_view option_name, Value option_value)
      : name(option_name), number(static_cast<int>(option_value)) {}
  std::string_view name;
  int number;
};

/// Gives the place of a value in a `Config`.
template <class T>
using Field = std::function<T&(Config&)>;

/// The field `config.*path[0].*path[1]...`.
template <class... Members>
auto field(Members... path) {
  using T = std::remove_reference_t<decltype((std::declval<Config&>().*....*path))>;
  return Field<T>([=](Config& config) -> T& { return (config.*....*path); });
}

/// One element of an array in a `Config`.
template <class T, std::size_t Size>
Field<T> element(const Field<std::array<T, Size>>& array, int index) {
  return [=](Config& config) -> T& { return array(config)[index]; };
}

template <class T, class Member>
Field<Member> member(const Field<T>& whole, Member T::* part) {
  return [=](Config& config) -> Member& { return whole(config).*part; };
}

/// Collects declarations. Each call takes field, name, alias, default, allowed values and help.
class Declarer {
 public:
  using Text = std::string_view;

  void real(const Field<double>& field, Text name, Text alias, double initial, Window range, Text help);
  void integer(const Field<int>& field, Text name, Text alias, int initial, Window range, Text help);
  void text(const Field<std::string>& field, Text name, Text help);
  /// An upper limit, which a negative value lifts.
  void upper_limit(const Field<double>& field, Text name, Text alias, Text help);

  /// `number_when_on` is the legacy value that means "on".
  void flag(const Field<bool>& field, Text name, Text alias, bool initial, Text help, int number_when_on = 1) {
    add_choice([=](Config& config, int number) { field(config) = number != 0; },
               [=](Config& config) { return field(config) ? number_when_on : 0; }, name, alias,
               initial ? number_when_on : 0, {{"off", 0}, {"on", number_when_on}}, help);
  }

  template <class T>
  void choice(const Field<T>& field, Text name, Text alias, T initial, const std::vector<Option>& options, Text help) {
    add_choice([=](Config& config, int number) { field(config) = static_cast<T>(number); },
               [=](Config& config) { return static_cast<int>(field(config)); }, name, alias, static_cast<int>(initial),
               options, help);
  }

  /// Any whole number of a range, some of which have names.
  void numbered_choice(const Field<int>& field, Text name, Text alias, int initial, const std::vector<Option>& options,
                       Window range, Text help);

  /// A choice that is no single field.
  void add_choice(const std::function<void(Config&, int)>& store, const std::function<int(Config&)>& load, Text name,
                  Text alias, int initial, const std::vector<Option>& options, Text help);

  void add(Declaration declaration) { table_.push_back(std::move(declaration)); }
  Declaration& last() { return table_.back(); }
  std::vector<Declaration> finish() { return std::move(table_); }

 private:
  std::vector<Declaration> table_;
};

void declare_run(Declarer& declare);
void declare_beams(Declarer& declare);
void declare_couplings(Declarer& declare);
void declare_hard_process(Declarer& declare);
void declare_resonances(Declarer& declare);
void declare_new_physics(Declarer& declare);
void declare_supersymmetry(Declarer& declare);
void declare_added_resonances(Declarer& declare);
void declare_cuts(Declarer& declare);
void declare_photons(Declarer& declare);
void declare_parton_level(Declarer& declare);
void declare_underlying(Declarer& declare);
void declare_flavour(Declarer& declare);
void declare_hadron_level(Declarer& declare);
void declare_hadron_options(Declarer& declare);
void declare_annihilation(Declarer& declare);

}  // namespace dodona
