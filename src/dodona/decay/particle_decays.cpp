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

std::optional<VectorAlignment> alignment_of(const Record& record, int index) {
  const Particle& vector = record[index];
  if (vector.mothers.size() != 1) return std::nullopt;
  const Particle& mother = record[vector.mothers.first];
  if (!is_pseudoscalar(mother.id) || mother.daughters.size() != 2) return std::nullopt;
  const int sister = record[mother.daughters.first + (index == mother.daughters.first ? 1 : 0)].id;
  if (sister != pdg::photon && !is_pseudoscalar(sister)) return std::nullopt;
  return VectorAlignment{direction(boost_to_rest(mother.p, vector.p, vector.mass)), sister == pdg::photon};
}

}  // namespace

ParticleDecays::ParticleDecays(const DecayConfig& config, const FlavourSelector& flavours,
                               const ParticleTable& particles)
    : config_(config),
      particles_(particles),
      kinematics_(config, flavours, particles),
      channels_(particles.all().size()) {
  for (const Species& species : particles.all()) {
    const bool is_ordinary = pdg::is_hadron(species.id) || pdg::is_lepton(species.id);
    if (!config.on || !species.may_decay || species.is_resonance || !is_ordinary) continue;
    if (config.region == DecayRegion::by_lifetime && species.ctau > config.longest_ctau) continue;
    channels_[species.index][0] = open_channels(species.id);
    if (species.has_antiparticle()) channels_[species.index][1] = open_channels(-species.id);
  }
}

ParticleDecays::Channels ParticleDecays::open_channels(int id) const {
  std::vector<Weighted<const DecayChannel*>> open;
  bool has_decays = false;
  for (const DecayChannel& channel : particles_.channels(particles_[id])) {
    has_decays = has_decays || channel.branching_ratio > 0;
    if (!channel.is_open_for(id) || channel.branching_ratio == 0) continue;
    if (const std::string_view fault = kinematics_.fault_of(channel); !fault.empty()) {
      throw Error(fmt::format("decay channel {} of {} (matrix element {}): {}", channel.number, particles_.name(id),
                              channel.matrix_element, fault));
    }
    open.push_back({&channel, channel.branching_ratio});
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
  if (!config_.b_mixing || (code != pdg::b_zero && code != pdg::b_strange)) return id;
  const double x = code == pdg::b_zero ? config_.b_d_mixing : config_.b_s_mixing;
  return rng.accept(square(std::sin(0.5 * x * lifetimes))) ? -id : id;
}

Failure ParticleDecays::operator()(Record& record, int index, Rng& rng) const {
  const double ctau = particles_[record[index].id].ctau;
  const double lifetimes = ctau > 0 ? random_exponential(rng) : 0;
  const int id = id_after_mixing(record[index].id, lifetimes, rng);
  const Vec4 p = record[index].p;
  const double mass = record[index].mass;
  const Vec4 vertex = ctau > 0 ? record[index].vertex + lifetimes * ctau / mass * p : record[index].vertex;

  if (!is_inside_region(vertex)) return Failure::none;

  constexpr int most_tries = 200;
  DecayProducts products;
  for (int tries = 0; tries < most_tries; ++tries) {
    const DecayChannel& channel = *channels_of(id)(rng);
    const bool is_aligned = channel.matrix_element == static_cast<int>(DecayMode::vector_to_pseudoscalars);
    if (!kinematics_(id, mass, channel, is_aligned ? alignment_of(record, index) : std::nullopt, products, rng))
      continue;

    const int first = record.size();
    bool has_partons = false;
    for (const DecayProduct& product : products) {
      record.add({.id = product.id, .p = boost_from_rest(product.p, p, mass), .mass = product.mass, .vertex = vertex});
      has_partons = has_partons || particles_[product.id].colour != 0;
    }
    record[index].lifetime = lifetimes * ctau;
    record.add_vertex(IndexRange::only(index), Status::decayed, first);
    const auto colour_of = [&](int code) { return particles_.colour(code); };
    return !has_partons || connect_in_order(record, {first, record.size()}, colour_of) ? Failure::none
                                                                                       : Failure::not_a_colour_singlet;
  }
  return Failure::decay_closed;
}

bool ParticleDecays::showers(const Record& record, int index) const {
  const IndexRange products = record[index].daughters;
  if (!config_.parton_showers || products.size() < 2 || products.size() > 3) return false;
  return record[products.last - 1].is_coloured() && record[products.last - 2].is_coloured();
}

}  // namespace dodona
