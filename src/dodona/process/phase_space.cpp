#include "dodona/process/phase_space.hpp"

#include <algorithm>
#include <cmath>

#include "dodona/core/units.hpp"
#include "dodona/process/line_shapes.hpp"
#include "dodona/settings/settings.hpp"

namespace dodona {
namespace {

using Shape = Peak::Shape;
using Kind = Layout::Kind;

Window squared(Window window) { return {square(window.min), square(window.max)}; }
Window scaled(Window window, double factor) { return {factor * window.min, factor * window.max}; }

/// The manual limits a single resonance by CKIN(41) and CKIN(42), and PYTHIA 6 by the pair of its place. So each limit
/// counts that the card has changed.
Window single_window(const CutConfig& cuts) {
  const MassWindows windows(cuts.lighter_resonance, cuts.heavier_resonance, false);
  const double initial = Settings().config().cuts.lighter_resonance.min;
  const Window both = intersection(windows[0], windows[1]);
  return {windows[0].min == initial ? windows[1].min : windows[1].min == initial ? windows[0].min : both.min, both.max};
}

MassWindows windows_of(const Layout& layout, const CutConfig& cuts, const Resonances& resonances) {
  const auto [a, b] = layout.massive;
  if (layout.kind == Kind::three_body) return {{0, HUGE_VAL}, {0, HUGE_VAL}, false};
  if (!resonances.is_known(a) && resonances.is_broad(b)) return {single_window(cuts), single_window(cuts), false};
  return {cuts.lighter_resonance, cuts.heavier_resonance, resonances.is_broad(a) && is_pair(a, b)};
}

/// The flux of two longitudinal bosons in the ratio of their squared mass to that of the fermions (manual 7.5).
double boson_luminosity(double ratio) { return (-(1 + ratio) * std::log(ratio) - 2 * (1 - ratio)) / ratio; }

}  // namespace

PhaseSpace::PhaseSpace(const Subprocess& subprocess, const Config& config, const Model& model, const Beams& beams,
                       const PhotonFactors* photons)
    : beams_(beams),
      photons_(photons),
      has_direct_cutoff_(photons != nullptr && subprocess.has_virtual_photon()),
      lowest_pt_(subprocess.is_qcd_jets() && has_only_jets(config.photons, beams) ? config.photons.anomalous_pt : 0),
      layout_(subprocess.layout),
      cuts_(config.cuts),
      angles_(subprocess, config.cuts, model.particles, beams),
      scales_(subprocess, config, model, beams),
      windows_(windows_of(layout_, cuts_, model.resonances)),
      lowest_remnant_(config.remnants.lowest_mass) {
  if (const int id = layout_.resonance; id != 0 && layout_.peaks.empty()) {
    const double mass = model.particles.mass(id);
    const double width = peak_width(model, id);
    const double tail = config.resonances.tail_widths * width;
    if (!pdg::is_weak_boson(id) && !layout_.keeps_wings && (layout_.is_resonant() || layout_.kind == Kind::three_body))
      cuts_.m_hat = intersection(cuts_.m_hat, {mass - tail, mass + tail});
    resonance_mass_ = mass;
    resonance_width_ = width;
  }
  add_broad_products(model);
  find_lepton_peaks(subprocess);
}

void PhaseSpace::add_broad_products(const Model& model) {
  const bool has_third = layout_.kind == Kind::three_body;
  for (int index = 0; index < (has_third ? 3 : 2); ++index) {
    const int id = index == 2 ? layout_.resonance : layout_.massive[index];
    if (id == 0) continue;
    const double nominal = nominal_masses_[index] = model.particles.mass(id);
    if (index < 2 && !model.resonances.is_broad(id)) continue;
    const double threshold =
        std::min(model.resonances.threshold(id), model.resonances.threshold(model.particles.conjugate(id)));
    const double width = peak_width(model, id);
    // The quarks of three products have the truncated shape of the particle table, with unit area.
    const double tail = std::max(model.particles[id].mass_window, width);
    const Window cut = index == 2  ? cuts_.m_hat
                       : has_third ? Window{nominal - tail, nominal + tail}
                                   : windows_.range(index);
    const double highest = std::min(beams_.energy(), (has_third ? cuts_.m_outer : cuts_.m_hat).max);
    Peaks peaks{{Shape::breit_wigner, square(nominal), nominal * width}};
    if (!has_third) peaks.push_back({Shape::pole, 0});
    const double area =
        has_third && index < 2 ? peaks[0].primitive(square(cut.max)) - peaks[0].primitive(square(cut.min)) : pi;
    broad_.push_back({index, squared(intersection(cut, {std::max(threshold, 1e-3 * nominal), highest})), peaks, area});
    if (std::min(cut.max, highest) <= 0) broad_.back().range = {};
  }
}

Window PhaseSpace::x_range(int side, double s) const {
  const Beam& beam = beams_[side];
  const double gap = beam.is_hadronic() ? 2 * lowest_remnant_ / std::sqrt(s)
                     : beam.lepton      ? LeptonDistribution::smallest_gap
                                        : 0;
  return intersection(side == 0 ? cuts_.x_a : cuts_.x_b, {0, std::max(0.0, 1 - gap)});
}

void PhaseSpace::find_lepton_peaks(const Subprocess& subprocess) {
  for (const int side : {0, 1}) {
    const Beam& beam = beams_[side];
    for (const FlavourPairs& group : subprocess.incoming) {
      for (const FlavourPair& pair : group) {
        const bool is_itself =
            (pair.allowed[side] && pair.first == beam.id) || (pair.allowed[1 - side] && pair.second == beam.id);
        peaks_at_one_[side] = peaks_at_one_[side] || (beam.lepton && is_itself);
        peaks_only_at_one_ = peaks_only_at_one_ && is_itself;
      }
    }
  }
}

int PhaseSpace::dimensions() const {
  return static_cast<int>(broad_.size()) + (layout_.is_fusion() ? 1 : 0) + (beams_[0].is_resolved() ? 1 : 0) +
         (beams_[1].is_resolved() ? 1 : 0) + angles_.dimensions() +
         (photons_ != nullptr ? photons_->flux().dimensions() : 0);
}

bool PhaseSpace::is_out_of_reach() const {
  const double s = beams_.s();
  return std::max(angles_.lowest_s({}), square(cuts_.m_hat.min)) > s * x_range(0, s).max * x_range(1, s).max;
}

double PhaseSpace::map(const UnitPoint& point, Kinematics& k) const {
  Coordinates next(point);
  k = {};
  k.photons.s = beams_.s();
  k.lowest_pt = lowest_pt_;
  k.direct_side = beams_[0].photon_class == PhotonClass::direct ? 0 : 1;
  double jacobian = photons_ != nullptr ? map_photons(next, k) : 1;
  if (jacobian > 0 && has_direct_cutoff_) k.lowest_pt = photons_->lowest_pt(k.photons);
  if (jacobian > 0) jacobian *= map_masses(next, k);
  if (jacobian > 0) jacobian *= map_energies(next, k);
  if (jacobian > 0) jacobian *= map_rapidity(next, k);
  if (jacobian > 0) jacobian *= angles_.map(next, k);
  if (!(jacobian > 0)) return 0;
  scales_.set(k);
  return jacobian * set_densities(k);
}

/// The phase space takes a direct photon as massless. Its parton then has x = (s + Q^2) / (W^2 + Q^2) in place of s /
/// W^2. Returns the Jacobian of that, and the factors of resolved photons.
double PhaseSpace::set_densities(Kinematics& k) const {
  const auto& q2 = k.photons.q2;
  double factor = photons_ != nullptr ? photons_->resolved(k.photons, k.pdf_scale2) : 1;
  for (const int side : {0, 1}) {
    double x = k.x[side];
    if (beams_[1 - side].photon_class == PhotonClass::direct && beams_[side].is_hadronic()) {
      x = (k.outer_s + q2[1 - side]) / (k.photons.s + q2[0] + q2[1]);
      factor *= k.outer_s / (k.outer_s + q2[1 - side]);
    }
    k.densities[side] = beams_[side].at(x, k.pdf_scale2, q2[side]);
  }
  return factor;
}

/// Where two whole particles make a resonance, their mass is drawn from its peak.
double PhaseSpace::map_photons(Coordinates& next, Kinematics& k) const {
  const PhotonFlux& flux = photons_->flux();
  if (!layout_.is_resonant() || flux.dimensions() == 0 || beams_[0].is_resolved() || beams_[1].is_resolved())
    return flux.map(next, k.photons);
  const Window range = squared(intersection(cuts_.m_hat, {0, beams_.energy()}));
  if (range.is_empty()) return 0;
  const auto [s, jacobian] =
      map_to_peaks(next(), range, {{Shape::breit_wigner, square(resonance_mass_), resonance_mass_ * resonance_width_}});
  return jacobian * flux.map_at(s, next, k.photons);
}

/// Each mass follows a Breit-Wigner shape of fixed width (manual 7.3).
double PhaseSpace::map_masses(Coordinates& next, Kinematics& k) const {
  k.mass = nominal_masses_;
  double jacobian = 1;
  for (const BroadProduct& product : broad_) {
    if (product.range.is_empty()) return 0;
    const auto [mass2, factor] = map_to_peaks(next(), product.range, product.peaks);
    k.mass[product.index] = std::sqrt(mass2);
    jacobian *= factor * product.peaks[0].height(mass2) / product.area;
  }
  return windows_.contain(k.mass[0], k.mass[1]) ? jacobian : 0;
}

/// The region of a resonance is mapped apart from its two sides, which would else hold a spike too narrow to adapt to.
Mapped PhaseSpace::map_tau(double uniform, Window range, double s, bool is_central, bool is_outer) const {
  SmallVector<Window, 3> parts;
  const auto [low, high] = is_central ? scaled({0.6, 1.5}, square(resonance_mass_) / s) : Window{0, 0};
  for (const Window part : {Window{0, low}, Window{low, high}, Window{high, 1}}) {
    if (!intersection(part, range).is_empty()) parts.push_back(intersection(part, range));
  }
  const auto count = static_cast<double>(parts.size());
  const auto index = std::min(static_cast<std::size_t>(uniform * count), parts.size() - 1);
  const Window part = parts[index];
  Peaks peaks{{Shape::pole, 0}, {Shape::double_pole, 0}};
  if (part.min >= low && part.max <= high)
    peaks = {{Shape::breit_wigner, square(resonance_mass_) / s, resonance_mass_ * resonance_width_ / s}};
  for (const auto [mass, width] : layout_.peaks) {
    if (is_central && mass > 0 && square(mass + 10 * width) > part.min * s &&
        square(mass) - 20 * mass * width < part.max * s)
      peaks.push_back({Shape::breit_wigner, mass * mass / s, mass * width / s});
  }
  const auto keeps_energy = [&](int side) { return peaks_at_one_[side] || !beams_[side].is_resolved(); };
  if (is_outer && keeps_energy(0) && keeps_energy(1)) peaks.push_back({Shape::pole, 1});
  const auto [tau, jacobian] = map_to_peaks(uniform * count - static_cast<double>(index), part, peaks);
  return {tau, count * jacobian};
}

double PhaseSpace::map_energies(Coordinates& next, Kinematics& k) const {
  const bool is_simple = layout_.kind == Kind::two_body || layout_.kind == Kind::resonance;
  const double s = k.photons.s;
  const double per_s = 1 / s;
  const Window x_a = x_range(0, s);
  const Window x_b = x_range(1, s);
  Window range = intersection(scaled(squared(is_simple ? cuts_.m_hat : cuts_.m_outer), per_s),
                              {x_a.min * x_b.min, x_a.max * x_b.max});
  double lowest = angles_.lowest_s(k) * per_s;
  double jacobian = 1;
  if (layout_.is_fusion()) {
    const Window inner = intersection(scaled(squared(cuts_.m_hat), per_s), {lowest, range.max});
    if (inner.is_empty()) return 0;
    const Mapped central = map_tau(next(), inner, s, true, false);
    lowest = central.value;
    jacobian = central.jacobian;
  }
  range.min = std::max(range.min, lowest);
  double tau = 1;
  if (beams_[0].is_resolved() || beams_[1].is_resolved()) {
    if (range.is_empty()) return 0;
    const Mapped outer = map_tau(next(), range, s, is_simple, true);
    tau = outer.value;
    jacobian *= outer.jacobian / tau;
  } else if (!range.contains(1)) {
    return 0;
  }
  k.outer_s = tau * s;
  k.s = layout_.is_fusion() ? lowest * s : k.outer_s;
  return layout_.is_fusion() ? jacobian * boson_luminosity(lowest / tau) / tau : jacobian;
}

double PhaseSpace::map_rapidity(Coordinates& next, Kinematics& k) const {
  const double tau = k.outer_s / k.photons.s;
  const double root = std::sqrt(tau);
  Window range = intersection(cuts_.y_hat, angles_.system_rapidities());
  if (cuts_.x_feynman != Window{-1, 1})
    range = intersection(range,
                         {std::asinh(0.5 * cuts_.x_feynman.min / root), std::asinh(0.5 * cuts_.x_feynman.max / root)});
  const Window x_a = x_range(0, k.photons.s);
  const Window x_b = x_range(1, k.photons.s);
  const double limit = -std::log(root);
  if (!beams_[0].is_resolved() || !beams_[1].is_resolved()) {
    k.x = beams_[0].is_resolved() ? std::array{tau, 1.0} : std::array{1.0, tau};
    return range.contains(beams_[0].is_resolved() ? -limit : limit) && x_a.contains(k.x[0]) && x_b.contains(k.x[1]) ? 1
                                                                                                                    : 0;
  }
  range = intersection(range, {std::log(root / x_b.max), std::log(x_a.max / root)});
  if (x_a.min > 0) range.min = std::max(range.min, std::log(x_a.min / root));
  if (x_b.min > 0) range.max = std::min(range.max, std::log(root / x_b.min));
  if (range.is_empty()) return 0;
  Peaks peaks;
  if (peaks_at_one_[0]) peaks.push_back({Shape::pole, limit});
  if (peaks_at_one_[1]) peaks.push_back({Shape::pole, -limit});
  if (!peaks_only_at_one_) peaks.push_back({Shape::flat});
  const auto [y, jacobian] = map_to_peaks(next(), range, peaks);
  k.x = {root * std::exp(y), root * std::exp(-y)};
  return jacobian;
}

}  // namespace dodona
