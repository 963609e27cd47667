#include "dodona/pdf/photon_distribution.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "dodona/core/error.hpp"
#include "dodona/core/units.hpp"
#include "dodona/pdf/fitted_set.hpp"
#include "dodona/pdf/photon_sets.hpp"

namespace dodona {
namespace {

// The constants of the SaS fits.
constexpr std::array log_thresholds{0.5247285289349821, 3.0521126069900983};  // of photon_thresholds2
constexpr double phi_mass = 1.02;
constexpr double light_mesons = 1 / 2.2 + 1 / 23.6;
constexpr double phi_meson = 1 / 18.4;
constexpr double up_share = 0.8;  // of rho and omega, added coherently

constexpr double charge2(int quark) { return quark % 2 == 0 ? 4.0 / 9 : 1.0 / 9; }
double dipole(double mass, double p2) { return square(mass * mass / (mass * mass + p2)); }
bool is_f2_set(const PhotonConfig& config) { return config.set >= PhotonSet::sas1d_f2 && is_sas_set(config); }

/// The integral of alpha_s / 2 pi over ln Q^2 between two logarithms, at first order with 3, 4 or 5 flavours and
/// Lambda(4) = 0.2 GeV.
double length_with(int flavours, double from, double to) {
  const double four = std::log(0.04);
  const double lambda = flavours == 3   ? four + (log_thresholds[0] - four) * 2 / 27
                        : flavours == 5 ? four - (log_thresholds[1] - four) * 2 / 23
                                        : four;
  return 6.0 / (33 - 2 * flavours) * std::log((to - lambda) / (from - lambda));
}

double meson_length(double from, double to) {
  double length = 0;
  for (int flavours = 3; flavours <= 5 && from < to; ++flavours) {
    const double end = flavours == 5 ? to : std::min(to, log_thresholds[flavours - 3]);
    if (end > from) length += length_with(flavours, std::exchange(from, end), end);
  }
  return length;
}

/// Pairs start anywhere in the range, so only a share of them evolves below a threshold.
double pair_length(double from, double to) {
  const int most = to < log_thresholds[0] ? 3 : to < log_thresholds[1] ? 4 : 5;
  double length = length_with(most, from, to);
  for (int flavours = most - 1; flavours >= 3 && from < log_thresholds[flavours - 3]; --flavours) {
    const double end = log_thresholds[flavours - 3];
    length += (end - from) / (to - from) * (length_with(flavours, from, end) - length_with(flavours + 1, from, end));
  }
  return length;
}

/// A state of unit momentum, evolved over the length s. Its file has t = t(0.36 GeV^2) + 3 sqrt(s), and the columns
///   of a meson: 21 the gluon, 2 a valence quark, 1 a light sea quark, -1 a massless new flavour over s;
///   of a pair:  21 the gluon over s, 2 a valence quark, 1 a sea quark over s^2.
Densities state_at(const HadronDistribution& state, double x, double s) {
  static const double origin = HadronDistribution::t_of(0.36);
  return state.at_t(x, origin + 3 * std::sqrt(s));
}

/// The share of the evolution that lies below the threshold of charm, and of bottom.
std::array<double, 2> below_thresholds(double start, double end) {
  if (end <= photon_thresholds2[0] || end <= start) return {1, 1};
  static const std::array thresholds{HadronDistribution::t_of(photon_thresholds2[0]),
                                     HadronDistribution::t_of(photon_thresholds2[1])};
  const double first = HadronDistribution::t_of(start);
  const double length = HadronDistribution::t_of(end) - first;
  return {std::clamp((thresholds[0] - first) / length, 0.0, 1.0),
          std::clamp((thresholds[1] - first) / length, 0.0, 1.0)};
}

void add(Densities& xf, int id, double value) { xf.of(id) += static_cast<float>(value); }

/// gamma* gamma* -> Q Qbar as a quark distribution over 3 e^2 alpha / 2 pi (C. T. Hill and G. G. Ross, Nucl. Phys. B148
/// (1979) 373).
double bethe_heitler(double x, double q2, double p2, double mass2) {
  const double w2 = q2 * (1 - x) / x - p2;
  if (w2 <= 4 * mass2) return 0;
  const double r = 4 * mass2 / q2;
  const double recoil = 4 * x * x * p2 / q2;
  const double beta = std::sqrt(1 - 4 * mass2 / w2);
  const double gap = 4 * mass2 / w2 + recoil * beta * beta;  // 1 - v^2
  const double v = clamped_sqrt(1 - gap);
  const double logarithm = std::log(square(1 + v) / gap);
  return x * (beta * (6 * x * (1 - x) - 1) +
              logarithm * (x * x + square(1 - x) + r * x * (1 - 3 * x) - 0.5 * square(r * x)) +
              4 * v / gap * x * x * (mass2 * (2 - r) - p2) / q2);
}

double scale_ratio(const Config& config) {
  const AnomalousScale option = config.photons.anomalous_scale;
  if (option == AnomalousScale::lowered || option == AnomalousScale::cut) return config.photons.anomalous_factor;
  const InteractionConfig& interactions = config.interactions;
  return (interactions.profile <= Profile::sharp ? interactions.lowest_pt : interactions.pt0) /
         config.photons.lowest_kt;
}

}  // namespace

PhotonDistribution::PhotonDistribution(const Config& config)
    : config_(config.photons),
      alpha_em_(config.couplings.alpha_em_zero),
      is_sas_(is_sas_set(config_)),
      lowest_q2_(square(!is_sas_                       ? config_.lowest_kt
                        : sas_variant(config_.set) < 2 ? 0.6
                                                       : 2)),
      scale_ratio2_(square(scale_ratio(config))),
      evolves_(config.pdf.evolution != PdfEvolution::frozen),
      heaviest_quark_(config.pdf.heaviest_quark),
      meson_(meson_of_photon(config)),
      pair_(fitted_set("photon/anomalous")),
      undivided_(undivided_photon(config)),
      one_pair_(one_pair_of_photon(config)),
      is_damped_(config.pdf.evolution == PdfEvolution::damped) {}

PhotonDistribution::Range PhotonDistribution::range_of(double q2, double p2) const {
  using enum VirtualityScheme;
  const double larger_scale = std::max(lowest_q2_, p2);
  const VirtualityScheme scheme = config_.virtuality;
  if (scheme == integrated || scheme == summed)
    return {lowest_q2_ + p2, q2 + p2 * lowest_q2_ / std::max(q2, lowest_q2_)};
  if (scheme == larger || p2 == 0 || q2 <= larger_scale) return {larger_scale, q2};

  // P_eff keeps the momentum sum of the dipole integral, and P_int its mean range of evolution.
  const double sum = lowest_q2_ + p2;
  const double p_eff2 = q2 * sum / (q2 + p2) * std::exp(p2 * (q2 - lowest_q2_) / ((q2 + p2) * sum));
  const double match = scheme >= effective_matched ? p2 / q2 : 0;
  if (scheme == effective || scheme == effective_matched) return {std::lerp(p_eff2, larger_scale, match), q2};
  const double p_int2 = std::sqrt(lowest_q2_ * p_eff2);
  const double length = std::log(q2 / std::lerp(p_int2, p_eff2, match));
  return {std::lerp(p_int2, larger_scale, match), q2, length > 0 ? std::log(q2 / p_eff2) / length : 1};
}

/// The mesons at a virtuality, by the flavours of their valence quarks. The sum stands for the gluon.
Densities PhotonDistribution::meson_weights(double p2) const {
  const double light = alpha_em_ * dipole(vector_meson_mass, p2) *
                       (is_sas_ ? light_mesons : 1 / config_.couplings[0] + 1 / config_.couplings[1]);
  const double strange =
      alpha_em_ * (is_sas_ ? phi_meson * dipole(phi_mass, p2) : dipole(vector_meson_mass, p2) / config_.couplings[2]);
  Densities weights;
  add(weights, pdg::gluon, light + strange);
  add(weights, pdg::down, (1 - up_share) * light);
  add(weights, pdg::up, up_share * light);
  add(weights, pdg::strange, strange);
  return weights;
}

void PhotonDistribution::add_mesons(Densities& valence, Densities& sea, double x, const Range& range, double p2) const {
  const Densities weights = meson_weights(p2);
  const double all = weights[pdg::gluon];
  if (!is_sas_) {
    const Densities pion = meson_.at(x, range.end);
    for (int id = 0; id <= pdg::bottom; ++id) add(sea, id, all * pion[id == pdg::up ? -id : id]);
    for (int quark = pdg::down; quark <= pdg::strange; ++quark)
      add(valence, quark, weights[quark] * std::max(0.0, pion[pdg::up] - pion[-pdg::up]));
    return;
  }
  const double s = range.end > range.start ? meson_length(std::log(range.start), std::log(range.end)) : 0;
  const Densities meson = state_at(meson_, x, s);
  add(sea, pdg::gluon, all * meson[pdg::gluon]);
  for (int quark = pdg::down; quark <= pdg::strange; ++quark) {
    add(sea, quark, all * meson[1]);
    add(valence, quark, weights[quark] * meson[2]);
  }
  const std::array below = below_thresholds(range.start, range.end);
  for (const int i : {0, 1}) add(sea, pdg::charm + i, all * s * meson[-1] * (1 - below[i]));
}

Densities PhotonDistribution::damped_mesons(double x, double q2, double p2) const {
  const auto source = [&](double at_x, double at_q2) {
    ValenceAndSea partons;
    add_mesons(partons.valence, partons.sea, at_x, range_of(at_q2, p2), p2);
    return partons;
  };
  const Densities weights = meson_weights(p2);
  return ReggeContinuation(0, weights, weights[pdg::gluon])(x, q2, source);
}

Densities PhotonDistribution::undivided(double x, double q2, double p2) const {
  if (!undivided_)
    throw Error(
        "an undivided photon needs an LHAPDF set in photons.set (MSTP(55)), or photons.numbering (MSTP(56)) = "
        "internal");
  constexpr double highest_x = 0.99;  // of the fit of Drees-Grassie
  Densities xf = undivided_->at(config_.lhapdf_set.empty() ? std::min(x, highest_x) : x, q2);
  for (float& value : xf.values) value *= static_cast<float>(dipole(vector_meson_mass, p2));
  return xf;
}

/// All pairs with a kT^2 between `start` and `end`, evolved to the latter.
void PhotonDistribution::add_pairs(Densities& xf, double x, double start, double end, double factor) const {
  constexpr double highest_x = 0.99;  // of the fit; a pair hardly falls beyond it
  const double log_end = std::log(end);
  const auto add_flavours = [&](int first, int last, double from) {
    if (end <= from) return;
    const double log_from = std::log(from);
    const double s = pair_length(log_from, log_end);
    const Densities pair = state_at(pair_, std::min(x, highest_x), s);
    const double rate = factor * alpha_em_ / pi * (log_end - log_from);
    double all = 0;
    for (int quark = first; quark <= last; ++quark) {
      add(xf, quark, rate * charge2(quark) * pair[2]);
      all += rate * charge2(quark);
    }
    const double sea = all * s * s * pair[1];
    add(xf, pdg::gluon, all * s * pair[pdg::gluon]);
    for (int quark = pdg::down; quark <= pdg::strange; ++quark) add(xf, quark, sea);
    const std::array below = below_thresholds(from, end);
    for (const int i : {0, 1}) add(xf, pdg::charm + i, sea * (1 - below[i] * below[i] * below[i]));
  };
  add_flavours(pdg::down, pdg::strange, start);
  if (is_f2_set(config_)) return;
  for (const int i : {0, 1})
    add_flavours(pdg::charm + i, pdg::charm + i, std::max(start, config_.threshold_factor * photon_thresholds2[i]));
}

void PhotonDistribution::add_anomalous(Densities& xf, double x, const Range& range, double p2) const {
  if (config_.virtuality != VirtualityScheme::integrated || p2 == 0) {
    add_pairs(xf, x, range.start, range.end, range.anomalous_factor);
    return;
  }
  // The integral of the dipole factor over the pairs, by parts.
  constexpr int steps = 24;
  const double step = std::pow(range.end / lowest_q2_, 1.0 / steps);
  double before = 0;
  for (int i = 0; i < steps && step > 1; ++i) {
    const double kt2 = lowest_q2_ * std::pow(step, i);
    const double damping = dipole(std::sqrt(kt2 * std::sqrt(step)), p2);
    add_pairs(xf, x, kt2, range.end, damping - before);
    before = damping;
  }
}

/// What F2 has beside evolved partons: massive quark pairs, and in the MSbar sets the term C^gamma.
void PhotonDistribution::add_point_like(Densities& xf, double x, double q2, double p2) const {
  const double factor = 3 * alpha_em_ / (2 * pi);
  for (const int i : {0, 1})
    add(xf, pdg::charm + i, factor * charge2(pdg::charm + i) * bethe_heitler(x, q2, p2, photon_thresholds2[i]));
  if (sas_variant(config_.set) % 2 == 0) return;
  const double universal = -(x * x + square(1 - x)) * std::log(x) - 1;
  const double direct = x * (universal * (1 + p2 / (p2 + lowest_q2_)) + 6 * x * (1 - x));
  for (int quark = pdg::down; quark <= pdg::strange; ++quark) add(xf, quark, factor * charge2(quark) * direct);
}

/// Fills the gluon and the quarks.
Densities PhotonDistribution::of_class(PhotonClass kind, double x, double q2, double p2) const {
  if (kind == PhotonClass::resolved && !is_sas_) return undivided(x, q2, p2);
  if (kind == PhotonClass::anomalous && one_pair_) return one_pair_->at(x, q2);
  if (kind == PhotonClass::vmd && is_damped_ && !ReggeContinuation(0, {}, 0).is_perturbative(x, q2))
    return damped_mesons(x, q2, p2);
  Densities xf;
  const AnomalousScale option = kind == PhotonClass::anomalous ? config_.anomalous_scale : AnomalousScale::plain;
  const bool is_lowered = option == AnomalousScale::lowered || option == AnomalousScale::lowered_by_cutoffs;
  const Range range = range_of(is_lowered ? q2 / scale_ratio2_ : q2, p2);
  if (kind != PhotonClass::anomalous) add_mesons(xf, xf, x, range, p2);
  if (kind == PhotonClass::vmd) return xf;
  add_anomalous(xf, x, range, p2);
  if (option == AnomalousScale::cut || option == AnomalousScale::cut_by_cutoffs)
    add_pairs(xf, x, std::max(range.start, q2 / scale_ratio2_), range.end, -range.anomalous_factor);
  if (is_f2_set(config_)) add_point_like(xf, x, q2, p2);
  return xf;
}

Densities PhotonDistribution::at(PhotonClass kind, double x, double q2, double p2) const {
  if (x >= 1) return {};
  Densities xf = of_class(kind, x, evolves_ ? q2 : lowest_q2_, p2);
  for (int quark = pdg::down; quark <= pdg::bottom; ++quark)
    xf.of(-quark) = xf.of(quark) = quark > heaviest_quark_ ? 0 : std::max(0.0F, xf.of(quark));
  xf.of(pdg::gluon) = std::max(0.0F, xf.of(pdg::gluon));
  return xf;
}

double PhotonDistribution::valence_share(int quark, double x, double q2) const {
  // The sea is the same for all light flavours, and the valence of u is four times that of d.
  const Densities xf = at(PhotonClass::vmd, x, q2, 0);
  const double sea = xf[pdg::down] - (xf[pdg::up] - xf[pdg::down]) * (1 - up_share) / (2 * up_share - 1);
  return xf[quark] > 0 ? 1 - sea / xf[quark] : 1;
}

HadronDistribution PhotonDistribution::tabulated(PhotonClass kind) const {
  return photon_grid([&](double x, double q2) { return at(kind, x, q2, 0); });
}

HadronDistribution partons_in_lepton(const LeptonDistribution& lepton, const HadronDistribution& photon) {
  return photon_grid([&](double x, double q2) {
    // The midpoint rule in v, with ln z = v^2 ln x, which resolves the partons near z = 1.
    constexpr int steps = 32;
    const double log_x = std::log(x);
    Densities sum;
    for (int step = 0; step < steps; ++step) {
      const double v = (step + 0.5) / steps;
      const double z = std::exp(v * v * log_x);
      const auto weight = static_cast<float>(-2 * v * log_x / steps * lepton.photon(x / z, q2));
      const Densities xf = photon.at(z, q2);
      for (int i = 0; i < Densities::hadron_slots; ++i) sum.values[i] += weight * xf.values[i];
    }
    return sum;
  });
}

}  // namespace dodona
