#include "dodona/underlying/remnant_shapes.hpp"

#include "dodona/core/pdg.hpp"
#include "dodona/fragmentation/string_break.hpp"

namespace dodona {
namespace {

/// From (k + 1) (1 - chi)^k.
double falling_share(double power, Rng& rng) { return 1 - std::pow(rng.uniform(), 1 / (power + 1)); }

Vec4 unlimited_kt(const RemnantConfig& config, double width, Rng& rng) {
  switch (config.kt_shape) {
    case PrimordialKt::exponential:
      return -config.exponential_kt * std::log(rng.uniform() * rng.uniform()) * random_azimuth(rng);
    case PrimordialKt::power:
    case PrimordialKt::running_power:
      // d^2kT / (kT^2 + 3 width^2 / 2)^3.
      return width * std::sqrt(1.5 * (1 / std::sqrt(rng.uniform()) - 1)) * random_azimuth(rng);
    case PrimordialKt::flat:
    case PrimordialKt::running_flat: return std::numbers::sqrt2 * width * point_in_disc(rng);
    default: return random_gaussian_pt(width, rng);
  }
}

}  // namespace

Vec4 primordial_kt(const RemnantConfig& config, double width, Rng& rng) {
  if (config.kt_shape == PrimordialKt::none) return {};
  for (int tries = 0; tries < 1000; ++tries) {
    if (const Vec4 kt = unlimited_kt(config, width, rng); kt.pt() <= config.largest_kt) return kt;
  }
  // So far inside the width, any shape is flat.
  return config.largest_kt * point_in_disc(rng);
}

double quark_share(const RemnantConfig& config, bool of_baryon, double energy, Rng& rng) {
  if (config.quark_share == QuarkShare::counting) return falling_share(of_baryon ? 1 : 0, rng);
  const double power = of_baryon ? config.quark_share_power : config.meson_share_power;
  if (config.quark_share == QuarkShare::falling) return falling_share(power, rng);

  // (1 - chi)^k / (chi^2 + c^2)^(b / 2), sampled as (chi + c)^-b, which is at least 2^(-b / 2) of the pole.
  const double b = config.quark_share == QuarkShare::root_pole ? 0.5
                   : config.quark_share == QuarkShare::pole    ? 1
                                                               : config.pole_power;
  const double c = 0.6 / energy;
  for (;;) {
    const double shifted = b == 1 ? random_logarithmic(c, 1 + c, rng)
                                  : std::pow(rng.uniform(std::pow(c, 1 - b), std::pow(1 + c, 1 - b)), 1 / (1 - b));
    const double chi = shifted - c;
    if (rng.accept(std::pow(0.5 * square(shifted) / (chi * chi + c * c), 0.5 * b) * std::pow(1 - chi, power)))
      return chi;
  }
}

double hadron_share(const RemnantConfig& config, const StringConfig& strings, int beam, int hadron, double mt2,
                    Rng& rng) {
  if (config.hadron_share >= HadronShare::fragmentation) {
    const int end =
        config.hadron_share == HadronShare::diquark_fragmentation ? pdg::diquark(pdg::up, pdg::down, 0) : pdg::down;
    return hadron_fraction(strings, end, pdg::down, mt2, rng);
  }
  const bool counts = config.hadron_share == HadronShare::counting;
  if (!pdg::is_baryon(beam)) return falling_share(counts ? 0 : config.meson_hadron_power, rng);
  const double chi = falling_share(counts ? 1 : config.baryon_hadron_power, rng);
  return pdg::is_baryon(hadron) ? 1 - chi : chi;
}

}  // namespace dodona
