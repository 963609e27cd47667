#pragma once

#include <array>
#include <span>
#include <vector>

#include "dodona/core/vec4.hpp"

namespace dodona {

/// Two unit vectors that are transverse to both lightlike sides of a string region.
struct TransverseAxes {
  Vec4 x;
  Vec4 y;

  TransverseAxes() = default;
  TransverseAxes(const Vec4& plus, const Vec4& minus);

  /// The four-vector of the transverse components (pt.x, pt.y), and the components of a four-vector.
  [[nodiscard]] Vec4 vector(const Vec4& pt) const { return pt.x * x + pt.y * y; }
  [[nodiscard]] Vec4 components(const Vec4& p) const { return {-dot(p, x), -dot(p, y), 0, 0}; }
};

/// The lightlike combinations of two momenta, with the same sum, the first along `a` in their rest frame.
std::array<Vec4, 2> lightlike_pair(const Vec4& a, const Vec4& b);

/// The surface that a string sweeps out, in momentum space (manual 12.2.4). Piece i lies between partons i and i + 1.
class StringSheet {
 public:
  /// One lightlike side of a piece, and the fraction of it that no hadron has taken yet.
  struct Side {
    Vec4 p;
    double left = 1;
  };

  /// A closed loop repeats its first piece at the end, to be cut open there.
  void build(std::span<const Vec4> partons, bool closed);

  [[nodiscard]] int pieces() const { return static_cast<int>(sides_.size()); }

  /// Pieces are counted from `end`: 0 for the colour end, 1 for the anticolour end. The forward side of a piece is
  /// the momentum of the parton nearer to that end, and the backward side that of the other.
  Side& forward(int end, int piece) { return sides_[end == 0 ? piece : pieces() - 1 - piece][end]; }
  Side& backward(int end, int piece) { return sides_[end == 0 ? piece : pieces() - 1 - piece][1 - end]; }
  double region_mass2(int end, int forward_piece, int backward_piece) {
    return 2 * dot(forward(end, forward_piece).p, backward(end, backward_piece).p);
  }

 private:
  std::vector<std::array<Side, 2>> sides_;
};

}  // namespace dodona
