#include "dodona/underlying/photon_state.hpp"

#include "dodona/core/samplers.hpp"

namespace dodona {
namespace {

/// From d(k^2) / (k^2 + shift)^2.
double double_pole(double lowest, double highest, double shift, Rng& rng) {
  return 1 / rng.uniform(1 / (highest + shift), 1 / (lowest + shift)) - shift;
}

double pair_kt2(const PhotonConfig& config, const Beam& beam, double highest_kt, double hardness2, Rng& rng) {
  const double p2 = beam.state.virtuality;
  double lowest = square(config.lowest_kt);
  switch (config.pair_kt) {
    case PairKt::unused: return 0;
    case PairKt::above_virtuality: lowest = beam.photon->start(hardness2, p2); [[fallthrough]];
    case PairKt::up_to_scale: return random_logarithmic(lowest, std::max(lowest, hardness2), rng);
    case PairKt::up_to_cutoff: return random_logarithmic(lowest, square(highest_kt), rng);
    default: return double_pole(lowest, square(highest_kt), 0.25 * p2, rng);
  }
}

double own_kt(const PhotonConfig& config, double pt, Rng& rng) {
  const double width2 = square(config.kt_width);
  const double highest2 =
      square(config.kt_shape == PhotonKt::pole_below_pt ? std::min(pt, config.largest_kt) : config.largest_kt);
  if (config.kt_shape == PhotonKt::none || width2 == 0) return 0;
  if (config.kt_shape == PhotonKt::gaussian)
    return std::sqrt(-width2 * std::log1p(rng.uniform() * std::expm1(-highest2 / width2)));
  if (config.kt_shape == PhotonKt::double_pole) return clamped_sqrt(double_pole(0, highest2, width2, rng));
  if (config.kt_shape != PhotonKt::exponential)
    return clamped_sqrt(random_logarithmic(width2, width2 + highest2, rng) - width2);
  for (int tries = 0; tries < 1000; ++tries) {
    const double kt = -config.kt_width * std::log(rng.uniform() * rng.uniform());
    if (kt <= config.largest_kt) return kt;
  }
  return config.largest_kt * std::sqrt(rng.uniform());  // so far inside the width, any shape is flat
}

int light_flavour(Rng& rng) { return rng.coin() ? pdg::down : pdg::up; }
int flavour_by_charge(Rng& rng) { return rng.accept(2.0 / 3) ? pdg::up : rng.coin() ? pdg::down : pdg::strange; }

}  // namespace

void choose_photon_state(const PhotonConfig& config, Beam& beam, int meson, double highest_kt, double hardness2,
                         Rng& rng) {
  PhotonState& state = beam.state;
  const bool is_anomalous = beam.photon_class == PhotonClass::anomalous;
  state.flavour = beam.photon_class != PhotonClass::vmd ? flavour_by_charge(rng)
                  : meson / 100 <= pdg::up              ? light_flavour(rng)
                                                        : meson / 100;
  if (is_anomalous) {
    state.pair_kt2 = pair_kt2(config, beam, highest_kt, hardness2, rng);
    // Its distributions vanish where they start, and a shower needs their ratios.
    state.lowest_shower_q2 = std::max(state.pair_kt2, 1.1 * beam.photon->start(0, state.virtuality));
  } else if (config.pair_kt == PairKt::above_virtuality) {
    state.lowest_shower_q2 = beam.photon->start(hardness2, state.virtuality);
  }
}

int pair_flavour(const Beam& beam, int parton, double x, Rng& rng) {
  const int quark = pdg::unsigned_id(parton);
  const int flavour = beam.state.flavour;
  if (parton == pdg::gluon) return flavour;
  if (beam.photon_class != PhotonClass::vmd || quark >= pdg::charm) return quark;
  // A valence quark tells the meson. A rho or an omega is either light pair, whichever quark is struck.
  constexpr double lowest_q2 = 1;
  if (!rng.accept(beam.photon->valence_share(quark, x, lowest_q2))) return flavour;
  return quark == pdg::strange ? quark : flavour <= pdg::up ? flavour : light_flavour(rng);
}

Vec4 photon_kt(const PhotonConfig& config, const Beam& beam, double pt, Rng& rng) {
  const bool has_pair = beam.state.pair_kt2 > 0 && config.kt_shape != PhotonKt::none;
  const Vec4 of_pair = has_pair ? std::sqrt(beam.state.pair_kt2) * random_azimuth(rng) : Vec4{};
  if (has_pair && config.pair_kt != PairKt::damped_and_smeared) return of_pair;
  return of_pair + own_kt(config, pt, rng) * random_azimuth(rng);
}

double pair_mass_excess(const PhotonConfig& config, double highest_kt, double q2, Rng& rng) {
  return std::sqrt(double_pole(square(2 * config.lowest_kt), square(2 * highest_kt), q2, rng)) - vector_meson_mass;
}

double photon_fraction(const Beam& beam, int parton, double x, double q2, Rng& rng) {
  // The convolution is cut into slices of ln z, each with the height at its middle.
  constexpr int slices = 32;
  const auto z_at = [&](double place) { return std::pow(x, square(place / slices)); };
  std::array<double, slices> weights{};
  for (int i = 0; i < slices; ++i) {
    const double z = z_at(i + 0.5);
    weights[i] = (i + 0.5) * (1 + square(1 - x / z)) * beam.photon->at(PhotonClass::resolved, z, q2, 0)[parton];
  }
  return x / z_at(static_cast<double>(random_index(weights, rng)) + rng.uniform());
}

}  // namespace dodona
