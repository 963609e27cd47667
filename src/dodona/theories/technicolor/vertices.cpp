#include "dodona/theories/technicolor/vertices.hpp"

#include <numbers>

namespace dodona {
namespace {

using Doublet = Eigen::Matrix2d;

Doublet diagonal(double upper, double lower) { return Eigen::Vector2d(upper, lower).asDiagonal(); }

/// tau / 2 for a neutral or a charged field.
Doublet isospin_of(int charge) {
  Doublet tau = charge == 0 ? diagonal(0.5, -0.5) : Doublet::Zero();
  if (charge != 0) tau(charge > 0 ? 0 : 1, charge > 0 ? 1 : 0) = 0.5 * std::numbers::sqrt2;
  return tau;
}

double anticommuted(const Doublet& x, const Doublet& a, const Doublet& b) { return 2 * (x * (a * b + b * a)).trace(); }
double commuted(const Doublet& x, const Doublet& a, const Doublet& b) { return 2 * (x * (a * b - b * a)).trace(); }

bool is_gauge_boson(int id) { return id == pdg::photon || pdg::is_weak_boson(id); }
bool is_techni_a(int id) { return id == techni::a0 || pdg::unsigned_id(id) == techni::a; }

}  // namespace

void BosonPairCouplings::add(Complex factor, const BosonPairCouplings& other) {
  pions += factor * other.pions;
  for (const int i : {0, 1}) {
    dual[i] += factor * other.dual[i];
    plain[i] += factor * other.plain[i];
  }
}

SpinWidths BosonPairCouplings::widths(const DecayPoint& at, bool are_identical) const {
  return (are_identical ? 0.5 : 1) *
         (vertex::vector_to_scalars(at, pions) + vertex::vector_to_gauge_boson_and_scalar(at, dual[0], plain[0]) +
          vertex::vector_to_gauge_boson_and_scalar(at.reversed(), dual[1], plain[1]));
}

TechniVertices::Charges TechniVertices::charges_of(int vector) const {
  const Charge electric = diagonal(config_.up_charge, config_.up_charge - 1);
  const double sin2 = couplings_.sin2_theta_w();
  const double z_unit = 0.5 / std::sqrt(sin2 * (1 - sin2));
  switch (pdg::unsigned_id(vector)) {
    case pdg::photon: return {electric};
    case pdg::z_boson: return {z_unit * (isospin_of(0) - 2 * sin2 * electric), -z_unit * isospin_of(0)};
    case pdg::w_boson: return {0.5 / std::sqrt(sin2) * isospin_of(vector), -0.5 / std::sqrt(sin2) * isospin_of(vector)};
    case techni::rho0: return {isospin_of(0)};
    case techni::rho: return {isospin_of(vector)};
    case techni::omega: return {diagonal(0.5, 0.5)};
    case techni::a0: return {.axial = isospin_of(0)};
    case techni::a: return {.axial = isospin_of(vector)};
    default: return {};
  }
}

TechniVertices::Charge TechniVertices::pion_charge(int id) const {
  const double cos_chi = std::sqrt(1 - square(config_.sin_chi));
  switch (pdg::unsigned_id(id)) {
    case pdg::z_boson: return config_.sin_chi * isospin_of(0);
    case pdg::w_boson: return config_.sin_chi * isospin_of(-id);
    case techni::pi0: return cos_chi * isospin_of(0);
    case techni::pi: return cos_chi * isospin_of(-id);
    case techni::pi_prime: return std::sqrt(1 - square(config_.sin_chi_prime)) * diagonal(0.5, 0.5);
    default: return Charge::Zero();
  }
}

double TechniVertices::kinetic_mixing(int boson, int vector, double alpha_em) const {
  const Charges gauge = charges_of(boson).outgoing();
  const Charges own = charges_of(vector);
  return 2 * (gauge.vector * own.vector + gauge.axial * own.axial / config_.a_coupling).trace() *
         std::sqrt(alpha_em / techni_alpha(config_));
}

BosonPairCouplings TechniVertices::to_bosons(int vector, std::array<int, 2> products, double alpha_em) const {
  const double e = std::sqrt(4 * pi * alpha_em);
  const Charges own = charges_of(vector);
  const std::array pions{pion_charge(products[0]), pion_charge(products[1])};
  const bool is_gauge = is_gauge_boson(vector);
  const Charge to_pions = vector == techni::omega ? Charge(config_.rho_omega_mixing * isospin_of(0)) : own.vector;
  BosonPairCouplings result{(is_gauge ? 0 : std::sqrt(4 * pi * techni_alpha(config_))) *
                            commuted(to_pions, pions[0], pions[1])};
  const auto [dual_scale, plain_scale] = is_techni_a(vector) ? config_.a_scales : config_.rho_scales;
  for (const int i : {0, 1}) {
    const Charges boson = charges_of(products[i]).outgoing();
    const Charge& pion = pions[1 - i];
    result.dual[i] = e * (anticommuted(pion, own.vector, boson.vector) + anticommuted(pion, own.axial, boson.axial)) *
                     (is_gauge ? e * config_.colours / (8 * pi * pi * config_.decay_constant) : 1 / dual_scale);
    if (!is_gauge)
      result.plain[i] =
          e * (commuted(own.vector, boson.axial, pion) + commuted(own.axial, boson.vector, pion)) / plain_scale;
  }
  return result;
}

SpinWidths TechniVertices::cascade(int vector, const ResonanceChannel& channel, const MassScale& scale) const {
  const Charge own = charges_of(vector).axial;
  const Charges boson = charges_of(channel.products[0]).outgoing();
  const Charge lighter = charges_of(channel.products[1]).outgoing().vector;
  return vertex::vector_to_gauge_boson_and_vector(
      channel.at(scale),
      unit_charge(scale) * anticommuted(own, boson.vector, lighter) / square(config_.a_rho_scales[0]),
      unit_charge(scale) * commuted(own, boson.axial, lighter) / square(config_.a_rho_scales[1]));
}

}  // namespace dodona
