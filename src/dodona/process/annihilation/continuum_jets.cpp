#include "dodona/process/annihilation/continuum_jets.hpp"

#include <numeric>
#include "dodona/core/present.hpp"

#include "dodona/core/error.hpp"
#include "dodona/core/samplers.hpp"

namespace dodona {
namespace {

using Qcd = ContinuumQcd;

/// The change of a second-order coefficient with the logarithm of the scale, for five flavours (manual 6.1.6).
constexpr double running = (33 - 2 * 5) / 12.0;

void check_options(const Config& config) {
  const AnnihilationConfig& options = config.annihilation;
  const auto refuse_if = [&](bool is_wrong, const char* setting, const char* cause) {
    if (is_wrong) throw Error(config.origin_of(std::string("ee_continuum.") + setting) + ": " + cause);
  };
  refuse_if(options.gluon_model != GluonModel::qcd && options.qcd == Qcd::shower, "gluon_model",
            "is for matrix elements; a shower takes final_shower.gluon_model");
  refuse_if(options.gluon_model == GluonModel::scalar && !is_first_order(options), "gluon_model",
            "a scalar gluon has no second order");
  refuse_if(options.gluon_model == GluonModel::abelian && options.optimized_scale, "optimized_scale",
            "is not defined for an Abelian gluon");
  refuse_if(options.qcd < Qcd::none && options.radiative, "qcd",
            "a fixed number of partons needs ee_continuum.radiative = off");
}

}  // namespace

AlphaS annihilation_coupling(const Config& config, const ParticleTable& particles) {
  const AnnihilationConfig& options = config.annihilation;
  // Beside a hard process, the flavours of Lambda are those of its coupling.
  const bool follows_pdf = config.source == Source::collisions && config.couplings.lambda_source != LambdaSource::own;
  const int flavours = follows_pdf ? 4 : config.couplings.lambda_flavours;
  if (options.coupling == ContinuumCoupling::by_order && !is_first_order(options))
    return {AlphaSOrder::second, options.second_order_lambda, flavours, 0, particles};
  const AlphaSOrder order = options.coupling == ContinuumCoupling::fixed ? AlphaSOrder::fixed : AlphaSOrder::first;
  return {order, options.lambda, flavours, config.couplings.fixed_alpha_s, particles};
}

ContinuumJets::ContinuumJets(const Config& config, const ParticleTable& particles, double s)
    : config_(config.annihilation),
      particles_(particles),
      alpha_s_(annihilation_coupling(config, particles)),
      full_s_(s) {
  check_options(config);
  if (config_.qcd == Qcd::none || config_.qcd == Qcd::shower) return;
  if (!is_first_order(config_)) {
    const bool is_qcd = config_.gluon_model == GluonModel::qcd;
    if (is_qcd && config_.three_jet_scheme == ThreeJetScheme::ert) y_range_ = {0.01, 0.05};
    if (is_qcd && config_.qcd != Qcd::tree_level) correction_.emplace(config_.three_jet_scheme);
    four_jets_.emplace(std::clamp(jet_resolution(config_, s), y_range_.min, y_range_.max), config_.gluon_model);
  }
  full_rates_ = allowed_rates(s);
  if (full_rates_.sum() > 1) {
    throw Error(
        config.origin_of("ee_continuum.qcd") +
        ": no y cut up to 0.05 leaves room for two jets; lower alpha_s, or take ee_continuum.three_jet_scheme = gks");
  }
  if (generated_share(s) <= 0)
    throw Error(config.origin_of("ee_continuum.qcd") + ": the cuts leave no room for these partons");
}

double ContinuumJets::total_factor(double s) const {
  if (config_.qcd == Qcd::none || config_.gluon_model == GluonModel::scalar) return 1;
  const ColourFactors colours(config_.gluon_model);
  // The coefficient of (alpha_s / pi)^2, which is 1.986 - 0.115 n_f in QCD.
  double second = colours.quark *
                  (0.52771 * colours.gluon - 0.09375 * colours.quark - 0.17295 * colours.pair * alpha_s_.flavours(s));
  double factor = config_.optimized_scale ? config_.total_scale_factor : 1;
  if (is_first_order(config_)) return 1 + 0.75 * colours.quark * alpha_s_(factor * s) / pi;
  if (config_.optimized_scale) {
    factor = std::max(factor, std::exp(-pi / (running * alpha_s_(s)) * 0.5));
    second += running * std::log(factor);
  }
  const double coupling = alpha_s_(factor * s) / pi;
  return 1 + 0.75 * colours.quark * coupling + second * square(coupling);
}

ContinuumJets::Rates ContinuumJets::rates(double s, double y, double scale_factor) const {
  Rates result{y, alpha_s_(scale_factor * s) / pi, running * std::log(scale_factor)};
  const double unit = result.coupling / total_factor(s);
  result.three = unit * three_jet_rate(y, config_.gluon_model);
  if (correction_) result.three *= 1 + result.coupling * (correction_->mean(y) + result.scale_shift);
  if (!four_jets_) return result;
  // The loops of an Abelian gluon would make the rate negative (manual 6.1.9).
  if (!correction_ && config_.qcd != Qcd::tree_level) result.three = 0;
  for (const int kind : {0, 1})
    result.four[kind] = unit * result.coupling * four_jets_->rate(static_cast<FourJets::Kind>(kind), y);
  return result;
}

/// The scale is raised until the three-jet rate is positive. The cut is raised until the two-jet rate is, and the
/// scale again where the cut can go no higher.
ContinuumJets::Rates ContinuumJets::allowed_rates(double s) const {
  double factor = config_.optimized_scale ? std::max(config_.jet_scale_factor, 4 * alpha_s_.lambda2(5) / s) : 1;
  double y = std::clamp(jet_resolution(config_, s), y_range_.min, y_range_.max);
  if (config_.qcd == Qcd::three_partons) return {y, 0, 0, std::min(1.0, rates(s, y, factor).three)};
  if (config_.qcd == Qcd::first_order && config_.gluon_model != GluonModel::scalar) {
    // The leading logarithm of the three-jet rate, (alpha_s / pi) C_F ln^2(2 y), must not exceed 1.
    y = std::max(y, 0.5 * std::exp(-std::sqrt(pi / (ColourFactors(config_.gluon_model).quark * alpha_s_(factor * s)))));
  }
  for (;;) {
    const Rates result = rates(s, y, factor);
    const bool is_too_high = result.sum() > 1;
    if (factor < 1 && (result.three < 0 || (is_too_high && y >= y_range_.max))) {
      factor = std::min(1.0, 1.2 * factor);
    } else if ((is_too_high || result.three < 0) && y < y_range_.max) {
      y = std::min(1.02 * y, y_range_.max);
    } else {
      return result;
    }
  }
}

std::array<double, 4> ContinuumJets::generated(const Rates& rates) const {
  const auto [gluons, quarks] = rates.four;
  switch (config_.qcd) {
    case Qcd::three_partons: return {0, rates.three, 0, 0};
    case Qcd::four_partons: return {0, 0, gluons, quarks};
    case Qcd::two_gluons: return {0, 0, gluons, 0};
    case Qcd::four_quarks: return {0, 0, 0, quarks};
    default: return {std::max(0.0, 1 - rates.sum()), rates.three, gluons, quarks};
  }
}

double ContinuumJets::generated_share(double s) const {
  const std::array weights = generated(s == full_s_ ? full_rates_ : allowed_rates(s));
  return std::accumulate(weights.begin(), weights.end(), 0.0);
}

bool ContinuumJets::make_three(AnnihilationPartons& partons, const Rates& rates, double s, double axial_share,
                               Rng& rng) const {
  const auto weight = [&](double correction) { return 1 + rates.coupling * (correction + rates.scale_shift); };
  ThreeJetPoint point{};
  do point = sample_three_jets(rates.y, config_.gluon_model, axial_share, rng);
  while (correction_ && !rng.accept(weight((*correction_)(point, rates.y)) / weight(correction_->highest(rates.y))));
  const bool has_mass_terms = is_first_order(config_) && includes(config_, MassEffect::gluon_emission) &&
                              config_.gluon_model != GluonModel::scalar;
  if (has_mass_terms && !rng.accept(massive_gluon_weight(point, square(partons[0].mass) / s))) return false;
  partons = {partons[0], {.id = pdg::gluon}, partons[1]};
  return set_three_jet_momenta(partons, std::sqrt(s), point.energy_fractions());
}

bool ContinuumJets::make_four(AnnihilationPartons& partons, FourJets::Kind kind, double y, double s, Rng& rng) const {
  const bool has_gluons = kind == FourJets::Kind::gluons;
  const int id = has_gluons ? pdg::gluon : 1 + rng.below(pdg::bottom);
  partons = {partons[0],
             {.id = particles_.conjugate(id), .mass = particles_.mass(id)},
             {.id = id, .mass = particles_.mass(id)},
             partons[1]};
  if (!set_four_jet_momenta(partons, std::sqrt(s), present(four_jets_).sample(kind, y, rng))) return false;
  const auto has_margin = [&](const Particle& a, const Particle& b) {
    return (a.p + b.p).mass() > a.mass + b.mass + config_.singlet_margin;
  };
  return has_gluons || (has_margin(partons[0], partons[1]) && has_margin(partons[2], partons[3]));
}

/// An event that does not fit the masses of its quarks counts as two jets, or is made again if it must not.
AnnihilationPartons ContinuumJets::sample(int quark, double s, double axial_share, Rng& rng) const {
  const AnnihilationPartons pair{{.id = quark, .mass = particles_.mass(quark)},
                                 {.id = -quark, .mass = particles_.mass(quark)}};
  AnnihilationPartons partons = pair;
  if (config_.qcd != Qcd::none && config_.qcd != Qcd::shower) {
    const Rates rates = s == full_s_ ? full_rates_ : allowed_rates(s);
    constexpr int most_tries = 10'000;
    for (int tries = config_.qcd < Qcd::none ? most_tries : 1; tries > 0; --tries, partons = pair) {
      const std::size_t type = random_index(generated(rates), rng);
      if (type == 1 && make_three(partons, rates, s, axial_share, rng)) return partons;
      if (type > 1 && make_four(partons, static_cast<FourJets::Kind>(type - 2), rates.y, s, rng)) return partons;
    }
  }
  set_two_jet_momenta(partons, std::sqrt(s));
  return partons;
}

}  // namespace dodona
