#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "dodona/core/elementary.hpp"
#include "dodona/core/pdg.hpp"
#include "dodona/core/rng.hpp"
#include "dodona/core/small_vector.hpp"
#include "dodona/settings/config.hpp"

namespace dodona {

enum class ChannelSwitch : std::int8_t {
  absent = -1,  ///< does not even add to the width
  off = 0,
  on = 1,
  particle_only = 2,
  antiparticle_only = 3,
  first_of_pair = 4,   ///< for one of two equal or conjugate resonances
  second_of_pair = 5,  ///< for the other
};

/// One decay of a particle; its antiparticle decays into the conjugates (manual 14.4).
struct DecayChannel {
  int number = 0;  ///< IDC of PYTHIA 6
  ChannelSwitch state = ChannelSwitch::absent;
  int matrix_element = 0;
  double branching_ratio = 0;
  SmallVector<int, 10> products{};

  [[nodiscard]] bool exists() const { return state != ChannelSwitch::absent; }
  [[nodiscard]] bool is_open_for(int parent) const {
    return state == ChannelSwitch::on ||
           state == (parent > 0 ? ChannelSwitch::particle_only : ChannelSwitch::antiparticle_only);
  }
};

/// A particle together with its antiparticle. Charge and colour are those of the particle.
struct Species {
  int index = 0;  ///< KC of PYTHIA 6
  int id = 0;
  std::string_view name;
  std::string_view antiname{};  ///< empty if it is its own antiparticle
  int charge3 = 0;
  int colour = 0;  ///< 0 singlet, 1 triplet, -1 antitriplet, 2 octet
  double mass = 0;
  double width = 0;
  double mass_window = 0;  ///< largest deviation from the nominal mass
  double ctau = 0;         ///< mm
  int width_mode = 0;      ///< MWID of PYTHIA 6
  bool is_added = false;   ///< by a card
  bool has_slha_decays = false;
  bool may_decay = false;
  int first_channel = 0;
  int channel_count = 0;
  double window_angle = 0;  ///< atan(2 window / width), which bounds the Breit-Wigner
  bool has_quadratic_shape = false;

  static constexpr int listed_widths = 2;

  /// It decays with the hard process.
  [[nodiscard]] bool is_resonance() const { return width_mode != 0; }
  /// A resonance takes its width and its branching ratios from the table, or has them calculated.
  [[nodiscard]] bool has_listed_widths() const { return width_mode == listed_widths && !pdg::is_octet_onium(id); }
  [[nodiscard]] bool has_calculated_widths() const { return is_resonance() && !has_listed_widths(); }
  [[nodiscard]] bool has_antiparticle() const { return !antiname.empty(); }
};

/// Whether the products of a channel, signs aside, hold "any" or "all" of the wanted codes, or "match" them.
bool selects(std::string_view rule, std::vector<int> wanted, const DecayChannel& channel);

struct ListedParticle;
struct SlhaQuantumNumbers;

/// The particles and decay channels, numbered as in PYTHIA 6.
class ParticleTable {
 public:
  /// The built-in table with the changes of a card. Throws `Error` for one that it cannot make.
  explicit ParticleTable(const std::vector<ParticleEdit>& edits = {},
                         MassShape mass_shape = MassShape::quadratic_for_bosons, const SusyConfig& susy = {});

  /// Null for an unknown code, and for the negative code of a particle that is its own antiparticle.
  [[nodiscard]] const Species* find(int id) const;
  /// The signed code of a name or of a code given as text. Throws `Error` with the nearest name.
  [[nodiscard]] int id_of(std::string_view name_or_code) const;

  /// `Species::index` of a positive code; 0 if that is unknown.
  [[nodiscard]] int index_of(int code) const { return code < direct_codes ? index_by_code_[code] : search(code); }
  /// The code must be known.
  const Species& operator[](int id) const { return species_[index_of(pdg::unsigned_id(id))]; }
  [[nodiscard]] std::span<const Species> all() const { return species_; }
  [[nodiscard]] std::span<const DecayChannel> channels(const Species& species) const {
    return std::span(channels_).subspan(species.first_channel, species.channel_count);
  }

  [[nodiscard]] std::string_view name(int id) const { return id > 0 ? (*this)[id].name : (*this)[id].antiname; }
  [[nodiscard]] double mass(int id) const { return (*this)[id].mass; }
  [[nodiscard]] int charge3(int id) const { return pdg::sign(id) * (*this)[id].charge3; }
  [[nodiscard]] int conjugate(int id) const { return (*this)[id].has_antiparticle() ? -id : id; }
  [[nodiscard]] int colour(int id) const { return (*this)[id].colour == 2 ? 2 : pdg::sign(id) * (*this)[id].colour; }

  /// A mass from the truncated Breit-Wigner shape (manual 13.2.2).
  double sample_mass(int id, Rng& rng) const {
    const Species& species = (*this)[id];
    return species.window_angle == 0 ? species.mass : sample_mass(species, rng);
  }
  /// The same, but faster where broad and narrow particles come in random order.
  static double sample_mass(const Species& species, Rng& rng) {
    if (species.has_quadratic_shape) [[unlikely]] {
      return sample_quadratic(species, rng);
    }
    const auto [cosine, sine] = scaled_cos_sin((2 * rng.uniform() - 1) * species.window_angle);
    return species.mass + 0.5 * species.width * sine / cosine;
  }

  /// For what a model derives. A particle without a width is stable.
  void set_mass(int id, double mass);
  void set_decays(int id, double width, std::span<const DecayChannel> channels);
  void add_r_hadrons();

  /// Remarks on changes that were accepted but have no effect.
  [[nodiscard]] const std::vector<std::string>& notes() const { return notes_; }

 private:
  static constexpr int direct_codes = 6000;

  [[nodiscard]] int search(int code) const;
  static double sample_quadratic(const Species& species, Rng& rng);
  void read_built_in();
  void enter_code(const Species& species);
  void read_table(const ParticleEdit& edit);
  void read_slha(const ParticleEdit& edit);
  void append_channel(DecayChannel channel);
  void add_nmssm();
  /// False for a colour that no string can carry.
  bool add_slha_particle(int id, const SlhaQuantumNumbers& particle);
  void set_slha_decays(const ListedParticle& particle, double width, const std::string& origin);
  /// Returns its index.
  int place(Species species);
  void check_products(const ListedParticle& particle) const;
  void add_resonance(const ParticleEdit& edit);
  void add_channel(const ParticleEdit& edit);
  void name_leptoquark();
  void apply(const ParticleEdit& edit);
  void edit_species(Species& species, const ParticleEdit& edit);
  void edit_channel(DecayChannel& channel, const ParticleEdit& edit);
  void switch_channels(const Species& species, const ParticleEdit& edit);
  void check_channels(const Species& species) const;

  std::vector<Species> species_;        ///< by KC; unused slots have id 0
  std::vector<DecayChannel> channels_;  ///< by IDC
  std::vector<std::int16_t> index_by_code_;
  std::vector<std::pair<int, int>> index_of_high_codes_;  ///< sorted
  bool takes_file_decays_;
  std::vector<std::pair<int, std::string>> given_masses_;  ///< by a card: the code, and the place
  std::vector<std::string> notes_;
  std::vector<std::shared_ptr<const std::string>> texts_;  ///< hold the names from files
};

}  // namespace dodona
