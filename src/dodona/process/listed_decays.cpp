#include "dodona/process/listed_decays.hpp"

#include <algorithm>

#include "dodona/core/lorentz.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/model/new_physics.hpp"
#include "dodona/particles/r_hadrons.hpp"
#include "dodona/process/peak_mixture.hpp"

namespace dodona {
namespace {

/// Where the two tags of a particle stand. The parent counts as its outgoing antiparticle.
struct Ends {
  int* colour;
  int* anticolour;
};
using EndList = SmallVector<Ends, most_decay_products + 1>;

void link(int& colour, int& anticolour, Record& record) {
  colour = anticolour = colour + anticolour != 0 ? colour + anticolour : record.new_colour();
}

/// Triplets pair with antitriplets in their order, and three that are left over meet in a junction. All octets sit on
/// the first line, or form a loop. False if no singlet results.
bool connect(EndList triplets, EndList antitriplets, const EndList& octets, Record& record) {
  for (std::size_t i = 1; i < octets.size(); ++i) link(*octets[i - 1].colour, *octets[i].anticolour, record);
  if (!octets.empty() && !triplets.empty()) {
    link(*triplets[0].colour, *octets[0].anticolour, record);
    triplets[0] = octets.back();
  } else if (!octets.empty()) {
    link(*octets.back().colour, *(antitriplets.empty() ? octets : antitriplets)[0].anticolour, record);
    if (antitriplets.empty()) return octets.size() > 1;
    antitriplets[0] = octets[0];
  }
  const std::size_t pairs = std::min(triplets.size(), antitriplets.size());
  for (std::size_t i = 0; i < pairs; ++i) link(*triplets[i].colour, *antitriplets[i].anticolour, record);
  if (triplets.size() == antitriplets.size()) return true;
  if (triplets.size() + antitriplets.size() != 2 * pairs + 3) return false;
  Junction junction{.is_anti = antitriplets.size() > pairs};
  for (std::size_t leg = 0; leg < 3; ++leg) {
    link(junction.is_anti ? *antitriplets[pairs + leg].anticolour : *triplets[pairs + leg].colour,
         junction.colours[leg], record);
  }
  record.junctions().push_back(junction);
  return true;
}

bool assign_colours(Record& record, int index, const ParticleTable& particles) {
  std::array<EndList, 4> by_colour;  // from -1 to 2
  Particle& parent = record[index];
  const int own = particles.colour(parent.id);
  by_colour[1 + (own == 2 ? own : -own)].push_back({&parent.anticolour, &parent.colour});
  for (int product = parent.daughters.first; product < parent.daughters.last; ++product)
    by_colour[1 + particles.colour(record[product].id)].push_back(
        {&record[product].colour, &record[product].anticolour});
  return connect(by_colour[2], by_colour[0], by_colour[3], record);
}

}  // namespace

bool ListedDecays::hadronizes_first(int id) const {
  return model_.particles[id].width < r_hadron_width_ &&
         std::ranges::count(hadronizing_sparticles, pdg::unsigned_id(id)) > 0;
}

bool ListedDecays::has_open_channel(int id) const {
  return std::ranges::any_of(model_.particles.channels(model_.particles[id]), [&](const DecayChannel& channel) {
    return channel.is_open_for(id) && channel.branching_ratio > 0;
  });
}

/// 0 for a product whose mass is fixed.
double ListedDecays::width_of(int id) const {
  const Species& species = model_.particles[id];
  const double width = model_.resonances.is_known(id) ? model_.resonances.nominal_width(id)
                       : decays(id)                   ? species.width
                                                      : 0;
  return config_.breit_wigner && width > config_.narrow_width && species.mass > lowest_mass_ ? width : 0;
}

double ListedDecays::lightest(int id) const {
  return width_of(id) > 0 ? std::clamp(model_.resonances.threshold(id), lowest_mass_, model_.particles.mass(id))
                          : model_.particles.mass(id);
}

/// Among those that have room; null if there is none.
const DecayChannel* ListedDecays::choose_channel(const Particle& parent, Rng& rng) const {
  const DecayChannel* chosen = nullptr;
  double sum = 0;
  for (const DecayChannel& channel : model_.particles.channels(model_.particles[parent.id])) {
    double threshold = 0;
    double weight = channel.is_open_for(parent.id) ? channel.branching_ratio : 0;
    if (weight == 0) continue;
    weight *= ChannelThreshold(channel, model_.particles.mass(parent.id), model_.particles)(parent.mass);
    for (const int id : channel.products) {
      threshold += lightest(id);
      weight *= model_.resonances.open_share(parent.id > 0 ? id : model_.particles.conjugate(id)).alone();
    }
    if (weight == 0 || threshold >= parent.mass || channel.products.size() < 2) continue;
    sum += weight;
    if (rng.accept(weight / sum)) chosen = &channel;
  }
  return chosen;
}

/// Breit-Wigner shapes, times the phase space of a two-body decay.
bool ListedDecays::choose_masses(double parent_mass, DecayProducts& products, Rng& rng) const {
  for (DecayProduct& product : products) product.mass = lightest(product.id);
  const double spare = parent_mass - mass_sum(products);
  const auto rate = [&] {
    return products.size() == 2 ? decay_momentum(parent_mass, products[0].mass, products[1].mass) : 1;
  };
  const double highest = rate();
  for (int tries = 0; tries < 100'000; ++tries) {
    for (DecayProduct& product : products) {
      const double width = width_of(product.id);
      if (width == 0) continue;
      const double nominal = model_.particles.mass(product.id);
      const Peak shape{Peak::Shape::breit_wigner, square(nominal), nominal * width};
      const Window range{square(lightest(product.id)), square(lightest(product.id) + spare)};
      product.mass = std::sqrt(map_to_peaks(rng.uniform(), range, {shape}).value);
    }
    if (mass_sum(products) < parent_mass && rng.accept(rate() / highest)) return true;
  }
  return false;
}

Failure ListedDecays::operator()(Record& record, int index, Rng& rng) const {
  const Particle parent = record[index];
  const DecayChannel* channel = choose_channel(parent, rng);
  if (channel == nullptr) return Failure::resonance_decay_closed;
  DecayProducts products;
  for (const int id : channel->products) products.push_back({parent.id > 0 ? id : model_.particles.conjugate(id)});
  return add_products(record, index, products, rng, *channel);
}

Failure ListedDecays::add_products(Record& record, int index, DecayProducts products, Rng& rng,
                                   const DecayChannel& channel) const {
  const Particle parent = record[index];
  if (!choose_masses(parent.mass, products, rng)) return Failure::resonance_decay_closed;
  distribute_sparticle_decay(model_, parent, channel, products, rng);

  const int first = record.size();
  for (const DecayProduct& product : products)
    record.add({.id = product.id, .p = boost_from_rest(product.p, parent.p, parent.mass), .mass = product.mass});
  record.add_vertex(IndexRange::only(index), Status::resonance, first);
  constexpr double shortest_flight = 1e-9;  // mm; below it, strings may join the products to the rest of the event
  const double ctau = model_.particles[parent.id].ctau;
  if (ctau > shortest_flight) record[index].lifetime = ctau * rng.exponential();
  return assign_colours(record, index, model_.particles) ? Failure::none : Failure::not_a_colour_singlet;
}

}  // namespace dodona
