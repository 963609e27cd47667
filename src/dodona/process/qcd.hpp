#pragma once

#include <vector>

#include "dodona/model/model.hpp"
#include "dodona/process/subprocess.hpp"

namespace dodona {

/// The QCD 2 -> 2 processes (manual 8.2.1), from B. L. Combridge, J. Kripfganz and J. Ranft, Phys. Lett. B70 (1977)
/// 234, with the colour flows of H.-U. Bengtsson, Comput. Phys. Commun. 31 (1984) 323.
class QcdJets {
 public:
  explicit QcdJets(const ParticleTable& particles);

  /// Subprocesses 11, 12, 13, 28, 53 and 68.
  [[nodiscard]] std::vector<Subprocess> subprocesses() const;

  /// Their sum over flavours, with the parton densities: what multiple interactions evaluate at each trial.
  [[nodiscard]] double summed(const Kinematics& k) const;

  /// The heaviest quark that a gluon may split into; 0 if there is none.
  [[nodiscard]] int heaviest_new_quark() const { return new_quarks_.empty() ? 0 : new_quarks_.back().id; }

  struct NewQuark {
    int id;
    double mass2;  ///< zero for d, u and s
  };

 private:
  std::vector<NewQuark> new_quarks_;
};

/// Subprocesses 81 and 82: a pair of massive quarks (manual 8.2.2).
std::vector<Subprocess> heavy_quark_pair(int quark, const Model& model);

}  // namespace dodona
