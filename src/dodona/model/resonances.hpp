#pragma once

#include <span>
#include <vector>

#include "dodona/model/decay_rules.hpp"
#include "dodona/particles/channel_threshold.hpp"

namespace dodona {

struct Model;

/// The widths of resonances at any mass, and the share of each that the card leaves open (manual 7.3, 7.6).
/// Codes are signed, since a channel can be open for a particle alone.
class Resonances {
 public:
  /// The total width at one mass, and its open part.
  struct Widths {
    double total = 0;
    OpenShare open;
  };

  Resonances(const Config& config, const ParticleTable& particles, const Couplings& couplings);
  Resonances(const Resonances&) = delete;
  Resonances& operator=(const Resonances&) = delete;
  ~Resonances() = default;

  /// Adds the resonances of the model that holds this. Throws `Error` if the card switches on a channel that no model
  /// knows.
  void complete(const Config& config, Model& model);

  [[nodiscard]] bool is_known(int id) const { return id != 0 && slots_[particles_[id].index] >= 0; }
  /// Their positive codes, in rising order.
  [[nodiscard]] std::vector<int> ids() const;

  [[nodiscard]] MassScale at(double mass) const;
  [[nodiscard]] const DecayRules& rules(int id) const { return entry(id).rules; }
  [[nodiscard]] std::span<const ResonanceChannel> channels(int id) const { return entry(id).channels; }
  [[nodiscard]] double partial_width(int id, const ResonanceChannel& channel, const MassScale& scale) const {
    const Entry& resonance = entry(id);
    return resonance.factor * resonance.rules.width(channel, scale);
  }
  /// One that is left undecayed has all its channels open.
  [[nodiscard]] Widths widths(int id, const MassScale& scale) const;

  /// False for one that has a decay table.
  [[nodiscard]] bool decays(int id) const { return is_known(id) && entry(id).decays; }
  [[nodiscard]] double nominal_width(int id) const { return entry(id).width; }
  /// By which the card has scaled its widths.
  [[nodiscard]] double width_factor(int id) const { return entry(id).factor; }
  /// The open share of the width at the nominal mass, further decays included; 1 for any other particle.
  [[nodiscard]] OpenShare open_share(int id) const {
    return is_known(id) && entry(id).is_unstable ? entry(id).open[id > 0 ? 0 : 1] : OpenShare{1};
  }
  /// The same for two particles that are made together.
  [[nodiscard]] double open_share(int a, int b) const;
  /// Whether its mass is drawn from a Breit-Wigner shape where a process or a decay makes it.
  [[nodiscard]] bool is_broad(int id) const { return is_known(id) && entry(id).broad; }
  /// The mean place of its decay over its four-momentum, in fm / GeV. Off the mass shell it lives shorter.
  [[nodiscard]] double mean_flight(int id, double mass) const;
  /// The lowest mass at which a channel is open; 0 if it does not decay.
  [[nodiscard]] double threshold(int id) const {
    return is_known(id) && entry(id).is_unstable ? entry(id).threshold[id > 0 ? 0 : 1] : 0;
  }

  /// The channels of a decay table that share a threshold, at the nominal mass.
  struct ListedWidth {
    ChannelThreshold threshold;
    double total = 0;
    double open = 0;
  };
  /// Empty without a table.
  [[nodiscard]] std::span<const ListedWidth> listed_widths(int id) const { return entry(id).listed[id > 0 ? 0 : 1]; }

 private:
  struct Entry {
    DecayRules rules;
    std::vector<ResonanceChannel> channels{};
    double factor = 1;
    double width = 0;
    std::array<OpenShare, 2> open{{{1}, {1}}};
    std::array<double, 2> threshold{};
    bool is_unstable = false;
    bool decays = false;  ///< by its rules, rather than by a table
    bool broad = false;
    std::array<std::vector<ListedWidth>, 2> listed{};
  };

  [[nodiscard]] const Entry& entry(int id) const { return entries_[slots_[particles_[id].index]]; }
  void add(DecayRules rules, const Model& model);
  void sum_listed(Entry& resonance);
  /// For the particle (0) or its antiparticle (1).
  void sum_listed(Entry& resonance, int side);
  [[nodiscard]] bool reaches(const Entry& resonance, const ResonanceChannel& channel) const;
  [[nodiscard]] bool lacks_a_product() const;
  [[nodiscard]] OpenShare open_share(const Entry& resonance, const ResonanceChannel& channel, int parent) const;
  void sum_widths(Entry& resonance);

  ResonanceConfig config_;
  const ParticleTable& particles_;
  const Couplings& couplings_;
  std::vector<Entry> entries_;
  std::vector<int> slots_;  ///< by the index of a species
};

/// Whether two resonances share their channel groups and their mass windows.
constexpr bool is_pair(int a, int b) { return a == b || a == -b; }

/// The mass windows of two resonances: for the first and the second, or for the lighter and the heavier of a pair.
/// An upper limit below the lower one is lifted (manual 9.2).
class MassWindows {
 public:
  MassWindows(Window first, Window second, bool are_pair)
      : windows_{lifted(first), lifted(second)}, are_pair_(are_pair) {}

  /// All that product 0 or 1 may have.
  [[nodiscard]] Window range(int product) const {
    return are_pair_ ? Window{windows_[0].min, windows_[1].max} : windows_[product];
  }
  [[nodiscard]] const Window& operator[](int index) const { return windows_[index]; }
  [[nodiscard]] bool contain(double a, double b) const {
    return !are_pair_ || (windows_[0].contains(std::min(a, b)) && windows_[1].contains(std::max(a, b)));
  }

 private:
  static Window lifted(Window cut) { return cut.max < cut.min ? Window{cut.min, HUGE_VAL} : cut; }

  std::array<Window, 2> windows_;
  bool are_pair_;
};

}  // namespace dodona
