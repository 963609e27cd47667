#include "dodona/process/standard/four_bosons.hpp"

#include "dodona/core/error.hpp"
#include "dodona/model/amplitude/bosons.hpp"

namespace dodona {
namespace {

bool is_w(int id) { return pdg::unsigned_id(id) == pdg::w_boson; }
int charge(int id) { return is_w(id) ? pdg::sign(id) : 0; }

}  // namespace

FourBosons::FourBosons(const Model& model, BosonScattering graphs)
    : graphs_(graphs),
      w_mass_(model.particles.mass(pdg::w_boson)),
      z_mass_(model.particles.mass(pdg::z_boson)),
      weak2_(1 / (1 - square(w_mass_ / z_mass_))),
      higgs_mass_(model.particles.mass(pdg::higgs)),
      higgs_width_(model.resonances.nominal_width(pdg::higgs) * weak2_ * model.couplings.sin2_theta_w()) {
  if (w_mass_ >= z_mass_) throw Error("the scattering of bosons needs a W that is lighter than the Z");
}

double FourBosons::coupling_to_w(int neutral) const {
  const double cos2 = square(w_mass_ / z_mass_);
  return std::sqrt(weak2_ * (neutral == pdg::photon ? 1 - cos2 : cos2));
}

/// The exchange between the first two legs and the last two, with its part of the contact term.
Complex FourBosons::gauge_channel(std::array<Leg, 4> legs) const {
  auto& [a, b, c, d] = legs;
  const bool is_neutral = is_w(a.id) && a.id == -b.id && is_w(c.id);
  if (!is_neutral && (is_w(a.id) == is_w(b.id) || is_w(c.id) == is_w(d.id))) return 0;
  // Each vertex is odd in its two legs. Its first is the W+ of a pair, or else the W.
  if (is_neutral ? a.id < 0 : is_w(b.id)) std::swap(a, b);
  if (is_neutral ? c.id < 0 : is_w(c.id)) std::swap(c, d);
  const ComplexVec4 left = three_vectors(a.polarization, a.p, b.polarization, b.p);
  const ComplexVec4 right = three_vectors(c.polarization, c.p, d.polarization, d.p);
  const double contact = dot(a.polarization, c.polarization) * dot(b.polarization, d.polarization) -
                         dot(a.polarization, d.polarization) * dot(b.polarization, c.polarization);
  const Vec4 p = a.p + b.p;
  if (!is_neutral)
    return coupling_to_w(b.id) * coupling_to_w(c.id) * (contact + dot(left, propagate(right, p, w_mass_)));
  return weak2_ * contact + square(coupling_to_w(pdg::photon)) * dot(left, right) / p.mass2() +
         square(coupling_to_w(pdg::z_boson)) * dot(left, propagate(right, p, z_mass_));
}

Complex FourBosons::higgs_channel(const std::array<Leg, 4>& legs) const {
  const auto& [a, b, c, d] = legs;
  if (mass(a.id) != mass(b.id) || mass(c.id) != mass(d.id) || charge(a.id) + charge(b.id) != 0) return 0;
  return -weak2_ * square(mass(a.id) * mass(c.id) / w_mass_) * dot(a.polarization, b.polarization) *
         dot(c.polarization, d.polarization) * propagator((a.p + b.p).mass2(), higgs_mass_, higgs_width_);
}

Complex FourBosons::operator()(const std::array<Leg, 4>& legs) const {
  if (graphs_ == BosonScattering::higgs_only) return higgs_channel(legs);
  Complex sum = 0;
  for (const int partner : {1, 2, 3}) {
    std::array<Leg, 4> channel = legs;
    std::swap(channel[1], channel[partner]);
    sum += gauge_channel(channel) + (graphs_ == BosonScattering::full ? higgs_channel(channel) : 0);
  }
  return sum;
}

std::array<FourBosons::Leg, 4> FourBosons::legs(std::array<int, 4> ids, std::array<int, 4> states, double s,
                                                double cos_theta) const {
  std::array<Leg, 4> result{};
  for (int i = 0; i < 4; ++i) {
    const Vec4 axis = i < 2 ? Vec4{0, 0, 1, 0} : Vec4{clamped_sqrt(1 - square(cos_theta)), 0, cos_theta, 0};
    const double momentum = decay_momentum(std::sqrt(s), mass(ids[i]), mass(ids[i ^ 1]));
    const Vec4 p = on_shell((i % 2 == 0 ? momentum : -momentum) * axis, mass(ids[i]));
    result[i] = {i < 2 && is_w(ids[i]) ? -ids[i] : ids[i], i < 2 ? -1 * p : p,
                 polarizations(p, mass(ids[i]))[states[i]]};
  }
  return result;
}

}  // namespace dodona
