#include "dodona/analysis/event_shapes.hpp"

#include <Eigen/Core>
#include <Eigen/Eigenvalues>
#include <algorithm>

#include "dodona/core/error.hpp"
#include "dodona/core/lorentz.hpp"

namespace dodona {
namespace {

std::vector<Vec4> moving(std::span<const Vec4> momenta) {
  std::vector<Vec4> result;
  std::ranges::copy_if(momenta, std::back_inserter(result), [](const Vec4& p) { return p.p2() > 0; });
  if (result.size() < 2) throw Error("an event shape needs two particles that move");
  return result;
}

/// The sum of the momenta, each with the sign of its component along `axis`.
Vec4 signed_sum(std::span<const Vec4> momenta, const Vec4& axis) {
  Vec4 sum;
  for (const Vec4& p : momenta) sum += (dot3(p, axis) < 0 ? -1.0 : 1.0) * p;
  return sum;
}

/// The longest signed sum for the plane through a and b, tilted slightly so that the momenta in it take a side.
Vec4 longest_near_plane(std::span<const Vec4> momenta, const Vec4& a, const Vec4& b) {
  const Vec4 axis = cross3(a, b);
  if (axis.p2() <= 1e-20 * a.p2() * b.p2()) return {};
  const Vec4 across_a = cross3(axis, a);
  const auto side = [](const Vec4& p, const Vec4& normal) {
    const double height = dot3(p, normal);
    return height * height > 1e-22 * p.p2() * normal.p2() ? std::copysign(1.0, height) : 0;
  };
  Vec4 off_plane;
  Vec4 in_plane;
  Vec4 on_line;
  for (const Vec4& p : momenta) {
    if (const double sign = side(p, axis); sign != 0) {
      off_plane += sign * p;
    } else if (side(p, across_a) != 0) {
      in_plane += side(p, across_a) * p;
    } else {
      on_line += side(p, a) * p;
    }
  }
  return std::ranges::max({off_plane + in_plane + on_line, off_plane + in_plane - on_line,
                           off_plane - in_plane + on_line, off_plane - in_plane - on_line},
                          {}, &Vec4::p2);
}

/// The best plane between two hemispheres can be turned until it holds one of the momenta and one of `pivots`: the
/// momenta again, or the normal of a plane in which they all lie.
Vec4 longest_signed_sum(std::span<const Vec4> momenta, std::span<const Vec4> pivots) {
  Vec4 best = signed_sum(momenta, momenta[0]);
  for (const Vec4& a : momenta) {
    for (const Vec4& b : pivots) best = std::ranges::max(best, longest_near_plane(momenta, a, b), {}, &Vec4::p2);
  }
  return best;
}

}  // namespace

Sphericity sphericity(std::span<const Vec4> momenta, double power) {
  Eigen::Matrix3d tensor = Eigen::Matrix3d::Zero();
  for (const Vec4& p : moving(momenta)) {
    const Eigen::Vector3d v(p.x, p.y, p.z);
    tensor += std::pow(p.p(), power - 2) * v * v.transpose();
  }
  Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> solver;
  solver.computeDirect(tensor / tensor.trace());
  Sphericity result;
  for (int i = 0; i < 3; ++i) {
    const Eigen::Vector3d axis = solver.eigenvectors().col(2 - i);
    result.eigenvalues[i] = std::max(0.0, solver.eigenvalues()[2 - i]);
    result.axes[i] = {axis.x(), axis.y(), axis.z(), 0};
  }
  return result;
}

Thrust thrust(std::span<const Vec4> momenta) {
  std::vector<Vec4> across = moving(momenta);
  double total = 0;
  for (const Vec4& p : across) total += p.p();
  const Vec4 axis = direction(longest_signed_sum(across, across));
  for (Vec4& p : across) p -= dot3(p, axis) * axis;
  const Vec4 widest = longest_signed_sum(across, {&axis, 1});
  const Vec4 major = widest.p() > 1e-9 * total ? direction(widest) : Lorentz::z_to(axis) * Vec4{1, 0, 0, 0};
  const Vec4 minor = cross3(axis, major);
  const auto value = [&](const Vec4& n) { return dot3(signed_sum(momenta, n), n) / total; };
  return {value(axis), value(major), value(minor), {axis, major, minor}};
}

std::array<double, 5> fox_wolfram(std::span<const Vec4> momenta) {
  const std::vector<Vec4> particles = moving(momenta);
  std::array<double, 5> moments{};
  for (const Vec4& a : particles) {
    for (const Vec4& b : particles) {
      const double weight = std::sqrt(a.p2() * b.p2());
      const double c = dot3(a, b) / weight;
      const std::array legendre{1.0, c, 1.5 * c * c - 0.5, (2.5 * c * c - 1.5) * c,
                                ((35 * c * c - 30) * c * c + 3) / 8};
      for (std::size_t l = 0; l < moments.size(); ++l) moments[l] += weight * legendre[l];
    }
  }
  const double zeroth = moments[0];
  for (double& moment : moments) moment /= zeroth;
  return moments;
}

JetMasses jet_masses(std::span<const Vec4> momenta) {
  const Vec4 axis = sphericity(momenta).axes[0];
  std::array<Vec4, 2> jets{};
  std::vector<int> sides;
  for (const Vec4& p : momenta) jets[sides.emplace_back(dot3(p, axis) < 0 ? 1 : 0)] += p;
  const double least_gain = 1e-12 * square(jets[0].e + jets[1].e);
  for (;;) {
    std::size_t best = momenta.size();
    double best_gain = least_gain;
    for (std::size_t i = 0; i < momenta.size(); ++i) {
      const double gain = dot(momenta[i], jets[sides[i]] - jets[1 - sides[i]] - momenta[i]);
      if (gain <= best_gain) continue;
      best_gain = gain;
      best = i;
    }
    if (best == momenta.size()) break;
    jets[sides[best]] -= momenta[best];
    sides[best] = 1 - sides[best];
    jets[sides[best]] += momenta[best];
  }
  return {std::max(jets[0].mass(), jets[1].mass()), std::min(jets[0].mass(), jets[1].mass())};
}

}  // namespace dodona
