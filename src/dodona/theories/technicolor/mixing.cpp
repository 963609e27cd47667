#include "dodona/theories/technicolor/mixing.hpp"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>

namespace dodona {

MixedVectors::MixedVectors(const Model& model, std::vector<int> ids, double widest)
    : model_(&model),
      ids_(std::move(ids)),
      widest_(widest),
      kinetic_(Matrix::Identity(std::ssize(ids_), std::ssize(ids_))),
      masses2_(kinetic_) {
  for (int i = 0; i < std::ssize(ids_); ++i) masses2_(i, i) = square(model.particles.mass(ids_[i]));
}

double MixedVectors::damping(int id, const MassScale& scale) const {
  if (!model_->resonances.is_known(id)) return 0;
  return scale.mass * std::min(model_->resonances.widths(id, scale).total, widest_ * scale.mass);
}

MixedVectors::Matrix MixedVectors::at(double invariant) const {
  Matrix inverse = invariant * kinetic_ - masses2_;
  if (invariant > 0) {
    const MassScale scale = model_->resonances.at(std::sqrt(invariant));
    for (int i = 0; i < std::ssize(ids_); ++i) inverse(i, i) += Complex(0, damping(ids_[i], scale));
  }
  return inverse.inverse();
}

Layout::MassPeaks MixedVectors::peaks() const {
  Matrix masses2 = masses2_;
  for (int i = 0; i < std::ssize(ids_); ++i) {
    const double mass = model_->particles.mass(ids_[i]);
    if (mass > 0) masses2(i, i) -= Complex(0, damping(ids_[i], model_->resonances.at(mass)));
  }
  const Eigen::ComplexEigenSolver<Matrix> solver(kinetic_.inverse() * masses2, false);
  Layout::MassPeaks peaks;
  for (const Complex& pole : solver.eigenvalues()) {
    const double mass = clamped_sqrt(pole.real());
    if (mass > 1) peaks.push_back({mass, std::max(-pole.imag() / mass, 1e-7 * mass)});
  }
  return peaks;
}

}  // namespace dodona
