#include "dodona/model/higgs_sector.hpp"

#include <fmt/format.h>

#include <cmath>

#include "dodona/core/error.hpp"
#include "dodona/core/vec4.hpp"

namespace dodona {

// J. F. Gunion, H. E. Haber, G. Kane and S. Dawson, The Higgs Hunter's Guide, chapter 4.
TwoHiggsConfig mssm_higgs_couplings(double alpha, double beta, double sin2_theta_w) {
  TwoHiggsConfig sector{.sector = HiggsSector::mssm, .tan_beta = std::tan(beta)};
  const double sine = std::sin(beta - alpha);
  const double cosine = std::cos(beta - alpha);
  const double loop = std::cos(2 * beta) / (2 * (1 - sin2_theta_w));
  const double light_down = -std::sin(alpha) / std::cos(beta);
  const double heavy_down = std::cos(alpha) / std::cos(beta);
  sector.neutral = {
      {{light_down, std::cos(alpha) / std::sin(beta), light_down, sine, sine, sine + loop * std::sin(beta + alpha)},
       {heavy_down, std::sin(alpha) / std::sin(beta), heavy_down, cosine, cosine,
        cosine - loop * std::cos(beta + alpha)},
       {sector.tan_beta, 1 / sector.tan_beta, sector.tan_beta, 0, 0, 0}}};
  sector.heavy_to_lights =
      std::cos(2 * alpha) * std::cos(beta + alpha) - 2 * std::sin(2 * alpha) * std::sin(beta + alpha);
  sector.heavy_to_odds = std::cos(2 * beta) * std::cos(beta + alpha);
  sector.z_to_odd = {cosine, sine};
  sector.w_to_charged = {cosine, sine, 1};
  sector.z_to_charged = 1;
  return sector;
}

TwoHiggsConfig resolve_higgs_sector(const Config& config, ParticleTable& particles) {
  TwoHiggsConfig sector = config.two_higgs;
  if (sector.sector == HiggsSector::standard) sector.neutral[0] = NeutralHiggs().factors;
  if (sector.sector != HiggsSector::mssm || config.susy.is_on()) return sector;

  const double beta = std::atan(sector.tan_beta);
  const double z2 = square(particles.mass(pdg::z_boson));
  const double light2 = square(particles.mass(pdg::higgs));
  const double highest2 = z2 * square(std::cos(2 * beta));
  if (light2 >= highest2) {
    throw Error(fmt::format("{}: at the Born level, this tan(beta) needs an h0 below {:.4g} GeV",
                            config.origin_of("two_higgs.sector"), std::sqrt(highest2)));
  }
  const double odd2 = light2 * (z2 - light2) / (highest2 - light2);
  particles.set_mass(pdg::odd_higgs, std::sqrt(odd2));
  particles.set_mass(pdg::heavy_higgs, std::sqrt(odd2 + z2 - light2));
  particles.set_mass(pdg::charged_higgs, std::sqrt(odd2 + square(particles.mass(pdg::w_boson))));

  const double alpha = 0.5 * std::atan2(-std::sin(2 * beta) * (odd2 + z2), -std::cos(2 * beta) * (odd2 - z2));
  return mssm_higgs_couplings(alpha, beta, config.couplings.sin2_theta_w);
}

}  // namespace dodona
