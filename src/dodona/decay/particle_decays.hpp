#pragma once

#include <array>
#include <vector>

#include "dodona/core/failure.hpp"
#include "dodona/core/hooks.hpp"
#include "dodona/decay/channel_kinematics.hpp"

namespace dodona {

/// Decays one hadron or lepton by the decay table, with its lifetime and B mixing (manual 13).
class ParticleDecays {
 public:
  /// Throws `Error` if a particle that must decay has no open channel, or one that cannot be generated.
  ParticleDecays(const Config& config, const Hooks& hooks, const FlavourSelector& flavours,
                 const ParticleTable& particles);

  [[nodiscard]] bool is_unstable(int id) const { return !channels_of(id).empty(); }

  /// Appends the products, unless the particle leaves the decay region first. Partons among them are left for the
  /// caller to fragment.
  Failure operator()(Record& record, int index, Rng& rng) const;

  /// Whether the partons that a particle has decayed into are to shower.
  [[nodiscard]] bool showers(const Record& record, int index) const;
  [[nodiscard]] bool is_inside_region(const Vec4& vertex) const;

 private:
  struct Channel {
    const DecayChannel* listed;
    std::array<int, 2> pair;  ///< the products of a decay into two that may be isotropic; else zero
  };
  using Channels = AliasTable<Channel>;

  [[nodiscard]] const Channels& channels_of(int id) const {
    return channels_[particles_.index_of(pdg::unsigned_id(id))][static_cast<std::size_t>(id < 0)];
  }
  [[nodiscard]] std::array<int, 2> plain_pair(int id, const DecayChannel& channel) const;
  [[nodiscard]] Channels open_channels(int id) const;
  int id_after_mixing(int id, double lifetimes, Rng& rng) const;

  bool add_external_products(Record& record, int index, Rng& rng) const;
  bool add_pair(Record& record, int index, const Channel& channel, const Vec4& vertex, Rng& rng) const;
  bool add_products(Record& record, int index, int id, const Channel& first, Rng& rng) const;

  DecayConfig config_;
  const Hooks& hooks_;
  const ParticleTable& particles_;
  ChannelKinematics kinematics_;
  std::vector<std::array<Channels, 2>> channels_;
};

}  // namespace dodona
