#include "particle_blocks.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "blocks.hpp"
#include "dodona/particles/table_text.hpp"
#include "dodona/settings/declaration.hpp"

namespace dodona::legacy {
namespace {

constexpr int continuation = 101;
constexpr std::size_t products_per_line = 5;

void write_species(const Species& species) {
  const int i = species.index - 1;
  const std::array codes{species.charge3, species.colour, species.has_antiparticle() ? 1 : 0, species.id};
  const std::array masses{species.mass, species.width, species.mass_window, species.ctau};
  for (std::size_t j = 0; j < 4; ++j) {
    pydat2_.kchg[j][i] = codes[j];
    pydat2_.pmas[j][i] = masses[j];
  }
  set_fortran_text(pydat4_.chaf[0][i], species.name);
  set_fortran_text(pydat4_.chaf[1][i], species.antiname);
  pydat3_.mdcy[0][i] = species.may_decay ? 1 : 0;
  pydat3_.mdcy[1][i] = pydat3_.mdcy[2][i] = 0;
  pyint4_.mwid[i] = species.width_mode;
  for (auto& shares : pyint4_.wids) shares[i] = 1;
}

/// Returns the next free number.
int write_channel(const DecayChannel& channel, int number) {
  for (std::size_t first = 0; first == 0 || first < channel.products.size(); first += products_per_line, ++number) {
    pydat3_.mdme[0][number - 1] = static_cast<int>(channel.state);
    pydat3_.mdme[1][number - 1] = first == 0 ? channel.matrix_element : continuation;
    pydat3_.brat[number - 1] = first == 0 ? channel.branching_ratio : 0;
    for (std::size_t j = 0; j < products_per_line; ++j)
      pydat3_.kfdp[j][number - 1] = first + j < channel.products.size() ? channel.products[first + j] : 0;
  }
  return number;
}

Species read_species(int index) {
  const int i = index - 1;
  return {.index = index,
          .id = pydat2_.kchg[3][i],
          .name = fortran_text(pydat4_.chaf[0][i], 16),
          .antiname = pydat2_.kchg[2][i] != 0 ? fortran_text(pydat4_.chaf[1][i], 16) : "",
          .charge3 = pydat2_.kchg[0][i],
          .colour = pydat2_.kchg[1][i],
          .mass = pydat2_.pmas[0][i],
          .width = pydat2_.pmas[1][i],
          .mass_window = pydat2_.pmas[2][i],
          .ctau = pydat2_.pmas[3][i],
          .width_mode = pyint4_.mwid[i],
          .may_decay = pydat3_.mdcy[0][i] != 0};
}

bool has_layout_of(const Species& species, std::span<const DecayChannel> channels, const Species& old) {
  const auto traits = [](const Species& s) { return std::tie(s.name, s.antiname, s.charge3, s.colour, s.width_mode); };
  return traits(species) == traits(old) && std::ranges::equal(channels, default_particles().channels(old),
                                                              [](const DecayChannel& a, const DecayChannel& b) {
                                                                return a.matrix_element == b.matrix_element &&
                                                                       std::ranges::equal(a.products, b.products);
                                                              });
}

bool follows_from_spectrum(int id) {
  const bool is_higgs = id == pdg::higgs || (id >= pdg::heavy_higgs && id <= pdg::charged_higgs);
  const bool is_by_hand =
      pymssm_.imss[4] == static_cast<int>(HiggsMasses::by_hand) && pymssm_.imss[1] != static_cast<int>(SusyModel::slha);
  return pymssm_.imss[1] != 0 && pymssm_.imss[13] == 0 && (pdg::is_sparticle(id) || (is_higgs && !is_by_hand));
}

/// The widths of a resonance are calculated, whatever the blocks hold.
void add_value_changes(const Species& species, std::span<const DecayChannel> channels, const Species& old,
                       Assignments& changes) {
  const auto compare = [&](std::string_view format, int index, double value, double old_value) {
    if (value != old_value) changes.emplace_back(fmt::format(fmt::runtime(format), index), fmt::format("{}", value));
  };
  if (!follows_from_spectrum(species.id)) compare("PMAS(C{},1)", species.id, species.mass, old.mass);
  compare("MDCY(C{},1)", species.id, species.may_decay ? 1 : 0, old.may_decay ? 1 : 0);
  if (!species.has_calculated_widths()) {
    compare("PMAS(C{},2)", species.id, species.width, old.width);
    compare("PMAS(C{},3)", species.id, species.mass_window, old.mass_window);
    compare("PMAS(C{},4)", species.id, species.ctau, old.ctau);
  }
  for (std::size_t i = 0; const DecayChannel& before : default_particles().channels(old)) {
    const DecayChannel& channel = channels[i++];
    compare("MDME({},1)", before.number, static_cast<int>(channel.state), static_cast<int>(before.state));
    if (!species.has_calculated_widths())
      compare("BRAT({})", before.number, channel.branching_ratio, before.branching_ratio);
  }
}

}  // namespace

const ParticleTable& default_particles() {
  static const ParticleTable table;
  return table;
}

void write_particle_blocks(const ParticleTable& particles) {
  std::vector<const Species*> in_order;
  int end = 1;
  int continued = 0;
  for (const Species& species : particles.all()) {
    if (species.id == 0) continue;
    in_order.push_back(&species);
    end = std::max(end, species.first_channel + species.channel_count);
    for (const DecayChannel& channel : particles.channels(species))
      continued += channel.products.size() > products_per_line ? 1 : 0;
  }
  if (in_order.back()->index > most_species || end + continued > most_channels + 1)
    throw LegacyError(Fault::tables, "the common blocks hold only 500 particles and 8000 decay channels");
  for (int index = 1; index <= most_species; ++index) write_species({.index = index, .id = index <= 100 ? index : 0});
  std::ranges::sort(in_order, {}, &Species::first_channel);
  int next = 0;
  for (const Species* species : in_order) {
    write_species(*species);
    if (species->channel_count == 0) continue;
    const int first = next = std::max(next, species->first_channel);
    for (const DecayChannel& channel : particles.channels(*species)) next = write_channel(channel, next);
    pydat3_.mdcy[1][species->index - 1] = first;
    pydat3_.mdcy[2][species->index - 1] = next - first;
  }
}

void write_widths(const Model& model) {
  const Resonances& resonances = model.resonances;
  for (const int id : resonances.ids()) {
    const Species& species = model.particles[id];
    const int i = species_index(id) - 1;
    const double width = resonances.nominal_width(id);
    if (i < 0 || !species.has_calculated_widths() || pydat3_.mdcy[2][i] != species.channel_count || width == 0)
      continue;
    pydat2_.pmas[1][i] = width;
    const std::span ratios = std::span(pydat3_.brat).subspan(pydat3_.mdcy[1][i] - 1, species.channel_count);
    std::ranges::fill(ratios, 0);
    for (const ResonanceChannel& channel : resonances.channels(id))
      ratios[channel.number - species.first_channel] =
          resonances.partial_width(id, channel, resonances.at(species.mass)) / width;
    const int anti = model.particles.conjugate(id);
    const std::array shares{resonances.open_share(id, anti), resonances.open_share(id).alone(),
                            resonances.open_share(anti).alone(), resonances.open_share(id, id),
                            resonances.open_share(anti, anti)};
    for (std::size_t j = 0; j < shares.size(); ++j) pyint4_.wids[j][i] = shares[j];
  }
}

void write_sparticles(const Model& model) {
  for (const Species& species : model.particles.all()) {
    const int i = follows_from_spectrum(species.id) ? species_index(species.id) - 1 : -1;
    if (i < 0) continue;
    pydat2_.pmas[0][i] = species.mass;
    if (!species.has_listed_widths() || pyint4_.mwid[i] == Species::listed_widths) continue;
    pydat2_.pmas[1][i] = species.width;
    if (species.has_slha_decays || pydat3_.mdcy[2][i] != species.channel_count) continue;
    for (int line = pydat3_.mdcy[1][i] - 1; const DecayChannel& channel : model.particles.channels(species))
      pydat3_.brat[line++] = channel.branching_ratio;
  }
}

std::vector<DecayChannel> read_channels(int index) {
  const int first = pydat3_.mdcy[1][index - 1];
  const int count = pydat3_.mdcy[2][index - 1];
  if (count > 0 && (first < 1 || first > most_channels + 1 - count))
    throw LegacyError(Fault::tables, fmt::format("MDCY({0},2) and MDCY({0},3) point outside the decay table", index));
  std::vector<DecayChannel> channels;
  channels.reserve(std::max(0, count));
  for (int i = first - 1; i < first - 1 + count; ++i) {
    if (pydat3_.mdme[1][i] != continuation || channels.empty() || channels.back().products.size() > products_per_line)
      channels.push_back({i + 1, static_cast<ChannelSwitch>(std::clamp(pydat3_.mdme[0][i], -2, 6)), pydat3_.mdme[1][i],
                          pydat3_.brat[i]});
    for (const auto& products : pydat3_.kfdp) {
      if (products[i] != 0) channels.back().products.push_back(products[i]);
    }
  }
  return channels;
}

/// Whole particles come last, since they renumber the channels of others.
void add_particle_changes(Assignments& changes) {
  std::string whole;
  Assignments masses;
  for (int index = 1; index <= most_species; ++index) {
    Species species = read_species(index);
    if (species.id == 0 || (species.name.empty() && species.mass == 0)) continue;
    const std::vector<DecayChannel> channels = read_channels(index);
    const Species* old = default_particles().find(species.id);
    if (old != nullptr && has_layout_of(species, channels, *old)) {
      add_value_changes(species, channels, *old, changes);
      continue;
    }
    if (species.name.empty()) species.name = "unnamed";
    if (pydat2_.kchg[2][index - 1] != 0 && species.antiname.empty()) species.antiname = "unnamedbar";
    whole += format_particle(species, channels);
    masses.emplace_back(fmt::format("PMAS(C{},1)", species.id), fmt::format("{}", species.mass));
  }
  if (whole.empty()) return;
  std::ranges::replace(whole, '\n', line_mark);
  changes.emplace_back("particles.update", line_mark + whole);
  changes.insert(changes.end(), masses.begin(), masses.end());
}

}  // namespace dodona::legacy
