#include "dodona/decay/quark_conversion.hpp"

#include <algorithm>

#include "dodona/core/samplers.hpp"

namespace dodona {

bool QuarkConversion::operator()(const Quarks& quarks, double mass, Multiplicity limits, DecayProducts& hadrons,
                                 Rng& rng) const {
  double free_mass = mass;
  for (const int quark : quarks) free_mass -= constituent_mass(quark);
  const double c = config_.multiplicity_slope * std::log(std::max(1.1, free_mass / config_.multiplicity_scale)) + limits.extra;
  const double mean = c + 0.25 * static_cast<double>(quarks.size());

  constexpr int most_tries = 1000;
  for (int tries = 0; tries < most_tries; ++tries) {
    const int count = limits.fewest == limits.most ? limits.most
                                                   : static_cast<int>(std::lround(mean + std::sqrt(c) * random_gaussian(rng)));
    if (count < limits.fewest || count > limits.most) continue;
    if (make_hadrons(quarks, count, hadrons, rng) && mass_sum(hadrons) + config_.mass_margin < mass) return true;
  }
  return false;
}

bool QuarkConversion::make_hadrons(const Quarks& quarks, int count, DecayProducts& hadrons, Rng& rng) const {
  hadrons.clear();
  const auto add = [&](int id) {
    if (id != 0) hadrons.push_back({id, particles_.sample_mass(id, rng)});
    return id != 0;
  };
  SmallVector<EndFlavour, 5> ends;
  for (const int quark : quarks) ends.push_back(EndFlavour::of_parton(quark));
  const int size = static_cast<int>(ends.size());
  for (int made = size / 2; made < count; ++made) {
    EndFlavour& end = ends[rng.below(size - 1)];
    const FlavourSelector::Step step = flavours_.step(end, rng);
    add(step.hadron);
    end = step.next;
  }
  if (size == 4 && rng.accept(config_.colour_rearrangement)) {
    std::swap(ends[1], ends[pdg::is_triplet(ends[1].id) == pdg::is_triplet(ends[3].id) ? 3 : 2]);
  }
  for (int i = 0; i < size; i += 2) {
    if (!add(flavours_.combine(ends[i].id, ends[i + 1].id, rng))) return false;
  }
  return true;
}

}  // namespace dodona
