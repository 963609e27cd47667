#pragma once

#include "dodona/core/phase_space_decay.hpp"
#include "dodona/theories/supersymmetry/vertices.hpp"

namespace dodona {

/// A fermion into three, through all sfermions, W and Z that cannot be on their mass shell. The others belong to
/// two-body decays.
class ThreeFermions {
 public:
  ThreeFermions(const Model& model, const SusyVertices& vertices, int parent, const std::array<int, 3>& products);

  /// At the nominal masses, in GeV.
  [[nodiscard]] double width() const;

  /// Gives momenta to products of any masses, in the rest frame of the parent.
  void distribute(double mass, DecayProducts& products, Rng& rng) const;

 private:
  using Masses = std::array<double, 3>;
  using Momenta = std::array<Vec4, 3>;

  /// The parent turns into one product and this particle, which gives the two that follow it in cyclic order.
  struct Graph {
    int product;
    bool is_vector;
    double mass;
    double width;
    Chiral first;
    Chiral second;
  };

  void add_graphs(const Model& model, const SusyVertices& vertices, int parent, const std::array<int, 3>& products,
                  int product);
  /// The sum over spins, and over colours but for `factor_`.
  [[nodiscard]] double squared(double mass, const Masses& masses, const Momenta& p) const;
  /// Maps the unit square to the Dalitz plot, and returns the Jacobian.
  static double dalitz_point(double mass, const Masses& masses, std::array<double, 2> point, Momenta& p);

  double mass_;
  Masses masses_{};
  SmallVector<Graph, 24> graphs_;
  double factor_ = 1;
  double overlap_ = 1;  ///< of the colours of two graphs
};

}  // namespace dodona
