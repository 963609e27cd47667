#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "dodona/core/record.hpp"
#include "dodona/core/small_vector.hpp"
#include "dodona/pdf/densities.hpp"

namespace dodona {

/// A point in the phase space of a + b -> 3 + 4 (manual 7.2), with the couplings there.
struct Kinematics {
  std::array<double, 2> x{};
  double s = 0;
  double cos_theta = 0;  ///< between a and 3
  std::array<double, 2> mass{};
  double beta = 1;  ///< 2 |p3| / sqrt(s)
  double pt2 = 0;
  double hardness2 = 0;  ///< the Q^2 of the process, before any factor
  double pdf_scale2 = 0;
  double alpha_s = 0;
  double alpha_em = 0;
  double resonance_width = 0;  ///< of the s-channel resonance, at the mass sqrt(s)
  std::array<Densities, 2> densities{};
};

/// Colour and anticolour line of a, b, 3 and 4; lines are numbered from 1. It is written for a quark as the first
/// parton, and conjugated for an antiquark.
using ColourFlow = std::array<std::array<std::int8_t, 2>, 4>;

/// One final state with one colour flow, and its d(sigma) / d(cos theta) in 1 / GeV^2.
struct Term {
  double weight;
  std::array<int, 2> products;
  ColourFlow colours;
};
using Terms = SmallVector<Term, 16>;

/// Two incoming flavours, in the order of the matrix element. Either may come from beam a.
struct FlavourPair {
  int first = 0;
  int second = 0;
  double factor = 1;
};

struct Subprocess {
  int code = 0;
  std::string name;
  /// Groups of flavour pairs whose terms have the same weights, but for `factor`.
  std::vector<std::vector<FlavourPair>> incoming;
  std::function<Terms(const Kinematics&, int first, int second)> terms;
  /// The particle in the s channel of a 2 -> 1 -> 2 process, or 0.
  int resonance = 0;
  /// The particle of a massive pair with its antiparticle; 0 if the phase space takes the products as massless.
  int pair = 0;
  /// Whether multiple interactions hold this process too, so that they must be softer.
  bool is_qcd_jets = false;
  /// The correlation of the decays of both products, between 0 and 1, from the record with those decays.
  std::function<double(const Record&)> decay_weight{};
};

}  // namespace dodona
