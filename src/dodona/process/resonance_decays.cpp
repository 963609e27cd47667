#include "dodona/process/resonance_decays.hpp"

#include "dodona/core/samplers.hpp"
#include "dodona/process/decay_angles.hpp"
#include "dodona/process/line_shapes.hpp"
#include "dodona/process/peak_mixture.hpp"

namespace dodona {
namespace {

constexpr int most_tries = 100'000;

/// Products pass the lines of the parent on, and join the rest of theirs to each other.
void assign_colours(Record& record, const Particle& parent, std::array<Particle, 2>& products,
                    const ParticleTable& particles, Rng& rng) {
  const auto has = [&](int i, int sign) {
    const int colour = particles.colour(products[i].id);
    return colour == 2 || colour == sign;
  };
  for (const int sign : {1, -1}) {
    const auto line = sign > 0 ? &Particle::colour : &Particle::anticolour;
    if (parent.*line == 0) continue;
    // Of a triplet and an octet, the octet takes the line; of two octets, each takes one.
    int heir = has(0, sign) ? 0 : 1;
    if (has(0, sign) && has(1, sign))
      heir = !has(0, -sign) || products[0].is_coloured()   ? 1
             : !has(1, -sign) || products[1].is_coloured() ? 0
                                                           : rng.below(2);
    products[heir].*line = parent.*line;
  }
  for (const int i : {0, 1}) {
    if (has(i, 1) && products[i].colour == 0) products[i].colour = products[1 - i].anticolour = record.new_colour();
  }
}

template <class Rates>
OpenShare sum_of(const Rates& rates) {
  OpenShare sum;
  for (const OpenShare& rate : rates) sum += rate;
  return sum;
}

/// Any two groups but the first twice or the second twice.
std::array<ChannelGroup, 2> choose_groups(const OpenShare& a, const OpenShare& b, Rng& rng) {
  if (a.first + a.second + b.first + b.second == 0) return {ChannelGroup::on, ChannelGroup::on};
  std::array<double, 9> weights{};
  for (int i = 0; i < 9; ++i)
    weights[i] = i == 4 || i == 8 ? 0 : a[static_cast<ChannelGroup>(i / 3)] * b[static_cast<ChannelGroup>(i % 3)];
  const std::size_t chosen = random_index(weights, rng);
  return {static_cast<ChannelGroup>(chosen / 3), static_cast<ChannelGroup>(chosen % 3)};
}

}  // namespace

ResonanceDecays::ResonanceDecays(const Config& config, const Model& model)
    : model_(model),
      listed_(config, model),
      first_window_(config.cuts.secondary_resonance),
      second_window_(config.cuts.heavier_secondary),
      open_window_{config.resonances.lowest_mass, HUGE_VAL},
      correlations_(config.resonances.correlations) {}

Failure ResonanceDecays::decay_alone(Record& record, int index, Rng& rng) const {
  if (!listed_.decays(record[index].id)) return (*this)(record, IndexRange::only(index), {}, rng);
  const Failure failure = listed_(record, index, rng);
  return failed(failure) ? failure : (*this)(record, record[index].daughters, {.is_first_decay = false}, rng);
}

Failure ResonanceDecays::operator()(Record& record, IndexRange siblings, const Origin& origin, Rng& rng) const {
  SmallVector<int, 4> parents;
  for (int index = siblings.first; index < siblings.last; ++index) {
    const bool is_calculated = model_.resonances.decays(record[index].id);
    if (!record[index].is_final() || !(is_calculated || listed_.decays(record[index].id)) ||
        listed_.hadronizes_first(record[index].id))
      continue;
    if (is_calculated && parents.size() < 4) {
      parents.push_back(index);
    } else if (const Failure failure = decay_alone(record, index, rng); failed(failure)) {
      return failure;
    }
  }
  return parents.empty() ? Failure::none : decay_together(record, parents, origin, rng);
}

Failure ResonanceDecays::decay_together(Record& record, std::span<const int> parents, const Origin& origin,
                                        Rng& rng) const {
  SmallVector<Rates, 4> all_rates;
  SmallVector<ChannelGroup, 4> groups;
  for (const int index : parents) {
    all_rates.push_back(origin.channel != nullptr ? Rates() : rates(record[index], origin.z_source));
    groups.push_back(parents.size() == 1 ? origin.group : ChannelGroup::alone);
  }
  if (parents.size() > 1 && is_pair(record[parents[0]].id, record[parents[1]].id))
    std::ranges::copy(choose_groups(sum_of(all_rates[0]), sum_of(all_rates[1]), rng), groups.begin());

  for (std::size_t i = 0; i < parents.size(); ++i) {
    const ResonanceChannel* channel = origin.channel != nullptr
                                          ? origin.channel
                                          : choose_channel(record[parents[i]].id, all_rates[i], groups[i], rng);
    if (channel == nullptr) return Failure::resonance_decay_closed;
    if (channel->state >= ChannelSwitch::first_of_pair) groups[i] = ChannelGroup::alone;
    if (const Failure failure = decay(record, parents[i], *channel, origin, rng); failed(failure)) return failure;
  }
  if (correlations_ && origin.polarized != nullptr)
    correlate_decays(record, origin.legs, *origin.polarized, origin.z_source, model_, rng);

  for (std::size_t i = 0; i < parents.size(); ++i) {
    const IndexRange products = record[parents[i]].daughters;
    const Origin next = origin_of_products(record, parents[i], groups[i], origin);
    if (const Failure failure = (*this)(record, products, next, rng); failed(failure)) return failure;
  }
  return Failure::none;
}

ResonanceDecays::Origin ResonanceDecays::origin_of_products(const Record& record, int parent, ChannelGroup group,
                                                            const Origin& origin) const {
  const IndexRange products = record[parent].daughters;
  const PolarizedSquare& polarized = model_.resonances.rules(record[parent].id).polarized;
  Origin next{.polarized = polarized ? &polarized : nullptr,
              .legs = {parent, parent, products.first, products.first + 1},
              .group = group,
              .is_first_decay = false};
  if (origin.of_products != nullptr) {
    next.z_source = origin.z_source;
    next.polarized = std::all_of(&record[products.first], &record[products.first] + 2,
                                 [](const Particle& p) { return pdg::is_weak_boson(p.id); })
                         ? origin.of_products
                         : nullptr;
    std::copy_n(origin.legs.begin(), 2, next.legs.begin());
  }
  return next;
}

ResonanceDecays::Rates ResonanceDecays::rates(const Particle& parent, const GammaZ::Source& source) const {
  const MassScale scale = model_.resonances.at(parent.mass);
  std::optional<GammaZ> exchange;
  if (parent.id == pdg::z_boson && source.parts != Interference::z) exchange.emplace(gamma_z_at(model_, source, scale));
  Rates result;
  for (const ResonanceChannel& channel : model_.resonances.channels(parent.id)) {
    const OpenShare& open = channel.open_for(parent.id);
    double rate = open.alone() + open.second > 0 ? model_.resonances.partial_width(parent.id, channel, scale) : 0;
    if (exchange && rate > 0) {
      const double r = square(channel.masses[0] / parent.mass);
      const GammaZ::Strengths mixed = exchange->to(channel.products[0]);
      rate *= (mixed.vector * (1 + 2 * r) + mixed.axial * (1 - 4 * r)) /
              (square(model_.couplings.vector(channel.products[0])) * (1 + 2 * r) + 1 - 4 * r);
    }
    result.push_back(rate * open);
  }
  return result;
}

const ResonanceChannel* ResonanceDecays::choose_channel(int id, const Rates& rates, ChannelGroup group,
                                                        Rng& rng) const {
  SmallVector<double, 96> weights;
  for (const OpenShare& rate : rates) weights.push_back(rate[group]);
  return sum_of(rates)[group] > 0 ? &model_.resonances.channels(id)[random_index(weights, rng)] : nullptr;
}

Failure ResonanceDecays::decay(Record& record, int index, const ResonanceChannel& channel, const Origin& origin,
                               Rng& rng) const {
  const Particle parent = record[index];
  const auto own = [&](int id) { return parent.id > 0 ? id : model_.particles.conjugate(id); };
  const std::array ids{own(channel.products[0]), own(channel.products[1])};
  if (channel.third != 0) return listed_.add_products(record, index, {{ids[0]}, {ids[1]}, {own(channel.third)}}, rng);
  std::array<double, 2> masses{};
  if (const Failure failure = choose_masses(parent.id, parent.mass, ids, masses, rng, origin.is_first_decay);
      failed(failure))
    return failure;
  std::array<Particle, 2> products{{{.id = ids[0], .mass = masses[0]}, {.id = ids[1], .mass = masses[1]}}};
  assign_colours(record, parent, products, model_.particles, rng);
  const int first = record.add(products[0]);
  record.add(products[1]);
  record.add_vertex(IndexRange::only(index), Status::resonance, first);
  set_decay_direction(record, index, origin.cos_theta ? random_on_cone(*origin.cos_theta, rng) : random_direction(rng));
  return Failure::none;
}

Failure ResonanceDecays::choose_masses(int parent, double parent_mass, std::array<int, 2> products,
                                       std::array<double, 2>& masses, Rng& rng, bool has_windows) const {
  const Resonances& resonances = model_.resonances;
  const std::array is_free{masses[0] == 0 && resonances.is_broad(products[0]),
                           masses[1] == 0 && resonances.is_broad(products[1])};
  // The first of a pair is drawn as the lighter, and the two are shuffled afterwards.
  const bool is_ordered = is_free[0] && is_free[1] && is_pair(products[0], products[1]);
  const MassWindows windows(has_windows ? first_window_ : open_window_, has_windows ? second_window_ : open_window_,
                            false);
  std::array<Window, 2> ranges;
  for (const int i : {0, 1}) {
    ranges[i] = intersection(windows[i], {is_free[i] ? resonances.threshold(products[i]) : 0, HUGE_VAL});
    if (masses[i] == 0) masses[i] = is_free[i] ? ranges[i].min : model_.particles.mass(products[i]);
  }
  const double spare = parent_mass - masses[0] - masses[1];
  if (spare <= 0) return Failure::resonance_decay_closed;
  if (!is_free[0] && !is_free[1]) return Failure::none;
  if (is_ordered) ranges[0].max = std::min(ranges[0].max, 0.5 * parent_mass);
  for (const int i : {0, 1}) {
    ranges[i].max = is_free[i] ? std::min(ranges[i].max, masses[i] + spare) : 0;
    if (is_free[i] && ranges[i].is_empty()) return Failure::resonance_decay_closed;
  }
  return draw_masses(parent, parent_mass, products, ranges, is_ordered, masses, rng);
}

/// `masses` start at their lowest values, and one with an empty range stays.
Failure ResonanceDecays::draw_masses(int parent, double parent_mass, std::array<int, 2> products,
                                     const std::array<Window, 2>& ranges, bool is_ordered,
                                     std::array<double, 2>& masses, Rng& rng) const {
  const Resonances& resonances = model_.resonances;
  const auto* const off_shell =
      parent != 0 && resonances.rules(parent).off_shell ? &resonances.rules(parent).off_shell : nullptr;
  const auto rate = [&] {
    const double r1 = square(masses[0] / parent_mass);
    const double r2 = square(masses[1] / parent_mass);
    return off_shell != nullptr ? (*off_shell)(products, r1, r2) : sqrt_kallen(1, r1, r2);
  };
  const double highest = rate();
  for (int tries = 0; tries < most_tries; ++tries) {
    for (const int i : {0, 1}) {
      if (ranges[i].is_empty()) continue;
      const double nominal = model_.particles.mass(products[i]);
      const Peak shape{Peak::Shape::breit_wigner, square(nominal), nominal * resonances.nominal_width(products[i])};
      masses[i] = std::sqrt(map_to_peaks(rng.uniform(), {square(ranges[i].min), square(ranges[i].max)}, {shape}).value);
    }
    if (masses[0] + masses[1] >= parent_mass || (is_ordered && masses[0] > masses[1]) || !rng.accept(rate() / highest))
      continue;
    if (is_ordered && rng.coin()) std::swap(masses[0], masses[1]);
    return Failure::none;
  }
  return Failure::resonance_decay_closed;
}

}  // namespace dodona
