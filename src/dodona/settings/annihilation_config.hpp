#pragma once

#include <cstdint>

#include "dodona/settings/parton_config.hpp"
#include "dodona/settings/window.hpp"

/// The settings of the two generators of e+e- annihilation.
namespace dodona {

enum class ContinuumQcd : std::int8_t {
  four_quarks = -4,
  two_gluons = -3,
  four_partons = -2,
  three_partons = -1,
  none = 0,
  first_order = 1,
  second_order = 2,
  tree_level = 3,
  shower = 5
};
enum class ContinuumExchange : std::uint8_t { photon = 1, full = 2, calculated_width = 3 };
enum class ContinuumCoupling : std::uint8_t { fixed = 0, first_order = 1, by_order = 2 };
enum class ThreeJetScheme : std::uint8_t { gks = 1, ert = 2 };
enum class ContinuumEnd : std::int8_t { partons = -1, off = 0, on = 1 };

struct AnnihilationConfig {
  int continuum_flavour{};
  int onium_flavour{};
  ContinuumQcd qcd{};
  bool in_z_decays{};
  int heaviest_quark{};
  ContinuumEnd hadronize{};
  bool oriented{};
  bool radiative{};
  double lambda{};
  double z_mass{};
  double z_width{};
  double y_cut{};
  double mass_cut{};
  double transverse_polarization{};
  double polarization_azimuth{};
  Window photon_x;
  ContinuumExchange exchange{};
  int mass_effects{};
  ContinuumCoupling coupling{};
  double second_order_lambda{};
  GluonModel gluon_model{};
  ThreeJetScheme three_jet_scheme{};
  bool optimized_scale{};
  double total_scale_factor{};
  double jet_scale_factor{};
  double singlet_margin{};

  [[nodiscard]] bool has_jets_in_z_decays() const { return in_z_decays && qcd != ContinuumQcd::shower; }
};

}  // namespace dodona
