#include "dodona/process/line_shapes.hpp"

#include "dodona/core/units.hpp"

namespace dodona {
namespace {

double breit_wigner(double mass, double nominal, double mass_width) {
  return 1 / (square(square(mass) - square(nominal)) + square(mass_width));
}

double fixed_shape(const Model& model, int id, double mass) {
  const double nominal = model.particles.mass(id);
  const double mass_width = nominal * peak_width(model, id);
  return mass_width * breit_wigner(mass, nominal, mass_width);
}

}  // namespace

double peak_width(const Model& model, int id) {
  const double width = model.resonances.is_known(id) ? model.resonances.nominal_width(id) : model.particles[id].width;
  return std::max(width, 1e-9 * model.particles.mass(id));
}

OpenShare running_shape(const Model& model, int id, double mass) {
  const Resonances& resonances = model.resonances;
  const double nominal = model.particles.mass(id);
  // No width changes across a peak as narrow as this.
  if (!resonances.is_known(id) || resonances.nominal_width(id) < 1e-4 * nominal)
    return fixed_shape(model, id, mass) * resonances.open_share(id);
  if (model.particles[id].has_listed_widths()) return {fixed_shape(model, id, mass) * ListedLine(model, id)(mass)};
  const auto [total, open] = resonances.widths(id, resonances.at(mass));
  return mass * breit_wigner(mass, nominal, mass * total) * open;
}

OpenShare line_factor(const Model& model, int id, double mass) {
  if (mass == model.particles.mass(id)) return model.resonances.open_share(id);
  return 1 / fixed_shape(model, id, mass) * running_shape(model, id, mass);
}

ListedLine::ListedLine(const Model& model, int id)
    : nominal_(model.particles.mass(id)),
      width_(peak_width(model, id)),
      open_(model.resonances.open_share(id).alone()) {
  if (model.resonances.is_broad(id)) parts_ = model.resonances.listed_widths(id);
}

double ListedLine::operator()(double mass) const {
  if (parts_.empty()) return open_;
  const double per_mass2 = 1 / square(mass);
  double total = 0;
  double open = 0;
  for (const Resonances::ListedWidth& part : parts_) {
    const double threshold = part.threshold.at_inverse_square(per_mass2);
    total += threshold * part.total;
    open += threshold * part.open;
  }
  const double growth = square(mass) / nominal_;
  const double offset2 = square(square(mass) - square(nominal_));
  return growth * open * (offset2 + square(nominal_ * width_)) /
         (nominal_ * width_ * (offset2 + square(growth * total)));
}

GammaZLine::GammaZLine(const Model& model, Interference parts, double mass) : couplings_(model.couplings) {
  const Resonances& resonances = model.resonances;
  const MassScale scale = resonances.at(mass);
  const double nominal = model.particles.mass(pdg::z_boson);
  double total = 0;
  for (const ResonanceChannel& channel : resonances.channels(pdg::z_boson)) {
    const double width = resonances.partial_width(pdg::z_boson, channel, scale);
    if (width == 0) continue;
    // Gamma = (alpha m / 3) N beta (v^2 (1 + 2 r) + a^2 beta^2), in which a photon has v = e and a = 0.
    const int fermion = channel.products[0];
    const double r = square(channel.masses[0] / mass);
    const double left = couplings_.z_coupling(fermion, Chirality::left);
    const double right = couplings_.z_coupling(fermion, Chirality::right);
    const double v = 0.5 * (left + right);
    const double per_vector = (1 + 2 * r) / (v * v * (1 + 2 * r) + 0.25 * square(left - right) * (1 - 4 * r));
    const double e = Couplings::charge(fermion) / std::sqrt(resonances.width_factor(pdg::z_boson));
    const OpenShare open = width * (resonances.decays(pdg::z_boson) ? channel.open[0] : OpenShare{1});
    photon_ += e * e * per_vector * open;
    mixed_ += e * v * per_vector * open;
    z_ += open;
    total += width;
  }
  const double s = mass * mass;
  const double propagator2 = breit_wigner(mass, nominal, mass * total);
  const double unit = mass / fixed_shape(model, pdg::z_boson, mass);
  photon_ = (parts == Interference::z ? 0 : unit / (s * s)) * photon_;
  mixed_ = (parts == Interference::full ? 2 * unit * (1 - square(nominal) / s) * propagator2 : 0) * mixed_;
  z_ = (parts == Interference::photon ? 0 : unit * propagator2) * z_;
}

OpenShare GammaZLine::factor(int fermion, Chirality chirality) const {
  const double e = Couplings::charge(fermion);
  const double g = couplings_.z_coupling(fermion, chirality);
  OpenShare sum = e * e * photon_;
  sum += e * g * mixed_;
  return sum += g * g * z_;
}

GammaZ gamma_z_at(const Model& model, const GammaZ::Source& source, const MassScale& scale) {
  return {model.couplings,
          source,
          square(scale.mass),
          model.particles.mass(pdg::z_boson),
          model.resonances.widths(pdg::z_boson, scale).total,
          model.resonances.width_factor(pdg::z_boson)};
}

}  // namespace dodona
