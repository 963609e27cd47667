#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "dodona/settings/config.hpp"

/// The names of PYTHIA 6 that have no declaration of their own.
namespace dodona {

/// An array element such as `mdme(190,1)`, in lower case and without blanks.
struct LegacyElement {
  std::string array;
  std::vector<std::string> indices;

  static std::optional<LegacyElement> parse(std::string_view key);
  /// With its indices in their plain form: `mstp(081)` gives `mstp(81)`.
  [[nodiscard]] std::string key() const;
  /// Whether its indices lie in a run such as "1,-5..-1".
  [[nodiscard]] bool lies_in(std::string_view run) const;
};

/// Whether the word names a common block, which some cards put before each setting.
bool is_common_block(std::string_view word);

/// The default of an element in PYTHIA 6.4.28; nothing if it has no such element.
std::optional<double> legacy_default(const LegacyElement& element);

/// The change of the particle table that PMAS, MDCY, MDME, BRAT or KFDP asks for; nothing for other arrays.
std::optional<ParticleEdit> legacy_particle_edit(const LegacyElement& element, std::string_view value);

/// The flavours that PARF(201) to PARF(1960) number from 1: quarks, diquarks, and the three neutral mesons.
inline constexpr std::array weighted_flavours{1,    2,    3,    4,    5,    6,    1103, 2101, 2103,
                                              2203, 3101, 3103, 3201, 3203, 3303, 4101, 4103, 4201,
                                              4203, 4301, 4303, 4403, 111,  221,  331};

/// "OLD NEW STATE" for one of those elements; nothing for any other.
std::optional<std::string> legacy_flavour_weight(const LegacyElement& element);

/// Patterns of the particle settings, to suggest for a mistyped key.
std::vector<std::string> legacy_particle_keys();

}  // namespace dodona
