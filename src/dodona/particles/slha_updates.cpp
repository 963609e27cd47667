// The changes that an SLHA file makes to the particle table.
#include <fmt/format.h>

#include <set>

#include "dodona/core/error.hpp"
#include "dodona/core/units.hpp"
#include "dodona/particles/slha.hpp"
#include "dodona/particles/table_text.hpp"

namespace dodona {
namespace {

/// Light particles of the Standard Model, whose values in such a file only suit matrix elements, and internal codes.
bool is_protected(int id) {
  return id <= pdg::bottom || (id >= pdg::electron && id <= 16) || id == pdg::gluon || id == pdg::photon ||
         (id >= 81 && id <= 100) || pdg::is_hadron(id) || pdg::is_diquark(id);
}

void note_left_out(const std::set<int>& kept, const std::set<int>& unknown, const std::string& origin,
                   std::vector<std::string>& notes) {
  if (!kept.empty())
    notes.push_back(
        fmt::format("{}: light particles and internal codes keep their data: {}", origin, fmt::join(kept, ", ")));
  if (!unknown.empty())
    notes.push_back(fmt::format("{}: without QNUMBERS of a singlet, triplet or octet, these codes are left out: {}",
                                origin, fmt::join(unknown, ", ")));
}

/// Matrix elements with an undecayed top, Z or W need that to have no width.
bool is_width_a_device(int id, double width) { return width == 0 && (id == pdg::top || pdg::is_weak_boson(id)); }

}  // namespace

bool ParticleTable::add_slha_particle(int id, const SlhaQuantumNumbers& particle) {
  const int colour = particle.colours == 8 ? 2 : particle.colours / 3;
  if (particle.colours != 8 && std::abs(colour) > 1) return false;
  const auto stored = [&](const std::string& name) -> std::string_view {
    return *texts_.emplace_back(std::make_shared<const std::string>(name));
  };
  const bool has_antiparticle = particle.has_antiparticle || particle.charge3 != 0 || std::abs(colour) == 1;
  place({.id = id,
         .name = stored(particle.name),
         .antiname = has_antiparticle ? stored(particle.antiname) : "",
         .charge3 = particle.charge3,
         .colour = colour,
         .width_mode = Species::listed_widths});
  return true;
}

void ParticleTable::read_slha(const ParticleEdit& edit) {
  SlhaFile slha = parse_slha(edit.subject);
  std::set<int> kept;
  std::set<int> unknown;
  const auto target = [&](int id) -> Species* {
    if (find(id) != nullptr && !(*this)[id].is_added && is_protected(id)) {
      kept.insert(id);
    } else if (find(id) == nullptr) {
      unknown.insert(id);
    } else {
      return &species_[index_of(id)];
    }
    return nullptr;
  };
  for (const auto& [id, particle] : slha.new_particles) {
    if (id == 0 || find(id) != nullptr || !add_slha_particle(id, particle)) target(id);
  }
  for (const auto& [id, mass] : slha.masses) {
    if (Species* species = target(id); species != nullptr && (mass > 0 || species->width_mode != 1))
      species->mass = mass;
  }
  const bool takes_decays = edit.target == ParticleEdit::Target::slha || takes_file_decays_;
  if (!takes_decays && !slha.decays.empty())
    notes_.push_back(edit.origin + ": its decay tables are not used; slha.decays = on takes them");
  if (!takes_decays) slha.decays.clear();
  for (const auto& [id, decays] : slha.decays) {
    const bool is_device = is_width_a_device(id, decays.width);
    if (is_device)
      notes_.push_back(fmt::format("{}: {} has no width there, but decays as usual", edit.origin, name(id)));
    Species* species = is_device ? nullptr : target(id);
    if (species != nullptr) set_slha_decays({decays.line, *species, decays.channels}, decays.width, edit.origin);
  }
  note_left_out(kept, unknown, edit.origin, notes_);
}

/// New channels go to the end, so that all others keep their numbers.
void ParticleTable::set_slha_decays(const ListedParticle& particle, double width, const std::string& origin) {
  Species& species = species_[particle.species.index];
  if (width == 0 && species.may_decay && species.width_mode == 1)
    notes_.push_back(fmt::format("{}: {} has no width there, so it is stable", origin, species.name));
  if (width == 0 || species.is_added || !particle.channels.empty()) species.may_decay = width > 0;
  if (width == 0 && pdg::is_sparticle(species.id)) set_decays(species.id, 0, {});
  species.has_slha_decays = width == 0 || !particle.channels.empty();
  if (width == 0 || particle.channels.empty()) return;
  check_products(particle);
  species.width_mode = Species::listed_widths;
  species.width = width;
  species.ctau = 1e-12 * fm_gev / width;
  species.first_channel = static_cast<int>(channels_.size());
  species.channel_count = static_cast<int>(particle.channels.size());
  for (const DecayChannel& channel : particle.channels) append_channel(channel);
}

}  // namespace dodona
