#include "dodona/process/scattering.hpp"

#include <algorithm>

#include "dodona/core/samplers.hpp"

namespace dodona {
namespace {

double luminosity(const FlavourPair& pair, int side, const Kinematics& k) {
  if (!pair.allowed[side] || !k.passes[side]) return 0;
  return pair.factor * k.densities[side][pair.first] * k.densities[1 - side][pair.second];
}

double flux_of(const FlavourPairs& group, const Kinematics& k) {
  double flux = 0;
  for (const FlavourPair& pair : group) flux += luminosity(pair, 0, k) + luminosity(pair, 1, k);
  return flux;
}

double share_of(const Subprocess& subprocess, const FlavourPairs& group, const Kinematics& k) {
  const double flux = flux_of(group, k);
  if (flux == 0) return 0;
  double sum = 0;
  for (const Term& term : subprocess.terms(k, group.front())) sum += term.weight;
  return flux * std::max(sum, 0.0);
}

/// Chooses one of several candidates by weight as they come, with a single random number.
class RunningChoice {
 public:
  explicit RunningChoice(Rng& rng) : uniform_(rng.uniform()) {}

  /// Whether this candidate replaces the one before.
  bool takes(double weight) {
    if (!(weight > 0)) return false;
    total_ += weight;
    const double share = weight / total_;
    const bool is_taken = uniform_ < share || share == 1;
    uniform_ = is_taken ? uniform_ / share : (uniform_ - share) / (1 - share);
    return is_taken;
  }

 private:
  double uniform_;
  double total_ = 0;
};

}  // namespace

double summed_cross_section(const Subprocess& subprocess, const Kinematics& k) {
  double sum = 0;
  for (const FlavourPairs& group : subprocess.incoming) sum += share_of(subprocess, group, k);
  return sum;
}

void choose_flavours(Scattering& scattering, Rng& rng) {
  const Subprocess& subprocess = *scattering.subprocess;
  const Kinematics& k = scattering.kinematics;
  const auto has_flux = [&](const FlavourPairs& group) { return flux_of(group, k) > 0; };
  const FlavourPairs* const last = &subprocess.incoming.back();
  const FlavourPairs* chosen = std::find_if(subprocess.incoming.data(), last, has_flux);
  if (std::any_of(chosen + 1, last + 1, has_flux)) {
    RunningChoice choice(rng);
    for (const FlavourPairs& group : subprocess.incoming) {
      if (choice.takes(share_of(subprocess, group, k))) chosen = &group;
    }
  }
  RunningChoice choice(rng);
  for (const FlavourPair& pair : *chosen) {
    for (const int side : {0, 1}) {
      if (!choice.takes(luminosity(pair, side, k))) continue;
      scattering.incoming = pair;
      scattering.mirrored = side == 1;
    }
  }
  const Terms terms = subprocess.terms(k, scattering.incoming);
  SmallVector<double, most_terms> weights;
  for (const Term& term : terms) weights.push_back(term.weight);
  scattering.term_index = static_cast<int>(random_index(weights, rng));
  scattering.term = terms[scattering.term_index];
}

HardScattering describe(const Subprocess& subprocess, const Kinematics& k) {
  const bool has_three = subprocess.layout.kind == Layout::Kind::three_body;
  return {.code = subprocess.code,
          .x = k.x,
          .scale = std::sqrt(k.pdf_scale2),
          .alpha_s = k.alpha_s,
          .alpha_em = k.alpha_em,
          .m_hat = std::sqrt(k.outer_s),
          .pt_hat = std::sqrt(k.pt2),
          .m_central = has_three ? k.mass[2] : std::sqrt(k.s),
          .t_hat = has_three ? 0 : k.t,
          .u_hat = k.u,
          .cos_theta_hat = k.cos_theta,
          .rapidity = 0.5 * std::log(k.x[0] / k.x[1]),
          .hardness = std::sqrt(k.hardness2),
          .alpha_s_scale = std::sqrt(k.alpha_s_scale2)};
}

}  // namespace dodona
