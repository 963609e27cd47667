#include "look_up.hpp"

#include <fmt/format.h>

#include <array>

#include "dodona/core/error.hpp"
#include "dodona/model/new_physics.hpp"
#include "dodona/particles/table_text.hpp"
#include "dodona/pdf/hadron_sets.hpp"
#include "dodona/pdf/lhapdf_set.hpp"
#include "dodona/process/photon_classes.hpp"
#include "dodona/settings/declaration.hpp"
#include "dodona/settings/settings.hpp"
#include "dodona/settings/text.hpp"
#include "dodona/settings/tunes.hpp"

namespace dodona {
namespace {

std::string_view switch_name(ChannelSwitch state) {
  constexpr std::array names{"absent", "off", "on", "particle", "anti", "first", "second"};
  return names[static_cast<int>(state) + 1];
}

std::string widths_of(int id, const Model& model, bool as_slha) {
  const ParticleTable& particles = model.particles;
  const MassScale scale = model.resonances.at(particles.mass(id));
  const double total = model.resonances.nominal_width(id);
  std::string text =
      as_slha
          ? fmt::format("DECAY {:>9} {:16.8E}  # {}\n", id, total, particles.name(id))
          : fmt::format("{}: mass {} GeV, width {:.6g} GeV, open share {:.6g}\n{:>7}  {:<9}{:>13}{:>13}  Products\n",
                        particles.name(id), scale.mass, total, model.resonances.open_share(id).alone(), "Channel",
                        "Switch", "Width (GeV)", "Ratio");
  for (const DecayChannel& channel : particles.channels(particles[id])) {
    const auto calculated = std::ranges::find(model.resonances.channels(id), channel.number, &ResonanceChannel::number);
    const double width = particles[id].has_listed_widths() ? channel.branching_ratio * total
                         : calculated != model.resonances.channels(id).end()
                             ? model.resonances.partial_width(id, *calculated, scale)
                             : 0;
    if (width <= 0) continue;
    const auto& products = channel.products;
    // SLHA marks a channel that is closed, but counts in the width, by its sign.
    text += as_slha
                ? fmt::format("  {:16.8E}  {} {:>9}  #", (channel.state == ChannelSwitch::off ? -width : width) / total,
                              products.size(), fmt::join(products, " "))
                : fmt::format("{:>7}  {:<9}{:13.6e}{:13.6e} ", channel.number, switch_name(channel.state), width,
                              width / total);
    for (const int product : products) text += fmt::format(" {}", particles.name(product));
    text += '\n';
  }
  return text + (as_slha ? "#\n" : "\n");
}

}  // namespace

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

  text += fmt::format("\n{:>7}  {:<9}{:>10}{:>5}  {}\n", "Channel", "Switch", "Ratio", "ME", "Products");
  for (const DecayChannel& channel : particles.channels(species)) {
    text += fmt::format("{:>7}  {:<9}{:>10.6f}{:>5} ", channel.number, switch_name(channel.state),
                        channel.branching_ratio, channel.matrix_element);
    for (const int product : channel.products)
      text += fmt::format(" {}", particles.name(id > 0 ? product : particles.conjugate(product)));
    text += '\n';
  }
  return text;
}

std::string describe_processes(std::string_view word) {
  const std::string wanted = lower_case(without_blanks(word));
  std::string text;
  ProcessList all = process_library();
  for (int code = elastic_code; is_soft_code(code); ++code) all.push_back({code, std::string(soft_name(code)), {}});
  all.push_back({absorption_code, std::string(absorption_name), {}});
  std::ranges::sort(all, {}, &ListedProcess::code);
  for (const ListedProcess& process : all) {
    if (wanted == std::to_string(process.code) ||
        lower_case(without_blanks(process.name)).find(wanted) != std::string::npos)
      text += fmt::format("{:>4}  {}\n", process.code, process.name);
  }
  if (text.empty()) throw Error(fmt::format("no subprocess mentions '{}'; `dodona processes` lists all", word));
  return text;
}

std::string describe_tunes(std::string_view name) {
  std::string text;
  if (!name.empty()) {
    for (const auto& [alias, value] : find_tune(name).values)
      text += fmt::format("{:<9} = {:<9} # {}\n", alias, value, find_declaration(lower_case(alias))->name);
    return text;
  }
  for (const Tune& tune : tunes()) {
    if (tune.number == 0) continue;
    Settings settings;
    settings.set("tune", tune.name);
    const std::string set = settings.get("pdf.proton");
    text += fmt::format("{:>5}  {:<28}{:<14}{}\n", tune.number, tune.name, settings.get("interactions.model"),
                        std::isdigit(set[0]) != 0 ? "needs the LHAPDF set " + lhapdf_label(set) : set);
  }
  return text;
}

std::string describe_widths(const std::string& card, bool as_slha) {
  const Settings settings = card.empty() ? Settings() : read_card(card);
  Config config = settings.config();
  config.needs_all_resonances = true;
  const Model model(config, ProtonSetInfo(config).lambda4);
  std::string text = as_slha ? slha_spectrum_text(model) : "";
  for (const int id : model.resonances.ids()) text += widths_of(id, model, as_slha);
  return text;
}

std::string particle_table_text(const std::string& card, const std::vector<std::string>& names) {
  const Config config = (card.empty() ? Settings() : read_card(card)).config();
  const Model model(config, ProtonSetInfo(config).lambda4);
  const ParticleTable& particles = model.particles;
  std::string text;
  const auto add = [&](const Species& species) { text += format_particle(species, particles.channels(species)); };
  for (const std::string& name : names) add(particles[particles.id_of(name)]);
  for (const Species& species : particles.all()) {
    if (names.empty() && species.id != 0) add(species);
  }
  return text;
}

}  // namespace dodona
