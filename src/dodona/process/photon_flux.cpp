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

PhotonFlux::PhotonFlux(const FluxConfig& config, const Beams& beams)
    : config_(config), rapidity_(beams.rapidity()), highest_energy_(beams.energy()) {
  double share = 1;
  for (const int side : {0, 1}) {
    radiates_[side] = beams[side].radiates;
    mass2_[side] = square(beams[side].mass);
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

double PhotonFlux::map_photon(int side, Window y_range, Coordinates& next, PhotonPoint& point) const {
  double& y = point.y[side];
  double& q2 = point.q2[side];
  y_range = intersection(y_range, config_.y[side]);
  if (y_range.is_empty()) return 0;
  double jacobian = map_logarithmic(next(), y_range, y);
  const Window q2_range = virtualities(side, y);
  if (q2_range.is_empty()) return 0;
  jacobian *= map_logarithmic(next(), q2_range, q2);

  const Cone& beam = beams_[side];
  const Cone photon = colliding(side, point);
  const double x = (photon.along + photon.against) / (beam.along + beam.against);
  if (photon.pt2 < 0 || !config_.x[side].contains(x)) return 0;
  if (const Window angles = config_.theta[side]; angles.min > 0 || angles.max < pi) {
    const double pz = 0.5 * (beam.along - photon.along - beam.against + photon.against);
    if (!angles.contains(std::atan2(std::sqrt(photon.pt2), pz))) return 0;
  }
  const double z = config_.variable == FluxVariable::energy ? x : y;
  const double transverse = 1 + square(1 - z) - 2 * mass2_[side] * z * z / q2;
  if (transverse <= 0) return 0;
  point.longitudinal[side] = 2 * (1 - z) / transverse;
  return jacobian * alpha_em / (2 * pi) * transverse * y / z;
}

double PhotonFlux::map(Coordinates& next, PhotonPoint& point) const {
  point = {.s = square(highest_energy_)};
  if (dimensions() == 0) return 1;
  double weight = 1;
  for (const int side : {0, 1}) {
    if (!radiates_[side] || weight == 0) continue;
    // W^2 is at most y_a y_b s, and for one photon y s + m^2 - Q^2.
    const Window q2 = config_.q2[side];
    const double rest = mass2_[1 - side];
    const Window y_range =
        radiates_[1 - side]
            ? Window{square(config_.w.min) / (product_ * (side == 0 ? config_.y[1].max : point.y[0])), 1}
            : Window{(square(config_.w.min) + q2.min - rest) / product_, (square(config_.w.max) + q2.max) / product_};
    weight *= map_photon(side, y_range, next, point);
  }
  if (weight == 0) return 0;
  if (radiates_[0] && radiates_[1]) point.azimuth = pi * next();
  const Cone a = colliding(0, point);
  const Cone b = colliding(1, point);
  point.s = (a.along + b.against) * (a.against + b.along) - a.pt2 - b.pt2 -
            2 * std::sqrt(a.pt2 * b.pt2) * std::cos(point.azimuth);
  return point.s > 0 && config_.w.contains(std::sqrt(point.s)) ? weight : 0;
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
