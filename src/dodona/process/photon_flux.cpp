#include "dodona/process/photon_flux.hpp"

#include "dodona/core/units.hpp"

namespace dodona {
namespace {

constexpr double alpha_em = 0.00729735;  // at Q^2 = 0, as the formula of the flux has it
constexpr Window widest_fractions{1e-4, 0.9999};

/// Returns the length of the range in the logarithm.
double map_logarithmic(double uniform, Window range, double& value) {
  const double length = std::log(range.max / range.min);
  value = range.min * std::exp(uniform * length);
  return length;
}

}  // namespace

PhotonFlux::PhotonFlux(const Config& config, const Beams& beams)
    : config_(config.flux), rapidity_(beams.rapidity()), highest_energy_(beams.energy()) {
  double share = 1;
  for (const int side : {0, 1}) {
    radiates_[side] = beams[side].radiates;
    mass2_[side] = beams[side].mass2();
    if (beams[side].state.virtuality > 0) {
      of_beams_.q2[side] = beams[side].state.virtuality;
      of_beams_.y[side] = config.beams.photon_y[side];
      of_beams_.longitudinal[side] = 1;
    }
    lab_momenta_[side] = beams[side].lab_momentum;
    const Vec4 p = beams.particle(side).p;
    beams_[side] = {p.e + std::abs(p.z), mass2_[side] / (p.e + std::abs(p.z))};
    config_.x[side] = intersection(config_.x[side], widest_fractions);
    config_.y[side] = intersection(config_.y[side], {config_.x[side].min, widest_fractions.max});
    if (radiates_[side]) share *= std::min(config_.y[side].max, config_.x[side].max);
  }
  product_ = beams.s() - mass2_[0] - mass2_[1];
  if (dimensions() == 0) return;
  highest_energy_ = std::min({highest_energy_, config_.w.max, std::sqrt(share * product_ + mass2_[0] + mass2_[1])});
}

/// With the light-cone fraction z of the photon, pT^2 = (1 - z) Q^2 - z^2 m^2, and nothing large cancels.
PhotonFlux::Cone PhotonFlux::colliding(int side, const PhotonPoint& point) const {
  const Cone& own = beams_[side];
  if (!radiates_[side]) return own;
  const Cone& other = beams_[1 - side];
  const double q2 = point.q2[side];
  const double z = (point.y[side] * product_ + q2 * other.against / own.along) /
                   (own.along * other.along - own.against * other.against);
  return {z * own.along, -(q2 + z * mass2_[side]) / own.along, (1 - z) * q2 - z * z * mass2_[side]};
}

/// A range that holds all that the cuts allow at this y.
Window PhotonFlux::virtualities(int side, double y) const {
  Window range = intersection(config_.q2[side], {y * y * mass2_[side] / (1 - y), y * product_});
  if (radiates_[1 - side]) return range;
  const double highest_w2 = y * product_ + mass2_[1 - side];
  return intersection(range, {highest_w2 - square(config_.w.max), highest_w2 - square(config_.w.min)});
}

/// The flux for each unit of ln y and ln Q^2; 0 outside the cuts.
double PhotonFlux::density(int side, PhotonPoint& point) const {
  const Cone& beam = beams_[side];
  const Cone photon = colliding(side, point);
  const double x = (photon.along + photon.against) / (beam.along + beam.against);
  if (photon.pt2 < 0 || !config_.x[side].contains(x)) return 0;
  if (const Window angles = config_.theta[side]; angles.min > 0 || angles.max < pi) {
    const double pz = 0.5 * (beam.along - photon.along - beam.against + photon.against);
    if (!angles.contains(std::atan2(std::sqrt(photon.pt2), pz))) return 0;
  }
  const double z = config_.variable == FluxVariable::energy ? x : point.y[side];
  const double transverse = 1 + square(1 - z) - 2 * mass2_[side] * z * z / point.q2[side];
  if (transverse <= 0) return 0;
  point.longitudinal[side] = 2 * (1 - z) / transverse;
  return alpha_em / (2 * pi) * transverse * point.y[side] / z;
}

double PhotonFlux::mass2(const PhotonPoint& point) const {
  const Cone a = colliding(0, point);
  const Cone b = colliding(1, point);
  return (a.along + b.against) * (a.against + b.along) - a.pt2 - b.pt2 -
         2 * clamped_sqrt(a.pt2 * b.pt2) * std::cos(point.azimuth);
}

double PhotonFlux::map_photon(int side, Coordinates& next, PhotonPoint& point) const {
  // W^2 is at most y_a y_b s, and for one photon y s + m^2 - Q^2.
  const Window w2{square(config_.w.min), square(config_.w.max)};
  const Window q2 = config_.q2[side];
  const Window by_mass = radiates_[1 - side]
                             ? Window{w2.min / (product_ * (side == 0 ? config_.y[1].max : point.y[0])), 1}
                             : Window{(w2.min + q2.min - mass2_[1 - side]) / product_, (w2.max + q2.max) / product_};
  const Window y_range = intersection(by_mass, config_.y[side]);
  if (y_range.is_empty()) return 0;
  const double y_length = map_logarithmic(next(), y_range, point.y[side]);
  const Window q2_range = virtualities(side, point.y[side]);
  if (q2_range.is_empty()) return 0;
  const double q2_length = map_logarithmic(next(), q2_range, point.q2[side]);
  return y_length * q2_length * density(side, point);
}

double PhotonFlux::longitudinal_in_lepton(int side, const PhotonPoint& point) const {
  if (radiates_[side]) return point.longitudinal[side];
  const double y = point.y[side];
  return y > 0 ? 2 * (1 - y) / (1 + square(1 - y)) : 0;
}

double PhotonFlux::map(Coordinates& next, PhotonPoint& point) const {
  point = of_beams_;
  point.s = square(highest_energy_);
  if (dimensions() == 0) return 1;
  double weight = 1;
  for (const int side : {0, 1}) {
    if (radiates_[side] && weight > 0) weight *= map_photon(side, next, point);
  }
  if (weight == 0) return 0;
  if (radiates_[0] && radiates_[1]) point.azimuth = pi * next();
  point.s = mass2(point);
  return point.s > 0 && config_.w.contains(std::sqrt(point.s)) ? weight : 0;
}

/// The y of the last photon is found by Newton's method, in which its Q^2 keeps its place in its range.
double PhotonFlux::map_at(double s, Coordinates& next, PhotonPoint& point) const {
  point = of_beams_;
  const int side = radiates_[1] ? 1 : 0;
  const bool has_two = radiates_[0] && radiates_[1];
  const double first = has_two ? map_photon(0, next, point) : 1;
  if (first == 0 || !config_.w.contains(std::sqrt(s))) return 0;
  if (has_two) point.azimuth = pi * next();
  const double place = next();
  double q2_length = 0;
  const auto mass2_at = [&](double y) {
    const Window range = intersection(config_.q2[side], {y * y * mass2_[side] / (1 - y), y * product_});
    point.y[side] = y;
    q2_length = map_logarithmic(place, range, point.q2[side]);
    return mass2(point);
  };
  double y = s / (product_ * (has_two ? point.y[0] : 1));
  for (int step = 0; step < 20 && y > 0 && y < widest_fractions.max; ++step) {
    constexpr double shift = 1e-6;
    const double above = mass2_at(y * (1 + shift));
    point.s = mass2_at(y);
    const double slope = (above - point.s) / shift;  // in ln y
    if (slope <= 0 || q2_length <= 0) return 0;
    if (std::abs(point.s - s) < 1e-11 * s)
      return config_.y[side].contains(y) ? first * q2_length * density(side, point) / slope : 0;
    y *= 1 + (s - point.s) / slope;
  }
  return 0;
}

PhotonMomenta PhotonFlux::momenta(const PhotonPoint& point, const Vec4& azimuth) const {
  PhotonMomenta result{lab_momenta_};
  // The flux is even in the azimuth between two photons, so its sign is taken from the common one.
  const double sine = std::copysign(std::sin(point.azimuth), azimuth.y);
  const std::array directions{azimuth, Lorentz::x_to(azimuth) * Vec4{std::cos(point.azimuth), sine, 0, 0}};
  for (const int side : {0, 1}) {
    if (!radiates_[side]) continue;
    const double sign = Beams::z_sign(side);
    const double boost = std::exp(sign * rapidity_);
    const auto in_laboratory = [&](double along, double against, const Vec4& pt) {
      return Vec4{pt.x, pt.y, 0.5 * sign * (along * boost - against / boost), 0.5 * (along * boost + against / boost)};
    };
    const Cone photon = colliding(side, point);
    const Vec4 pt = std::sqrt(photon.pt2) * directions[side];
    result.colliding[side] = in_laboratory(photon.along, photon.against, pt);
    result.leptons[side] =
        in_laboratory(beams_[side].along - photon.along, beams_[side].against - photon.against, -1 * pt);
  }
  if (dimensions() == 0) {
    result.frame = Lorentz::along_z(rapidity_);
    return result;
  }
  const Vec4 total = result.colliding[0] + result.colliding[1];
  const double energy = std::sqrt(point.s);
  result.frame = Lorentz::from_rest(total, energy) * Lorentz::z_to(boost_to_rest(result.colliding[0], total, energy));
  return result;
}

}  // namespace dodona
