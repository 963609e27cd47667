#include "dodona/process/continuum.hpp"

#include <complex>
#include <numeric>

#include "dodona/core/error.hpp"
#include "dodona/core/lorentz.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/core/units.hpp"

namespace dodona {
namespace {

/// Above twice the quark mass, in GeV, so that the pair can make hadrons.
constexpr double threshold_margin = 1;

/// The integral of (x1^2 + x2^2) / ((1 - x1) (1 - x2)) over all 1 - x > y.
double three_jet_integral(double y) {
  if (y >= 1.0 / 3) return 0;
  const double ratio = y / (1 - y);
  double dilogarithm = 0;
  double power = ratio;
  for (int n = 1; power > 1e-12; ++n, power *= ratio) dilogarithm += power / (n * n);
  return (3 - 6 * y) * std::log(y / (1 - 2 * y)) + 2 * square(std::log(ratio)) + 2.5 - 6 * y - 4.5 * y * y +
         4 * dilogarithm - pi * pi / 3;
}

}  // namespace

Continuum::Continuum(const Config& config, const Model& model, double energy)
    : config_(config.annihilation),
      model_(model),
      alpha_s_(AlphaSOrder::first, config_.lambda, 5, 0, model.particles),
      alpha_em_(config.couplings.alpha_em_zero),
      s_(energy * energy),
      cross_section_(without_photon(s_)) {
  if (!(cross_section_ > 0))
    throw Error(config.origin_of("beams.cm_energy") + ": no quark can be made at this energy and polarization");
  if (config_.qcd != ContinuumQcd::three_partons) {
    if (config_.radiative) tabulate_photons();
    return;
  }
  const double cut = jet_resolution(config_, s_);
  if (config_.radiative || cut > 0.3)
    throw Error(config.origin_of("ee_continuum.qcd") + ": three_partons needs radiative = off, and room for the cuts");
  cross_section_ *= alpha_s_(s_) / (2 * pi) * c_f * three_jet_integral(cut) / qcd_factor(s_);
}

Continuum::Strengths Continuum::strengths(int quark, double s, double screening) const {
  const double mass = model_.particles.mass(quark);
  if (s <= square(2 * mass + threshold_margin)) return {};
  const Couplings& couplings = model_.couplings;
  const double sin2 = couplings.sin2_theta_w();
  const std::complex<double> chi =
      s / (16 * sin2 * (1 - sin2)) / std::complex(s - square(config_.z_mass), config_.z_mass * config_.z_width);
  const double beta = std::sqrt(1 - 4 * mass * mass / s);
  Strengths result;
  for (const int helicity : {-1, 1}) {  // of the electron; the positron has the opposite one
    const double share =
        0.5 * (1 + helicity * config_.electron_polarization) * (1 - helicity * config_.positron_polarization);
    const std::complex<double> z = chi * (couplings.vector(pdg::electron) - helicity * Couplings::axial(pdg::electron));
    const std::complex<double> vector = z * couplings.vector(quark) - screening * Couplings::charge(quark);
    const std::complex<double> axial = z * static_cast<double>(helicity) * Couplings::axial(quark);
    result.forward += share * std::norm(vector - axial);
    result.backward += share * std::norm(vector + axial);
    result.total += share * beta * (0.5 * (3 - beta * beta) * std::norm(vector) + beta * beta * std::norm(axial));
  }
  return result;
}

std::array<double, 6> Continuum::flavour_weights(double s, double screening) const {
  std::array<double, 6> weights{};
  for (int quark = pdg::down; quark <= pdg::bottom; ++quark) {
    const int only = config_.continuum_flavour;
    if (only == 0 ? quark <= config_.heaviest_quark : quark == only)
      weights[quark] = strengths(quark, s, screening).total;
  }
  return weights;
}

double Continuum::qcd_factor(double s) const {
  if (config_.qcd == ContinuumQcd::none) return 1;
  return 1 + (config_.qcd == ContinuumQcd::shower ? model_.couplings.alpha_s(s) : alpha_s_(s)) / pi;
}

/// The Born cross section, with the QCD factor of the full energy.
double Continuum::without_photon(double s, double screening) const {
  const std::array<double, 6> weights = flavour_weights(s, screening);
  return 4 * pi * square(alpha_em_) / s * mb_gev2 * pb_per_mb * qcd_factor(s_) *
         std::accumulate(weights.begin(), weights.end(), 0.0);
}

void Continuum::tabulate_photons() {
  const double collinear = std::log(s_ / square(model_.particles.mass(pdg::electron)));
  const auto spectrum = [&](double x) { return alpha_em_ / pi * (collinear - 1) * (1 + square(1 - x)) / x; };
  const auto [lowest, highest] = config_.photon_x;
  // Vertex correction, vacuum polarization and soft photons; those see the slope of the cross section too.
  const double born = cross_section_;
  cross_section_ =
      without_photon(s_, model_.couplings.alpha_em(s_) / alpha_em_) +
      born * 2 * alpha_em_ / pi * ((collinear - 1) * (std::log(lowest) - lowest) + 0.75 * collinear + pi * pi / 6 - 1);
  constexpr int soft_bins = 100;
  for (int bin = 0; bin < soft_bins; ++bin) {
    const double x = lowest * (bin + 0.5) / soft_bins;
    cross_section_ += spectrum(x) * (without_photon(s_ * (1 - x)) - born) * lowest / soft_bins;
  }
  if (cross_section_ < 0) throw Error("the rate without a photon is negative; raise ee_continuum.photon_x_min");

  std::vector<Weighted<Window>> bins{{{0, 0}, cross_section_}};
  const double end = std::min(highest, 1 - square(threshold_margin) / s_);
  for (double x = lowest; x < end;) {
    const Window bin{x, std::min(end, x + 0.002 * x * (1 - x))};
    const double middle = 0.5 * (bin.min + bin.max);
    const double weight = without_photon(s_ * (1 - bin.max)) > 0
                              ? spectrum(middle) * without_photon(s_ * (1 - middle)) * (bin.max - bin.min)
                              : 0;
    bins.push_back({bin, weight});
    cross_section_ += weight;
    x = bin.max;
  }
  photon_x_ = AliasTable(bins);
}

/// The angle follows (1 + (1 - x)^2) / D - x^2 / 2 - (1 - x) (1 - beta^2) (1 + c^2) / D^2, with D = 1 - beta^2 c^2.
std::optional<Vec4> Continuum::sample_photon(Rng& rng) const {
  if (photon_x_.empty()) return std::nullopt;
  const Window bin = photon_x_(rng);
  if (bin.max == 0) return std::nullopt;
  const double x = rng.uniform(bin.min, bin.max);
  const double epsilon = 4 * square(model_.particles.mass(pdg::electron)) / s_;
  const double beta = std::sqrt(1 - epsilon);
  for (;;) {
    const double rapidity = rng.uniform(-1, 1) * std::log((1 + beta) / std::sqrt(epsilon));
    const double denominator = 1 / square(std::cosh(rapidity));
    const double c = std::tanh(rapidity) / beta;
    if (!rng.accept(1 -
                    (0.5 * x * x * denominator + (1 - x) * epsilon * (1 + c * c) / denominator) / (1 + square(1 - x))))
      continue;
    return on_shell(
        0.5 * x * std::sqrt(s_) * (clamped_sqrt(denominator - epsilon) / beta * random_azimuth(rng) + Vec4{0, 0, c, 0}),
        0);
  }
}

/// The energy fractions of quark, gluon and antiquark, if the event has three jets.
std::optional<std::array<double, 3>> Continuum::sample_gluon(double s, double quark_mass, Rng& rng) const {
  const bool is_forced = config_.qcd == ContinuumQcd::three_partons;
  if (!is_forced && config_.qcd != ContinuumQcd::first_order) return std::nullopt;
  const double strength = alpha_s_(s) / (2 * pi) * c_f / (1 + alpha_s_(s) / pi);
  double cut = jet_resolution(config_, s);
  // The leading logarithm of the three-jet rate, (alpha_s / pi) C_F ln^2(2 y), must not exceed 1.
  if (!is_forced) cut = std::max(cut, 0.5 * std::exp(-std::sqrt(pi / (c_f * alpha_s_(s)))));
  if (!is_forced && !rng.accept(strength * three_jet_integral(cut))) return std::nullopt;

  const double mu = square(quark_mass) / s;
  for (int tries = 0; tries < 1'000'000; ++tries) {
    const double y1 = random_logarithmic(cut, 1 - 2 * cut, rng);
    const double y2 = random_logarithmic(cut, 1 - 2 * cut, rng);
    const double massless = square(1 - y1) + square(1 - y2);
    if (1 - y1 - y2 < cut || !rng.accept(0.5 * massless)) continue;
    const double reduction =
        4 * mu * (y1 + y2) + 2 * mu * (y1 / y2 + y2 / y1) + 4 * mu * mu * square(y1 + y2) / (y1 * y2);
    if (y1 * y2 * (1 - y1 - y2) > mu * square(y1 + y2) && !rng.accept(reduction / massless))
      return std::array{1 - y1, y1 + y2, 1 - y2};
    if (!is_forced) break;
  }
  return std::nullopt;
}

AnnihilationPartons Continuum::sample_partons(const Vec4& system, Rng& rng) const {
  const double s = system.mass2();
  const auto quark = static_cast<int>(random_index(flavour_weights(s), rng));
  const double mass = model_.particles.mass(quark);
  AnnihilationPartons partons{{.id = quark, .mass = mass}};
  const auto fractions = sample_gluon(s, mass, rng);
  if (fractions) partons.push_back({.id = pdg::gluon});
  partons.push_back({.id = -quark, .mass = mass});
  if (fractions) set_three_jet_momenta(partons, system.mass(), *fractions);
  if (!fractions) set_two_jet_momenta(partons, system.mass());

  // For massless quarks this form is exact with a gluon, and with a photon from the beams.
  const Strengths strength = strengths(quark, s);
  const Vec4 electron = boost_to_rest({0, 0, 1, 1}, system, system.mass());
  const Vec4 positron = boost_to_rest({0, 0, -1, 1}, system, system.mass());
  const double highest = 4 * (strength.forward + strength.backward) *
                         square(std::max(partons[0].p.e, partons.back().p.e)) *
                         (square(electron.e) + square(positron.e));
  while (config_.oriented) {
    turn_at_random(partons, rng);
    const Vec4 q = on_shell(partons[0].p, 0);
    const Vec4 qbar = on_shell(partons.back().p, 0);
    const double weight = strength.forward * (square(dot(q, positron)) + square(dot(qbar, electron))) +
                          strength.backward * (square(dot(q, electron)) + square(dot(qbar, positron)));
    if (rng.accept(weight / highest)) break;
  }
  return partons;
}

}  // namespace dodona
