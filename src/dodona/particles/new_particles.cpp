// The particles whose properties a card or a model defines.
#include <fmt/format.h>

#include <algorithm>

#include "dodona/core/error.hpp"
#include "dodona/core/units.hpp"
#include "dodona/particles/particle_table.hpp"

namespace dodona {

void ParticleTable::append_channel(DecayChannel channel) {
  channel.number = static_cast<int>(channels_.size());
  channels_.push_back(channel);
}

void ParticleTable::set_mass(int id, double mass) {
  species_[index_of(id)].mass = mass;
  std::erase_if(given_masses_, [&](const auto& given) {
    if (given.first == id) notes_.push_back(given.second + " has no effect: the model derives that mass");
    return given.first == id;
  });
}

void ParticleTable::set_decays(int id, double width, std::span<const DecayChannel> channels) {
  Species& species = species_[index_of(id)];
  std::ranges::copy(channels, channels_.begin() + species.first_channel);
  species.width_mode = Species::listed_widths;
  species.width = width;
  species.ctau = width > 0 ? 1e-12 * fm_gev / width : 0;
  species.may_decay = species.may_decay && width > 0;
}

void ParticleTable::add_nmssm() {
  for (const auto& [id, name] : {std::pair(45, "H_30"), {46, "A_20"}, {1000045, "~chi_50"}})
    place({.id = id, .name = name, .width_mode = Species::listed_widths});
}

void ParticleTable::add_resonance(const ParticleEdit& edit) {
  const auto whole = [&](std::size_t i) { return static_cast<int>(edit.values[i]); };
  if (index_of(whole(0)) != 0) throw Error(fmt::format("the code {} is that of {}", whole(0), name(whole(0))));
  if (std::ranges::count(species_, edit.subject, &Species::name) > 0)
    throw Error("the name " + edit.subject + " is taken");
  const std::string_view names = *texts_.emplace_back(std::make_shared<const std::string>(edit.subject + "bar"));
  const int index = place({.id = whole(0),
                           .name = names.substr(0, edit.subject.size()),
                           .antiname = whole(4) != 0 ? names : "",
                           .charge3 = whole(1),
                           .colour = whole(2),
                           .mass = edit.values[3],
                           .width_mode = Species::listed_widths,
                           .may_decay = true});
  species_[index].width_mode = 1;
}

void ParticleTable::add_channel(const ParticleEdit& edit) {
  Species& parent = species_[index_of(id_of(edit.subject))];
  DecayChannel channel{.state = ChannelSwitch::on};
  int charge3_left = parent.charge3;
  for (const double value : edit.values) {
    channel.products.push_back(id_of(fmt::format("{}", static_cast<int>(value))));
    charge3_left -= charge3(channel.products.back());
  }
  if (charge3_left != 0) throw Error("the vertex does not conserve charge");
  if (pdg::unsigned_id(channel.products[0]) == parent.id || pdg::unsigned_id(channel.products[1]) == parent.id)
    throw Error("a resonance cannot decay into itself");
  constexpr int most_channels = 32;
  if (parent.channel_count == most_channels) throw Error("a resonance can have no more than 32 vertices");
  // Its channels move to the end, to stay side by side.
  std::vector<DecayChannel> own(channels(parent).begin(), channels(parent).end());
  own.push_back(channel);
  if (parent.first_channel + parent.channel_count == std::ssize(channels_)) channels_.resize(parent.first_channel);
  parent.first_channel = static_cast<int>(channels_.size());
  ++parent.channel_count;
  for (const DecayChannel& one : own) append_channel(one);
}

void ParticleTable::name_leptoquark() {
  Species& species = species_[index_of(pdg::leptoquark)];
  if (!species.has_calculated_widths()) return;
  const std::span<const DecayChannel> own = channels(species);
  const auto is_light = [](int id) { return !pdg::is_fourth_generation(id); };
  if (own.size() != 1 || own[0].products.size() != 2 || own[0].products[0] < 0 || !pdg::is_quark(own[0].products[0]) ||
      !pdg::is_lepton(own[0].products[1]) || !std::ranges::all_of(own[0].products, is_light))
    throw Error(
        "the leptoquark needs one channel, into a quark and then a lepton or antilepton of the three generations");
  const int quark = own[0].products[0];
  const int lepton = own[0].products[1];
  species.charge3 = charge3(quark) + charge3(lepton);
  if (quark == pdg::up && lepton == pdg::electron) return;
  const std::string text = fmt::format("LQ_{}{}", name(quark), name(lepton));
  species.antiname = *texts_.emplace_back(std::make_shared<const std::string>(text + "bar"));
  species.name = species.antiname.substr(0, text.size());
}

}  // namespace dodona
