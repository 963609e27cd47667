#pragma once

#include <vector>

#include "dodona/process/family.hpp"
#include "dodona/process/standard/new_pairs.hpp"

namespace dodona {

/// The weight of the poles in g g -> q qbar and its crossings, with and without the interference of colour flows.
constexpr double pole_factor(bool interferes) { return interferes ? 2.25 : 2; }

/// The QCD 2 -> 2 processes (manual 8.2.1), from B. L. Combridge, J. Kripfganz and J. Ranft, Phys. Lett. B70 (1977)
/// 234, with the colour flows of H.-U. Bengtsson, Comput. Phys. Commun. 31 (1984) 323.
class QcdJets {
 public:
  static constexpr std::array codes{11, 12, 13, 28, 53, 68};

  QcdJets(const Config& config, const Model& model);

  [[nodiscard]] Subprocess subprocess(int code) const;

  /// Their sum over flavours, with the parton densities and the K factors: what multiple interactions evaluate at each
  /// trial.
  [[nodiscard]] double summed(const Kinematics& k) const;
  /// The parts of that sum in the order of `codes`, up to a common factor.
  [[nodiscard]] std::array<double, 6> by_subprocess(const Kinematics& k) const;

 private:
  struct NewQuark {
    int id;
    double mass2;  ///< zero for d, u and s
    double open_share;
  };

  [[nodiscard]] double identical_quarks(double t, double u) const;
  [[nodiscard]] double same_flavour_interference(double t, double u) const;
  [[nodiscard]] double quarks_to_gluons(double t, double u) const;
  [[nodiscard]] double quark_gluon(double s, double t, double u) const;
  [[nodiscard]] Terms quark_scattering(const Kinematics& k, int a, int b) const;
  [[nodiscard]] Terms terms(int code, const Kinematics& k, const FlavourPair& pair) const;

  bool interferes_;
  double pole_factor_;
  double k_factor_;
  double annihilation_k_;
  std::vector<NewQuark> new_quarks_;
};

/// The terms of q qbar -> Q Qbar and g g -> Q Qbar. `factor` multiplies (s^2 / pi) d(sigma) / dt over alpha_s^2.
void add_annihilation(Terms& terms, const PairInvariants& i, int quark, double factor);
void add_fusion(Terms& terms, const PairInvariants& i, int quark, double factor, double pole_factor);

/// The three colour flows of g g -> g g, each with its reverse, and their weights for s = 1.
void add_gluon_flows(Terms& terms, double t, double u, std::array<int, 3> products, double factor);
double summed_gluon_flows(double t, double u);

}  // namespace dodona
