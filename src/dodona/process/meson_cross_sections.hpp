#pragma once

#include <map>
#include <vector>

#include "dodona/process/beams.hpp"
#include "dodona/process/soft_cross_sections.hpp"

namespace dodona {

/// The soft cross sections of real, resolved photons, as a sum over the vector mesons and quark pairs that they turn
/// into (manual 7.7.2).
class MesonCrossSections {
 public:
  /// Those of each pair of hadrons, at equal steps of ln W. Classes of events share them.
  using Tables = std::map<std::array<int, 2>, std::vector<SoftCrossSections>>;

  /// `beams` have the highest energy. All but they must outlive it.
  MesonCrossSections(const Config& config, const ParticleTable& particles, const Beams& beams, bool energy_varies,
                     Tables& tables);

  [[nodiscard]] SoftCrossSections at(double energy) const;

  /// The two hadrons of a collision of that soft code. A d, u, s or c pair counts as a rho, omega, phi or J/psi.
  std::array<int, 2> choose(int code, double energy, Rng& rng) const;

 private:
  struct Pair {
    std::array<int, 2> hadrons;
    double weight;
    double threshold;
    const std::vector<SoftCrossSections>* table;
  };

  [[nodiscard]] double position(double energy) const;
  [[nodiscard]] double energy_factor(int side, double energy) const;
  [[nodiscard]] static double part(const Pair& pair, int code, double position);

  const Config& config_;
  std::array<PhotonClass, 2> classes_;
  double highest_energy_;
  std::vector<Pair> pairs_;
};

}  // namespace dodona
