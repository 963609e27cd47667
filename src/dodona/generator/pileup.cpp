#include "dodona/generator/pileup.hpp"

#include "dodona/core/samplers.hpp"
#include "dodona/process/soft_cross_sections.hpp"
#include "dodona/settings/settings.hpp"

namespace dodona {

Config pileup_config(Config config) {
  const Settings defaults;
  constexpr std::array first_codes{95, 94, 92, 91};
  config.cuts = defaults.config().cuts;
  config.process = defaults.config().process;
  config.process.menu = Menu::none;
  for (int code = first_codes[static_cast<int>(config.pileup.processes) - 1]; code <= minimum_bias_code; ++code) {
    config.process.enabled.insert(code);
    config.origins["subprocess " + std::to_string(code)] = config.origin_of("pileup.on");
  }
  return config;
}

/// Collisions arrive with exponential gaps, over a time that holds the mean number.
int sample_pileup(const PileupConfig& config, double cross_section, Rng& rng) {
  if (config.distribution == PileupCount::fixed) return config.count - 1;
  double time = cross_section * config.luminosity;
  // Where the first collision is one of them, it must arrive within that time.
  if (config.distribution == PileupCount::poisson) time += std::log1p(rng.uniform() * std::expm1(-time));
  int count = 0;
  while ((time -= rng.exponential()) > 0) ++count;
  return count;
}

void place_collision(const BeamConfig& config, Event& event, Rng& rng) {
  Vec4 vertex;
  if (config.has_spot) {
    const auto [x, y, z, t] = config.spot;
    vertex = {x * random_gaussian(rng), y * random_gaussian(rng), z * random_gaussian(rng), t * random_gaussian(rng)};
    for (Particle& particle : event.particles) particle.vertex += vertex;
  }
  event.collisions.assign(1, {event.hard.code, event.interactions, {0, event.particles.size()}, vertex});
}

void add_collision(const Event& further, Event& event) {
  Record& record = event.particles;
  const int offset = record.size();
  const int tag_offset = record.colour_end() - Record::first_colour;
  const auto moved = [&](IndexRange range) {
    return range.empty() ? range : IndexRange{range.first + offset, range.last + offset};
  };
  const auto retagged = [&](int tag) { return tag == 0 ? 0 : tag + tag_offset; };
  for (Particle particle : further.particles) {
    particle.mothers = moved(particle.mothers);
    particle.daughters = moved(particle.daughters);
    particle.colour = retagged(particle.colour);
    particle.anticolour = retagged(particle.anticolour);
    if (particle.status == Status::beam) particle.status = Status::pileup;
    record.add(particle);
  }
  for (Junction junction : further.particles.junctions()) {
    for (int& tag : junction.colours) tag = retagged(tag);
    record.junctions().push_back(junction);
  }
  for (int tag = Record::first_colour; tag < further.particles.colour_end(); ++tag) record.new_colour();
  event.collisions.push_back(further.collisions.front());
  event.collisions.back().particles = {offset, record.size()};
  event.retried += further.retried;
}

}  // namespace dodona
