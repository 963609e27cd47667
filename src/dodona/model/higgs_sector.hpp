#pragma once

#include "dodona/particles/particle_table.hpp"

namespace dodona {

/// One of h0, H0 and A0, with its couplings.
struct NeutralHiggs {
  int id = pdg::higgs;
  NeutralHiggsConfig factors{1, 1, 1, 1, 1, 0};

  [[nodiscard]] bool is_odd() const { return id == pdg::odd_higgs; }
  /// For a fermion, W or Z.
  [[nodiscard]] double factor(int other) const {
    if (pdg::is_weak_boson(other)) return other == pdg::z_boson ? factors.z : factors.w;
    if (pdg::unsigned_id(other) == pdg::bottom) return factors.down + factors.down_by_loops;
    return pdg::is_lepton(other) ? factors.leptons : other % 2 == 0 ? factors.up : factors.down;
  }
};

inline constexpr std::array neutral_higgs_ids{pdg::higgs, pdg::heavy_higgs, pdg::odd_higgs};

inline NeutralHiggs neutral_higgs(const TwoHiggsConfig& sector, int id) {
  return {id, sector.neutral[id == pdg::higgs ? 0 : id == pdg::heavy_higgs ? 1 : 2]};
}

/// Those of the Born level, for a mixing angle that may have corrections.
TwoHiggsConfig mssm_higgs_couplings(double alpha, double beta, double sin2_theta_w);

/// The couplings that hold. For the MSSM at the Born level, it also sets the masses of H0, A0 and H+ (manual 8.5.3).
TwoHiggsConfig resolve_higgs_sector(const Config& config, ParticleTable& particles);

}  // namespace dodona
