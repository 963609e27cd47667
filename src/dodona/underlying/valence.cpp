#include "dodona/underlying/valence.hpp"

#include <algorithm>

namespace dodona {
namespace {

constexpr int lambda = 3122;

bool is_light_mixture(int hadron) { return hadron == pdg::pi_zero || hadron == pdg::rho || hadron == pdg::omega; }

/// The quark of one of the two pairs in a mixture gives its antiquark.
int mixed_partner(int meson, int quark) {
  return is_light_mixture(meson) ? -quark : quark - pdg::sign(quark) * (pdg::down + pdg::strange);
}

bool is_mixture(int hadron) { return is_light_mixture(hadron) || hadron == pdg::k_short || hadron == pdg::k_long; }

/// The chance that the quarks a and b of a baryon have spin 0.
double scalar_share(int baryon, int taken, int a, int b) {
  if (a == b || baryon % 10 == 4) return 0;
  if (taken == a || taken == b) return 0.75;
  if (taken == pdg::strange) return baryon == lambda ? 1 : 0;
  return baryon == lambda ? 0.25 : 0.75;
}

}  // namespace

bool is_valence(int hadron, int parton) {
  const int flavour = pdg::unsigned_id(parton);
  if (is_mixture(hadron)) return flavour == pdg::down || flavour == (is_light_mixture(hadron) ? pdg::up : pdg::strange);
  return pdg::is_quark(parton) && pdg::net_quarks(hadron, flavour) * parton > 0;
}

SmallVector<int, 3> valence_quarks(int hadron, Rng& rng, int struck) {
  if (is_mixture(hadron)) {
    const int other = is_light_mixture(hadron) ? pdg::up : pdg::strange;
    const int quark = is_valence(hadron, struck) ? struck : rng.coin() ? pdg::down : other;
    return {quark, mixed_partner(hadron, quark)};
  }
  if (hadron == pdg::phi || hadron == pdg::j_psi) return {hadron / 100, -hadron / 100};
  SmallVector<int, 3> quarks;
  for (int flavour = pdg::down; flavour <= pdg::strange; ++flavour) {
    const int net = pdg::net_quarks(hadron, flavour);
    for (int i = 0; i < pdg::unsigned_id(net); ++i) quarks.push_back(pdg::sign(net) * flavour);
  }
  return quarks;
}

int valence_partner(int hadron, int quark, Rng& rng) {
  SmallVector<int, 3> quarks = valence_quarks(hadron, rng, quark);
  *std::ranges::find(quarks, quark) = quarks.back();
  if (quarks.size() == 2) return quarks[0];
  const int a = pdg::unsigned_id(quarks[0]);
  const int b = pdg::unsigned_id(quarks[1]);
  const bool is_scalar = rng.accept(scalar_share(pdg::unsigned_id(hadron), pdg::unsigned_id(quark), a, b));
  return pdg::sign(hadron) * pdg::diquark(a, b, is_scalar ? 0 : 1);
}

ValenceSplit random_valence_split(int hadron, Rng& rng) {
  const SmallVector<int, 3> quarks = valence_quarks(hadron, rng);
  const int quark = quarks[rng.below(static_cast<int>(quarks.size()))];
  return {quark, valence_partner(hadron, quark, rng)};
}

}  // namespace dodona
