#pragma once

#include "dodona/core/rng.hpp"
#include "dodona/process/beams.hpp"

/// What a resolved photon is in one event: its flavour, and its primordial kT (manual 10.4, 11.1.2).
namespace dodona {

/// Completes the state of a resolved photon, which stands for that meson. `highest_kt` is k1, and `hardness2` the scale
/// of its process.
void choose_photon_state(const PhotonConfig& config, Beam& beam, int meson, double highest_kt, double hardness2,
                         Rng& rng);

/// The flavour of the quark pair in a photon that gives this parton at x.
int pair_flavour(const Beam& beam, int parton, double x, Rng& rng);

/// The primordial kT of a parton in a photon, which may be inside a lepton. `pt` is that of the hard process.
Vec4 photon_kt(const PhotonConfig& config, const Beam& beam, double pt, Rng& rng);

/// The mass of an anomalous pair in elastic or diffractive scattering, less that of a rho.
double pair_mass_excess(const PhotonConfig& config, double highest_kt, double q2, Rng& rng);

/// The energy fraction of the photon from which a lepton has given this parton at x.
double photon_fraction(const Beam& beam, int parton, double x, double q2, Rng& rng);

}  // namespace dodona
