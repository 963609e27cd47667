#pragma once

#include <optional>
#include <vector>

#include "dodona/model/model.hpp"
#include "dodona/pdf/beam_content.hpp"
#include "dodona/shower/density_bounds.hpp"
#include "dodona/shower/spacelike_overestimate.hpp"

namespace dodona {

/// One initiator in the pT-ordered initial-state shower, with its next trial branching.
struct SpacelikeEnd {
  /// What limits a branching. The first one knows the hard process, and a later one the angle before it.
  double largest_tan2 = HUGE_VAL;
  double dipole_mass2 = HUGE_VAL;
  ProductionCorrection correction{};

  double pt2 = 0;          ///< of the trial; 0 once the evolution has ended
  bool is_forced = false;  ///< a heavy quark has reached its threshold

  SpacelikeOverestimate bound{};  ///< which gave the trial
};

/// Backward evolution of an initiator in pT^2 = (1 - z) (Q^2 + m^2) (manual 10.3.6; T. Sjostrand and P. Skands, Eur.
/// Phys. J. C39 (2005) 129). A trial and its veto are two steps, since the beam changes between them.
class PtEvolution {
 public:
  /// Where an initiator stands.
  struct Context {
    const BeamContent& beam;
    int index;
    double system_mass2;
    double s;
    double lowest_pt2;
    double offset2;  ///< added to the scale of alpha_s
  };

  /// `s` is the highest that the beams will have.
  PtEvolution(const Config& config, const AlphaS& alpha_s, const ValenceContent& valence,
              const ParticleTable& particles, double s);

  /// The lowest pT^2 and the offset, for the pT0 of multiple interactions and the factor on their cutoffs.
  [[nodiscard]] std::array<double, 2> cutoffs(double pt0, double sharp_pt) const;

  /// Just above Lambda, where the evolution of interactions ends.
  [[nodiscard]] double landau_pt2() const { return landau_pt2_; }

  /// The pT^2 at which a heavy quark must come from a gluon; 0 for any other parton.
  [[nodiscard]] double threshold(int id) const { return id == pdg::gluon ? 0 : thresholds_[pdg::unsigned_id(id)]; }

  /// Lowers `end.pt2` to its next trial.
  void next_trial(SpacelikeEnd& end, const Context& context, Rng& rng) const;

  /// The branching at that trial, unless it is vetoed.
  std::optional<SpacelikeBranching> try_branching(const SpacelikeEnd& end, const Context& context, Rng& rng) const;

  /// alpha_s, with the damping of the branching rate.
  [[nodiscard]] double coupling(double pt2, double offset2) const;

 private:
  struct Slice {
    double lowest_pt2;
    DensityBounds whole;
    DensityBounds valence;
  };

  void overestimate(SpacelikeEnd& end, const Context& context, const Slice& slice, int bin) const;
  double choose_kernel(const SpacelikeEnd& end, const BeamContent::Parton& parton, SpacelikeBranching& trial,
                       Rng& rng) const;
  double density_ratio(double pt2, const Context& context, SpacelikeBranching& trial, Rng& rng) const;
  [[nodiscard]] bool set_virtuality(double pt2, const Context& context, SpacelikeBranching& trial) const;
  std::optional<SpacelikeBranching> forced_conversion(double pt2, const Context& context, Rng& rng) const;

  InitialShowerConfig config_;
  double alpha_em_;
  double landau_pt2_;
  std::array<double, 6> mass2_{};  ///< as emitted partons have it
  std::array<double, 6> thresholds_{};
  std::array<double, 3> lambda2_{};  ///< for three to five flavours, with the factors on the scale
  std::vector<Slice> slices_;        ///< in falling pT
};

/// The physical pT^2 of a branching with a sister of that squared mass.
inline double sister_pt2(double system_mass2, double q2, double z, double sister_mass2) {
  return q2 - z * (system_mass2 + q2) * (q2 + sister_mass2) / system_mass2;
}

}  // namespace dodona
