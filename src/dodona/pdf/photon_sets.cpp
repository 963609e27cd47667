#include "dodona/pdf/photon_sets.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "dodona/core/error.hpp"
#include "dodona/core/units.hpp"
#include "dodona/pdf/fitted_set.hpp"
#include "dodona/pdf/hadron_sets.hpp"
#include "dodona/pdf/lhapdf_set.hpp"
#include "dodona/pdf/pair_evolution.hpp"

namespace dodona {

bool is_sas_set(const PhotonConfig& config) {
  return config.library == PhotonLibrary::internal && config.lhapdf_set.empty() && config.set >= PhotonSet::sas1d;
}

HadronDistribution meson_of_photon(const Config& config) {
  constexpr std::array names{"photon/sas1d", "photon/sas1m", "photon/sas2d", "photon/sas2m"};
  if (is_sas_set(config.photons)) return fitted_set(names[sas_variant(config.photons.set)]);
  // A photon has a continuation of its own.
  Config plain = config;
  plain.pdf.evolution = std::min(config.pdf.evolution, PdfEvolution::plain);
  return hadron_distribution(pdg::pion, plain);
}

std::optional<HadronDistribution> undivided_photon(const Config& config) {
  const PhotonConfig& photons = config.photons;
  if (photons.library == PhotonLibrary::one_pair) return std::nullopt;
  if (!photons.lhapdf_set.empty())
    return lhapdf_set_of(pdg::photon, photons.lhapdf_set, config.origin_of("photons.set")).distribution();
  if (photons.library == PhotonLibrary::lhapdf || is_sas_set(photons)) return std::nullopt;
  if (photons.set != PhotonSet::drees_grassie)
    throw Error(config.origin_of("photons.set") + ": this number is a flavour, and needs photons.numbering = one_pair");
  HadronDistribution partons = fitted_set("photon/drees_grassie");
  partons.change([alpha_em = static_cast<float>(config.couplings.alpha_em_zero)](Densities& xf) {
    for (float& value : xf.values) value *= alpha_em;
  });
  return partons;
}

std::optional<HadronDistribution> one_pair_of_photon(const Config& config) {
  if (config.photons.library != PhotonLibrary::one_pair) return std::nullopt;
  const int flavour = static_cast<int>(config.photons.set);
  if (flavour > pdg::bottom || !config.photons.lhapdf_set.empty())
    throw Error(config.origin_of("photons.set") + ": with photons.numbering = one_pair, give a flavour from 0 to 5");
  const bool has_own_lambda = config.couplings.lambda_source == LambdaSource::own;
  const EvolvedPair::Evolution evolution{has_own_lambda ? config.couplings.lambda : ProtonSetInfo(config).lambda4,
                                         photon_thresholds2, square(config.photons.lowest_kt)};
  double scale2 = 0;
  EvolvedPair pair(evolution, flavour, scale2);
  return photon_grid([&](double x, double q2) {
    if (q2 != scale2) pair = EvolvedPair(evolution, flavour, scale2 = q2);
    return pair.at(x);
  });
}

HadronDistribution photon_grid(const std::function<Densities(double x, double q2)>& function) {
  constexpr Window x{1e-6, 0.999};
  const std::array edges{0.36, photon_thresholds2[0], photon_thresholds2[1], 1e8};
  std::vector<HadronDistribution::Segment> segments;
  for (std::size_t i = 1; i < edges.size(); ++i) {
    HadronDistribution::Segment& segment = segments.emplace_back(edges[i - 1], edges[i]);
    for (int row = 0; row < segment.rows; ++row) {
      // The first and the last row lie just inside, since partons may jump at a threshold.
      const double q2 =
          std::clamp(HadronDistribution::q2_of(segment.t_at(row)), (1 + 1e-9) * edges[i - 1], (1 - 1e-9) * edges[i]);
      for (int column = 0; column < HadronDistribution::x_nodes; ++column) {
        const double u = std::lerp(HadronDistribution::u_of(x.min), HadronDistribution::u_of(x.max),
                                   column / (HadronDistribution::x_nodes - 1.0));
        segment.node(row, column) = function(HadronDistribution::x_of(u), q2);
      }
    }
  }
  return {std::move(segments), x.min, x.max};
}

}  // namespace dodona
