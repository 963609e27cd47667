#include "dodona/underlying/jet_spectrum.hpp"

#include <algorithm>
#include <cmath>

#include "dodona/core/units.hpp"
#include "dodona/process/adaptive_sampler.hpp"

namespace dodona {
namespace {

/// Softer scatterings are made at a tenth of pT0, where their range of rapidity is still finite.
constexpr double lowest_pt2_share = 0.01;
/// In GeV^2. Below it the cross section is damped as s^2.
constexpr double lowest_mass2 = 1;

}  // namespace

JetSpectrum::JetSpectrum(const Config& config, const Model& model, const QcdJets& jets, Beams beams, double pt0,
                         bool is_at_pt)
    : jets_(&jets),
      model_(&model),
      beams_(std::move(beams)),
      is_sharp_(config.interactions.profile <= Profile::sharp),
      is_old_(config.interactions.model == InteractionModel::old),
      is_at_pt_(is_at_pt),
      alpha_s_factor_(config.scales.k_factor == KFactor::by_scale ? config.scales.k_scale_factor : 1),
      pt02_(pt0 * pt0) {
  set_edges();
  constexpr double margin = 1.2;
  Kinematics k;
  for (int bin = 0, index = 0; bin < bins; ++bin) {
    const double width = edges_[bin + 1] - edges_[bin];
    const int points = 64 + static_cast<int>((beams_.are_hadrons() ? 12000 : 4000) * width * pt02_);
    // The weight peaks where both jets are central, which a lattice may miss.
    double highest = 0;
    for (const double v : {edges_[bin], edges_[bin + 1]}) {
      for (const double y : {0.5, 0.45, 0.4, 0.35, 0.3, 0.25, 0.2, 0.1, 0.05}) {
        highest = std::max({highest, weight(v, y, y, {}, k), weight(v, y, 1 - y, {}, k)});
      }
    }
    for (int i = 0; i < points; ++i) {
      const UnitPoint point = lattice_point(++index, 3, {});
      const double value = weight(edges_[bin] + point[0] * width, point[1], point[2], {}, k);
      cross_section_ += value * width / points;
      highest = std::max(highest, value);
    }
    envelopes_[bin] = margin * highest;
    depths_[bin + 1] = depths_[bin] + envelopes_[bin] * width;
  }
}

JetSpectrum::JetSpectrum(const JetSpectrum& lower, const JetSpectrum& upper, double share, const Beams& beams)
    : JetSpectrum(upper) {
  beams_ = beams;
  pt02_ = std::lerp(lower.pt02_, upper.pt02_, share);
  cross_section_ = std::lerp(lower.cross_section_, upper.cross_section_, share);
  set_edges();
  for (int bin = 0; bin < bins; ++bin) {
    envelopes_[bin] = std::max(lower.envelopes_[bin], upper.envelopes_[bin]);
    depths_[bin + 1] = depths_[bin] + envelopes_[bin] * (edges_[bin + 1] - edges_[bin]);
  }
}

void JetSpectrum::scale(double factor, double envelope_factor) {
  factor_ *= factor;
  for (double& envelope : envelopes_) envelope *= envelope_factor;
  for (double& depth : depths_) depth *= envelope_factor;
}

void JetSpectrum::set_edges() {
  const double highest_pt2 = beams_.s() / 4;
  const double lowest_pt2 =
      is_sharp_ ? std::min(pt02_, highest_pt2) : std::min(lowest_pt2_share * pt02_, 0.5 * highest_pt2);
  const double step = std::pow(lowest_pt2 / highest_pt2, 1.0 / (bins - 1));
  double pt2 = highest_pt2;
  for (int i = 0; i < bins; ++i, pt2 *= step) edges_[i] = 1 / (pt02_ + pt2);
  edges_.back() = is_sharp_ ? edges_[bins - 1] : 1 / pt02_;
}

double JetSpectrum::depth_at(double pt2) const {
  const double v = std::clamp(1 / (pt2 + pt02_), edges_.front(), edges_.back());
  const auto bin = std::upper_bound(edges_.begin(), edges_.end() - 1, v) - edges_.begin() - 1;
  return depths_[bin] + envelopes_[bin] * (v - edges_[bin]);
}

int JetSpectrum::bin_at(double depth) const {
  return static_cast<int>(std::upper_bound(depths_.begin(), depths_.end() - 1, depth) - depths_.begin() - 1);
}

bool JetSpectrum::try_at(double depth, const BeamsLeft& left, Kinematics& k, Rng& rng) const {
  const int bin = bin_at(depth);
  const double third = rng.uniform();
  const double value = weight(v_at(depth, bin), third, rng.uniform(), left, k);
  return rng.uniform() * envelopes_[bin] < factor_ * value;
}

double JetSpectrum::weight(double v, double third, double fourth, const BeamsLeft& left, Kinematics& k) const {
  k.pt2 = std::max(1 / v - pt02_, lowest_pt2_share * pt02_);
  const double xt = 2 * clamped_sqrt(k.pt2) / beams_.energy();
  if (xt <= 0 || xt >= 1) return 0;
  const double y_max = std::log((1 + std::sqrt(1 - xt * xt)) / xt);
  const double e3 = std::exp(y_max * (2 * third - 1));
  const double e4 = std::exp(y_max * (2 * fourth - 1));
  k.x = {0.5 * xt * (e3 + e4), 0.5 * xt * (e3 + e4) / (e3 * e4)};
  if (k.x[0] >= left.x[0] || k.x[1] >= left.x[1]) return 0;

  k.s = k.x[0] * k.x[1] * beams_.s();
  k.cos_theta = (e3 - e4) / (e3 + e4);
  const double screened2 = is_sharp_ ? k.pt2 : k.pt2 + pt02_;
  k.hardness2 = is_old_ ? screened2 : k.pt2;
  k.pdf_scale2 = is_at_pt_ ? k.pt2 : screened2;
  k.alpha_s_scale2 = alpha_s_factor_ * screened2;
  k.alpha_s = model_->couplings.alpha_s(k.alpha_s_scale2);
  for (const int side : {0, 1}) {
    Densities& xf = k.densities[side];
    xf = left.contents != nullptr ? (*left.contents)[side].at(k.x[side], k.pdf_scale2)
                                  : beams_[side].at(k.x[side] / left.x[side], k.pdf_scale2);
    // A heavy quark needs room for the shower that traces it back to a gluon.
    for (const int quark : {pdg::charm, pdg::bottom}) {
      if (is_at_pt_ && k.pt2 < 1.1 * square(model_->particles.mass(quark))) xf.of(quark) = xf.of(-quark) = 0;
    }
  }
  // d(sigma) / dpT^2 dy3 dy4 = x f x f d(sigma) / dt, and the screening factor times dpT^2 / dv is pT^4.
  const double damping = std::min(1.0, k.s / lowest_mass2);
  return mb_gev2 * square(2 * y_max * damping * (is_sharp_ ? 1 / v : k.pt2)) * jets_->summed(k) * 2 / k.s;
}

}  // namespace dodona
