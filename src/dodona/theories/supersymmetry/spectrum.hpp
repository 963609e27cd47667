#pragma once

#include <Eigen/Core>

#include "dodona/model/new_physics.hpp"

/// The masses and mixings of the superpartners (manual 8.7), in the conventions of the SLHA with positive masses.
namespace dodona {

namespace susy {

inline constexpr int first = 1'000'000;
inline constexpr std::array neutralinos{1000022, 1000023, 1000025, 1000035};
inline constexpr std::array charginos{1000024, 1000037};
inline constexpr std::array fermions{1, 2, 3, 4, 5, 6, 11, 12, 13, 14, 15, 16};
/// In the order of the arrays of `SoftTerms`.
inline constexpr std::array third_generation{pdg::bottom, pdg::top, pdg::tau};

/// State 0 is the left-handed one, or in the third generation the lighter.
constexpr int sfermion(int fermion, int state) { return pdg::sign(fermion) * (1 + state) * first + fermion; }
constexpr int states_of(int fermion) { return pdg::is_lepton(fermion) && fermion % 2 == 0 ? 1 : 2; }
constexpr bool is_sfermion(int id) { return pdg::is_sparticle(id) && pdg::unsigned_id(id) % first < 20; }
constexpr int fermion_of(int sfermion) { return sfermion % first; }
constexpr bool is_chargino(int id) {
  return pdg::unsigned_id(id) == charginos[0] || pdg::unsigned_id(id) == charginos[1];
}
constexpr bool is_neutralino(int id) { return std::ranges::count(neutralinos, id) > 0; }
/// Its row in a mixing matrix.
constexpr int row_of(int id) {
  return is_chargino(id) ? (pdg::unsigned_id(id) == charginos[0] ? 0 : 1)
                         : static_cast<int>(std::ranges::find(neutralinos, id) - neutralinos.begin());
}
/// The other fermion of its doublet.
constexpr int isospin_partner(int fermion) { return fermion + pdg::sign(fermion) * (fermion % 2 == 0 ? -1 : 1); }

}  // namespace susy

struct Spectrum {
  using RpvMatrix = decltype(RpvTerm::by_hand);

  SoftTerms soft;
  Complex mu;
  Complex gluino_phase = 1;  ///< its row in a mixing matrix
  double alpha = 0;
  double beta = 0;
  Eigen::Matrix4cd neutralinos;
  Eigen::Matrix2cd u;
  Eigen::Matrix2cd v;
  /// By the code of the fermion. Rows are states, and columns their left- and right-handed parts.
  std::array<Eigen::Matrix2d, 17> sfermions;
  std::array<RpvMatrix, 3> rpv{};
};

/// The D-term in the squared mass of a left- or right-handed sfermion.
double d_term(int fermion, int side, double tan_beta, const ParticleTable& particles);

/// The mass of a fermion in the mass matrix of its partners.
inline double mixing_mass(int fermion, const Model& model) {
  return model.couplings.running_mass(fermion, square(model.particles.mass(pdg::top)));
}

/// Each of these sets masses in the table of the model, and throws `Error` for a tachyon.
void set_sparticle_mass2(int id, double mass2, Model& model);
/// The squarks of two generations; the soft terms hold the rest.
SoftTerms solve_sugra(const SusyConfig& config, Model& model);
void set_higgs_masses(const SusyConfig& config, Spectrum& spectrum, Model& model);

void read_slha_spectrum(const Config& config, Spectrum& spectrum, Model& model);

/// Fills the decay tables of all sparticles that have none from a file.
void calculate_sparticle_decays(const Config& config, Model& model);

}  // namespace dodona
