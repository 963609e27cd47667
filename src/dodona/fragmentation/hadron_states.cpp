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

void add_multiplet(HadronStates& states, std::array<int, 2> flavours, int digits, double share,
                   const FlavourConfig& config) {
  const auto [quark, antiquark] = flavours;
  const int heavier = std::max(quark, antiquark);
  if (quark != antiquark || heavier > pdg::strange) {
    // The code is positive if the heavier constituent has a positive charge.
    const int sign = quark == antiquark || (heavier == quark) == (heavier % 2 == 0) ? 1 : -1;
    states.push_back({sign * (100 * heavier + 10 * std::min(quark, antiquark) + digits), share});
    return;
  }
  // eta and eta' are half strange; all other multiplets mix ideally.
  const bool is_strange = quark == pdg::strange;
  const double isoscalar = is_strange ? share : share / 2;
  if (!is_strange) states.push_back({110 + digits, share / 2});
  if (digits == 1) {
    states.push_back({pdg::eta, isoscalar / 2 * config.eta_suppression});
    states.push_back({pdg::eta_prime, isoscalar / 2 * config.eta_prime_suppression});
  } else {
    states.push_back({(is_strange ? 330 : 220) + digits, isoscalar});
  }
}

}  // namespace

HadronStates meson_states(int quark, int antiquark, const FlavourConfig& config) {
  const int heavier = std::max(quark, antiquark);
  const double vector = heavier < pdg::strange    ? config.light_vector_share
                        : heavier == pdg::strange ? config.strange_vector_share
                                                  : config.heavy_vector_share;
  const double orbital = config.scalar_share + config.triplet_axial_share + config.tensor_share;
  // The digits that a multiplet adds to the code, and its share.
  const std::array<Weighted<int>, 6> multiplets{{{1, (1 - vector) * (1 - config.singlet_axial_share)},
                                                 {3, vector * (1 - orbital)},
                                                 {10003, (1 - vector) * config.singlet_axial_share},
                                                 {10001, vector * config.scalar_share},
                                                 {20003, vector * config.triplet_axial_share},
                                                 {5, vector * config.tensor_share}}};
  HadronStates states;
  for (const auto& [digits, share] : multiplets) {
    if (share > 0) add_multiplet(states, {quark, antiquark}, digits, share, config);
  }
  return states;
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
