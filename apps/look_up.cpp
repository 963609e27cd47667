#include "look_up.hpp"

#include <fmt/format.h>

#include <array>

#include "dodona/core/error.hpp"
#include "dodona/particles/table_text.hpp"
#include "dodona/settings/declaration.hpp"
#include "dodona/settings/settings.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

/// The settings of the particle table, whose keys hold a particle or a channel.
std::vector<Declaration> particle_patterns() {
  const auto pattern = [](const char* name, const char* alias, const char* allowed, const char* help) {
    return Declaration{name, alias, "see `dodona particle NAME`", allowed, help, {}, {}};
  };
  return {pattern("PARTICLE:mass", "PMAS(KC,1)", "0 or more", "Mass of a particle, given by name or code (GeV)"),
          pattern("PARTICLE:width", "PMAS(KC,2)", "0 or more", "Width of a hadron (GeV)"),
          pattern("PARTICLE:mass_window", "PMAS(KC,3)", "0 or more", "Where its mass shape is cut (GeV)"),
          pattern("PARTICLE:ctau", "PMAS(KC,4)", "0 or more", "Mean proper lifetime (mm)"),
          pattern("PARTICLE:may_decay", "MDCY(KC,1)", "off (0), on (1)", "Whether the particle may decay"),
          pattern("PARTICLE:onifany", "MDME(IDC,1)", "codes of products",
                  "Switches decay channels; also offifany, onifall, offifall, onifmatch, offifmatch, allon, alloff")};
}

std::string_view switch_name(ChannelSwitch state) {
  return state == ChannelSwitch::on ? "on" : state == ChannelSwitch::off ? "off" : "absent";
}

}  // namespace

std::string describe_settings(std::string_view word) {
  std::vector<Declaration> all = declarations();
  for (const Declaration& pattern : particle_patterns()) all.push_back(pattern);
  const std::string wanted = lower_case(without_blanks(word));
  std::string text;
  std::vector<std::string> names;
  for (const Declaration& setting : all) {
    names.insert(names.end(), {setting.name, setting.alias.empty() ? setting.name : setting.alias});
    const std::string searched = lower_case(without_blanks(setting.name + "|" + setting.alias + "|" + setting.help));
    if (searched.find(wanted) == std::string::npos) continue;
    text += fmt::format("{}{}{}\n    {}\n    Default: {}. Allowed: {}\n", setting.name,
                        setting.alias.empty() ? "" : "    ", setting.alias, setting.help,
                        setting.default_value.empty() ? "none" : setting.default_value, setting.allowed);
  }
  if (text.empty())
    throw Error(fmt::format("no setting mentions '{}'; the nearest name is {}", word, nearest(word, names)));
  return text;
}

std::string describe_particle(std::string_view name) {
  const ParticleTable particles;
  const int id = particles.id_of(name);
  const Species& species = particles[id];
  std::string text = fmt::format("{}: code {}, table index (KC) {}", particles.name(id), id, species.index);
  if (species.has_antiparticle()) text += fmt::format(", antiparticle {}", particles.name(-id));
  constexpr std::array colours{"antitriplet", "singlet", "triplet", "octet"};
  text += fmt::format("\ncharge {:.3g}, colour {}, mass {} GeV, width {} GeV, c tau {} mm, {}\n",
                      particles.charge3(id) / 3.0, colours[particles.colour(id) + 1], species.mass, species.width,
                      species.ctau, species.may_decay ? "decays" : "stable");
  if (species.channel_count == 0) return text;

  text += fmt::format("\n{:>7}  {:<7}{:>10}{:>5}  {}\n", "Channel", "Switch", "Ratio", "ME", "Products");
  for (const DecayChannel& channel : particles.channels(species)) {
    text += fmt::format("{:>7}  {:<7}{:>10.6f}{:>5} ", channel.number, switch_name(channel.state),
                        channel.branching_ratio, channel.matrix_element);
    for (const int product : channel.products)
      text += fmt::format(" {}", particles.name(id > 0 ? product : particles.conjugate(product)));
    text += '\n';
  }
  return text;
}

std::string particle_table_text(const std::string& card, const std::vector<std::string>& names) {
  const ParticleTable particles((card.empty() ? Settings() : read_card(card)).config().particle_edits);
  std::string text;
  const auto add = [&](const Species& species) { text += format_particle(species, particles.channels(species)); };
  for (const std::string& name : names) add(particles[particles.id_of(name)]);
  for (const Species& species : particles.all()) {
    if (names.empty() && species.id != 0) add(species);
  }
  return text;
}

}  // namespace dodona
