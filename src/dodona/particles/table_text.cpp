#include "dodona/particles/table_text.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "dodona/core/error.hpp"
#include "dodona/settings/text.hpp"

// Lines are read by words, so an editor need not keep the columns.
namespace dodona {
namespace {

using Words = std::vector<std::string_view>;

/// Marks a line that holds the further products of the channel before it.
constexpr int continuation = 101;
constexpr std::size_t products_per_line = 5;

int whole_within(std::string_view word, int low, int high, std::string_view what) {
  const int value = parse_integer(word);
  if (value < low || value > high)
    throw Error(fmt::format("{} is {}, but must lie from {} to {}", what, value, low, high));
  return value;
}

Species parse_species(const Words& words) {
  constexpr std::size_t numbers = 9;
  if (words.size() != numbers + 2 && words.size() != numbers + 3) {
    throw Error(
        "expected a code, one or two names, charge, colour, antiparticle, mass, width, window, c tau and two switches");
  }
  const auto values = std::span(words).last(numbers);
  Species species{.id = whole_within(words[0], 0, 999'999'999, "the code"), .name = words[1]};
  if (whole_within(values[2], 0, 1, "the antiparticle flag") == 1) {
    if (words.size() == numbers + 2) throw Error("the antiparticle has no name");
    species.antiname = words[2];
  }
  species.charge3 = whole_within(values[0], -30, 30, "three times the charge");
  species.colour = whole_within(values[1], -1, 2, "the colour");
  if (!species.has_antiparticle() && species.charge3 != 0) throw Error("a charged particle needs an antiparticle");
  species.mass = parse_real(values[3]);
  species.width = parse_real(values[4]);
  species.mass_window = parse_real(values[5]);
  species.ctau = parse_real(values[6]);
  if (std::min({species.mass, species.width, species.mass_window, species.ctau}) < 0)
    throw Error("a mass, width or lifetime is negative");
  species.width_mode = whole_within(values[7], 0, 3, "the width treatment");
  species.may_decay = whole_within(values[8], 0, 1, "the decay switch") == 1;
  return species;
}

void parse_channel(const Words& words, std::vector<DecayChannel>& channels) {
  if (words.size() < 4 || words.size() > 3 + products_per_line)
    throw Error("expected a switch, a matrix element, a branching ratio and up to five products");
  const int matrix_element = parse_integer(words[1]);
  if (matrix_element != continuation) {
    channels.push_back({.state = static_cast<ChannelSwitch>(whole_within(words[0], -1, 5, "the switch")),
                        .matrix_element = matrix_element,
                        .branching_ratio = parse_real(words[2])});
    if (channels.back().branching_ratio < 0) throw Error("the branching ratio is negative");
  } else if (channels.empty() || channels.back().products.size() != products_per_line) {
    throw Error("a continuation line must follow a line of five products");
  }
  for (const std::string_view word : std::span(words).subspan(3)) {
    if (const int id = parse_integer(word); id != 0) channels.back().products.push_back(id);
  }
}

bool is_number(std::string_view word) { return word.find_first_not_of("+-.0123456789") == std::string_view::npos; }

/// A mass or width in 12 columns, with five decimals unless it needs more.
std::string column(double value, int decimals) {
  std::string fixed = fmt::format("{:12.{}f}", value, decimals);
  return fixed.front() == ' ' && parse_real(fixed) == value ? fixed : fmt::format("{:#12.6G}", value);
}

}  // namespace

std::vector<ListedParticle> parse_particles(std::string_view text) {
  std::vector<ListedParticle> particles;
  for (int number = 1; !text.empty(); ++number) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    const Words words = split(line, " \t");
    // PYTHIA 6 writes its unused slots too, with the code 0 or without a name.
    if (words.empty() || (words.size() == 10 && is_number(words[1]))) continue;
    try {
      if (words.size() > 1 && !is_number(words[1])) {
        particles.push_back({number, parse_species(words), {}});
      } else if (particles.empty()) {
        throw Error("expected a particle before its decay channels");
      } else {
        parse_channel(words, particles.back().channels);
      }
    } catch (const Error& error) {
      throw Error(fmt::format("line {}: {}", number, error.what()));
    }
  }
  std::erase_if(particles, [](const ListedParticle& particle) { return particle.species.id == 0; });
  if (particles.empty()) throw Error("holds no particle");
  return particles;
}

std::string format_particle(const Species& species, std::span<const DecayChannel> channels) {
  std::string text = fmt::format(" {:9}  {:<16}  {:<16}{:3}{:3}{:3}{}{}{}{:13.5E}{:3}{:3}\n", species.id, species.name,
                                 species.antiname, species.charge3, species.colour, species.has_antiparticle() ? 1 : 0,
                                 column(species.mass, 5), column(species.width, 5), column(species.mass_window, 5),
                                 species.ctau, species.width_mode, species.may_decay ? 1 : 0);
  for (const DecayChannel& channel : channels) {
    for (std::size_t first = 0; first == 0 || first < channel.products.size(); first += products_per_line) {
      text += fmt::format("{:15}{:5}{}", static_cast<int>(channel.state),
                          first == 0 ? channel.matrix_element : continuation,
                          column(first == 0 ? channel.branching_ratio : 0, 6));
      for (std::size_t i = first; i < first + products_per_line; ++i)
        text += fmt::format("{:10}", i < channel.products.size() ? channel.products[i] : 0);
      text += '\n';
    }
  }
  return text;
}

}  // namespace dodona
