#pragma once

#include "dodona/fragmentation/flavour_selector.hpp"
#include "dodona/underlying/beam_partons.hpp"

namespace dodona {

/// The flavours of the remnants in the two newer models, and the colour lines that join them to the initiators (manual
/// 11.3.2; T. Sjostrand and P. Skands, JHEP 03 (2004) 053).
class RemnantColours {
 public:
  RemnantColours(const RemnantConfig& config, const FlavourSelector& flavours, const ParticleTable& particles)
      : config_(config), flavours_(flavours), particles_(particles) {}

  /// False if the lines leave a gluon without colour. New tags come from `record`.
  bool operator()(const PartonSystems& systems, CorrelatedBeams& beams, Record& record, Rng& rng) const;

 private:
  void attach_gluons(CorrelatedBeams& beams, int side, Rng& rng) const;
  [[nodiscard]] double distance(const BeamPartons& beam, const BeamPartons::Line& line, const BeamPartons::Line& gluon,
                                int side) const;
  void form_composites(BeamPartons& beam, Rng& rng) const;

  RemnantConfig config_;
  const FlavourSelector& flavours_;
  const ParticleTable& particles_;
};

}  // namespace dodona
