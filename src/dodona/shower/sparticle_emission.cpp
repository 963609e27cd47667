// Gluons from a vertex of three scalars, of a vector and two scalars, or of a scalar and two fermions, in any colours.
// All momenta go out, so that the three legs radiate alike.
#include "dodona/shower/sparticle_emission.hpp"

#include "dodona/core/units.hpp"
#include "dodona/model/amplitude/bosons.hpp"
#include "dodona/model/amplitude/fermions.hpp"

namespace dodona {
namespace {

/// The vertex in one state of its legs.
class RadiatingVertex {
 public:
  RadiatingVertex(const DecayCorrection& correction, const std::array<Vec4, 3>& q, const std::array<double, 3>& masses)
      : q_(q) {
    // The leg whose spin differs from that of the other two.
    const auto spin = [&](int leg) { return correction.legs[leg % 3].twice_spin; };
    odd_ = spin(1) == spin(2) ? 0 : spin(0) == spin(2) ? 1 : 2;
    has_fermions_ = spin(odd_ + 1) == 1;
    const auto physical = [&](int leg) { return leg == 0 ? -1 * q[0] : q[leg]; };
    if (spin(odd_) == 2) vectors_ = polarizations(physical(odd_), masses[odd_]);
    for (int i = 0; i < 2 && has_fermions_; ++i)
      spinors_[i] = (leg(i) == 0 ? u_spinors : v_spinors)(physical(leg(i)), masses[leg(i)]);
    const auto [even, odd] = std::pair(std::sqrt(correction.vector_share), std::sqrt(1 - correction.vector_share));
    coupling_ = {even - odd, even + odd};
  }

  [[nodiscard]] int states() const { return has_fermions_ ? 4 : std::max<int>(1, static_cast<int>(vectors_.size())); }

  [[nodiscard]] Complex born(int state) const {
    if (has_fermions_) return join(spinors_[0][state / 2], spinors_[1][state % 2]);
    return vectors_.empty() ? 1 : dot(vectors_[state], q_[leg(0)] - q_[leg(1)]);
  }

  /// From one leg, with its part of the graph of four bosons.
  [[nodiscard]] Complex emission(int state, int from, const Vec4& k, const Vec4& e) const {
    const double per_virtuality = 1 / dot(q_[from], k);
    const Complex soft = dot(q_[from], e) * per_virtuality * born(state);
    if (from == odd_ || (!has_fermions_ && vectors_.empty())) return soft;
    const int i = from == leg(0) ? 0 : 1;
    if (!has_fermions_) return soft + (1 - 2 * i) * dot(vectors_[state], dot(q_[from], e) * per_virtuality * k - e);
    std::array ends{spinors_[0][state / 2], spinors_[1][state % 2]};
    ends[i] = 0.5 * per_virtuality * slash(k, slash(e, ends[i]));
    return soft + join(ends[0], ends[1]);
  }

 private:
  [[nodiscard]] int leg(int i) const { return (odd_ + 1 + i) % 3; }
  [[nodiscard]] Complex join(const Ket& a, const Ket& b) const { return bar(charge_conjugate(a)) * (coupling_ * b); }

  std::array<Vec4, 3> q_;
  int odd_;
  bool has_fermions_;
  SmallVector<Vec4, 3> vectors_;
  std::array<Spinors, 2> spinors_;
  Chiral coupling_;
};

}  // namespace

std::array<double, 2> decay_with_gluon(const DecayCorrection& correction, const ThreeBodyPoint& point) {
  const auto [m1, m2, y1, x3] = point;
  const Vec4 parent{0, 0, 0, 1};
  const Vec4 at_rest = on_shell({0, 0, decay_momentum(1, m1, m2), 0}, m1);
  const RadiatingVertex bare(correction, {-1 * parent, at_rest, parent - at_rest}, {1, m1, m2});

  const Vec4 k{0, 0, x3 / 2, x3 / 2};
  const double energy = 0.5 * (1 + m1 * m1 - m2 * m2 - x3 + y1);
  const double along = energy - y1 / x3;
  const double across2 = energy * energy - along * along - m1 * m1;
  if (!(across2 > 0)) return {1, 0};
  const Vec4 radiator{std::sqrt(across2), 0, along, energy};
  const RadiatingVertex vertex(correction, {-1 * parent, radiator, parent - radiator - k}, {1, m1, m2});

  std::array<double, 2> sums{};
  for (int state = 0; state < vertex.states(); ++state) {
    sums[0] += std::norm(bare.born(state));
    for (const Vec4& e : {Vec4{1, 0, 0, 0}, Vec4{0, 1, 0, 0}}) {
      const std::array graphs{vertex.emission(state, 0, k, e), vertex.emission(state, 1, k, e),
                              vertex.emission(state, 2, k, e)};
      // Colour is conserved, so the square is a sum over dipoles with -T_i . T_j = (C_i + C_j - C_k) / 2.
      for (int i = 0; i < 3; ++i) {
        const auto casimir = [&](int offset) { return correction.legs[(i + offset) % 3].casimir(); };
        sums[1] += 0.5 * (casimir(0) + casimir(1) - casimir(2)) * std::norm(graphs[i] - graphs[(i + 1) % 3]);
      }
    }
  }
  return sums;
}

}  // namespace dodona
