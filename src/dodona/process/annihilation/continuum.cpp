#include "dodona/process/annihilation/continuum.hpp"

#include <numeric>

#include "dodona/core/error.hpp"
#include "dodona/core/lorentz.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/core/units.hpp"
#include "dodona/model/amplitude/bosons.hpp"

namespace dodona {
namespace {

/// Above twice the quark mass, in GeV, so that the pair can make hadrons.
constexpr double threshold_margin = 1;

/// To lowest order, but for the QCD factor of the quarks.
double calculated_z_width(const AnnihilationConfig& config, const Model& model, double alpha_em, double qcd_factor) {
  double sum = 0;
  for (const int fermion : {1, 2, 3, 4, 5, 6, 11, 12, 13, 14, 15, 16}) {
    const double ratio = 4 * square(model.particles.mass(fermion) / config.z_mass);
    if (ratio >= 1) continue;
    const double beta2 = includes(config, MassEffect::threshold) ? 1 - ratio : 1;
    sum += (pdg::is_quark(fermion) ? 3 * qcd_factor : 1) * std::sqrt(beta2) *
           (0.5 * (3 - beta2) * square(model.couplings.vector(fermion)) + beta2);
  }
  const double sin2 = model.couplings.sin2_theta_w();
  return alpha_em * config.z_mass / (48 * sin2 * (1 - sin2)) * sum;
}

}  // namespace

Continuum::Continuum(const Config& config, const Model& model, double energy)
    : config_(config.annihilation),
      polarizations_(config.beams.polarizations),
      model_(model),
      alpha_em_(config.couplings.alpha_em_zero),
      s_(energy * energy),
      jets_(config, model.particles, s_),
      qcd_factor_(jets_.total_factor(s_)) {
  check_polarization(config);
  if (config_.exchange == ContinuumExchange::calculated_width) {
    config_.z_width = calculated_z_width(config_, model, alpha_em_, jets_.total_factor(square(config_.z_mass)));
  }
  cross_section_ = without_photon(s_) * jets_.generated_share(s_);
  if (!(cross_section_ > 0))
    throw Error(config.origin_of("beams.cm_energy") + ": no quark can be made at this energy and polarization");
  if (config_.radiative) tabulate_photons();
}

Continuum::Strengths Continuum::strengths(int quark, double s, double screening) const {
  const double mass = model_.particles.mass(quark);
  if (s <= square(2 * mass + threshold_margin)) return {};
  const Couplings& couplings = model_.couplings;
  const double sin2 = couplings.sin2_theta_w();
  const Complex chi = config_.exchange == ContinuumExchange::photon
                          ? 0
                          : s / (16 * sin2 * (1 - sin2)) * propagator(s, config_.z_mass, config_.z_width);
  const double beta = includes(config_, MassEffect::threshold) ? std::sqrt(1 - 4 * mass * mass / s) : 1;
  Strengths result;
  std::array<std::array<Complex, 2>, 2> currents{};
  for (const int helicity : {-1, 1}) {  // of the electron; the positron has the opposite one
    const double share = 0.5 * (1 + helicity * polarizations_[1]) * (1 - helicity * polarizations_[0]);
    const Complex z = chi * (couplings.vector(pdg::electron) - helicity * Couplings::axial(pdg::electron));
    const Complex vector = z * couplings.vector(quark) - screening * Couplings::charge(quark);
    const Complex axial = z * Couplings::axial(quark);
    currents[helicity > 0 ? 1 : 0] = {vector, axial};
    (helicity > 0 ? result.angular.forward : result.angular.backward) += share * std::norm(vector - axial);
    (helicity > 0 ? result.angular.backward : result.angular.forward) += share * std::norm(vector + axial);
    result.axial += share * beta * beta * beta * std::norm(axial);
    result.total += share * beta * (0.5 * (3 - beta * beta) * std::norm(vector) + beta * beta * std::norm(axial));
  }
  const auto [left, right] = currents;
  result.angular.transverse = 2.0 * (right[0] * std::conj(left[0]) + right[1] * std::conj(left[1]));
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

/// The Born cross section, with the QCD factor of the full energy.
double Continuum::without_photon(double s, double screening) const {
  const std::array<double, 6> weights = flavour_weights(s, screening);
  return 4 * pi * square(alpha_em_) / s * mb_gev2 * pb_per_mb * qcd_factor_ *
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

AnnihilationPartons Continuum::sample_partons(const Vec4& system, Rng& rng) const {
  return sample_partons(static_cast<int>(random_index(flavour_weights(system.mass2()), rng)), system, rng);
}

AnnihilationPartons Continuum::sample_partons(int quark, const Vec4& system, Rng& rng) const {
  const double s = system.mass2();
  const Strengths strength = strengths(quark, s);
  if (strength.total == 0) return {};
  AnnihilationPartons partons = jets_.sample(quark, s, strength.axial / strength.total, rng);
  if (!config_.oriented) return partons;

  const Orientation orientation(config_, polarizations_, system);
  const bool is_massive = config_.exchange == ContinuumExchange::photon && includes(config_, MassEffect::orientation) &&
                          is_first_order(config_);
  if (is_massive || config_.gluon_model == GluonModel::scalar) {
    orientation.turn(partons, quark_currents(partons, config_.gluon_model), rng);
  } else {
    orientation.turn(partons, strength.angular, rng);
  }
  return partons;
}

}  // namespace dodona
