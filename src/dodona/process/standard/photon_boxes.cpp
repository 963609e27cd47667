// g g -> gamma gamma and g g -> g gamma through quark loops (manual 8.4.1).
#include "dodona/process/standard/photon_boxes.hpp"

#include "dodona/model/loop_functions.hpp"
#include "dodona/process/standard/families.hpp"

namespace dodona {
namespace {

/// V. Costantini, B. De Tollis and G. Pistoni, Nuovo Cim. A2 (1971) 733.
Complex massless_box(double s, double t, double u) {
  const Complex logarithm(std::log(std::abs(t / u)), t * u > 0 ? 0 : t > 0 ? -pi : pi);
  return -1.0 - (t - u) / s * logarithm - 0.5 * (t * t + u * u) / (s * s) * (logarithm * logarithm + pi * pi);
}

/// G. J. Gounaris, P. I. Porfyriadis and F. M. Renard, Eur. Phys. J. C9 (1999) 673, for a unit mass in the loop.
std::array<Complex, 5> massive_box(const std::array<double, 3>& v) {
  std::array<Complex, 3> bubbles;
  std::array<Complex, 3> triangles;
  std::array<Complex, 3> boxes;  // each in the other two invariants
  for (int i = 0; i < 3; ++i) {
    const double t = v[(i + 1) % 3];
    const double u = v[(i + 2) % 3];
    bubbles[i] = 2.0 - bubble(v[i]);
    triangles[i] = 0.5 * triangle(v[i]);
    boxes[i] = (box_part(v[i] / (t * u), t) + box_part(v[i] / (t * u), u)) / (t * u);
  }
  const Complex double_flip = 1.0 - 2.0 * (boxes[0] + boxes[1] + boxes[2]);
  std::array<Complex, 5> amplitudes{0, 0, 0, double_flip, double_flip};
  for (int i = 0; i < 3; ++i) {
    const int j = (i + 1) % 3;
    const int k = (i + 2) % 3;
    const auto [s, t, u] = std::tuple(v[i], v[j], v[k]);
    const double spread = (t * t + u * u) / (s * s);
    amplitudes[i] = -1.0 + (1 + 2 * u / s) * bubbles[k] + (1 + 2 * t / s) * bubbles[j] -
                    (spread - 4 / s) * (triangles[j] + triangles[k]) + (s - 2) * (boxes[j] + boxes[k]) -
                    (2 - (s + 0.5 * t * u) * spread + 2 * t * u / s) * boxes[i];
    amplitudes[3] += 2 * (1 / s + 1 / t + 1 / u) * triangles[i] - t * u / s * boxes[i];
  }
  return amplitudes;
}

/// The sum over the helicities, for loops that are weighted by a power of their charge.
double summed_boxes(const Kinematics& k, int charge_power, int massless_flavours, const ParticleTable& particles) {
  std::array<Complex, 5> sums{};
  const auto add = [&](double charges, double mass) {
    const std::array<Complex, 5> amplitudes = box_amplitudes(k.s, k.t, k.u, mass);
    for (std::size_t i = 0; i < sums.size(); ++i) sums[i] += charges * amplitudes[i];
  };
  double light_charges = 0;
  for (int quark = 1; quark <= (massless_flavours > 0 ? massless_flavours : pdg::top); ++quark) {
    const double charge = charge_power == 1 ? Couplings::charge(quark) : square(Couplings::charge(quark));
    const double mass2 = square(particles.mass(quark));
    // The terms of a heavy loop cancel to nothing, and the mass of a light one changes nothing.
    if (massless_flavours > 0 || mass2 < 1e-6 * k.pt2) {
      light_charges += charge;
    } else if (mass2 < 100 * k.s) {
      add(charge, particles.mass(quark));
    }
  }
  add(light_charges, 0);
  return std::norm(sums[0]) + std::norm(sums[1]) + std::norm(sums[2]) + 4 * std::norm(sums[3]) + std::norm(sums[4]);
}

Subprocess gluon_box(const ProcessContext& context, int first) {
  const auto terms = [&particles = context.model.particles, flavours = context.config.process.loop_flavours, first](
                         const Kinematics& k, const FlavourPair&) {
    const double boxes = summed_boxes(k, first == pdg::photon ? 2 : 1, flavours, particles);
    const double weight = per_angle(k) * k.alpha_em * square(k.alpha_s / pi) * boxes;
    if (first == pdg::photon) return Terms{{weight * k.alpha_em / 32, {first, pdg::photon}, flows::gluons_to_singlet}};
    Terms result;
    add_both_ways(result, weight * k.alpha_s * 5 / 192, {first, pdg::photon}, flows::gluons_to_gluon);
    return result;
  };
  return {.incoming = {{{pdg::gluon, pdg::gluon}}}, .terms = terms, .radiation = Radiation::jets};
}

}  // namespace

std::array<Complex, 5> box_amplitudes(double s, double t, double u, double mass) {
  if (mass == 0) return {massless_box(s, t, u), massless_box(t, u, s), massless_box(u, s, t), 1, 1};
  return massive_box({s / square(mass), t / square(mass), u / square(mass)});
}

void list_photon_boxes(ProcessList& list) {
  list.insert(
      list.end(),
      {{114, "g g -> gamma gamma", [](const ProcessContext& context) { return gluon_box(context, pdg::photon); }},
       {115, "g g -> g gamma", [](const ProcessContext& context) { return gluon_box(context, pdg::gluon); }}});
}

}  // namespace dodona
