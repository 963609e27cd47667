#include "dodona/shower/pt_evolution.hpp"

#include <algorithm>

#include "dodona/core/error.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/core/units.hpp"

namespace dodona {
namespace {

using Origin = BeamContent::Kind;
using pdg::g;

/// Companions and the loss of gluons raise the quarks above what the tables of the whole hadron know.
constexpr float content_margin = 1.3F;
constexpr float largest_valence_ratio = 100;

}  // namespace

PtEvolution::PtEvolution(const Config& config, const AlphaS& alpha_s, const ValenceContent& valence,
                         const ParticleTable& particles, double s)
    : config_(config.initial_shower),
      alpha_em_(config_.branchings == Branchings::qcd_and_qed ? config.couplings.alpha_em_zero : 0),
      landau_pt2_(1.21 * alpha_s.lambda2(3)) {
  if (config_.cutoff == SpacelikeCutoff::softened && config_.alpha_s_at_lambda == 0)
    throw Error(config.origin_of("initial_shower.cutoff") + ": needs a value for initial_shower.alpha_s_at_lambda");
  if (config_.coupling == SpacelikeCoupling::fixed)
    throw Error(config.origin_of("initial_shower.coupling") + ": the interleaved model has no fixed coupling");
  constexpr std::array cmw_factors{1.661, 1.618, 1.569};
  for (int i = 0; i < 3; ++i)
    lambda2_[i] = alpha_s.lambda2(3 + i) / config_.alpha_s_scale_factor *
                  (config_.coupling == SpacelikeCoupling::pt_cmw ? square(cmw_factors[i]) : 1);
  const HadronDistribution& pdf = *valence.pdf;
  for (int quark = pdg::down; quark <= pdg::bottom; ++quark) {
    mass2_[quark] = square(particles.mass(quark));
    if (quark >= pdg::charm && pdf.threshold(quark) < s)
      thresholds_[quark] = 1.05 * std::max(mass2_[quark], pdf.threshold(quark));
  }
  const auto whole = [&](double x, double q2) { return pdf.at(x, q2); };
  const auto valence_part = [&](double x, double q2) {
    const Densities xf = pdf.at(x, q2);
    Densities part;
    for (const ValenceContent::Flavour& flavour : valence.flavours)
      part.of(flavour.id) = static_cast<float>(std::max(0.0, xf[flavour.id] - xf[-flavour.id]));
    return part;
  };
  // Distributions hardly change below 1 GeV, so the lowest slices only follow the coupling.
  std::vector<double> edges = slice_edges(
      std::max(s, 100.0), {1, std::max(thresholds_[pdg::charm], 1.0), std::max(thresholds_[pdg::bottom], 1.0)});
  edges.insert(edges.end(), {0.4, 0.15, 1e-6});
  for (std::size_t i = 1; i < edges.size(); ++i)
    slices_.push_back({edges[i], {whole, edges[i], edges[i - 1]}, {valence_part, edges[i], edges[i - 1]}});
}

std::array<double, 2> PtEvolution::cutoffs(double pt0, double sharp_pt) const {
  const double lowest = 1.21 * lambda2_[0];
  switch (config_.cutoff) {
    case SpacelikeCutoff::sharp: return {std::max(lowest, square(config_.qcd_cutoff)), 0};
    case SpacelikeCutoff::as_sharp_interactions: return {std::max(lowest, square(sharp_pt)), 0};
    case SpacelikeCutoff::screened: return {lowest, square(pt0)};
    case SpacelikeCutoff::softened: break;
  }
  return {lambda2_[0], lambda2_[0] * std::expm1(4 * pi / (9 * config_.alpha_s_at_lambda))};
}

double PtEvolution::coupling(double pt2, double offset2) const {
  const int heavy = pt2 < mass2_[pdg::charm] ? 0 : pt2 < mass2_[pdg::bottom] ? 1 : 2;
  const double damping = config_.cutoff == SpacelikeCutoff::screened ? pt2 / (pt2 + offset2) : 1;
  return damping * 12 * pi / ((27 - 2 * heavy) * std::log((pt2 + offset2) / lambda2_[heavy]));
}

void PtEvolution::overestimate(SpacelikeEnd& end, const Context& context, const Slice& slice, int bin) const {
  const BeamContent::Parton& parton = context.beam.partons()[context.index];
  const double lowest_pt2 = std::max(slice.lowest_pt2, context.lowest_pt2);
  // The sister needs a real pT, (1 - z)^2 s_hat > z pT^2, and its angle must fall.
  const double ratio = lowest_pt2 / context.system_mass2;
  const double by_pt = 1 + 0.5 * ratio - std::sqrt(ratio * (1 + 0.25 * ratio));
  const double by_angle = 1 / (1 + std::sqrt(4 * lowest_pt2 / (end.largest_tan2 * square(parton.x) * context.s)));
  SpacelikeOverestimate& bound = end.bound;
  bound.z_max = std::min(by_pt, threshold(parton.id) > 0 ? 1 : by_angle);
  bound.gluon_emission = bound.conversion = bound.photon_emission = 0;
  if (bound.z_max <= bound.z_min) return;

  if (parton.kind == Origin::valence) {
    bound.ratios = {std::min(slice.valence.at(parton.id, bin).own, largest_valence_ratio), 0};
  } else {
    // The sea of a valence flavour is that of its antiquark.
    const bool has_valence =
        parton.id != g && pdg::net_quarks(context.beam.valence().hadron, pdg::unsigned_id(parton.id)) * parton.id > 0;
    bound.ratios = slice.whole.at(has_valence ? -parton.id : parton.id, bin);
    if (parton.id == g) bound.ratios.other *= content_margin;
  }
  bound.alpha_s = coupling(lowest_pt2, context.offset2);
  if (config_.cutoff == SpacelikeCutoff::screened)
    bound.alpha_s *= end.pt2 / lowest_pt2 * (lowest_pt2 + context.offset2) / (end.pt2 + context.offset2);
  bound.set_strong_rates(parton.id, end.correction);
  if (parton.id != g)
    bound.photon_emission = alpha_em_ / pi * square(Couplings::charge(parton.id)) * bound.log_range * bound.ratios.own;
}

void PtEvolution::next_trial(SpacelikeEnd& end, const Context& context, Rng& rng) const {
  const BeamContent::Parton& parton = context.beam.partons()[context.index];
  end.bound.z_min = parton.x / (parton.x + context.beam.x_left());
  const int bin = DensityBounds::bin_of(end.bound.z_min);
  const double lowest_pt2 = std::max(threshold(parton.id), context.lowest_pt2);
  double depth = rng.exponential();
  for (const Slice& slice : slices_) {
    if (end.pt2 <= lowest_pt2) break;
    if (end.pt2 <= slice.lowest_pt2) continue;
    overestimate(end, context, slice, bin);
    const double rate = end.bound.total();
    const double bottom = std::max(slice.lowest_pt2, lowest_pt2);
    const double area = rate * std::log(end.pt2 / bottom);
    if (depth < area) {
      end.pt2 *= std::exp(-depth / rate);
      return;
    }
    depth -= area;
    end.pt2 = bottom;
  }
  end.is_forced = threshold(parton.id) > 0;
  end.pt2 = threshold(parton.id);
}

/// Chooses the kind of branching and z, and returns the ratio of kernel to overestimate.
double PtEvolution::choose_kernel(const SpacelikeEnd& end, const BeamContent::Parton& parton, SpacelikeBranching& trial,
                                  Rng& rng) const {
  const double kind = rng.uniform() * end.bound.total();
  const double mass_term = threshold(parton.id) > 0 ? 2 * mass2_[pdg::unsigned_id(parton.id)] / end.pt2 : 0;
  const double weight = end.bound.choose_branching(parton.id, kind < end.bound.conversion, mass_term, trial, rng);
  if (kind >= end.bound.conversion + end.bound.gluon_emission) trial.sister = pdg::photon;
  return weight;
}

bool PtEvolution::set_virtuality(double pt2, const Context& context, SpacelikeBranching& trial) const {
  const int id = context.beam.partons()[context.index].id;
  trial.q2 = pt2 / (1 - trial.z) - (threshold(id) > 0 ? mass2_[pdg::unsigned_id(id)] : 0);
  return sister_pt2(context.system_mass2, trial.q2, trial.z,
                    pdg::is_quark(trial.sister) ? mass2_[pdg::unsigned_id(trial.sister)] : 0) > 0;
}

/// A quark that emits keeps its origin, valence or sea. A gluon comes from no heavy quark (docs/physics.md).
double PtEvolution::density_ratio(double pt2, const Context& context, SpacelikeBranching& trial, Rng& rng) const {
  const BeamContent::Parton& parton = context.beam.partons()[context.index];
  const auto origin = parton.kind == Origin::valence ? &BeamContent::Parts::valence : &BeamContent::Parts::sea;
  const double own = std::max((context.beam.parts(parton.x, pt2, context.index).*origin)[parton.id], 1e-30);
  if (trial.mother != 0)
    return (context.beam.parts(parton.x / trial.z, pt2, context.index).*origin)[trial.mother] / own;

  Densities mothers = context.beam.at(parton.x / trial.z, pt2, context.index);
  for (const int id : {g, pdg::charm, -pdg::charm, pdg::bottom, -pdg::bottom}) mothers.of(id) = 0;
  if (mothers.quarks() <= 0) return 0;
  trial.mother = trial.sister = static_cast<int>(random_index(mothers.values, rng)) - Densities::slot(g);
  return set_virtuality(pt2, context, trial) ? mothers.quarks() / own : 0;
}

std::optional<SpacelikeBranching> PtEvolution::try_branching(const SpacelikeEnd& end, const Context& context,
                                                             Rng& rng) const {
  if (end.is_forced) return forced_conversion(end.pt2, context, rng);
  const BeamContent::Parton& parton = context.beam.partons()[context.index];
  SpacelikeBranching trial;
  double weight = choose_kernel(end, parton, trial, rng);
  const bool converts = trial.mother != parton.id;
  if (!set_virtuality(end.pt2, context, trial) ||
      emission_tan2(parton.x, context.s, trial.q2, trial.z) > end.largest_tan2)
    return std::nullopt;
  if (4 * end.pt2 > square(config_.scale_factor) * end.dipole_mass2)
    weight *= config_.first_coherence == FirstCoherence::veto ? 0 : end.dipole_mass2 / (4 * end.pt2);
  if (trial.sister != pdg::photon) weight *= coupling(end.pt2, context.offset2) / end.bound.alpha_s;
  weight *= end.correction(parton.id == g, converts, trial.q2, trial.z) / end.correction.highest(converts);
  if (!rng.accept(weight)) return std::nullopt;  // before the densities, which cost most
  return rng.accept(density_ratio(end.pt2, context, trial, rng) /
                    (converts ? end.bound.ratios.other : end.bound.ratios.own))
             ? std::optional(trial)
             : std::nullopt;
}

/// A c or b quark that reaches its threshold comes from a gluon there, so that none is left in the remnant.
std::optional<SpacelikeBranching> PtEvolution::forced_conversion(double pt2, const Context& context, Rng& rng) const {
  const BeamContent::Parton& quark = context.beam.partons()[context.index];
  const double z_min = quark.x / (quark.x + context.beam.x_left());
  const double highest = 1.2 * context.beam.at(quark.x, pt2, context.index)[g];
  for (int tries = 0; tries < 1000; ++tries) {
    SpacelikeBranching trial{0, rng.uniform(z_min, 1), g, -quark.id};
    if (set_virtuality(pt2, context, trial) &&
        rng.uniform() * highest < context.beam.at(quark.x / trial.z, pt2, context.index)[g])
      return trial;
  }
  return std::nullopt;
}

}  // namespace dodona
