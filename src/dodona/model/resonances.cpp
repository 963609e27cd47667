#include "dodona/model/resonances.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "dodona/core/error.hpp"
#include "dodona/core/units.hpp"
#include "dodona/model/higgs_decays.hpp"
#include "dodona/model/new_physics.hpp"
#include "dodona/model/standard_decays.hpp"

namespace dodona {
namespace {

/// Marks a coupling that is listed among the channels but is no decay (manual 14.4).
constexpr int off_shell_only = 102;

bool is_scaled(int id, int choice) {
  const bool is_ordinary = id == pdg::top || id == pdg::z_boson || id == pdg::w_boson;
  return choice == id || choice == -2 || (choice == -1 && !is_ordinary);
}

}  // namespace

Resonances::Resonances(const Config& config, const ParticleTable& particles, const Couplings& couplings)
    : config_(config.resonances), particles_(particles), couplings_(couplings), slots_(particles.all().size(), -1) {}

bool Resonances::lacks_a_product() const {
  return std::ranges::any_of(entries_, [&](const Entry& resonance) {
    return std::ranges::any_of(resonance.channels, [&](const ResonanceChannel& channel) {
      return std::ranges::any_of(channel.products,
                                 [&](int id) { return particles_[id].is_resonance() && !is_known(id); });
    });
  });
}

void Resonances::complete(const Config& config, Model& model) {
  const ParticleTable& particles = particles_;
  if (config.susy.is_on()) solve_supersymmetry(config, model);
  if (config.susy.r_hadrons) model.particles.add_r_hadrons();
  for (DecayRules& rules : standard_decays(config, model)) add(std::move(rules), model);
  add(higgs_decays(config, model, pdg::higgs), model);
  if (config.has_new_physics() || lacks_a_product()) {
    for (DecayRules& rules : new_physics_decays(config, model)) add(std::move(rules), model);
  }
  for (const Species& species : particles.all()) {
    if (model.superpartners && pdg::is_sparticle(species.id) && species.has_listed_widths())
      add({.id = species.id}, model);
  }
  // From the lightest upwards; and again, for the heavy products that only the tail of a resonance reaches.
  std::vector<int> order = ids();
  std::ranges::stable_sort(order, {}, [&](int id) { return particles.mass(id); });
  for (int pass = 0; pass < 2; ++pass) {
    for (const int id : order) sum_widths(entries_[slots_[particles[id].index]]);
  }
  for (const int id : {pdg::z_boson, pdg::w_boson}) {
    if (particles[id].has_listed_widths() && config.source == Source::collisions)
      throw Error(fmt::format("the cross sections need the calculated widths of {}, not a table", particles.name(id)));
  }
  if (config_.scaled > 0 && (particles.find(config_.scaled) == nullptr || !is_known(config_.scaled)))
    throw Error(fmt::format("{}: {} is no resonance", config.origin_of("resonances.scaled"), config_.scaled));
}

std::vector<int> Resonances::ids() const {
  std::vector<int> codes;
  codes.reserve(entries_.size());
  for (const Entry& resonance : entries_) codes.push_back(resonance.rules.id);
  std::ranges::sort(codes);
  return codes;
}

/// Of the many channels into sparticles, only those count that are open at the nominal mass.
bool Resonances::reaches(const Entry& resonance, const ResonanceChannel& channel) const {
  return resonance.rules.knows(channel) && resonance.rules.width(channel, at(particles_.mass(resonance.rules.id))) > 0;
}

void Resonances::add(DecayRules rules, const Model& model) {
  add_sparticle_channels(model, rules);
  const int id = rules.id;
  Entry resonance{std::move(rules)};
  resonance.factor = is_scaled(id, config_.scaled) ? config_.width_factor : 1;
  // One with a decay table keeps only its width here.
  const bool is_listed = particles_[id].has_listed_widths();
  resonance.is_unstable = config_.lets_decay(particles_[id].may_decay);
  resonance.decays = !is_listed && resonance.is_unstable;
  for (const DecayChannel& listed : particles_.channels(particles_[id])) {
    if (is_listed || !listed.exists() || listed.matrix_element == off_shell_only) continue;
    const int a = listed.products[0];
    const int b = listed.products[listed.products.size() > 1 ? 1 : 0];
    ResonanceChannel channel{listed.number, {a, b}, {particles_.mass(a), particles_.mass(b)}, listed.state};
    if (std::ranges::any_of(listed.products, pdg::is_sparticle) &&
        !(model.superpartners && reaches(resonance, channel)))
      continue;
    if (listed.products.size() == 3) channel.third_mass = particles_.mass(channel.third = listed.products[2]);
    if (std::ranges::any_of(listed.products, pdg::is_fourth_generation) && couplings_.generations() < 4) {
      if (listed.state == ChannelSwitch::off) continue;
      throw Error(fmt::format("the decay {} -> {} {} needs couplings.generations = 4 (MSTP(1))", particles_.name(id),
                              particles_.name(a), particles_.name(b)));
    }
    const bool has_three = channel.third != 0 && id > pdg::leptoquark;
    if ((listed.products.size() == 2 || has_three) && resonance.rules.knows(channel)) {
      resonance.channels.push_back(channel);
    } else if (listed.state != ChannelSwitch::off) {
      throw Error(fmt::format("the decay {} -> {} {} is not available in this version; set MDME({},1) = -1",
                              particles_.name(id), particles_.name(a), particles_.name(b), listed.number));
    }
  }
  slots_[particles_[id].index] = static_cast<int>(entries_.size());
  entries_.push_back(std::move(resonance));
  sum_widths(entries_.back());
}

double Resonances::open_share(int a, int b) const {
  return is_pair(a, b) ? open_pair(open_share(a), open_share(b)) : open_share(a).alone() * open_share(b).alone();
}

/// A channel with one resonance passes its groups on, so that they pair the W bosons of two tops.
OpenShare Resonances::open_share(const Entry& resonance, const ResonanceChannel& channel, int parent) const {
  auto [a, b] = channel.products;
  if (parent < 0) std::tie(a, b) = std::pair(particles_.conjugate(a), particles_.conjugate(b));
  const double window = (resonance.rules.window_share ? resonance.rules.window_share(channel) : 1) *
                        open_share(parent > 0 ? channel.third : particles_.conjugate(channel.third)).alone();
  if (channel.state == ChannelSwitch::first_of_pair) return {.first = window * open_share(a, b)};
  if (channel.state == ChannelSwitch::second_of_pair) return {.second = window * open_share(a, b)};
  if (!DecayChannel{.state = channel.state}.is_open_for(parent)) return {};
  return window * (decays(a) != decays(b) ? open_share(decays(a) ? a : b) : OpenShare{open_share(a, b)});
}

void Resonances::sum_listed(Entry& resonance) {
  const Species& species = particles_[resonance.rules.id];
  resonance.width = species.width;
  resonance.broad = config_.breit_wigner && resonance.width > config_.narrow_width;
  for (const int side : {0, 1}) sum_listed(resonance, side);
}

void Resonances::sum_listed(Entry& resonance, int side) {
  const Species& species = particles_[resonance.rules.id];
  const auto own = [&](int id) { return side == 0 ? id : particles_.conjugate(id); };
  double total = 0;
  double open = 0;
  double lowest = HUGE_VAL;
  std::vector<ListedWidth>& parts = resonance.listed[side];
  parts.clear();
  for (const DecayChannel& channel : particles_.channels(species)) {
    if (!channel.exists() || channel.branching_ratio == 0) continue;
    if (channel.state >= ChannelSwitch::first_of_pair)
      throw Error(fmt::format("{} has a decay table, so its channel {} cannot have the switch 4 or 5", species.name,
                              channel.number));
    total += channel.branching_ratio;
    double share = channel.is_open_for(own(species.id)) ? channel.branching_ratio : 0;
    double masses = 0;
    for (const int product : channel.products) {
      share *= open_share(own(product)).alone();
      masses += particles_.mass(product);
    }
    open += share;
    const ChannelThreshold threshold(channel, species.mass, particles_);
    auto part = std::ranges::find(parts, threshold, &ListedWidth::threshold);
    if (part == parts.end()) part = parts.insert(part, {threshold});
    part->total += channel.branching_ratio;
    part->open += share;
    if (share > 0) lowest = std::min(lowest, masses < species.mass ? masses : 0);
  }
  resonance.open[side] = {total > 0 ? open / total : 0};
  resonance.threshold[side] = lowest;
  for (ListedWidth& part : parts)
    part = {part.threshold, part.total * species.width / total,
            (resonance.is_unstable ? part.open : part.total) * species.width / total};
}

void Resonances::sum_widths(Entry& resonance) {
  const int id = resonance.rules.id;
  if (particles_[id].has_listed_widths()) {
    sum_listed(resonance);
    return;
  }
  const MassScale scale = at(particles_.mass(id));
  for (const int side : {0, 1}) {
    const int parent = side == 0 ? id : particles_.conjugate(id);
    double lowest = HUGE_VAL;
    for (ResonanceChannel& channel : resonance.channels) {
      const OpenShare open = channel.open[side] = open_share(resonance, channel, parent);
      // A channel that is open below the masses of its products has no sharp threshold.
      const double sum = channel.masses[0] + channel.masses[1] + channel.third_mass;
      const bool is_off_shell = resonance.rules.width(channel, at(0.999 * sum + 1e-9)) > 0;
      if (open.alone() + open.second > 0) lowest = std::min(lowest, is_off_shell ? 0 : sum);
    }
    const auto [total, open] = widths(parent, scale);
    resonance.width = total;
    resonance.open[side] = total > 0 ? (1 / total) * open : OpenShare{};
    resonance.threshold[side] = lowest;
  }
  resonance.broad = config_.breit_wigner && resonance.width > config_.narrow_width;
}

MassScale Resonances::at(double mass) const {
  return {mass, couplings_.alpha_s(mass * mass), couplings_.alpha_em(mass * mass)};
}

Resonances::Widths Resonances::widths(int id, const MassScale& scale) const {
  const Entry& resonance = entry(id);
  Widths sums;
  for (const ResonanceChannel& channel : resonance.channels) {
    const double width = resonance.factor * resonance.rules.width(channel, scale);
    sums.total += width;
    sums.open += width * (resonance.decays ? channel.open_for(id) : OpenShare{1});
  }
  return sums;
}

/// tau = m / |m^2 - M^2 + i m^2 Gamma / M|.
double Resonances::mean_flight(int id, double mass) const {
  const double nominal = particles_.mass(id);
  return fm_gev / std::hypot(square(mass) - square(nominal), square(mass) * nominal_width(id) / nominal);
}

}  // namespace dodona
