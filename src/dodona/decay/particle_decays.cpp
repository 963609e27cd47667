#include "dodona/decay/particle_decays.hpp"

#include <fmt/format.h>

#include "dodona/core/colour_chain.hpp"
#include "dodona/core/error.hpp"
#include "dodona/core/lorentz.hpp"
#include "dodona/core/samplers.hpp"

namespace dodona {
namespace {

bool is_pseudoscalar(int id) {
  return pdg::unsigned_id(id) < 1000 && pdg::is_hadron(id) && pdg::unsigned_id(id) % 10 == 1;
}

std::optional<VectorAlignment> alignment_of(const Record& record, int index, const DecayChannel& channel) {
  const Particle& vector = record[index];
  if (vector.mothers.size() != 1 || channel.matrix_element != static_cast<int>(DecayMode::vector_to_pseudoscalars))
    return std::nullopt;
  const Particle& mother = record[vector.mothers.first];
  if (!is_pseudoscalar(mother.id) || mother.daughters.size() != 2) return std::nullopt;
  const int sister = record[mother.daughters.first + (index == mother.daughters.first ? 1 : 0)].id;
  if (sister != pdg::photon && !is_pseudoscalar(sister)) return std::nullopt;
  return VectorAlignment{direction(boost_to_rest(mother.p, vector.p, vector.mass)), sister == pdg::photon};
}

/// Looks past copies, emissions and the recoil of a shower, in which a particle keeps its place among its sisters.
int true_mother(const Record& record, int index) {
  for (const int id = record[index].id; !record[index].mothers.empty();) {
    const IndexRange mothers = record[index].mothers;
    const bool is_recoil = record[mothers.first].status == Status::outgoing;
    index = mothers.first + (is_recoil ? index - record[mothers.first].daughters.first : 0);
    if (record[index].id != id) return index;
  }
  return -1;
}

}  // namespace

ParticleDecays::ParticleDecays(const Config& config, const Hooks& hooks, const FlavourSelector& flavours,
                               const ParticleTable& particles)
    : config_(config.decays),
      hooks_(hooks),
      particles_(particles),
      kinematics_(config, flavours, particles),
      channels_(particles.all().size()) {
  if ((config_.external != ExternalDecays::off) != static_cast<bool>(hooks.decay)) {
    throw Error(config.origin_of("decays.external") +
                (hooks.decay ? ": is off, so the decay hook would never be called"
                             : ": needs a program that gives a decay hook (docs/library.md)"));
  }
  for (const Species& species : particles.all()) {
    const bool is_ordinary = pdg::is_hadron(species.id) || pdg::is_lepton(species.id) || species.is_added;
    if (config_.mode == Decays::off || !species.may_decay || species.is_resonance() || !is_ordinary) continue;
    if (config_.region == DecayRegion::by_lifetime && species.ctau > config_.longest_ctau) continue;
    channels_[species.index][0] = open_channels(species.id);
    if (species.has_antiparticle()) channels_[species.index][1] = open_channels(-species.id);
  }
}

std::array<int, 2> ParticleDecays::plain_pair(int id, const DecayChannel& channel) const {
  const auto mode = static_cast<DecayMode>(channel.matrix_element);
  const auto is_particle = [](int product) {
    return pdg::is_hadron(product) || pdg::is_lepton(product) || product == pdg::photon;
  };
  if (config_.external != ExternalDecays::off || channel.products.size() != 2 ||
      (mode != DecayMode::phase_space && mode != DecayMode::vector_to_pseudoscalars) ||
      !std::ranges::all_of(channel.products, is_particle))
    return {};
  const auto product = [&](int i) { return id > 0 ? channel.products[i] : particles_.conjugate(channel.products[i]); };
  return {product(0), product(1)};
}

ParticleDecays::Channels ParticleDecays::open_channels(int id) const {
  std::vector<Weighted<Channel>> open;
  bool has_decays = false;
  for (const DecayChannel& channel : particles_.channels(particles_[id])) {
    has_decays = has_decays || channel.branching_ratio > 0;
    if (!channel.is_open_for(id) || channel.branching_ratio == 0) continue;
    if (const std::string_view fault = kinematics_.fault_of(channel); !fault.empty()) {
      throw Error(fmt::format("decay channel {} of {} (matrix element {}): {}", channel.number, particles_.name(id),
                              channel.matrix_element, fault));
    }
    open.push_back({{&channel, plain_pair(id, channel)}, channel.branching_ratio});
  }
  if (open.empty()) {
    throw Error(fmt::format("{} is to decay, but {}; make it stable with '{}:may_decay = off'", particles_.name(id),
                            has_decays ? "all its channels are off" : "the table has no decay for it",
                            pdg::unsigned_id(id)));
  }
  return Channels(open);
}

bool ParticleDecays::is_inside_region(const Vec4& vertex) const {
  if (config_.region == DecayRegion::sphere) return vertex.p() <= config_.sphere_radius;
  return config_.region != DecayRegion::cylinder ||
         (vertex.pt() <= config_.cylinder_radius && std::abs(vertex.z) <= config_.cylinder_half_length);
}

int ParticleDecays::id_after_mixing(int id, double lifetimes, Rng& rng) const {
  const int code = pdg::unsigned_id(id);
  if (config_.b_mixing == BMixing::off || (code != pdg::b_zero && code != pdg::b_strange)) return id;
  const double x = code == pdg::b_zero ? config_.b_d_mixing : config_.b_s_mixing;
  return rng.accept(square(std::sin(0.5 * x * lifetimes))) ? -id : id;
}

[[gnu::flatten]] Failure ParticleDecays::operator()(Record& record, int index, Rng& rng) const {
  const double ctau = particles_[record[index].id].ctau;
  // One that has left the region before keeps its lifetime.
  const double lifetimes = record[index].lifetime > 0 && ctau > 0 ? record[index].lifetime / ctau : rng.exponential();
  const int id = id_after_mixing(record[index].id, ctau > 0 ? lifetimes : 0, rng);
  const Vec4 p = record[index].p;
  const double mass = record[index].mass;
  const Vec4 vertex = record[index].vertex + lifetimes * ctau / std::max(mass, 1e-100) * p;
  record[index].lifetime = lifetimes * ctau;
  if (!is_inside_region(vertex)) return Failure::none;

  const Channel& channel = channels_of(id)(rng);
  if (channel.pair[0] != 0 && add_pair(record, index, channel, vertex, rng)) return Failure::none;
  const int first = record.size();
  if (!add_external_products(record, index, rng) && !add_products(record, index, id, channel, rng))
    return Failure::decay_closed;
  bool has_partons = false;
  for (int product = first; product < record.size(); ++product) {
    record[product].vertex = vertex;
    has_partons = has_partons || particles_[record[product].id].colour != 0;
  }
  record.add_vertex(IndexRange::only(index), Status::decayed, first);
  const auto colour_of = [&](int code) { return particles_.colour(code); };
  return !has_partons || connect_in_order(record, {first, record.size()}, colour_of) ? Failure::none
                                                                                     : Failure::not_a_colour_singlet;
}

/// The short way for most decays. False where the general one is needed.
bool ParticleDecays::add_pair(Record& record, int index, const Channel& channel, const Vec4& vertex, Rng& rng) const {
  const Vec4 p = record[index].p;
  const double mass = record[index].mass;
  const std::array masses{particles_.sample_mass(channel.pair[0], rng), particles_.sample_mass(channel.pair[1], rng)};
  if (masses[0] + masses[1] + config_.mass_margin >= mass || alignment_of(record, index, *channel.listed)) return false;
  const Vec4 at_rest = isotropic_product(mass, masses[0], masses[1], rng);
  const Boost boost(p, mass);
  const std::array momenta{boost(at_rest), boost(Vec4{0, 0, 0, mass} - at_rest)};
  record[index].status = Status::decayed;
  record[index].daughters = {record.size(), record.size() + 2};
  for (const int i : {0, 1}) {
    record.add({.id = channel.pair[i],
                .mothers = IndexRange::only(index),
                .p = momenta[i],
                .mass = masses[i],
                .vertex = vertex});
  }
  return true;
}

[[gnu::noinline]] bool ParticleDecays::add_products(Record& record, int index, int id, const Channel& first,
                                                    Rng& rng) const {
  constexpr int most_tries = 200;
  const double mass = record[index].mass;
  const Boost boost(record[index].p, mass);
  DecayProducts products;
  for (int tries = 0; tries < most_tries; ++tries) {
    const DecayChannel& channel = *(tries == 0 ? first : channels_of(id)(rng)).listed;
    if (!kinematics_(id, mass, channel, alignment_of(record, index, channel), products, rng)) continue;
    for (const DecayProduct& product : products)
      record.add({.id = product.id, .p = boost(product.p), .mass = product.mass});
    return true;
  }
  return false;
}

[[gnu::noinline]] bool ParticleDecays::add_external_products(Record& record, int index, Rng& rng) const {
  const Particle parent = record[index];
  if (config_.external == ExternalDecays::off ||
      (config_.external != ExternalDecays::all && pdg::unsigned_id(parent.id) != pdg::tau))
    return false;
  const int mother = true_mother(record, index);
  if (mother < 0 && config_.external == ExternalDecays::taus_with_mother) return false;
  const std::vector<Particle> products = hooks_.decay({record, index, mother, [&rng] { return rng.uniform(); }});
  if (products.empty()) return false;

  const auto refuse = [&](std::string_view fault) {
    throw Error(fmt::format("the decay hook gave {} for a {}", fault, particles_.name(parent.id)));
  };
  Vec4 missing = parent.p;
  int missing_charge3 = particles_.charge3(parent.id);
  for (const Particle& product : products) {
    if (particles_.find(product.id) == nullptr || particles_[product.id].is_resonance())
      refuse(fmt::format("the code {}, which is unknown or a resonance,", product.id));
    missing -= product.p;
    missing_charge3 -= particles_.charge3(product.id);
    record.add({.id = product.id, .p = product.p, .mass = product.mass, .spin = product.spin});
  }
  if (missing_charge3 != 0) refuse("products of another charge");
  // What single precision leaves over goes to the hardest product.
  if (!(missing.p() + std::abs(missing.e) <= 1e-5 * parent.p.e)) refuse("products of another four-momentum");
  std::max_element(record.end() - std::ssize(products), record.end(), [](const Particle& a, const Particle& b) {
    return a.p.e < b.p.e;
  })->p += missing;
  return true;
}

bool ParticleDecays::showers(const Record& record, int index) const {
  const IndexRange products = record[index].daughters;
  if (!config_.parton_showers || products.size() < 2 || products.size() > 3) return false;
  return record[products.last - 1].is_coloured() && record[products.last - 2].is_coloured();
}

}  // namespace dodona
