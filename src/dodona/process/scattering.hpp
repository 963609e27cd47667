#pragma once

#include "dodona/core/event.hpp"
#include "dodona/core/rng.hpp"
#include "dodona/process/subprocess.hpp"

namespace dodona {

/// A hard scattering with everything chosen but the azimuth.
struct Scattering {
  const Subprocess* subprocess = nullptr;
  Kinematics kinematics;
  FlavourPair incoming;
  /// The first of `incoming` comes from beam b, and product 3 follows it to that side.
  bool mirrored = false;
  Term term{};
  int term_index = 0;
  double weight = 1;
  bool is_overweight = false;

  [[nodiscard]] int incoming_id(int side) const { return (side == 0) != mirrored ? incoming.first : incoming.second; }
};

/// x f x f d(sigma) / d(cos theta), summed over flavours and colour flows.
double summed_cross_section(const Subprocess& subprocess, const Kinematics& k);

/// Chooses flavours and colour flow by their share of that sum, given subprocess and kinematics.
void choose_flavours(Scattering& scattering, Rng& rng);

/// All of the event information that the kinematics fixes.
HardScattering describe(const Subprocess& subprocess, const Kinematics& k);

}  // namespace dodona
