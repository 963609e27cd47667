#pragma once

#include <span>
#include <vector>

#include "dodona/model/couplings.hpp"
#include "dodona/particles/particle_table.hpp"

namespace dodona {

/// The widths of W, Z and top at any mass, and the share of each that the card leaves open (manual 7.3, 7.6).
/// Codes are signed, since a channel can be open for a particle alone.
class Resonances {
 public:
  /// An existing two-body channel of the particle.
  struct Channel {
    int number = 0;
    std::array<int, 2> products{};
    std::array<double, 2> masses{};
    /// For the particle and the antiparticle: 0 if it is closed, else the open share of its products' decays.
    std::array<double, 2> open{};

    [[nodiscard]] double open_for(int parent) const { return open[parent > 0 ? 0 : 1]; }
  };

  /// The couplings at one mass, which all channels share.
  struct Scale {
    double mass = 0;
    double alpha_s = 0;
    double alpha_em = 0;
  };

  /// Throws `Error` if the card switches on a channel beyond the Standard Model.
  Resonances(const ProcessConfig& config, const ParticleTable& particles, const Couplings& couplings);

  static bool is_known(int id) {
    return pdg::unsigned_id(id) == pdg::top || id == pdg::z_boson || pdg::unsigned_id(id) == pdg::w_boson;
  }

  [[nodiscard]] Scale at(double mass) const;
  [[nodiscard]] std::span<const Channel> channels(int id) const { return entry(id).channels; }
  [[nodiscard]] double partial_width(int id, const Channel& channel, const Scale& scale) const;
  [[nodiscard]] double width(int id, const Scale& scale) const;

  [[nodiscard]] bool decays(int id) const { return is_known(id) && entry(id).decays; }
  [[nodiscard]] double nominal_width(int id) const { return entry(id).width; }
  /// The open share of the width at the nominal mass, further decays included; 1 for any other particle.
  [[nodiscard]] double open_share(int id) const { return decays(id) ? entry(id).open[id > 0 ? 0 : 1] : 1; }
  /// Whether its mass is drawn from a Breit-Wigner shape where a process or a decay makes it.
  [[nodiscard]] bool is_broad(int id) const { return is_known(id) && entry(id).broad; }
  /// The mean place of its decay over its four-momentum, in fm / GeV. Off the mass shell it lives shorter.
  [[nodiscard]] double mean_flight(int id, double mass) const;
  /// The lowest mass at which a channel is open; 0 if it does not decay.
  [[nodiscard]] double threshold(int id) const;

 private:
  struct Entry {
    std::vector<Channel> channels;
    double width = 0;
    std::array<double, 2> open{1, 1};
    bool decays = false;
    bool broad = false;
  };

  static int slot(int id) { return pdg::unsigned_id(id) == pdg::top ? 0 : id == pdg::z_boson ? 1 : 2; }
  [[nodiscard]] const Entry& entry(int id) const { return entries_[slot(id)]; }
  void read_channels(int id, const ProcessConfig& config);
  void sum_widths(int id, const ProcessConfig& config);

  const ParticleTable& particles_;
  const Couplings& couplings_;
  std::array<Entry, 3> entries_;
};

/// Colours of a fermion pair from a W or Z, with the first-order QCD correction.
double colour_factor(int fermion, double alpha_s);

}  // namespace dodona
