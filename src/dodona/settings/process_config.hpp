#pragma once

#include <array>
#include <cstdint>
#include <set>

#include "dodona/settings/window.hpp"

/// The settings of the hard process.
namespace dodona {

enum class AlphaSOrder : std::uint8_t { fixed = 0, first = 1, second = 2 };
enum class AlphaEmMode : std::uint8_t { fixed = 0, running = 1, two_values = 2 };
enum class LambdaSource : std::uint8_t { own = 1, pdf = 2, pdf_everywhere = 3 };

struct CouplingConfig {
  AlphaSOrder alpha_s_order{};
  LambdaSource lambda_source{};
  double lambda{};
  double fixed_alpha_s{};
  AlphaEmMode alpha_em_mode{};
  double alpha_em_zero{};
  double alpha_em_high{};
  double alpha_em_border{};
  double sin2_theta_w{};
  std::array<std::array<double, 3>, 3> ckm2{};  ///< |V|^2 by up-type, then down-type generation
};

enum class PdfLibrary : std::uint8_t { internal = 1, lhapdf = 2 };

struct PdfConfig {
  int proton_set{};
  PdfLibrary library{};
};

enum class Menu : std::uint8_t { none = 0, standard = 1, charm = 4, bottom = 5, top = 6, z = 11, w = 12 };
enum class Interference : std::uint8_t { photon = 1, z = 2, full = 3 };
enum class ResonanceDecayMode : std::uint8_t { off = 0, on = 1, by_particle = 2 };

struct ProcessConfig {
  Menu menu{};
  std::set<int> enabled;
  int heavy_flavour{};
  Interference gamma_z{};
  double scale_factor{};
  ResonanceDecayMode resonance_decays{};
  bool resonance_widths{};
  double narrow_width{};
  bool decay_correlations{};
};

struct CutConfig {
  Window m_hat, pt_hat, y_hat, cos_theta_hat, t_hat, u_hat;
  Window y_larger, y_smaller, eta_larger, eta_smaller, cos_larger, cos_smaller;
  Window x_a, x_b, x_feynman;
  Window lighter_resonance, heavier_resonance, secondary_resonance;
  double singular_pt{};
  double singular_mass{};

  friend bool operator==(const CutConfig&, const CutConfig&) = default;
};

}  // namespace dodona
