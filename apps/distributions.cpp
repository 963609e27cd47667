#include "distributions.hpp"

#include <algorithm>
#include <cmath>

namespace dodona {
namespace {

/// In the order of `Distributions::all`.
enum Observable : std::uint8_t {
  multiplicity,
  charged_pt,
  charged_eta,
  photon_energy,
  hard_mass,
  hard_pt,
  hard_rapidity,
  interactions,
  virtuality,
  bjorken_x,
  hadronic_mass
};

Distribution linear(std::string_view name, std::string_view title, std::string_view variable, double low, double width,
                    int bins) {
  return {name, title, variable, low, low + bins * width, false, std::vector<BinMoments>(bins + 2)};
}

Distribution logarithmic(std::string_view name, std::string_view title, std::string_view variable, double low,
                         int decades, int per_decade) {
  return {
      name, title, variable, low, low * std::pow(10, decades), true, std::vector<BinMoments>(decades * per_decade + 2)};
}

}  // namespace

BinMoments& BinMoments::operator+=(const BinMoments& other) {
  return *this = {weights + other.weights, squared_weights + other.squared_weights, first + other.first,
                  second + other.second, entries + other.entries};
}

double Distribution::edge(int bin) const {
  return is_logarithmic ? low * std::pow(high / low, static_cast<double>(bin) / size())
                        : low + (high - low) * bin / size();
}

BinMoments Distribution::total() const {
  BinMoments sum;
  for (const BinMoments& bin : bins) sum += bin;
  return sum;
}

void Distribution::fill(double x, double weight) {
  if (!std::isfinite(x)) return;  // along the beam
  const double share =
      is_logarithmic ? std::log(std::max(x, 0.5 * low) / low) / std::log(high / low) : (x - low) / (high - low);
  const auto slot = static_cast<std::size_t>(std::clamp(std::floor(share * size()) + 1, 0.0, size() + 1.0));
  bins[slot] += {weight, weight * weight, weight * x, weight * x * x, 1};
}

/// Charge is conserved, so multiplicities go in steps of two.
Distributions::Distributions()
    : all{linear("charged_multiplicity", "Charged multiplicity", "n", -0.5, 2, 500),
          logarithmic("charged_pt", "Transverse momentum of charged particles", "pT (GeV)", 0.01, 6, 10),
          linear("charged_eta", "Pseudorapidity of charged particles", "eta", -12, 0.25, 96),
          logarithmic("photon_energy", "Energy of photons", "E (GeV)", 0.001, 8, 10),
          logarithmic("hard_mass", "Mass of the hard process", "m (GeV)", 0.1, 6, 50),
          logarithmic("hard_pt", "Transverse momentum of the hard process", "pT (GeV)", 0.1, 6, 20),
          linear("hard_rapidity", "Rapidity of the hard process", "y", -10.125, 0.25, 81),
          linear("interactions", "Parton interactions", "n", -0.5, 1, 100),
          logarithmic("q2", "Virtuality of the exchanged boson", "Q2 (GeV2)", 1e-10, 17, 10),
          logarithmic("bjorken_x", "Bjorken x", "x", 1e-14, 14, 10),
          logarithmic("w", "Mass of the hadronic system", "W (GeV)", 1, 4, 50)} {}

void Distributions::fill(const Event& event, const Generator& generator) {
  const double weight = event.weight;
  events += {weight, weight * weight, 0, 0, 1};
  int charged = 0;
  for (const Particle& particle : event.particles) {
    if (!particle.is_final()) continue;
    if (particle.id == pdg::photon) all[photon_energy].fill(particle.p.e, weight);
    if (generator.particle_charge(particle.id) == 0) continue;
    ++charged;
    all[charged_pt].fill(particle.p.pt(), weight);
    all[charged_eta].fill(particle.p.eta(), weight);
  }
  if (!event.particles.empty()) all[multiplicity].fill(charged, weight);
  const auto fill_positive = [&](Observable observable, double x) {
    if (x > 0) all[observable].fill(x, weight);
  };
  fill_positive(hard_mass, event.hard.m_hat);
  fill_positive(hard_pt, event.hard.pt_hat);
  if (event.hard.m_hat > 0) all[hard_rapidity].fill(event.hard.rapidity, weight);
  if (!event.particles.empty() && generator.info().pdf_id != 0) all[interactions].fill(event.interactions, weight);
  fill_positive(hadronic_mass, event.exchange.w);
  for (const int side : {0, 1}) {
    fill_positive(virtuality, event.exchange.q2[side]);
    fill_positive(bjorken_x, event.exchange.x[side]);
  }
}

}  // namespace dodona
