#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "dodona/core/vec4.hpp"

/// Jet finders (manual 15.3).
namespace dodona {

struct Jet {
  Vec4 p;
  std::vector<int> members;   ///< indices into the momenta that were given
  std::vector<Vec4> cells{};  ///< of a cone, its seed first
};

/// `luclus_binary` has the distance of LUCLUS, but leaves each particle in its cluster.
enum class JetMeasure : std::uint8_t { luclus, jade, durham, luclus_binary };

/// The d^2 of two clusters, in GeV^2.
double jet_distance2(const Vec4& a, const Vec4& b, JetMeasure measure);

/// Joins the closest two clusters until all are further apart than `resolution`, or only `fewest` are left. The
/// resolution is y = d^2 / E_vis^2 for JADE and Durham, and d_join in GeV for LUCLUS, which also moves each particle to
/// its closest cluster after each step. Jets come in falling energy.
std::vector<Jet> cluster_jets(std::span<const Vec4> momenta, JetMeasure measure, double resolution, int fewest = 1);

/// A calorimeter that is uniform in pseudorapidity and azimuth, and the cones to find in it. Energies are in GeV.
struct CellFinder {
  double eta_max = 2.5;
  int eta_cells = 25;
  int phi_cells = 24;
  double radius = 1;
  double seed_et = 1.5;
  double jet_et = 7;
  /// Cells below this E_T are dropped, after any smearing.
  double cell_et = 0;
  /// What a cell measures for its true E_T and its pseudorapidity, such as `gaussian_smearing`. Empty for no change.
  std::function<double(double et, double eta)> response{};
};

/// A response of width resolution * sqrt(E_T), or resolution * sqrt(E) with `in_energy`. It stays between 0 and
/// `largest_factor` times the true value. `uniform` gives random numbers between 0 and 1.
std::function<double(double, double)> gaussian_smearing(std::function<double()> uniform, double resolution = 0.5,
                                                        bool in_energy = false, double largest_factor = 2);

/// Cones around the hottest cells, in falling E_T. A jet is the sum of its cells, each massless and at its centre.
std::vector<Jet> cell_jets(std::span<const Vec4> momenta, const CellFinder& finder = {});

}  // namespace dodona
