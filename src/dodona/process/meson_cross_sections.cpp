#include "dodona/process/meson_cross_sections.hpp"

#include "dodona/core/samplers.hpp"
#include "dodona/core/small_vector.hpp"
#include "dodona/core/units.hpp"

namespace dodona {
namespace {

constexpr std::array mesons{pdg::rho, pdg::omega, pdg::phi, pdg::j_psi};
constexpr double log_step = 0.15;  // of ln W
constexpr double lowest_energy = 1.5;

struct State {
  int hadron;
  double weight;
};

/// A vector meson has the weight 4 pi alpha / f_V^2, and a pair (alpha / pi) e^2 k_rho^2 for each unit of 1 / kT^2.
std::vector<State> states_of(const Beam& beam, const Config& config) {
  if (beam.hadron) return {{beam.id, 1}};
  const double alpha_em = config.couplings.alpha_em_zero;
  std::vector<State> states;
  for (int i = 0; i < 4; ++i) {
    const double pair = square(pdg::parton_charge3(i + 1) / 3.0 * config.photons.k_rho) / pi;
    states.push_back(
        {mesons[i], alpha_em * (beam.photon_class == PhotonClass::anomalous ? pair : 1 / config.photons.couplings[i])});
  }
  return states;
}

}  // namespace

MesonCrossSections::MesonCrossSections(const Config& config, const ParticleTable& particles, const Beams& beams,
                                       bool energy_varies, Tables& tables)
    : config_(config), classes_{beams[0].photon_class, beams[1].photon_class}, highest_energy_(beams.energy()) {
  const int nodes = energy_varies ? 2 + static_cast<int>(position(lowest_energy)) : 1;
  const auto like = [](int hadron) { return hadron == pdg::omega ? pdg::rho : hadron; };
  for (const State& a : states_of(beams[0], config)) {
    for (const State& b : states_of(beams[1], config)) {
      const std::array masses{particles.mass(a.hadron), particles.mass(b.hadron)};
      std::vector<SoftCrossSections>& table = tables[{like(a.hadron), like(b.hadron)}];
      const Pomeron pomeron(config.diffraction, {a.hadron, b.hadron}, masses);
      while (std::ssize(table) < nodes)
        table.push_back(
            pomeron.cross_sections(highest_energy_ * std::exp(-log_step * static_cast<double>(table.size()))));
      pairs_.push_back({{a.hadron, b.hadron},
                        a.weight * b.weight,
                        masses[0] + masses[1] + config.diffraction.lowest_excess,
                        &table});
    }
  }
}

double MesonCrossSections::position(double energy) const {
  return std::max(0.0, std::log(highest_energy_ / energy) / log_step);
}

double MesonCrossSections::part(const Pair& pair, int code, double position) {
  const std::vector<SoftCrossSections>& table = *pair.table;
  const auto upper = std::min(static_cast<std::size_t>(position), table.size() - 1);
  const double first = table[upper][code];
  const double second = table[std::min(upper + 1, table.size() - 1)][code];
  return pair.weight * std::max(0.0, first + (second - first) * (position - static_cast<double>(upper)));
}

double MesonCrossSections::energy_factor(int side, double energy) const {
  if (classes_[side] == PhotonClass::anomalous) {
    return std::max(0.0, 1 / square(config_.photons.lowest_kt) - 1 / square(config_.interactions.screening_pt(energy)));
  }
  if (classes_[side] != PhotonClass::resolved) return 1;
  // The vector mesons are scaled up to the whole of the measured gamma p cross section.
  double sum = 0;
  for (int i = 0; i < 4; ++i) sum += total_cross_section(mesons[i], pdg::proton, energy) / config_.photons.couplings[i];
  return total_cross_section(pdg::photon, pdg::proton, energy) / (config_.couplings.alpha_em_zero * sum);
}

SoftCrossSections MesonCrossSections::at(double energy) const {
  const double place = position(energy);
  const double factor = energy_factor(0, energy) * energy_factor(1, energy);
  SoftCrossSections sum;
  for (const Pair& pair : pairs_) {
    for (int code = elastic_code; code <= minimum_bias_code && energy > pair.threshold; ++code)
      sum.parts[code - elastic_code] += factor * part(pair, code, place);
  }
  return sum;
}

std::array<int, 2> MesonCrossSections::choose(int code, double energy, Rng& rng) const {
  const double place = position(energy);
  SmallVector<double, 16> weights;
  for (const Pair& pair : pairs_) weights.push_back(energy > pair.threshold ? part(pair, code, place) : 0);
  return pairs_[random_index(weights, rng)].hadrons;
}

}  // namespace dodona
