#include "dodona/underlying/multiple_interactions.hpp"

#include <fmt/format.h>

#include "dodona/core/error.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/underlying/valence.hpp"

namespace dodona {
namespace {

constexpr double fewest_interactions = 1.05;
/// Where anomalous photons have no range of kT left, they keep their jets and lose their soft cross section.
constexpr double most_photon_interactions = 30;

/// Further interactions may have a K factor of their own.
Config with_own_k_factor(Config config) {
  if (config.scales.k_factor < KFactor::interactions) return config;
  config.scales.k_factor = KFactor::common;
  config.scales.common_k = config.scales.annihilation_k;
  return config;
}

/// Each collision has at least one interaction, so pT0 is lowered until the jet cross section is large enough. Not so
/// for a photon, whose pT0 also divides its classes.
JetSpectrum spectrum_of(const Config& config, const Model& model, const QcdJets& jets, const Beams& beams,
                        double non_diffractive) {
  const InteractionConfig& own = config.interactions;
  const bool is_at_pt = own.model == InteractionModel::interleaved ||
                        (own.model == InteractionModel::intermediate && own.profile >= Profile::gaussian);
  if (!beams.are_hadrons()) return {config, model, jets, beams, own.screening_pt(beams.energy()), is_at_pt};
  for (double pt0 = own.screening_pt(beams.energy()); pt0 > 0.05 && non_diffractive > 0; pt0 *= 0.9) {
    const JetSpectrum spectrum(config, model, jets, beams, pt0, is_at_pt);
    if (config.interactions.profile <= Profile::sharp ||
        spectrum.cross_section() >= fewest_interactions * non_diffractive)
      return spectrum;
  }
  throw Error("the model of multiple interactions has no solution at this energy; raise it, or switch them off");
}

void set_invariants(Kinematics& k, const Couplings& couplings) {
  k.outer_s = k.s;
  k.t = -0.5 * k.s * (1 - k.cos_theta);
  k.u = -k.s - k.t;
  k.alpha_em = couplings.alpha_em(k.hardness2);
}

}  // namespace

JetProcesses::JetProcesses(const Config& config, const Model& model)
    : sum(with_own_k_factor(config), model), couplings(model.couplings) {
  for (const int code : QcdJets::codes) subprocesses.emplace_back(sum.subprocess(code)).code = code;
}

void JetProcesses::complete(Scattering& scattering, Rng& rng) const {
  set_invariants(scattering.kinematics, couplings);
  scattering.subprocess = &subprocesses[random_index(sum.by_subprocess(scattering.kinematics), rng)];
  choose_flavours(scattering, rng);
}

MultipleInteractions::MultipleInteractions(const Config& config, const Model& model, const JetProcesses& jets,
                                           const Beams& beams, double non_diffractive)
    : config_(&config.interactions),
      jets_(&jets),
      gauge_(spectrum_of(config, model, jets.sum, beams, non_diffractive)),
      spectrum_(has_own_gauge() ? JetSpectrum(config, model, jets.sum, beams, gauge_.pt0(), false) : gauge_),
      non_diffractive_(beams.are_hadrons()
                           ? non_diffractive
                           : std::max({non_diffractive, gauge_.cross_section() / most_photon_interactions, 1e-30})),
      overlap_(config.interactions) {
  const double mean = std::max(fewest_interactions, gauge_.cross_section() / non_diffractive_);
  if (has_impact_parameter()) enhancement_per_overlap_ = overlap_.strength(mean) / mean;
}

MultipleInteractions::MultipleInteractions(const MultipleInteractions& lower, const MultipleInteractions& upper,
                                           double share, const Beams& beams)
    : config_(upper.config_),
      jets_(upper.jets_),
      gauge_(lower.gauge_, upper.gauge_, share, beams),
      spectrum_(has_own_gauge() ? JetSpectrum(lower.spectrum_, upper.spectrum_, share, beams) : gauge_),
      non_diffractive_(std::lerp(lower.non_diffractive_, upper.non_diffractive_, share)),
      overlap_(upper.overlap_),
      enhancement_per_overlap_(std::lerp(lower.enhancement_per_overlap_, upper.enhancement_per_overlap_, share)) {}

std::optional<std::string> MultipleInteractions::note() const {
  const double wanted = config_->screening_pt(spectrum_.beams().energy());
  if (spectrum_.pt0() > 0.99 * wanted) return std::nullopt;
  return fmt::format(
      "pT0 of multiple interactions is lowered from {:.3g} to {:.3g} GeV, so that the jet cross section exceeds the "
      "non-diffractive one",
      wanted, spectrum_.pt0());
}

bool MultipleInteractions::step(double& depth, double end, double enhancement, Rng& rng) const {
  depth += rng.exponential() * non_diffractive_ / enhancement;
  return depth < end && config_->profile != Profile::two_strings;
}

bool MultipleInteractions::next_above(double& depth, double end, double enhancement, const BeamsLeft& left,
                                      Kinematics& k, Rng& rng) const {
  while (step(depth, end, enhancement, rng)) {
    if (spectrum_.try_at(depth, left, k, rng)) return true;
  }
  return false;
}

/// The first trial is forced. False if all trials are vetoed.
bool MultipleInteractions::try_hardest(const JetSpectrum& spectrum, double enhancement, Kinematics& k, Rng& rng) const {
  const double end = spectrum.full_depth();
  double depth =
      -std::log1p(rng.uniform() * std::expm1(-enhancement * end / non_diffractive_)) * non_diffractive_ / enhancement;
  while (!spectrum.try_at(depth, {}, k, rng)) {
    if (!step(depth, end, enhancement, rng)) return false;
  }
  return true;
}

/// The impact parameter is that of a real photon. A virtual one may have no room for any interaction.
double MultipleInteractions::sample_hardest_of_photon(Scattering& scattering, Rng& rng) const {
  const double mean = std::max(fewest_interactions, gauge_.cross_section() / non_diffractive_);
  double enhancement = 1;
  while (has_impact_parameter()) {
    enhancement = enhancement_per_overlap_ * overlap_.sample(rng);
    if (rng.accept(-std::expm1(-enhancement * mean) / (enhancement * mean))) break;
  }
  constexpr int most_tries = 200;
  Kinematics& k = scattering.kinematics;
  for (int tries = 0; tries < most_tries && spectrum_.full_depth() > 0; ++tries) {
    if (!try_hardest(spectrum_, enhancement, k, rng) || is_too_light(k)) continue;
    choose_hardest(scattering, rng);
    break;
  }
  return enhancement;
}

double MultipleInteractions::sample_hardest(Scattering& scattering, Rng& rng) const {
  if (!spectrum_.beams().are_hadrons() && config_->profile > Profile::sharp)
    return sample_hardest_of_photon(scattering, rng);
  Kinematics& k = scattering.kinematics;
  if (!has_impact_parameter()) {
    for (;;) {
      double depth = 0;
      const bool is_found = next_above(depth, spectrum_.full_depth(), 1, {}, k, rng);
      if (!is_found && config_->profile <= Profile::sharp) return 1;
      if (!is_found || is_too_light(k)) continue;
      choose_hardest(scattering, rng);
      return 1;
    }
  }
  // b is first weighted by the chance of any trial at all. A collision whose trials are all vetoed did not happen,
  // which leaves b distributed as (1 - exp(-k O(b))) d^2b.
  for (;;) {
    const double enhancement = enhancement_per_overlap_ * overlap_.sample(rng);
    const double trials = enhancement * gauge_.full_depth() / non_diffractive_;
    if (!rng.accept(-std::expm1(-trials) / trials) || !try_hardest(gauge_, enhancement, k, rng)) continue;
    while (has_own_gauge() && !try_hardest(spectrum_, enhancement, k, rng)) {
    }
    if (is_too_light(k)) continue;
    choose_hardest(scattering, rng);
    return enhancement;
  }
}

void MultipleInteractions::choose_hardest(Scattering& scattering, Rng& rng) const {
  const Kinematics& k = scattering.kinematics;
  // At low pT valence quarks are taken to dominate (manual 11.6, PARP(87)).
  const double softness = 1 - square(k.pt2 / (k.pt2 + square(config_->valence_scale * spectrum_.pt0())));
  if (config_->profile == Profile::sharp || !rng.accept(config_->valence_share * softness)) {
    jets_->complete(scattering, rng);
    return;
  }
  set_invariants(scattering.kinematics, jets_->couplings);
  const auto valence_quark = [&](const Beam& beam) {
    return beam.hadron  ? random_valence_split(beam.id, rng).quark
           : rng.coin() ? beam.state.flavour
                        : -beam.state.flavour;
  };
  const int a = valence_quark(spectrum_.beams()[0]);
  const int b = valence_quark(spectrum_.beams()[1]);
  scattering.subprocess = &jets_->subprocesses.front();
  scattering.mirrored = a < b;
  scattering.incoming = {std::max(a, b), std::min(a, b)};
  // The angle is that of the scattering that is replaced, so it says nothing about the colour flow.
  scattering.term = scattering.subprocess->terms(k, scattering.incoming)[0];
}

double MultipleInteractions::first_depth(const Scattering& scattering) const {
  if (!is_limited_by(*scattering.subprocess)) return 0;
  return spectrum_.depth_at(scattering.subprocess->is_qcd_jets() ? scattering.kinematics.pt2
                                                                 : scattering.kinematics.hardness2);
}

double MultipleInteractions::sample_enhancement(const Scattering& scattering, Rng& rng) const {
  const double enhancement = has_impact_parameter() ? enhancement_per_overlap_ * overlap_.sample(rng) : 1;
  if (config_->profile <= Profile::sharp || !is_limited_by(*scattering.subprocess)) return enhancement;
  double depth = 0;
  Kinematics k;
  return next_above(depth, std::min(first_depth(scattering), spectrum_.full_depth()), enhancement, {}, k, rng)
             ? 0
             : enhancement;
}

}  // namespace dodona
