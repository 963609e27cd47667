#pragma once

#include <string>
#include <vector>

#include "dodona/process/scattering.hpp"
#include "dodona/underlying/jet_spectrum.hpp"
#include "dodona/underlying/matter_overlap.hpp"

namespace dodona {

/// The pT0 of multiple interactions at a collision energy.
double screening_pt(const InteractionConfig& config, double energy);

/// A further interaction: the momentum fractions that it takes, and its two massless partons.
struct Interaction {
  std::array<double, 2> x;
  std::array<Vec4, 2> partons;
};

/// The number and kinematics of interactions in the old model, with varying impact parameter (manual 11.2).
class MultipleInteractions {
 public:
  MultipleInteractions(const Config& config, const Model& model, const Beams& beams);
  MultipleInteractions(const MultipleInteractions&) = delete;
  MultipleInteractions& operator=(const MultipleInteractions&) = delete;
  ~MultipleInteractions() = default;

  /// In mb.
  [[nodiscard]] double non_diffractive_cross_section() const { return non_diffractive_; }
  [[nodiscard]] const std::vector<std::string>& notes() const { return notes_; }

  /// The hardest interaction of a minimum-bias collision, as one of `subprocesses` (the QCD jet processes, q q -> q q
  /// first). Returns the enhancement factor of its impact parameter.
  double sample_hardest(const std::vector<Subprocess>& subprocesses, Scattering& scattering, Rng& rng) const;

  /// The enhancement factor of a collision with this hard process; 0 if the collision would have a harder jet
  /// process, and so belongs to that one.
  double sample_enhancement(const Scattering& scattering, Rng& rng) const;

  /// All interactions after the hard one, given what its initiators have left of the beams.
  void sample_further(const Scattering& scattering, double enhancement, std::array<double, 2> x_left,
                      std::vector<Interaction>& interactions, Rng& rng) const;

 private:
  JetSpectrum spectrum_above_non_diffractive(const Model& model);
  bool next(double& depth, double end, double enhancement, std::array<double, 2> x_left, Kinematics& k, Rng& rng) const;
  void choose_subprocess(const std::vector<Subprocess>& subprocesses, Scattering& scattering, Rng& rng) const;

  InteractionConfig config_;
  const Beams& beams_;
  const Couplings& couplings_;
  std::vector<std::string> notes_;
  double non_diffractive_;
  double pt0_;
  QcdJets jets_;
  JetSpectrum spectrum_;
  MatterOverlap overlap_;
};

}  // namespace dodona
