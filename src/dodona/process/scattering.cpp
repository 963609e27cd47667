#include "dodona/process/scattering.hpp"

#include "dodona/core/samplers.hpp"

namespace dodona {
namespace {

double luminosity(const FlavourPair& pair, bool mirrored, const Kinematics& k) {
  if (mirrored && pair.first == pair.second) return 0;
  return pair.factor * k.densities[mirrored ? 1 : 0][pair.first] * k.densities[mirrored ? 0 : 1][pair.second];
}

double shared_weight(const Subprocess& subprocess, const std::vector<FlavourPair>& group, const Kinematics& k) {
  double sum = 0;
  for (const Term& term : subprocess.terms(k, group.front().first, group.front().second)) sum += term.weight;
  return sum;
}

}  // namespace

double summed_cross_section(const Subprocess& subprocess, const Kinematics& k) {
  double sum = 0;
  for (const std::vector<FlavourPair>& group : subprocess.incoming) {
    double flux = 0;
    for (const FlavourPair& pair : group) flux += luminosity(pair, false, k) + luminosity(pair, true, k);
    sum += flux * shared_weight(subprocess, group, k);
  }
  return sum;
}

void choose_flavours(Scattering& scattering, Rng& rng) {
  const Subprocess& subprocess = *scattering.subprocess;
  const Kinematics& k = scattering.kinematics;
  double remaining = rng.uniform() * summed_cross_section(subprocess, k);
  for (const std::vector<FlavourPair>& group : subprocess.incoming) {
    const double weight = shared_weight(subprocess, group, k);
    for (const FlavourPair& pair : group) {
      for (const bool mirrored : {false, true}) {
        const double share = weight * luminosity(pair, mirrored, k);
        if (remaining <= 0 || share <= 0) continue;
        scattering.incoming = pair;
        scattering.mirrored = mirrored;
        remaining -= share;
      }
    }
  }
  const Terms terms = subprocess.terms(k, scattering.incoming.first, scattering.incoming.second);
  SmallVector<double, 16> weights;
  for (const Term& term : terms) weights.push_back(term.weight);
  scattering.term = terms[random_index(weights, rng)];
}

}  // namespace dodona
