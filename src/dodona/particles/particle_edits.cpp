// The changes that a card makes to the particle table.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "dodona/core/error.hpp"
#include "dodona/particles/particle_table.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

double one_value(const ParticleEdit& edit) {
  if (edit.values.size() != 1) throw Error("needs one value");
  return edit.values.front();
}

double non_negative_value(const ParticleEdit& edit) {
  if (one_value(edit) < 0) throw Error("must not be negative");
  return one_value(edit);
}

int whole(double value) { return parse_integer(fmt::format("{}", value)); }

}  // namespace

bool selects(std::string_view rule, std::vector<int> wanted, const DecayChannel& channel) {
  const std::size_t listed = wanted.size();
  for (const int product : channel.products) {
    const auto found = std::ranges::find(wanted, pdg::unsigned_id(product));
    if (found != wanted.end()) wanted.erase(found);
  }
  if (rule == "any") return wanted.size() < listed;
  return wanted.empty() && (rule == "all" || listed == channel.products.size());
}

void ParticleTable::apply(const ParticleEdit& edit) {
  if (edit.target == ParticleEdit::Target::new_resonance || edit.target == ParticleEdit::Target::new_channel) {
    edit.target == ParticleEdit::Target::new_resonance ? add_resonance(edit) : add_channel(edit);
    return;
  }
  if (edit.target >= ParticleEdit::Target::update) {
    edit.is_slha() ? read_slha(edit) : read_table(edit);
    return;
  }
  if (edit.target == ParticleEdit::Target::name_or_code) {
    edit_species(species_[(*this)[id_of(edit.subject)].index], edit);
    return;
  }
  const int index = parse_integer(edit.subject);
  if (edit.target == ParticleEdit::Target::table_index) {
    if (index < 1 || index >= std::ssize(species_) || species_[index].id == 0) {
      throw Error(fmt::format("no particle has the table index {0}; for the particle code {0}, write C{0}", index));
    }
    edit_species(species_[index], edit);
    return;
  }
  if (index < 1 || index >= std::ssize(channels_) || channels_[index].number == 0) {
    throw Error(fmt::format("there is no decay channel {}; `dodona particle NAME` lists their numbers", index));
  }
  edit_channel(channels_[index], edit);
}

void ParticleTable::edit_species(Species& species, const ParticleEdit& edit) {
  const std::string& property = edit.property;
  const auto note_for_resonance = [&](const char* reason) {
    if (species.has_calculated_widths()) notes_.push_back(edit.origin + " has no effect: " + reason);
  };
  if (property == "mass") {
    if ((species.id == pdg::gluon || species.id == pdg::photon) && one_value(edit) != 0) throw Error("must be 0");
    if (species.is_resonance() && one_value(edit) <= 0) throw Error("must be positive");
    species.mass = non_negative_value(edit);
    given_masses_.emplace_back(species.id, edit.origin);
  } else if (property == "width") {
    species.width = non_negative_value(edit);
    note_for_resonance("the width of a resonance is calculated");
  } else if (property == "mass_window") {
    species.mass_window = non_negative_value(edit);
    note_for_resonance("the cuts limit the mass of a resonance");
  } else if (property == "ctau") {
    species.ctau = non_negative_value(edit);
    note_for_resonance("a resonance decays where it is made");
  } else if (property == "may_decay") {
    if (one_value(edit) != 0 && one_value(edit) != 1) throw Error("must be 0 (off) or 1 (on)");
    species.may_decay = one_value(edit) == 1;
  } else if (property == "first_channel" || property == "channel_count") {
    const int current = property == "first_channel" ? species.first_channel : species.channel_count;
    if (one_value(edit) != current) throw Error(fmt::format("only {} is available in this version", current));
  } else {
    switch_channels(species, edit);
  }
}

