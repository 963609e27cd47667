#pragma once

#include <vector>

#include "dodona/core/error.hpp"
#include "dodona/model/model.hpp"

namespace dodona {

/// The fermions that the channels of the gluon or the photon let a process make in pairs, in rising order.
inline std::vector<int> new_fermions(int boson, const Model& model) {
  const ParticleTable& particles = model.particles;
  std::vector<int> ids;
  for (const DecayChannel& channel : particles.channels(particles[boson])) {
    const int id = channel.products[0];
    if (!channel.is_open_for(boson) || id == pdg::gluon) continue;
    if (pdg::is_fourth_generation(id) && model.couplings.generations() < 4)
      throw Error("a gluon or photon that splits into a fourth generation needs couplings.generations = 4 (MSTP(1))");
    ids.push_back(id);
  }
  return ids;
}

/// The threshold factor of a vector current, which stands for the mass of a pair in a massless matrix element.
inline double pair_threshold(double mass, double s) {
  const double ratio = mass * mass / s;
  return (1 + 2 * ratio) * clamped_sqrt(1 - 4 * ratio);
}

/// t and u less the squared mass of two equal products, and that mass, all in units of s.
struct PairInvariants {
  PairInvariants(double cos_theta, double beta)
      : t(-0.5 * (1 - beta * cos_theta)), u(-0.5 * (1 + beta * cos_theta)), mass2(0.25 * (1 - beta * beta)) {}

  /// Squared matrix elements of q qbar -> Q Qbar, and of two photons into a pair, without colours and couplings.
  [[nodiscard]] double annihilation() const { return t * t + u * u + 2 * mass2; }
  [[nodiscard]] double fusion() const {
    const double per_tu = 1 / (t * u);
    return (t * t + u * u + 4 * mass2 * (1 - mass2 * per_tu)) * per_tu;
  }
  /// g g into a pair of scalar triplets, with colours (W. Beenakker et al., Nucl. Phys. B515 (1998) 3).
  [[nodiscard]] double scalar_triplets() const {
    const double x = mass2 / (t * u);
    return (7.0 / 96 + 3.0 / 32 * square(u - t)) * (1 - 2 * x + 2 * x * x);
  }

  double t, u, mass2;
};

}  // namespace dodona
