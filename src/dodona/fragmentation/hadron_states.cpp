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
Su6Weights su6_weights(int quark, int diquark, const FlavourConfig& config) {
  const int heavier = pdg::heavier_of_diquark(diquark);
  const int lighter = pdg::lighter_of_diquark(diquark);
  const int kind = pdg::spin_of_diquark(diquark) == 0 ? 0 : heavier == lighter ? 1 : 2;
  const int index = 2 * kind + (quark == heavier || quark == lighter ? 0 : 1);
  return {config.su6_weights[0][index], config.su6_weights[1][index]};
}

/// The neutral states of a light quark and its antiquark, for the two cumulative chances of the mixing.
void add_mixed(HadronStates& states, std::array<double, 2> mixing, int digits, double share,
               const FlavourConfig& config) {
  const auto [heavier, heaviest] = mixing;
  const bool is_pseudoscalar = digits == 1;
  if (heavier < 1) states.push_back({110 + digits, share * (1 - heavier)});
  if (heavier > heaviest)
    states.push_back({220 + digits, share * (heavier - heaviest) * (is_pseudoscalar ? config.eta_suppression : 1)});
  if (heaviest > 0)
    states.push_back({330 + digits, share * heaviest * (is_pseudoscalar ? config.eta_prime_suppression : 1)});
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
  for (std::size_t i = 0; i < multiplets.size(); ++i) {
    const auto [digits, share] = multiplets[i];
    if (share <= 0) continue;
    if (quark == antiquark && quark <= pdg::strange) {
      add_mixed(states, config.mixing[i][quark - 1], digits, share, config);
    } else {
      states.push_back({meson_code(quark, antiquark, digits), share});
    }
  }
  return states;
}

HadronStates baryon_states(int quark, int diquark, const FlavourConfig& config) {
  std::array flavours{quark, pdg::heavier_of_diquark(diquark), pdg::lighter_of_diquark(diquark)};
  std::ranges::sort(flavours, std::greater());
  const auto [a, b, c] = flavours;
  const auto [octet, decuplet] = su6_weights(quark, diquark, config);
  // With three flavours, the two lighter ones have spin 0 in a Lambda-like state and spin 1 in a Sigma-like one.
  double lambda_like = 0;
  if (a != b && b != c) {
    const bool scalar = pdg::spin_of_diquark(diquark) == 0;
    lambda_like = quark == a ? (scalar ? 1 : 0) : (scalar ? 0.25 : 0.75);
  }
  // In advanced popcorn, the spin-spin force that suppresses spin 3/2 also favours a Lambda over its three Sigmas.
  double lambda_factor = 1;
  double sigma_factor = 1;
  if (config.baryon_model == BaryonModel::advanced_popcorn && a > b && a >= pdg::strange) {
    const double ratio = 3 * config.decuplet_suppression / (1 + 2 * config.decuplet_suppression);
    lambda_factor = 4 / (1 + 3 * ratio);
    sigma_factor = ratio * lambda_factor;
  }
  return {{1000 * a + 100 * b + 10 * c + 2, octet * (1 - lambda_like) * sigma_factor},
          {1000 * a + 100 * c + 10 * b + 2, octet * lambda_like * lambda_factor},
          {1000 * a + 100 * b + 10 * c + 4, decuplet * config.decuplet_suppression}};
}

HadronStates hadron_states(int quark, int partner, const FlavourConfig& config) {
  return pdg::is_diquark(partner) ? baryon_states(quark, partner, config) : meson_states(quark, partner, config);
}

}  // namespace dodona
