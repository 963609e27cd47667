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

  /// Twice the products of the two sides of a region with each other, and with the sides between it and the first
  /// regions; and the sum over those alone. The area in the past of a point is linear in these.
  struct Region {
    double own = 0;
    double of_forward = 0;
    double of_backward = 0;
    double closed = 0;
  };

  /// A closed loop repeats its first piece at the end, to be cut open there.
  void build(std::span<const Vec4> partons, bool closed);

  /// Gives back all that hadrons have taken.
  void restore() {
    for (Side& side : sides_) side.left = 1;
  }

  [[nodiscard]] int pieces() const { return pieces_; }

  /// Pieces are counted from `end`: 0 for the colour end, 1 for the anticolour end. The forward side of a piece is
  /// the momentum of the parton nearer to that end, and the backward side that of the other.
  Side& forward(int end, int piece) { return side(end, 2 * piece); }
  Side& backward(int end, int piece) { return side(end, 2 * piece + 1); }
  Region region(int end, int forward_piece, int backward_piece);
  double region_mass2(int end, int forward_piece, int backward_piece) {
    return 2 * dot(forward(end, forward_piece).p, backward(end, backward_piece).p);
  }

 private:
  Side& side(int end, int count) { return sides_[count + end * (2 * (pieces_ - count) - 1)]; }

  std::vector<Side> sides_;
  int pieces_ = 0;
};

}  // namespace dodona
