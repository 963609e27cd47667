#pragma once

#include "dodona/core/failure.hpp"
#include "dodona/process/annihilation/continuum.hpp"

/// The matrix elements of the e+e- generator in the decay of subprocess 1 (MSTP(48), manual 9.3).
namespace dodona {

/// Whether the hard process is e+ e- -> gamma*/Z -> partons, from one of the five lighter quarks.
bool is_hadronic_z_decay(const Record& hard);

class ZDecayJets {
 public:
  ZDecayJets(const Config& config, const Model& model, double energy);

  /// Replaces the quark pair of such a process by two to four partons.
  Failure operator()(Record& hard, Rng& rng) const;

 private:
  const ParticleTable& particles_;
  Continuum continuum_;
};

}  // namespace dodona
