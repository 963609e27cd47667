#include "dodona/particles/particle_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "dodona/core/data_file.hpp"
#include "dodona/core/error.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

constexpr int species_slots = 501;

Species read_species(DataReader& reader) {
  Species species;
  species.index = reader.number<int>();
  species.id = reader.number<int>();
  species.name = reader.word();
  if (reader.skip("anti")) species.antiname = reader.word();
  if (reader.skip("charge")) species.charge3 = reader.number<int>();
  if (reader.skip("colour")) species.colour = reader.number<int>();
  if (reader.skip("mass")) species.mass = reader.number<double>();
  if (reader.skip("width")) species.width = reader.number<double>();
  if (reader.skip("window")) species.mass_window = reader.number<double>();
  if (reader.skip("ctau")) species.ctau = reader.number<double>();
  if (reader.skip("resonance")) species.width_mode = reader.number<int>();
  species.may_decay = reader.skip("decays");
  if (reader.skip("channels")) species.first_channel = reader.number<int>();
  return species;
}

DecayChannel read_channel(DataReader& reader, int number) {
  DecayChannel channel;
  channel.number = number;
  channel.branching_ratio = reader.number<double>();
  if (reader.skip("me")) channel.matrix_element = reader.number<int>();
  channel.state = reader.skip("switch") ? static_cast<ChannelSwitch>(reader.number<int>()) : ChannelSwitch::on;
  while (reader.has_word()) channel.products.push_back(reader.number<int>());
  return channel;
}

}  // namespace

ParticleTable::ParticleTable(const std::vector<ParticleEdit>& edits, MassShape mass_shape, const SusyConfig& susy)
    : species_(species_slots), index_by_code_(direct_codes), takes_file_decays_(susy.slha_decays) {
  read_built_in();
  if (susy.is_nmssm) add_nmssm();
  for (const ParticleEdit& edit : edits) {
    try {
      apply(edit);
    } catch (const Error& error) {
      throw Error(fmt::format("{}: {}", edit.origin, error.what()));
    }
  }
  if (!edits.empty()) name_leptoquark();
  for (Species& species : species_) {
    if (!edits.empty()) check_channels(species);
    if (species.width > 0 && mass_shape != MassShape::fixed)
      species.window_angle = std::atan(2 * species.mass_window / species.width);
    species.has_quadratic_shape =
        species.window_angle > 0 &&
        (mass_shape == MassShape::quadratic || (mass_shape == MassShape::quadratic_for_bosons && species.id <= 100));
  }
}

void ParticleTable::read_built_in() {
  channels_.reserve(5100);
  int parent = 0;
  for (DataReader reader(data_file("particles.txt")); reader.next_line();) {
    if (reader.skip(">")) {
      const int number = species_[parent].first_channel + species_[parent].channel_count++;
      if (number >= std::ssize(channels_)) channels_.resize(number + 1);
      channels_[number] = read_channel(reader, number);
      continue;
    }
    const Species species = read_species(reader);
    parent = species.index;
    species_[parent] = species;
    enter_code(species);
  }
  std::ranges::sort(index_of_high_codes_);
}

void ParticleTable::enter_code(const Species& species) {
  if (species.id < direct_codes) {
    index_by_code_[species.id] = static_cast<std::int16_t>(species.index);
  } else {
    index_of_high_codes_.emplace_back(species.id, species.index);
  }
}

int ParticleTable::search(int code) const {
  const auto found = std::ranges::lower_bound(index_of_high_codes_, std::pair(code, 0));
  return found != index_of_high_codes_.end() && found->first == code ? found->second : 0;
}

const Species* ParticleTable::find(int id) const {
  const Species& species = (*this)[id];
  return species.id != 0 && (id > 0 || species.has_antiparticle()) ? &species : nullptr;
}

int ParticleTable::id_of(std::string_view name_or_code) const {
  if (name_or_code.find_first_of("+-0123456789") == 0) {
    const int id = parse_integer(name_or_code);
    if (find(id) == nullptr) throw Error(fmt::format("there is no particle with code {}", id));
    return id;
  }
  std::vector<std::string> names;
  std::vector<int> loose_matches;  // letter case aside
  const std::string wanted = lower_case(name_or_code);
  for (const Species& species : species_) {
    for (const int id : {species.id, -species.id}) {
      if (find(id) == nullptr) continue;
      if (name(id) == name_or_code) return id;
      names.emplace_back(name(id));
      if (lower_case(name(id)) == wanted) loose_matches.push_back(id);
    }
  }
  if (loose_matches.size() == 1) return loose_matches.front();
  for (const int id : {pdg::proton, -pdg::proton, pdg::neutron, -pdg::neutron, pdg::z_boson}) {
    if (lower_case(name(id).substr(0, name(id).size() - 1)) == wanted) return id;
  }
  throw Error(fmt::format("there is no particle '{}'; the nearest name is {}", name_or_code, nearest(wanted, names)));
}

double ParticleTable::sample_quadratic(const Species& species, Rng& rng) {
  const double scale = species.mass * species.width;
  const auto angle = [&](double m) { return std::atan((m * m - square(species.mass)) / scale); };
  const double chosen =
      rng.uniform(angle(std::max(0.0, species.mass - species.mass_window)), angle(species.mass + species.mass_window));
  return std::sqrt(square(species.mass) + scale * std::tan(chosen));
}

}  // namespace dodona
