// Particles that a card adds or replaces as a whole.
#include <fmt/format.h>

#include <algorithm>

#include "dodona/core/error.hpp"
#include "dodona/particles/table_text.hpp"

namespace dodona {

/// An update moves the channels of each listed particle to the end, and a replacement numbers them in its own order.
/// Either renumbers those of other particles, as in PYTHIA 6.
void ParticleTable::read_table(const ParticleEdit& edit) {
  const std::vector<ListedParticle> listed =
      parse_particles(*texts_.emplace_back(std::make_shared<const std::string>(edit.subject)));
  std::vector<bool> is_listed(species_.size() + listed.size());
  for (const ListedParticle& particle : listed) {
    try {
      const int index = place(particle.species);
      if (is_listed[index]) throw Error("is listed twice");
      is_listed[index] = true;
    } catch (const Error& error) {
      throw Error(fmt::format("line {}: {} {}", particle.line, particle.species.name, error.what()));
    }
  }

  std::vector<Species*> kept;
  for (Species& species : species_) {
    if (species.id == 0 || is_listed[species.index]) continue;
    if (edit.target == ParticleEdit::Target::replacement)
      notes_.push_back(fmt::format("{} lacks {}, which keeps its data", edit.origin, species.name));
    kept.push_back(&species);
  }
  if (edit.target == ParticleEdit::Target::replacement && kept.size() > 1) {
    notes_.resize(notes_.size() - kept.size() + 1);
    notes_.back() += fmt::format(", as do {} more", kept.size() - 1);
  }
  std::vector<DecayChannel> renumbered(1);
  const auto append = [&](Species& species, std::span<const DecayChannel> own) {
    species.first_channel = own.empty() ? 0 : static_cast<int>(renumbered.size());
    species.channel_count = static_cast<int>(own.size());
    for (DecayChannel channel : own) {
      channel.number = static_cast<int>(renumbered.size());
      renumbered.push_back(channel);
    }
  };
  const auto append_kept = [&] {
    std::ranges::stable_sort(kept, {}, &Species::first_channel);
    for (Species* species : kept) append(*species, channels(*species));
  };
  if (edit.target == ParticleEdit::Target::update) append_kept();
  for (const ListedParticle& particle : listed) {
    check_products(particle);
    append(species_[index_of(particle.species.id)], particle.channels);
  }
  if (edit.target == ParticleEdit::Target::replacement) append_kept();
  channels_ = std::move(renumbered);
}

void ParticleTable::check_products(const ListedParticle& particle) const {
  if (particle.species.has_calculated_widths() && particle.channels.empty())
    throw Error(
        fmt::format("line {}: {} is a resonance, and needs its channels", particle.line, particle.species.name));
  for (const DecayChannel& channel : particle.channels) {
    if (particle.species.has_calculated_widths() && channel.products.size() < 2)
      throw Error(fmt::format("line {}: each channel of {} needs two products", particle.line, particle.species.name));
    for (const int id : channel.products) {
      if (find(id) != nullptr) continue;
      throw Error(
          fmt::format("line {}: {} decays into {}, which is no known code", particle.line, particle.species.name, id));
    }
  }
}

int ParticleTable::place(Species species) {
  species.index = index_of(species.id);
  if (species.index != 0) {
    const Species& old = species_[species.index];
    if (species.charge3 != old.charge3 || species.colour != old.colour ||
        species.has_antiparticle() != old.has_antiparticle()) {
      throw Error("must keep its charge, colour and antiparticle");
    }
    if ((species.id == pdg::gluon || species.id == pdg::photon) && species.mass != 0) throw Error("must be massless");
    if (species.width_mode != old.width_mode && !(old.is_resonance() && species.has_listed_widths()))
      throw Error(fmt::format("must keep the width treatment {}", old.width_mode));
    species.is_added = old.is_added;
  } else {
    if (!species.has_listed_widths() && (species.colour != 0 || species.width_mode != 0))
      throw Error("is new, so it must be colourless and have the width treatment 0, or have the width treatment 2");
    const auto last =
        std::ranges::find_if(species_.rbegin(), species_.rend(), [](const Species& slot) { return slot.id != 0; });
    species.index = last->index + 1;
    species.is_added = true;
    if (species.index > INT16_MAX) throw Error("is one too many: the table holds 32,767 particles");
    if (species.index == std::ssize(species_)) species_.emplace_back();
    enter_code(species);
    std::ranges::sort(index_of_high_codes_);
  }
  if (species.has_calculated_widths() && species.mass == 0) throw Error("needs a mass");
  species_[species.index] = species;
  return species.index;
}

}  // namespace dodona
