#include "dodona/model/resonances.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "dodona/core/error.hpp"
#include "dodona/core/units.hpp"
#include "dodona/core/vec4.hpp"

namespace dodona {
namespace {

/// Marks a coupling that is listed among the channels but is no decay (manual 14.4).
constexpr int off_shell_only = 102;

bool is_standard_model(int id) {
  const int code = pdg::unsigned_id(id);
  return code <= pdg::top || (code >= pdg::electron && code <= 16) || code == pdg::w_boson;
}

}  // namespace

double colour_factor(int fermion, double alpha_s) { return pdg::is_quark(fermion) ? 3 * (1 + alpha_s / pi) : 1; }

Resonances::Resonances(const ProcessConfig& config, const ParticleTable& particles, const Couplings& couplings)
    : particles_(particles), couplings_(couplings) {
  std::array ids{pdg::w_boson, pdg::z_boson, pdg::top};
  std::ranges::stable_sort(ids, {}, [&](int id) { return particles.mass(id); });
  for (const int id : ids) read_channels(id, config);
  // From the lightest upwards; and again, for the heavy products that only the tail of a resonance reaches.
  for (int pass = 0; pass < 2; ++pass) {
    for (const int id : ids) sum_widths(id, config);
  }
}

void Resonances::read_channels(int id, const ProcessConfig& config) {
  Entry& resonance = entries_[slot(id)];
  resonance.decays = config.resonance_decays == ResonanceDecayMode::by_particle
                         ? particles_[id].may_decay
                         : config.resonance_decays == ResonanceDecayMode::on;
  for (const DecayChannel& channel : particles_.channels(particles_[id])) {
    if (!channel.exists() || channel.matrix_element == off_shell_only) continue;
    const auto [a, b] = std::pair(channel.products[0], channel.products[1]);
    if (is_standard_model(a) && is_standard_model(b)) {
      resonance.channels.push_back({channel.number, {a, b}, {particles_.mass(a), particles_.mass(b)}});
    } else if (channel.state != ChannelSwitch::off) {
      throw Error(fmt::format("the decay {} -> {} {} is not available in this version; set MDME({},1) = -1",
                              particles_.name(id), particles_.name(a), particles_.name(b), channel.number));
    }
  }
}

void Resonances::sum_widths(int id, const ProcessConfig& config) {
  Entry& resonance = entries_[slot(id)];
  const Species& species = particles_[id];
  const Scale scale = at(species.mass);
  std::array<double, 2> open_width{};
  for (Channel& channel : resonance.channels) {
    const DecayChannel& listed = particles_.channels(species)[channel.number - species.first_channel];
    for (const int side : {0, 1}) {
      double open = listed.is_open_for(side == 0 ? id : particles_.conjugate(id)) ? 1 : 0;
      for (const int product : channel.products)
        open *= open_share(side == 0 ? product : particles_.conjugate(product));
      channel.open[side] = open;
      open_width[side] += open * partial_width(id, channel, scale);
    }
  }
  resonance.width = width(id, scale);
  for (const int side : {0, 1}) resonance.open[side] = resonance.width > 0 ? open_width[side] / resonance.width : 0;
  resonance.broad = config.resonance_widths && resonance.width > config.narrow_width;
}

Resonances::Scale Resonances::at(double mass) const {
  return {mass, couplings_.alpha_s(mass * mass), couplings_.alpha_em(mass * mass)};
}

double Resonances::partial_width(int id, const Channel& channel, const Scale& scale) const {
  if (channel.masses[0] + channel.masses[1] >= scale.mass) return 0;
  const auto [a, b] = channel.products;
  const double r1 = square(channel.masses[0] / scale.mass);
  const double r2 = square(channel.masses[1] / scale.mass);
  const double beta = sqrt_kallen(1, r1, r2);
  const double sin2 = couplings_.sin2_theta_w();
  const double strength = scale.alpha_em * scale.mass / sin2 * beta;

  if (id == pdg::z_boson) {
    return strength / (48 * (1 - sin2)) * colour_factor(a, scale.alpha_s) *
           (square(couplings_.vector(a)) * (1 + 2 * r1) + square(beta));
  }
  if (pdg::unsigned_id(id) == pdg::w_boson) {
    return strength / 24 * colour_factor(a, scale.alpha_s) * couplings_.mixing2(a, b) * (2 - r1 - r2 - square(r1 - r2));
  }
  // t -> W q, with the loop correction of manual 7.3.
  return strength / (16 * r1) * (1 - 2.5 * scale.alpha_s / pi) * couplings_.mixing2(id, b) *
         (square(1 - r2) + (1 + r2) * r1 - 2 * r1 * r1);
}

double Resonances::width(int id, const Scale& scale) const {
  double sum = 0;
  for (const Channel& channel : channels(id)) sum += partial_width(id, channel, scale);
  return sum;
}

/// tau = m / |m^2 - M^2 + i m^2 Gamma / M|.
double Resonances::mean_flight(int id, double mass) const {
  const double nominal = particles_.mass(id);
  return fm_gev / std::hypot(square(mass) - square(nominal), square(mass) * nominal_width(id) / nominal);
}

double Resonances::threshold(int id) const {
  if (!decays(id)) return 0;
  double lowest = std::numeric_limits<double>::infinity();
  for (const Channel& channel : channels(id)) {
    if (channel.open_for(id) > 0) lowest = std::min(lowest, channel.masses[0] + channel.masses[1]);
  }
  return lowest;
}

}  // namespace dodona
