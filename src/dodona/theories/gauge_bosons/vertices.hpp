#pragma once

#include "dodona/model/new_physics.hpp"

/// Z', W' and the horizontal boson R (manual 8.6.2).
namespace dodona {

inline constexpr int z_prime = 32;
inline constexpr int w_prime = 34;
inline constexpr int horizontal_boson = 41;

/// The couplings of one of these, or of the photon or Z, to the channels of Z' or W'.
class GaugeVertices {
 public:
  GaugeVertices(const Config& config, const Model& model) : config_(config.gauge_bosons), model_(model) {}

  /// In units of e. The flavours of a W' or R come without their mixing.
  [[nodiscard]] Chiral to_fermion(int boson, int fermion) const;
  /// The same for any channel. A pair of bosons has its one coupling as `left`.
  [[nodiscard]] Chiral to_channel(int boson, const ResonanceChannel& channel, double mass) const;
  /// For a coupling to that channel, or any sum of such.
  static SpinWidths widths(const ResonanceChannel& channel, const MassScale& scale, const Chiral& coupling);

 private:
  [[nodiscard]] double to_bosons(int boson, std::array<int, 2> products, double mass) const;

  GaugeBosonConfig config_;
  const Model& model_;
};

}  // namespace dodona
