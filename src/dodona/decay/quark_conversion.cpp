#include "dodona/decay/quark_conversion.hpp"

#include <algorithm>

#include "dodona/core/samplers.hpp"

namespace dodona {

bool QuarkConversion::operator()(const Quarks& quarks, double mass, Multiplicity limits, DecayProducts& hadrons,
                                 Rng& rng) const {
  constexpr int most_tries = 1000;
  for (int tries = 0; tries < most_tries; ++tries) {
    Ends chosen = choose_ends(quarks, rng);
    const int count = limits.fewest == limits.most ? limits.most : sample_count(chosen, mass, limits.extra, rng);
    if (count < limits.fewest || count > limits.most) continue;
    if (make_hadrons(chosen, count, hadrons, rng) && mass_sum(hadrons) + config_.mass_margin < mass) return true;
  }
  return false;
}

QuarkConversion::Ends QuarkConversion::choose_ends(const Quarks& quarks, Rng& rng) const {
  Ends ends;
  EndFlavour random_flavour;
  for (const int id : quarks) {
    if (pdg::unsigned_id(id) != random_flavour_code) {
      ends.push_back(flavours_.start(id, rng));
      continue;
    }
    // A diquark pair has one popcorn meson at most, which its first member gives.
    random_flavour = random_flavour.id == 0 ? flavours_.typical_break(rng) : EndFlavour{random_flavour.id};
    ends.push_back({pdg::sign(id) * random_flavour.id, random_flavour.curtain});
  }
  return ends;
}

/// A Gaussian of mean c + n / 4 and variance c, for n quarks and c = c1 ln(free mass / c2).
int QuarkConversion::sample_count(const Ends& ends, double mass, double extra, Rng& rng) const {
  const double diquark_binding = config_.diquark_binding + 2.0 / 3 * config_.baryon_mass_term;
  for (const EndFlavour& end : ends) {
    mass -= std::max(0.0, pdg::is_diquark(end.id) ? particles_.mass(end.id) - diquark_binding
                                                  : constituent_mass_(end.id) - config_.quark_binding);
  }
  const double c = config_.multiplicity_slope * std::log(std::max(1.1, mass / config_.multiplicity_scale)) + extra;
  return static_cast<int>(
      std::lround(c + 0.25 * static_cast<double>(ends.size()) + std::sqrt(c) * random_gaussian(rng)));
}

bool QuarkConversion::make_hadrons(Ends& ends, int count, DecayProducts& hadrons, Rng& rng) const {
  hadrons.clear();
  const auto add = [&](int id) {
    if (id != 0) hadrons.push_back({id, ParticleTable::sample_mass(particles_[id], rng)});
    return id != 0;
  };
  const int size = static_cast<int>(ends.size());
  for (int made = size / 2, side = -1; made < count; ++made) {
    if (side < 0 || ends[side].curtain == 0) side = rng.below(size - 1);  // a popcorn meson follows its baryon
    EndFlavour& end = ends[side];
    const FlavourSelector::Step step = flavours_.step(end, rng);
    add(step.hadron);
    end = step.next;
  }
  if (size == 4 && rng.accept(config_.colour_rearrangement)) {
    std::swap(ends[1], ends[pdg::is_triplet(ends[1].id) == pdg::is_triplet(ends[3].id) ? 3 : 2]);
  }
  for (int i = 0; i < size; i += 2) {
    if (!add(flavours_.join(ends[i], ends[i + 1], rng))) return false;
  }
  return true;
}

}  // namespace dodona
