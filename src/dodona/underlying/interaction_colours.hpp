#pragma once

#include <vector>

#include "dodona/core/lorentz.hpp"
#include "dodona/core/record.hpp"
#include "dodona/core/rng.hpp"
#include "dodona/particles/particle_table.hpp"

namespace dodona {

/// A further interaction in the old model: the momentum fractions that it takes, and its two massless partons.
struct Interaction {
  std::array<double, 2> x;
  std::array<Vec4, 2> partons;
};

/// Gives further interactions their flavours and colours in the old model: two gluons on the nearest strings, a closed
/// loop, or a quark pair (manual 11.2.2).
class InteractionColours {
 public:
  /// A colour line, with the momenta of the partons at its colour and its anticolour end.
  struct StringPiece {
    int tag;
    Vec4 colour_end;
    Vec4 anticolour_end;
    int holder;  ///< the final parton that has the tag as its anticolour
  };

  InteractionColours(const Config& config, const ParticleTable& particles)
      : config_(config.interactions), strange_suppression_(config.flavour.strange_suppression), particles_(particles) {}

  /// Appends the outgoing partons of each interaction, whose incoming pairs stand from `first_incoming` on. The
  /// strings to join are those of the hard scattering; `frame` takes its record to that of the event, before primordial
  /// kT.
  void operator()(const std::vector<Interaction>& interactions, int first_incoming, const Record& hard,
                  const Lorentz& frame, Record& record, std::vector<StringPiece>& pieces, Rng& rng) const;

 private:
  bool add_quark_pair(const Interaction& interaction, Record& record, Rng& rng) const;

  InteractionConfig config_;
  double strange_suppression_;
  const ParticleTable& particles_;
};

}  // namespace dodona
