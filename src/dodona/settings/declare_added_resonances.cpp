// Resonances that a card adds, with their vertices.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "dodona/core/error.hpp"
#include "dodona/settings/declaration.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

/// Such as 1, -0.5 or 2/3, times `parts`, which must be whole.
int in_parts(std::string_view word, int parts, std::string_view quantity) {
  const std::vector<std::string_view> terms = split(word, "/");
  const double value = parts * (terms.size() == 2 ? parse_real(terms[0]) / parse_real(terms[1]) : parse_real(word));
  if (!(std::abs(value) < 100) || std::abs(value - std::round(value)) > 0.01)
    throw Error(fmt::format("the {} must be a multiple of 1/{}", quantity, parts));
  return static_cast<int>(std::lround(value));
}

void add_resonance(Config& config, std::string_view text, std::string_view origin) {
  const std::vector<std::string_view> words = split(text, " \t");
  if (words.size() != 6) throw Error("needs CODE NAME SPIN CHARGE COLOURS MASS, as in '9000001 X 1 0 1 500'");
  const int id = parse_integer(words[0]);
  const int twice_spin = in_parts(words[2], 2, "spin");
  const int charge3 = in_parts(words[3], 3, "charge");
  const int colours = parse_integer(words[4]);
  const double mass = parse_real(words[5]);
  if (id < 3'000'000) throw Error("the code must be 3000000 or more, such as 9000001");
  if (twice_spin < 0 || twice_spin == 3 || twice_spin > 4) throw Error("the spin must be 0, 1/2, 1 or 2");
  if (colours != 1 && colours != 3 && colours != 8) throw Error("the number of colours must be 1, 3 or 8");
  if (!(mass >= 1)) throw Error("the mass must be at least 1 GeV");
  if (config.added_resonances.size() == AddedResonance::most) throw Error("a run can add no more than ten resonances");
  const bool has_antiparticle = charge3 != 0 || colours == 3 || twice_spin == 1;
  config.added_resonances.push_back({id, twice_spin});
  config.particle_edits.push_back({ParticleEdit::Target::new_resonance,
                                   std::string(words[1]),
                                   "",
                                   {1.0 * id, 1.0 * charge3,
                                    colours == 8   ? 2.0
                                    : colours == 3 ? 1.0
                                                   : 0.0,
                                    mass, has_antiparticle ? 1.0 : 0.0},
                                   std::string(origin)});
}

void add_vertex(Config& config, std::string_view text, std::string_view origin) {
  const std::vector<std::string_view> words = split(text, " \t");
  if (words.size() != 4 && words.size() != 5)
    throw Error("needs three codes, and one coupling or a left and a right one");
  const int id = parse_integer(words[0]);
  const auto parent = std::ranges::find(config.added_resonances, id, &AddedResonance::id);
  if (parent == config.added_resonances.end()) throw Error(fmt::format("no earlier resonance.add has the code {}", id));
  AddedResonance::Vertex vertex{{parse_integer(words[1]), parse_integer(words[2])}, {}, std::string(origin)};
  for (std::size_t i = 3; i < words.size(); ++i) vertex.couplings.push_back(parse_real(words[i]));
  parent->vertices.push_back(vertex);
  config.particle_edits.push_back({ParticleEdit::Target::new_channel,
                                   std::string(words[0]),
                                   "",
                                   {1.0 * vertex.products[0], 1.0 * vertex.products[1]},
                                   std::string(origin)});
}

}  // namespace

void declare_added_resonances(Declarer& declare) {
  const auto none = [](const Config&) { return std::string(); };
  declare.add({"resonance.add", "", "", "CODE NAME SPIN CHARGE COLOURS MASS",
               "A resonance of your own; subprocess 491 makes the first, 492 the second and so on", add_resonance,
               none});
  declare.add({"resonance.vertex", "", "", "CODE PRODUCT PRODUCT COUPLING [RIGHT-HANDED COUPLING]",
               "Gives it a decay, and the reverse as a way to make it", add_vertex, none});
}

}  // namespace dodona
