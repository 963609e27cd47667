#pragma once

#include <cmath>

#include "dodona/core/samplers.hpp"
#include "dodona/core/units.hpp"
#include "dodona/shower/density_bounds.hpp"
#include "dodona/shower/spacelike_branching.hpp"

namespace dodona {

/// What the veto algorithm of a backward evolution draws from: rates per unit of the logarithm of the scale, in a range
/// of z. The kernels are 2 C_A / (z (1 - z)) for g -> g g, 2 C_F / (1 - z) for q -> q g, 2 C_F / z for q -> g q, and
/// T_R for g -> q qbar (manual 10.3.2).
struct SpacelikeOverestimate {
  double z_min = 0;
  double z_max = 0;
  double log_range = 0;  ///< the integral of the poles of gluon emission
  double alpha_s = 0;
  DensityBounds::Ratios ratios{};
  double gluon_emission = 0;
  double conversion = 0;  ///< from a quark to a gluon, or back
  double photon_emission = 0;

  [[nodiscard]] double total() const { return gluon_emission + conversion + photon_emission; }

  /// From the range of z, the coupling and the ratios.
  void set_strong_rates(int id, const ProductionCorrection& correction) {
    const double strong = alpha_s / (2 * pi);
    log_range = std::log((1 - z_min) / (1 - z_max));
    if (id == pdg::gluon) {
      const double log_z = std::log(z_max / z_min);
      log_range += log_z;
      gluon_emission = strong * 2 * c_a * log_range * ratios.own;
      conversion = strong * 2 * c_f * log_z * ratios.other;
    } else {
      gluon_emission = strong * 2 * c_f * log_range * ratios.own;
      conversion = strong * t_r * (z_max - z_min) * ratios.other * correction.highest(true);
    }
  }

  /// Chooses z and the flavours, and returns the ratio of kernel to overestimate. The mother 0 is any quark, to be
  /// chosen with the densities. `mass_term` is 2 m^2 / pT^2 of a massive quark.
  double choose_branching(int id, bool converts, double mass_term, SpacelikeBranching& trial, Rng& rng) const {
    double& z = trial.z;
    trial.mother = id;
    trial.sister = pdg::gluon;
    if (id == pdg::gluon && converts) {
      z = random_logarithmic(z_min, z_max, rng);
      trial.mother = 0;
      return 0.5 * (1 + square(1 - z));
    }
    if (id == pdg::gluon) {
      z = 1 / (1 + (1 / z_min - 1) * std::exp(-rng.uniform() * log_range));
      return square(1 - z * (1 - z));
    }
    if (converts) {
      z = rng.uniform(z_min, z_max);
      trial.mother = pdg::gluon;
      trial.sister = -id;
      return z * z + square(1 - z) + mass_term * z * (1 - z);
    }
    z = 1 - (1 - z_max) * std::exp(rng.uniform() * log_range);
    return 0.5 * (1 + z * z - mass_term * z * square(1 - z));
  }
};

}  // namespace dodona
