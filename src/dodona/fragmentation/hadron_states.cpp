#include "dodona/fragmentation/hadron_states.hpp"

#include <algorithm>
#include <array>
#include <functional>

#include "dodona/core/pdg.hpp"

namespace dodona {
namespace {

struct Su6Weights {
  double octet;
  double decuplet;
};

/// The chance that quark and diquark form a symmetric state of spin 1/2 or 3/2.
Su6Weights su6_weights(int quark, int diquark) {
  const int heavier = pdg::heavier_of_diquark(diquark);
  const int lighter = pdg::lighter_of_diquark(diquark);
  const bool repeats = quark == heavier || quark == lighter;
  if (pdg::spin_of_diquark(diquark) == 0) return {repeats ? 3.0 / 4 : 1.0 / 2, 0};
  if (!repeats) return {1.0 / 6, 1.0 / 3};
  return heavier == lighter ? Su6Weights{0, 1} : Su6Weights{1.0 / 12, 2.0 / 3};
}

}  // namespace

HadronStates meson_states(int quark, int antiquark, const FlavourConfig& config) {
  const int heavier = std::max(quark, antiquark);
  const double vector = heavier < pdg::strange    ? config.light_vector_share
                        : heavier == pdg::strange ? config.strange_vector_share
                                                  : config.heavy_vector_share;
  const double scalar = 1 - vector;
  if (quark != antiquark || heavier > pdg::strange) {
    // The code is positive if the heavier constituent has a positive charge.
    const int sign = quark == antiquark || (heavier == quark) == (heavier % 2 == 0) ? 1 : -1;
    const int flavours = 100 * heavier + 10 * std::min(quark, antiquark);
    return {{sign * (flavours + 1), scalar}, {sign * (flavours + 3), vector}};
  }
  // eta and eta' are half strange; omega and phi mix ideally.
  const double eta = scalar * config.eta_suppression;
  const double eta_prime = scalar * config.eta_prime_suppression;
  if (quark == pdg::strange) return {{pdg::eta, eta / 2}, {pdg::eta_prime, eta_prime / 2}, {333, vector}};
  return {
      {111, scalar / 2}, {pdg::eta, eta / 4}, {pdg::eta_prime, eta_prime / 4}, {113, vector / 2}, {223, vector / 2}};
}

HadronStates baryon_states(int quark, int diquark, const FlavourConfig& config) {
  std::array flavours{quark, pdg::heavier_of_diquark(diquark), pdg::lighter_of_diquark(diquark)};
  std::ranges::sort(flavours, std::greater());
  const auto [a, b, c] = flavours;
  const auto [octet, decuplet] = su6_weights(quark, diquark);
  // With three flavours, the two lighter ones have spin 0 in a Lambda-like state and spin 1 in a Sigma-like one.
  double lambda_like = 0;
  if (a != b && b != c) {
    const bool scalar = pdg::spin_of_diquark(diquark) == 0;
    lambda_like = quark == a ? (scalar ? 1 : 0) : (scalar ? 0.25 : 0.75);
  }
  return {{1000 * a + 100 * b + 10 * c + 2, octet * (1 - lambda_like)},
          {1000 * a + 100 * c + 10 * b + 2, octet * lambda_like},
          {1000 * a + 100 * b + 10 * c + 4, decuplet * config.decuplet_suppression}};
}

}  // namespace dodona