void ParticleTable::switch_channels(const Species& species, const ParticleEdit& edit) {
  const std::vector<std::string> properties{"mass",     "width",     "mass_window", "ctau",     "may_decay",
                                            "allon",    "alloff",    "onifany",     "offifany", "onifall",
                                            "offifall", "onifmatch", "offifmatch"};
  const std::string& command = edit.property;
  if (std::ranges::find(properties, command) == properties.end()) {
    throw Error(fmt::format("unknown property of a particle; the nearest is {}", nearest(command, properties)));
  }
  const bool all = command.starts_with("all");
  if (all != edit.values.empty()) throw Error(all ? "takes no value" : "needs the codes of decay products");
  std::vector<int> wanted;
  for (const double value : edit.values) {
    wanted.push_back(pdg::unsigned_id(whole(value)));
    if (find(wanted.back()) == nullptr) throw Error(fmt::format("there is no particle with code {}", value));
  }

  const bool on = command == "allon" || command.starts_with("on");
  bool matched = false;
  for (int number = species.first_channel; number < species.first_channel + species.channel_count; ++number) {
    DecayChannel& channel = channels_[number];
    if (!channel.exists() || !(all || selects(command.substr(command.find("if") + 2), wanted, channel))) continue;
    channel.state = on ? ChannelSwitch::on : ChannelSwitch::off;
    matched = true;
  }
  if (!matched) throw Error(fmt::format("no decay channel of {} matches", species.name));
}

void ParticleTable::edit_channel(DecayChannel& channel, const ParticleEdit& edit) {
  const auto owns = [&](const Species& species) {
    return channel.number >= species.first_channel && channel.number < species.first_channel + species.channel_count;
  };
  const auto owner = std::ranges::find_if(species_, owns);
  if (owner == species_.end())
    throw Error("an SLHA decay table has replaced this channel; choose by products, as in '24:onifany = 11'");
  const Species& parent = *owner;
  if (edit.property == "switch") {
    const int state = whole(one_value(edit));
    if (state < -1 || state > 5) {
      throw Error(
          fmt::format("option {} is not available in this version; choose -1 (absent), 0 (off), 1 (on), "
                      "2 (particle only), 3 (antiparticle only), 4 (first of a pair) or 5 (second of a pair)",
                      state));
    }
    if (state > 3 && !parent.has_calculated_widths())
      throw Error("4 and 5 are for resonances whose widths are calculated, which are made in pairs");
    channel.state = static_cast<ChannelSwitch>(state);
    return;
  }
  if (parent.has_calculated_widths() && !(parent.id == pdg::leptoquark && edit.property.starts_with("product"))) {
    if (edit.property != "branching_ratio") throw Error("the channels of a resonance are fixed in this version");
    notes_.push_back(edit.origin + " has no effect: the branching ratios of a resonance are calculated");
  } else if (edit.property == "branching_ratio") {
    channel.branching_ratio = non_negative_value(edit);
  } else if (edit.property == "matrix_element") {
    channel.matrix_element = whole(one_value(edit));
  } else {
    const int id = whole(one_value(edit));
    if (id != 0 && find(id) == nullptr) throw Error(fmt::format("there is no particle with code {}", id));
    const auto slot = static_cast<std::size_t>(edit.property.back() - '1');
    while (channel.products.size() <= slot) channel.products.push_back(0);
    channel.products[slot] = id;
    while (!channel.products.empty() && channel.products.back() == 0) channel.products.pop_back();
  }
}

void ParticleTable::check_channels(const Species& species) const {
  constexpr int spectator = 81;
  if (species.has_calculated_widths()) return;
  if (!species.is_resonance() && species.width > 0 && species.mass_window > species.mass) {
    throw Error(
        fmt::format("the mass window of {} reaches below zero; lower {}:mass_window", species.name, species.id));
  }
  for (const DecayChannel& channel : channels(species)) {
    if (channel.branching_ratio == 0 || std::ranges::count(channel.products, spectator) > 0) continue;
    int charge3_left = species.charge3;
    for (const int id : channel.products) charge3_left -= charge3(id);
    if (charge3_left != 0 || channel.products.empty() || std::ranges::count(channel.products, 0) > 0) {
      throw Error(fmt::format("decay channel {} of {} {}; check its products", channel.number, species.name,
                              charge3_left != 0 ? "does not conserve charge" : "lacks a product"));
    }
  }
}

}  // namespace dodona
