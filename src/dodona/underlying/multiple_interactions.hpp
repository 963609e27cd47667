#pragma once

#include <optional>
#include <string>
#include <vector>

#include "dodona/process/scattering.hpp"
#include "dodona/underlying/jet_spectrum.hpp"
#include "dodona/underlying/matter_overlap.hpp"

namespace dodona {

/// The QCD jet processes that further interactions are drawn from.
struct JetProcesses {
  JetProcesses(const Config& config, const Model& model);

  /// Chooses subprocess and flavours for the kinematics of an accepted trial.
  void complete(Scattering& scattering, Rng& rng) const;

  QcdJets sum;
  std::vector<Subprocess> subprocesses;  ///< q q -> q q stands first
  const Couplings& couplings;
};

/// The number and kinematics of the interactions in a collision, for all three models (manual 11.2).
class MultipleInteractions {
 public:
  /// `non_diffractive` is that cross section in mb. All but the beams must outlive it.
  MultipleInteractions(const Config& config, const Model& model, const JetProcesses& jets, const Beams& beams,
                       double non_diffractive);

  /// For beams whose energy lies that share of the way from `lower` to `upper`, in its logarithm.
  MultipleInteractions(const MultipleInteractions& lower, const MultipleInteractions& upper, double share,
                       const Beams& beams);

  /// As `JetSpectrum::scale` and `end_at`. The distribution of impact parameters stays.
  void scale_rate(double factor, double envelope_factor, double lowest_scale2) {
    spectrum_.scale(factor, envelope_factor);
    spectrum_.end_at(lowest_scale2);
  }

  [[nodiscard]] const JetSpectrum& spectrum() const { return spectrum_; }
  [[nodiscard]] const JetProcesses& jets() const { return *jets_; }
  /// Says so if pT0 had to be lowered.
  [[nodiscard]] std::optional<std::string> note() const;

  /// The hardest interaction of a minimum-bias collision; its subprocess stays null if it has none. Returns the
  /// enhancement factor of its impact parameter.
  double sample_hardest(Scattering& scattering, Rng& rng) const;

  /// Whether further interactions must be softer than this process.
  [[nodiscard]] bool is_limited_by(const Subprocess& subprocess) const {
    return config_->limit == InteractionLimit::always ||
           (config_->limit == InteractionLimit::after_jets && subprocess.is_qcd_jets());
  }

  /// The enhancement factor of a collision with this hard process; 0 if the collision would have a harder jet
  /// process, and so belongs to that one.
  double sample_enhancement(const Scattering& scattering, Rng& rng) const;

  /// The depth in the spectrum from which further interactions follow a hard process.
  [[nodiscard]] double first_depth(const Scattering& scattering) const;

  /// Steps to the next trial. False once there is none.
  bool next_trial(double& depth, double enhancement, Rng& rng) const {
    return step(depth, spectrum_.floor_depth(), enhancement, rng);
  }

  /// Steps to the next interaction, by the veto algorithm.
  bool next(double& depth, double enhancement, const BeamsLeft& left, Kinematics& k, Rng& rng) const {
    return next_above(depth, spectrum_.floor_depth(), enhancement, left, k, rng);
  }

 private:
  [[nodiscard]] bool has_impact_parameter() const { return config_->profile >= Profile::gaussian; }
  [[nodiscard]] bool has_own_gauge() const {
    return config_->model == InteractionModel::intermediate && has_impact_parameter();
  }
  /// In the old model, a collision whose hardest interaction has a mass below 1 GeV is drawn anew.
  [[nodiscard]] bool is_too_light(const Kinematics& k) const {
    return config_->model == InteractionModel::old && k.s < 1;
  }
  bool try_hardest(const JetSpectrum& spectrum, double enhancement, Kinematics& k, Rng& rng) const;
  bool step(double& depth, double end, double enhancement, Rng& rng) const;
  bool next_above(double& depth, double end, double enhancement, const BeamsLeft& left, Kinematics& k, Rng& rng) const;
  double sample_hardest_of_photon(Scattering& scattering, Rng& rng) const;
  void choose_hardest(Scattering& scattering, Rng& rng) const;

  const InteractionConfig* config_;
  const JetProcesses* jets_;
  /// Sets the distribution of the enhancement. It differs from the spectrum of the
  /// interactions only in the intermediate model (docs/physics.md).
  JetSpectrum gauge_;
  JetSpectrum spectrum_;
  double non_diffractive_;
  MatterOverlap overlap_;
  double enhancement_per_overlap_ = 0;
};

}  // namespace dodona
