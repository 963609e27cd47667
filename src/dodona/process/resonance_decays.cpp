#include "dodona/process/resonance_decays.hpp"

#include "dodona/core/lorentz.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/process/peak_mixture.hpp"

namespace dodona {
namespace {

constexpr int most_tries = 10000;

/// The V - A weight of t -> b W -> b f fbar', between 0 and 1. `follower` is the charged antilepton or down-type
/// antiquark of a top, or its conjugate for an antitop.
double top_decay_weight(const Vec4& top, const Vec4& bottom, const Vec4& follower, const Vec4& other) {
  // The sum of the two factors does not depend on the angles.
  return 4 * dot(top, follower) * dot(bottom, other) / square(dot(top, follower) + dot(bottom, other));
}

void assign_colours(Record& record, const Particle& parent, std::array<Particle, 2>& products) {
  const int new_line = !parent.is_coloured() && pdg::is_quark(products[0].id) ? record.new_colour() : 0;
  for (Particle& product : products) {
    if (!pdg::is_quark(product.id)) continue;
    product.colour = product.id > 0 ? parent.colour + new_line : 0;
    product.anticolour = product.id < 0 ? parent.anticolour + new_line : 0;
  }
}

}  // namespace

ResonanceDecays::ResonanceDecays(const Config& config, const Model& model)
    : model_(model),
      secondary_masses_(config.cuts.secondary_resonance),
      correlations_(config.process.decay_correlations) {
  if (secondary_masses_.max < secondary_masses_.min) secondary_masses_.max = HUGE_VAL;
}

Failure ResonanceDecays::operator()(Record& record, Rng& rng) const {
  for (int index = 0; index < record.size(); ++index) {
    if (!record[index].is_final() || !model_.resonances.decays(record[index].id)) continue;
    if (const Failure failure = decay(record, index, rng); failed(failure)) return failure;
  }
  return Failure::none;
}

Failure ResonanceDecays::operator()(Record& record, const std::function<double(const Record&)>& weight,
                                    Rng& rng) const {
  if (!weight || !correlations_) return (*this)(record, rng);
  const Record undecayed = record;
  for (int tries = 0; tries < most_tries; ++tries) {
    if (const Failure failure = (*this)(record, rng); failed(failure)) return failure;
    if (record.size() == undecayed.size() || rng.accept(weight(record))) return Failure::none;
    record = undecayed;
  }
  return Failure::resonance_decay_closed;
}

Failure ResonanceDecays::choose_masses(double parent_mass, std::array<int, 2> products, std::array<double, 2>& masses,
                                       Rng& rng) const {
  std::array<Window, 2> ranges;
  for (const int i : {0, 1}) {
    const double nominal = model_.particles.mass(products[i]);
    const double lowest = std::max(secondary_masses_.min, model_.resonances.threshold(products[i]));
    ranges[i] =
        model_.resonances.is_broad(products[i]) ? Window{lowest, secondary_masses_.max} : Window{nominal, nominal};
    masses[i] = ranges[i].min;
  }
  const double spare = parent_mass - masses[0] - masses[1];
  if (spare <= 0 || ranges[0].max < ranges[0].min || ranges[1].max < ranges[1].min)
    return Failure::resonance_decay_closed;
  if (ranges[0].max == ranges[0].min && ranges[1].max == ranges[1].min) return Failure::none;

  const double largest_momentum = decay_momentum(parent_mass, masses[0], masses[1]);
  for (int tries = 0; tries < most_tries; ++tries) {
    for (const int i : {0, 1}) {
      if (ranges[i].max == ranges[i].min) continue;
      const double nominal = model_.particles.mass(products[i]);
      const Peak shape{Peak::Shape::breit_wigner, square(nominal),
                       nominal * model_.resonances.nominal_width(products[i])};
      const Window range{square(ranges[i].min), square(std::min(ranges[i].max, ranges[i].min + spare))};
      masses[i] = std::sqrt(map_to_peaks(rng.uniform(), range, {shape}).value);
    }
    if (masses[0] + masses[1] >= parent_mass) continue;
    if (rng.accept(decay_momentum(parent_mass, masses[0], masses[1]) / largest_momentum)) return Failure::none;
  }
  return Failure::resonance_decay_closed;
}

Failure ResonanceDecays::decay(Record& record, int index, Rng& rng) const {
  const Particle parent = record[index];
  const Resonances::Scale scale = model_.resonances.at(parent.mass);
  const auto channels = model_.resonances.channels(parent.id);
  SmallVector<double, 20> widths;
  for (const Resonances::Channel& channel : channels) {
    widths.push_back(channel.open_for(parent.id) * model_.resonances.partial_width(parent.id, channel, scale));
  }
  if (widths.empty()) return Failure::resonance_decay_closed;
  const std::size_t chosen = random_index(widths, rng);
  if (widths[chosen] <= 0) return Failure::resonance_decay_closed;

  std::array<int, 2> ids = channels[chosen].products;
  if (parent.id < 0) ids = {-ids[0], -ids[1]};
  std::array<double, 2> masses{};
  if (const Failure failure = choose_masses(parent.mass, ids, masses, rng); failed(failure)) return failure;
  std::array<Particle, 2> products{{{.id = ids[0], .mass = masses[0]}, {.id = ids[1], .mass = masses[1]}}};
  assign_colours(record, parent, products);

  // The W of a top decay stands before its quark, and its own first product is the follower.
  const bool from_top = parent.mothers.size() == 1 && pdg::unsigned_id(record[parent.mothers.first].id) == pdg::top;
  const double momentum = decay_momentum(parent.mass, masses[0], masses[1]);
  do {
    const Vec4 p = momentum * random_direction(rng);
    products[0].p = boost_from_rest(on_shell(p, masses[0]), parent.p, parent.mass);
    products[1].p = boost_from_rest(on_shell(reversed(p), masses[1]), parent.p, parent.mass);
  } while (
      from_top && correlations_ &&
      !rng.accept(top_decay_weight(record[parent.mothers.first].p, record[index + 1].p, products[0].p, products[1].p)));

  const int first = record.add(products[0]);
  record.add(products[1]);
  record.add_vertex(IndexRange::only(index), Status::resonance, first);
  return Failure::none;
}

}  // namespace dodona
