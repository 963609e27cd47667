#include "dodona/underlying/jet_spectrum.hpp"

#include <algorithm>
#include <cmath>

#include "dodona/core/units.hpp"
#include "dodona/process/adaptive_sampler.hpp"

namespace dodona {
namespace {

/// Softer scatterings are made at a tenth of pT0, where their range of rapidity is still finite.
constexpr double lowest_pt2_share = 0.01;
/// In GeV^2. Partons with a smaller mass do not scatter; like the densities, the limit holds for the rescaled x.
constexpr double lowest_mass2 = 1;

}  // namespace

JetSpectrum::JetSpectrum(const QcdJets& jets, const Couplings& couplings, const Beams& beams, double pt0)
    : jets_(&jets), couplings_(&couplings), beams_(&beams), pt02_(pt0 * pt0) {
  const double highest_pt2 = beams.s() / 4;
  const double lowest_pt2 = std::min(lowest_pt2_share * pt02_, 0.5 * highest_pt2);
  for (int i = 0; i < bins; ++i) {
    edges_[i] = 1 / (pt02_ + highest_pt2 * std::pow(lowest_pt2 / highest_pt2, static_cast<double>(i) / (bins - 1)));
  }
  edges_.back() = 1 / pt02_;
  constexpr double margin = 1.2;
  Kinematics k;
  for (int bin = 0, index = 0; bin < bins; ++bin) {
    const double width = edges_[bin + 1] - edges_[bin];
    const int points = 64 + static_cast<int>(12000 * width * pt02_);
    // The weight peaks where both jets are central, which a lattice may miss.
    double highest = 0;
    for (const double v : {edges_[bin], edges_[bin + 1]}) {
      for (const double y : {0.5, 0.45, 0.4, 0.35, 0.3, 0.25, 0.2, 0.1, 0.05}) {
        highest = std::max({highest, weight(v, y, y, {1, 1}, k), weight(v, y, 1 - y, {1, 1}, k)});
      }
    }
    for (int i = 0; i < points; ++i) {
      const UnitPoint point = lattice_point(++index, 3, {});
      const double value = weight(edges_[bin] + point[0] * width, point[1], point[2], {1, 1}, k);
      cross_section_ += value * width / points;
      highest = std::max(highest, value);
    }
    envelopes_[bin] = margin * highest;
    depths_[bin + 1] = depths_[bin] + envelopes_[bin] * width;
  }
}

double JetSpectrum::depth_at(double pt2) const {
  const double v = std::clamp(1 / (pt2 + pt02_), edges_.front(), edges_.back());
  const auto bin = std::upper_bound(edges_.begin(), edges_.end() - 1, v) - edges_.begin() - 1;
  return depths_[bin] + envelopes_[bin] * (v - edges_[bin]);
}

bool JetSpectrum::try_at(double depth, std::array<double, 2> x_left, Kinematics& k, Rng& rng) const {
  const auto bin = std::upper_bound(depths_.begin(), depths_.end() - 1, depth) - depths_.begin() - 1;
  const double v = edges_[bin] + (depth - depths_[bin]) / envelopes_[bin];
  const double third = rng.uniform();
  const double value = weight(v, third, rng.uniform(), x_left, k);
  return rng.uniform() * envelopes_[bin] < value;
}

double JetSpectrum::weight(double v, double third, double fourth, std::array<double, 2> x_left, Kinematics& k) const {
  k.pt2 = std::max(1 / v - pt02_, lowest_pt2_share * pt02_);
  const double xt = 2 * clamped_sqrt(k.pt2) / beams_->energy();
  if (xt <= 0 || xt >= 1) return 0;
  const double y_max = std::log((1 + std::sqrt(1 - xt * xt)) / xt);
  const double e3 = std::exp(y_max * (2 * third - 1));
  const double e4 = std::exp(y_max * (2 * fourth - 1));
  k.x = {0.5 * xt * (e3 + e4), 0.5 * xt * (1 / e3 + 1 / e4)};
  if (k.x[0] >= x_left[0] || k.x[1] >= x_left[1]) return 0;

  k.s = k.x[0] * k.x[1] * beams_->s();
  if (k.s < lowest_mass2 * x_left[0] * x_left[1]) return 0;
  k.cos_theta = (e3 - e4) / (e3 + e4);
  k.hardness2 = k.pdf_scale2 = k.pt2 + pt02_;
  k.alpha_s = couplings_->alpha_s(k.hardness2);
  for (const int side : {0, 1}) k.densities[side] = (*beams_)[side].at(k.x[side] / x_left[side], k.pdf_scale2);
  // d(sigma) / dpT^2 dy3 dy4 = x f x f d(sigma) / dt, and the screening factor times dpT^2 / dv is pT^4.
  return mb_gev2 * square(2 * y_max * k.pt2) * jets_->summed(k) * 2 / k.s;
}

}  // namespace dodona
