#pragma once

#include <cstdint>

#include "dodona/core/phase_space_decay.hpp"

/// The matrix elements of manual 13.3. Momenta are in the rest frame of the parent, and weights lie between 0 and 1.
namespace dodona {

/// The treatments of a channel, by their codes in the decay table (manual 14.4).
enum class DecayMode : std::uint8_t {
  phase_space = 0,
  three_pions = 1,
  dalitz = 2,
  vector_to_pseudoscalars = 3,
  onium_to_gluons = 4,
  from_quarks = 11,
  onium_from_quarks = 12,
  from_quarks_at_least_three = 13,
  from_quarks_at_least_five = 15,
  from_quarks_exactly_two = 22,
  from_quarks_exactly_ten = 30,
  parton_pair = 32,
  tau_to_hadrons = 41,
  weak = 42,
  weak_at_least_three = 48,
};

/// |p(pi+) x p(pi-)|^2, for omega and phi.
double three_pion_weight(double parent_mass, const DecayProducts& products);

/// Ore-Powell, for a vector onium into three gluons or a photon and two gluons (manual 6.2).
double onium_weight(double parent_mass, const DecayProducts& products);

/// x (3 - x) for the neutrino, which stands first, of a hadronic tau decay.
double tau_neutrino_weight(double parent_mass, const DecayProducts& products);

/// V - A: (P . p1) (p2 . p3), where p3 is the sum of all further products.
double weak_weight(double parent_mass, const DecayProducts& products);

/// Momenta of photon, lepton and antilepton in a Dalitz decay.
void distribute_dalitz(double parent_mass, double rho_mass, double rho_width, DecayProducts& products, Rng& rng);

}  // namespace dodona
