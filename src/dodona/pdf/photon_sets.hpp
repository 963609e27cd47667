#pragma once

#include <array>
#include <functional>
#include <optional>

#include "dodona/pdf/hadron_distribution.hpp"
#include "dodona/settings/config.hpp"

/// The grids from which the settings build a photon. Each throws `Error` for settings that disagree.
namespace dodona {

/// The squared masses of charm and bottom in the SaS sets.
inline constexpr std::array photon_thresholds2{1.3 * 1.3, 4.6 * 4.6};

/// Whether the set is one of G. A. Schuler and T. Sjostrand, which come divided into classes.
bool is_sas_set(const PhotonConfig& config);

/// 0 to 3, for 1D, 1M, 2D and 2M.
inline int sas_variant(PhotonSet set) { return (static_cast<int>(set) - static_cast<int>(PhotonSet::sas1d)) % 4; }

/// The vector meson of an SaS set, or else the pion.
HadronDistribution meson_of_photon(const Config& config);

/// The whole real photon of Drees-Grassie, or of LHAPDF.
std::optional<HadronDistribution> undivided_photon(const Config& config);

/// For `PhotonLibrary::one_pair`.
std::optional<HadronDistribution> one_pair_of_photon(const Config& config);

/// A function on a grid with those thresholds. It is called for all x at one Q^2 before the next.
HadronDistribution photon_grid(const std::function<Densities(double x, double q2)>& function);

}  // namespace dodona
