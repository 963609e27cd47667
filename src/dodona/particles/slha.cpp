#include "dodona/particles/slha.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "dodona/core/error.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

using Words = std::vector<std::string_view>;

class Parser {
 public:
  void read(std::string_view line, int number) {
    const std::size_t hash = std::min(line.find('#'), line.size());
    const Words words = split(line.substr(0, hash), " \t\r");
    if (words.empty() || words[0].starts_with('<') || words[0].starts_with(']')) return;
    const std::string first = lower_case(words[0]);
    if (std::isalpha(static_cast<unsigned char>(first[0])) != 0) {
      block_ = first == "block" ? lower_case(word(words, 1)) : first;
      if (block_ == "qnumbers") start_particle(words, split(line.substr(hash), "# \t\r"));
      if (first == "decay") start_decays(words, number);
      if (first != "decay" && block_ == "decay") block_.clear();
    } else if (block_ == "mass") {
      result.masses[code(words[0])] = std::abs(parse_real(word(words, 1)));
      add_entry(words);
    } else if (block_ == "qnumbers") {
      set_quantum_number(parse_integer(words[0]), parse_integer(word(words, 1)));
    } else if (block_ == "decay") {
      add_channel(words);
    } else if (!block_.empty()) {
      add_entry(words);
    }
  }

  SlhaFile result;

 private:
  static std::string_view word(const Words& words, std::size_t index) {
    if (index >= words.size()) throw Error("a value is missing");
    return words[index];
  }
  static int code(std::string_view text) { return pdg::unsigned_id(parse_integer(text)); }

  /// Blocks of other programs may hold any text.
  void add_entry(const Words& words) {
    const auto holds_only = [](std::string_view text, const char* letters) {
      return text.find_first_not_of(letters) == std::string_view::npos;
    };
    std::vector<int> indices;
    for (const std::string_view index : std::span(words).first(words.size() - 1)) {
      if (index.size() > 9 || !holds_only(index, "0123456789")) return;
      indices.push_back(parse_integer(index));
    }
    if (holds_only(words.back(), "0123456789+-.eEdD") && std::ranges::count(words.back(), '.') < 2 &&
        !block_.ends_with("info"))
      result.blocks[block_][indices] = parse_real(words.back());
  }

  void start_particle(const Words& words, const Words& names) {
    id_ = code(word(words, 2));
    const bool is_named = !names.empty() && std::isdigit(static_cast<unsigned char>(names[0][0])) == 0;
    const std::string name = is_named ? std::string(names[0].substr(0, 13)) : fmt::format("X{}", id_);
    result.new_particles[id_] = {name, names.size() == 2 ? std::string(names[1].substr(0, 16)) : name + "bar"};
  }

  void set_quantum_number(int key, int value) {
    SlhaQuantumNumbers& particle = result.new_particles[id_];
    if (key == 1) particle.charge3 = value;
    if (key == 3) particle.colours = value;
    if (key == 4) particle.has_antiparticle = value != 0;
  }

  /// The table of an antiparticle is the conjugate one. MadGraph writes "auto" for a width that it has not computed.
  void start_decays(const Words& words, int number) {
    id_ = parse_integer(word(words, 1));
    if (id_ <= 0 || lower_case(word(words, 2)).starts_with("auto")) {
      block_.clear();
      return;
    }
    result.decays[id_] = {number, std::abs(parse_real(words[2]))};
  }

  /// A negative branching ratio closes the channel.
  void add_channel(const Words& words) {
    const double ratio = parse_real(words[0]);
    const int count = parse_integer(word(words, 1));
    if (count < 2 || count > 5) throw Error("a decay needs 2 to 5 products");
    DecayChannel channel{.state = ratio < 0 ? ChannelSwitch::off : ChannelSwitch::on,
                         .branching_ratio = std::abs(ratio)};
    for (int i = 0; i < count; ++i) channel.products.push_back(parse_integer(word(words, 2 + i)));
    result.decays[id_].channels.push_back(channel);
  }

  std::string block_;
  int id_ = 0;
};

}  // namespace

std::optional<double> SlhaFile::value(const std::string& block, const std::vector<int>& indices) const {
  const auto found = blocks.find(block);
  return found != blocks.end() && found->second.contains(indices) ? std::optional(found->second.at(indices))
                                                                  : std::nullopt;
}

SlhaFile parse_slha(std::string_view text) {
  Parser parser;
  for (int number = 1; !text.empty(); ++number) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    try {
      parser.read(line, number);
    } catch (const Error& error) {
      throw Error(fmt::format("line {}: {}", number, error.what()));
    }
  }
  return std::move(parser.result);
}

}  // namespace dodona
