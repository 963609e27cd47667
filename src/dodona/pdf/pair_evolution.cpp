#include "dodona/pdf/pair_evolution.hpp"

#include <algorithm>
#include <numbers>

#include "dodona/core/units.hpp"

namespace dodona {
namespace {

using Moment = std::complex<double>;
using PartonMoments = std::array<Moment, 6>;

// The contour is N = 1.5 + z exp(3 pi i / 4), with the trapezoidal rule in ln z.
constexpr int contour_nodes = 160;
constexpr double contour_step = 0.2;
constexpr double contour_origin = 1.5;
Moment contour_offset(int node) { return std::exp(Moment(-20 + contour_step * node, 0.75 * pi)); }

/// S1(N) = psi(N + 1) + gamma, by the asymptotic series at N + 12.
Moment harmonic_sum(Moment n) {
  Moment sum = std::numbers::egamma;
  for (int shift = 0; shift < 12; ++shift) sum -= 1.0 / (n += 1);
  const Moment inverse2 = 1.0 / (n * n);
  return sum + std::log(n) + 0.5 / n - inverse2 * (1.0 / 12 - inverse2 * (1.0 / 120 - inverse2 / 252.0));
}

/// Over the integral `length` of alpha_s / 2 pi in ln Q^2, with the moments of the Altarelli-Parisi kernels.
void evolve_moments(PartonMoments& partons, Moment n, int flavours, double length) {
  const Moment s1 = harmonic_sum(n);
  const Moment pair = n * (n + 1.0);
  const Moment qq = 4.0 / 3 * (1.5 + 1.0 / pair - 2.0 * s1);
  const Moment qg = static_cast<double>(flavours) * (pair + 2.0) / (pair * (n + 2.0));
  const Moment gq = 4.0 / 3 * (pair + 2.0) / ((n - 1.0) * pair);
  const Moment gg = 6.0 * (1.0 / (n * (n - 1.0)) + 1.0 / ((n + 1.0) * (n + 2.0)) - s1) + (33.0 - 2 * flavours) / 6;

  // exp(length P) = even + odd (P - mean), for the singlet and the gluon.
  const Moment half = 0.5 * (qq - gg);
  const Moment root = std::sqrt(half * half + qg * gq);
  const Moment mean = 0.5 * (qq + gg);
  const Moment rising = std::exp(length * (mean + root));
  const Moment falling = std::exp(length * (mean - root));
  const Moment even = 0.5 * (rising + falling);
  const Moment odd = 0.5 * (rising - falling) / root;

  Moment singlet = 0;
  for (int quark = 1; quark <= flavours; ++quark) singlet += 2.0 * partons[quark];
  const Moment evolved = even * singlet + odd * (half * singlet + qg * partons[0]);
  partons[0] = even * partons[0] + odd * (gq * singlet - half * partons[0]);
  const double share = 0.5 / flavours;
  for (int quark = 1; quark <= flavours; ++quark)
    partons[quark] = std::exp(length * qq) * (partons[quark] - share * singlet) + share * evolved;
}

/// At first order, with an alpha_s that is continuous at the thresholds.
PartonMoments moments_of_pair(const EvolvedPair::Evolution& evolution, int quark, double q2, Moment n) {
  const auto [charm, bottom] = evolution.thresholds2;
  const double four = square(evolution.lambda4);
  const std::array lambdas2{four * std::pow(charm / four, 2.0 / 27), four, four * std::pow(four / bottom, 2.0 / 23)};
  const std::array edges{0.0, charm, bottom, HUGE_VAL};
  PartonMoments partons{};
  partons[quark] = 1.5 * (2.0 / (n + 2.0) - 2.0 / (n + 1.0) + 1.0 / n);
  for (int flavours = std::max(quark, 3); flavours <= 5; ++flavours) {
    const double lambda2 = lambdas2[flavours - 3];
    const double from = std::max({evolution.start2, edges[flavours - 3], 1.2 * lambdas2[0]});
    const double to = std::min(q2, edges[flavours - 2]);
    if (to <= from) continue;
    const double length = 6.0 / (33 - 2 * flavours) * std::log(std::log(to / lambda2) / std::log(from / lambda2));
    evolve_moments(partons, n, flavours, length);
  }
  return partons;
}

}  // namespace

EvolvedPair::EvolvedPair(const Evolution& evolution, int flavour, double q2) : moments_(contour_nodes) {
  std::array<double, 6> shares{};
  double total = 0;
  for (int quark = pdg::down; quark <= pdg::bottom; ++quark) {
    const bool is_open = quark < pdg::charm || q2 > evolution.thresholds2[quark - pdg::charm];
    if (quark == flavour || (flavour == 0 && is_open)) total += shares[quark] = square(pdg::parton_charge3(quark));
  }
  for (int node = 0; node < contour_nodes; ++node) {
    for (int quark = pdg::down; quark <= pdg::bottom; ++quark) {
      if (shares[quark] == 0) continue;
      const Moments own = moments_of_pair(evolution, quark, q2, contour_origin + contour_offset(node));
      for (std::size_t i = 0; i < own.size(); ++i) moments_[node][i] += shares[quark] / total * own[i];
    }
  }
}

Densities EvolvedPair::at(double x) const {
  std::array<double, 6> sums{};
  for (int node = 0; node < contour_nodes; ++node) {
    const Moment offset = contour_offset(node);
    const Moment kernel = contour_step / pi * offset * std::exp((1 - contour_origin - offset) * std::log(x));
    for (std::size_t i = 0; i < sums.size(); ++i) sums[i] += (kernel * moments_[node][i]).imag();
  }
  Densities xf;
  for (int id = 0; id <= pdg::bottom; ++id) xf.of(id) = xf.of(-id) = static_cast<float>(std::max(0.0, sums[id]));
  return xf;
}

}  // namespace dodona
