#pragma once

#include <optional>

#include "dodona/decay/decay_weights.hpp"
#include "dodona/decay/quark_conversion.hpp"

namespace dodona {

/// Where a vector meson from P -> P' V or P -> gamma V came from: the direction of P in the rest frame of V.
struct VectorAlignment {
  Vec4 axis;
  bool from_photon_emission = false;
};

/// Makes the products of one decay channel, with their momenta in the rest frame of the parent (manual 13.3).
class ChannelKinematics {
 public:
  ChannelKinematics(const Config& config, const FlavourSelector& flavours, const ParticleTable& particles)
      : config_(config.decays),
        constituent_mass_(config.strings.constituent_mass),
        flavours_(flavours),
        particles_(particles),
        convert_(config, flavours, particles) {}

  /// False if the channel is closed at this mass.
  bool operator()(int parent, double mass, const DecayChannel& channel, const std::optional<VectorAlignment>& alignment,
                  DecayProducts& products, Rng& rng) const;

  /// Why the channel cannot be generated; empty if it can.
  [[nodiscard]] std::string_view fault_of(const DecayChannel& channel) const;

 private:
  using Ids = SmallVector<int, 10>;

  [[nodiscard]] Ids product_ids(int parent, const DecayChannel& channel) const;
  bool choose_masses(const Ids& ids, double mass, DecayProducts& products, Rng& rng) const;
  bool from_quarks(const Ids& ids, double mass, int code, DecayProducts& products, Rng& rng) const;
  bool weak_decay(Ids ids, double mass, DecayMode mode, DecayProducts& products, Rng& rng) const;
  bool convert_w_quarks(double mass, DecayMode mode, DecayProducts& products, Rng& rng) const;

  DecayConfig config_;
  ConstituentMasses constituent_mass_;
  const FlavourSelector& flavours_;
  const ParticleTable& particles_;
  QuarkConversion convert_;
};

}  // namespace dodona
