#pragma once

#include <array>

#include "dodona/model/amplitude/fermions.hpp"

/// Two-body decays by their vertices. Each gives the width for one state of colour and for products that differ, split
/// by the spin of the parent along its first product. Production and decay angles follow from that split.
namespace dodona {

/// A decay at rest, with the first product along +z.
struct DecayPoint {
  double mass;
  std::array<double, 2> masses;

  [[nodiscard]] bool is_open() const { return masses[0] + masses[1] < mass; }
  [[nodiscard]] double momentum() const { return decay_momentum(mass, masses[0], masses[1]); }
  [[nodiscard]] DecayPoint reversed() const { return {mass, {masses[1], masses[0]}}; }
};

struct SpinWidths {
  /// In GeV, for J_z from -2 to 2. A parent of spin 1/2 has its two states at -1 and 1.
  std::array<double, 5> by_spin{};
  /// From loops. It belongs to the decay, and not to its reverse.
  double correction = 1;

  [[nodiscard]] double tree() const { return by_spin[0] + by_spin[1] + by_spin[2] + by_spin[3] + by_spin[4]; }
  [[nodiscard]] double total() const { return correction * tree(); }
  /// With the other product first.
  [[nodiscard]] SpinWidths reversed() const {
    return {{by_spin[4], by_spin[3], by_spin[2], by_spin[1], by_spin[0]}, correction};
  }
  /// The same width, spread evenly over the states.
  [[nodiscard]] SpinWidths isotropic(int twice_spin) const;

  friend SpinWidths operator*(double factor, SpinWidths widths) {
    for (double& width : widths.by_spin) width *= factor;
    return widths;
  }
  friend SpinWidths operator+(SpinWidths a, const SpinWidths& b) {
    for (std::size_t i = 0; i < a.by_spin.size(); ++i) a.by_spin[i] += b.by_spin[i];
    return a;
  }
};

/// The distribution of the cosine between the first of two that make a resonance and its first product, times both
/// widths: (2 J + 1) / 2 times the sum of in(m) out(m') |d(J, m, m')|^2.
class AngularRate {
 public:
  AngularRate(int twice_spin, const SpinWidths& in, double cos_theta);
  double operator()(const SpinWidths& out) const;

 private:
  std::array<double, 5> density_{};
};

/// Products stand in the order of each name, and a fermion before its antifermion.
namespace vertex {

/// Dimensionless couplings, but g S1 S2 S3 and g S V V, where it is in GeV.
SpinWidths scalar_to_fermions(const DecayPoint& at, const Chiral& coupling);
SpinWidths scalar_to_scalars(const DecayPoint& at, double coupling);
SpinWidths scalar_to_vectors(const DecayPoint& at, double coupling);
SpinWidths scalar_to_vector_and_scalar(const DecayPoint& at, double coupling);
SpinWidths vector_to_fermions(const DecayPoint& at, const Chiral& coupling);
SpinWidths vector_to_scalars(const DecayPoint& at, Complex coupling);
SpinWidths vector_to_vectors(const DecayPoint& at, Complex coupling);
SpinWidths vector_to_vector_and_scalar(const DecayPoint& at, Complex coupling);
SpinWidths fermion_to_vector_and_fermion(const DecayPoint& at, const Chiral& coupling);
SpinWidths fermion_to_scalar_and_fermion(const DecayPoint& at, const Chiral& coupling);

/// Through field strengths, with couplings in 1 / GeV. The dual one holds epsilon(mu, nu, rho, sigma).
SpinWidths scalar_to_gauge_bosons(const DecayPoint& at, double coupling);
SpinWidths vector_to_gauge_boson_and_scalar(const DecayPoint& at, Complex dual, Complex plain);
/// (1 / 2) sigma(mu, nu) F(mu, nu), between the parent and a product of that chirality.
SpinWidths magnetic_transition(const DecayPoint& at, const Chiral& coupling);
/// Three field strengths in a ring, with couplings in 1 / GeV^2.
SpinWidths vector_to_gauge_boson_and_vector(const DecayPoint& at, double dual, double plain);

/// h(mu, nu) T(mu, nu) / Lambda, with the coupling 1 / Lambda.
SpinWidths tensor_to_fermions(const DecayPoint& at, double coupling);
SpinWidths tensor_to_vectors(const DecayPoint& at, double coupling);

}  // namespace vertex
}  // namespace dodona
